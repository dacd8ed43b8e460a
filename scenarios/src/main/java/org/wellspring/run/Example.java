package org.wellspring.run;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A case that ships with the product. */
public enum Example {
  WATERFLOOD("WATERFLOOD.DATA", "a layered five-spot; the wells change control on the way"),
  GAS_INJECTION(
      "GAS_INJECTION.DATA",
      "black oil on a faulted corner-point grid, with gas injected at the crest"),
  BUCKLEY_LEVERETT(
      "buckley-leverett.yaml", "water displaces oil along a line, behind a sharp front"),
  FIVE_SPOT("five-spot.yaml", "a quarter five-spot in lognormal rock, with files for ParaView"),
  NINE_POINT("nine-point.yaml", "water meets viscous oil, and reaches a ring of wells at one time"),
  FLCELM("flcelm.yaml", "a line flood by the first-order Eulerian-Lagrangian scheme"),
  FLCELM_R(
      "flcelm-r.yaml", "a five-spot with a dye, by the Eulerian-Lagrangian scheme with slopes"),
  COMPARE_SCHEMES("compare-schemes.yaml", "a five-spot by each transport scheme, side by side"),
  FRONT_TRACKING(
      "front-tracking.yaml", "two sharp fronts merge in uneven rock, and their curves are drawn"),
  SECOND_ORDER("second-order.yaml", "a sharp front in layered rock, by the second-order scheme"),
  RANDOM_CHOICE("random-choice.yaml", "water sinks through oil behind a front with no smearing"),
  FINGERING("fingering.yaml", "a study of an unstable front, and the growth of its fingers"),
  ROTATED_ROCK("rotated-rock.yaml", "a five-spot in full-tensor rock, by multi-point fluxes"),
  FRACTURED_WATERFLOOD(
      "fractured-waterflood.yaml", "water runs through fractures, and the matrix soaks it up"),
  LATERAL("lateral.yaml", "friction in a long horizontal well draws water to its heel"),
  MULTILATERAL(
      "multilateral.yaml", "a well with two branches, of which a valve chokes the wet one"),
  SLANTED_WELL(
      "slanted-well.yaml", "a distributed source crosses rock whose bedding dips against the grid"),
  PUMPING_TEST(
      "pumping-test.yaml", "drawdown and recovery in a confined aquifer, on a radial grid"),
  RIVER_BANK(
      "river-bank.yaml", "a well draws water from a river, through pressure and flux boundaries"),
  ELLAM_PLUME("ellam-plume.yaml", "a well captures a plume that sorbs and decays, by ELLAM"),
  WELL_INTERFERENCE(
      "well-interference.yaml", "steady flow between three wells, true up to their walls"),
  NETWORK_WASHOUT(
      "network-washout.yaml",
      "a network of conduits washes a solute out of the matrix around it",
      null,
      "network-washout.csv"),
  INFILTRATION_COLUMN(
      "infiltration-column.yaml", "water enters a dry soil by its fractures, and soaks its matrix"),
  RING_INFILTRATION(
      "ring-infiltration.yaml", "water spreads from a ring into a soil of two continua"),
  RING_GALERKIN(
      "ring-galerkin.yaml", "the same ring by discontinuous Galerkin, on an adaptive mesh"),
  ELEMENT_TRACER(
      "element-tracer.yaml", "a two-well tracer test by finite elements, sharp and blunt"),
  TRACER("tracer.yaml", "a dye follows the water of the waterflood deck", WATERFLOOD);

  private final String file;
  private final String description;
  private final @Nullable Example base;
  private final @Nullable String data;

  Example(String file, String description) {
    this(file, description, null);
  }

  /** An example that reads the files of another. */
  Example(String file, String description, @Nullable Example base) {
    this(file, description, base, null);
  }

  /** An example that reads a data file of its own. */
  Example(String file, String description, @Nullable Example base, @Nullable String data) {
    this.data = data;
    this.file = file;
    this.description = description;
    this.base = base;
  }

  public static Optional<Example> named(String name) {
    return Arrays.stream(values()).filter(example -> example.label().equals(name)).findFirst();
  }

  /** The names of all examples. */
  public static List<String> labels() {
    return Arrays.stream(values()).map(Example::label).toList();
  }

  /** The name that users type. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String description() {
    return description;
  }

  /**
   * Copies the case into a directory and returns the file to run. Nothing is written if a file is
   * in the way; an unchanged copy of a file that it reads is not.
   */
  public Path copyTo(Path directory) throws IOException {
    Path copy = ResultDirectory.create(directory).resolve(file);
    if (Files.exists(copy)) {
      throw new FileAlreadyExistsException(copy.toString());
    }
    if (base != null && !isIn(base.file, directory)) {
      base.copyTo(directory);
    }
    if (data != null && !isIn(data, directory)) {
      Files.write(directory.resolve(data), content(data), StandardOpenOption.CREATE_NEW);
    }
    return Files.write(copy, content(file), StandardOpenOption.CREATE_NEW);
  }

  private static boolean isIn(String file, Path directory) throws IOException {
    Path copy = directory.resolve(file);
    return Files.isRegularFile(copy) && Arrays.equals(Files.readAllBytes(copy), content(file));
  }

  private static byte[] content(String file) throws IOException {
    try (InputStream source = Example.class.getResourceAsStream("/examples/" + file)) {
      return Objects.requireNonNull(source, file).readAllBytes();
    }
  }
}
