package org.wellspring.simulation;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wellspring.participant.ParticipantFactory;
import org.wellspring.reservoir.TransferLawFactory;
import org.wellspring.run.Cases;
import org.wellspring.yaml.ScenarioReader;

/**
 * Writes a scenario in code. It makes the keys of a scenario file, so it has that file's defaults
 * and checks. Numbers are in SI; see {@link Units}. Paths start from the current directory.
 */
public final class ScenarioBuilder {
  private final String name;
  private final Tree tree = new Tree();
  private @Nullable TransferLawFactory law;

  ScenarioBuilder(String name) {
    this.name = name;
    set("format", 1);
  }

  /** Starts from a deck, in place of a grid, rock, fluid, wells and schedule. */
  public ScenarioBuilder deck(Path file) {
    return set("deck", file);
  }

  /** A box of nx by ny by nz equal cells, with its lengths in m. */
  public ScenarioBuilder cartesianGrid(int nx, int ny, int nz, double lx, double ly, double lz) {
    return set("grid.kind", "cartesian")
        .set("grid.cells", List.of(nx, ny, nz))
        .set("grid.size", List.of(lx + " m", ly + " m", lz + " m"));
  }

  /** Uniform, isotropic rock, with its permeability in m2. */
  public ScenarioBuilder rock(double porosity, double permeability) {
    return set("rock.porosity", porosity).set("rock.permeability", permeability + " m2");
  }

  /** Water, in kg/m3, Pa s and 1/Pa. */
  public ScenarioBuilder water(double density, double viscosity, double compressibility) {
    return liquid("fluid.water", density, viscosity, compressibility);
  }

  /** Dead oil, in kg/m3, Pa s and 1/Pa. */
  public ScenarioBuilder oil(double density, double viscosity, double compressibility) {
    return liquid("fluid.oil", density, viscosity, compressibility);
  }

  private ScenarioBuilder liquid(
      String key, double density, double viscosity, double compressibility) {
    return set(key + ".density", density + " kg/m3")
        .set(key + ".viscosity", viscosity + " Pa s")
        .set(key + ".compressibility", compressibility + " 1/Pa");
  }

  /** Power-law relative permeabilities. */
  public ScenarioBuilder coreyCurves(
      double connateWater, double residualOil, double waterExponent, double oilExponent) {
    return set("curves.kind", "corey")
        .set("curves.connate-water", connateWater)
        .set("curves.residual-oil", residualOil)
        .set("curves.water-exponent", waterExponent)
        .set("curves.oil-exponent", oilExponent);
  }

  /** The pressure at the start, in Pa. */
  public ScenarioBuilder initialPressure(double pressure) {
    return set("initial.pressure", pressure + " Pa");
  }

  public ScenarioBuilder initialWaterSaturation(double saturation) {
    return set("initial.water-saturation", saturation);
  }

  /** A vertical well through every layer of the column (i, j), counted from 1. */
  public ScenarioBuilder well(String well, int i, int j, Control control) {
    tree.set(List.of("wells", well), control.keys());
    tree.set(List.of("wells", well, "cell"), List.of(i, j));
    return this;
  }

  /** Lengthens the schedule by a span with equally spaced report times. */
  public ScenarioBuilder period(Duration duration, int reports) {
    return add(
        "schedule", Map.of("duration", Simulation.seconds(duration) + " s", "reports", reports));
  }

  /** Adds a participant, with its parameters as a scenario file gives them. */
  public ScenarioBuilder participant(String kind, String participant, Map<String, ?> parameters) {
    Map<String, Object> block = new TreeMap<>(parameters);
    block.put("kind", kind);
    block.put("name", participant);
    return add("participants", block);
  }

  /**
   * Uses a transfer law that is not on the class path, with its parameters as a file gives them.
   */
  public ScenarioBuilder transfer(TransferLawFactory factory, Map<String, ?> parameters) {
    law = factory;
    return set("transfer", parameters).set("transfer.law", factory.name());
  }

  /**
   * Sets any key of a scenario file, as in {@code set("wells.INJ.diameter", "8 in")}.
   *
   * @param path keys from the top of the file down, with dots between them
   * @param value text (a quantity with its unit), a number, a boolean, a path, or an array, list or
   *     map of those. A map is merged into the map that is there.
   */
  public ScenarioBuilder set(String path, Object value) {
    tree.set(List.of(path.split("\\.", -1)), value);
    return this;
  }

  /** Adds an entry to a list at the top of the file, such as {@code schedule}. */
  public ScenarioBuilder add(String list, Map<String, ?> entry) {
    tree.append(list, entry);
    return this;
  }

  /**
   * Checks the scenario and starts a simulation of it. The builder can be changed and used again.
   *
   * @param factories kinds of participant, beside those on the class path
   * @throws InputException with every problem, if any is an error
   */
  public Simulation build(ParticipantFactory... factories) {
    return Simulation.of(
        all ->
            Cases.checked(
                ScenarioReader.read(
                    tree.toMap(), Path.of(""), name, law == null ? all : all.withLaw(law))),
        factories);
  }
}
