package org.wellspring.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.simulation.Simulation;
import org.wellspring.testing.DeckRun;

class RandomChoiceTest {
  private static final String SAMPLED = "transport: {scheme: random-choice}\n";
  private static final String UPWIND = "transport: {scheme: upwind, steps: explicit}\n";
  private static final String FLUIDS =
      """
      format: 1
      fluid:
        water: {density: 1000 kg/m3, viscosity: 1 cP}
        oil: {density: 800 kg/m3, viscosity: 3 cP}
      """;
  private static final String LINE =
      FLUIDS
          + """
          grid: {kind: cartesian, cells: [100, 1, 1], size: [100 m, 10 m, 10 m]}
          rock: {porosity: 0.2, permeability: 500 mD}
          curves: {kind: corey}
          initial: {pressure: 100 bar}
          wells:
            I: {type: injector, cell: [1, 1], water-rate: 20 m3/day}
            P: {type: producer, cell: [100, 1], bhp: 100 bar}
          schedule: [{duration: 40 day}]
          """;

  /** Uneven in every way, with inactive cells, two sets of curves, and a well that shuts. */
  private static final String RAGGED =
      """
      format: 1
      grid: {kind: cartesian, cells: [12, 10, 6], size: [120 m, 100 m, 18 m], growth: [1.05, 0.95, 1.1]}
      rock:
        porosity: {layers: [0.2, 0.25, 0.15, 0.2, 0, 0.2]}
        permeability: {lognormal: {median: 300 mD, sigma: 0.7, correlation: 30 m, seed: 1}}
        curve-set: {layers: [1, 1, 2, 2, 1, 1]}
        compressibility: 5e-5 1/bar
      fluid:
        water: {density: 1000 kg/m3, viscosity: 0.5 cP, compressibility: 4e-5 1/bar}
        oil: {density: 800 kg/m3, table: [[50 bar, 1.21, 1.9 cP], [200 bar, 1.19, 2.1 cP]]}
      curves:
        - {kind: corey, connate-water: 0.2, residual-oil: 0.2}
        - {kind: table, water-saturation: [0.2, 0.4, 0.6, 0.7], krw: [0, 0.1, 0.4, 0.6], kro: [1, 0.4, 0.08, 0]}
      initial: {pressure: 100 bar, water-saturation: 0.2}
      boundaries: {edge: {side: x-min, flux: 0.01 m/day}}
      wells:
        I: {type: injector, cell: [1, 1], water-rate: 30 m3/day}
        P: {type: producer, cell: [12, 10], bhp: 90 bar}
      schedule:
        - {duration: 30 day}
        - {duration: 10 day, wells: {I: {status: shut}}}
      """;

  @TempDir Path scratch;

  private Path file(String yaml) throws IOException {
    return Files.writeString(Files.createTempFile(scratch, "case", ".yaml"), yaml);
  }

  private double[] water(String yaml) throws IOException {
    try (Simulation flood = Simulation.load(file(yaml))) {
      flood.run();
      return flood.field("water-saturation").values();
    }
  }

  private DeckRun run(String yaml, String... options) throws IOException {
    return DeckRun.of(file(yaml), Files.createTempDirectory(scratch, "out"), options);
  }

  @Test
  void theReportedMassErrorIsTheTrueOne() throws IOException {
    double inPlace = 20 * Arrays.stream(water(LINE + SAMPLED)).sum();
    double error = Math.abs(inPlace - 800) / Math.min(inPlace, 2000 - inPlace);
    assertThat(error).isBetween(1e-5, 0.03);
    assertThat(run(LINE + SAMPLED).completed().json().number("massBalanceError"))
        .isCloseTo(error, withinPercentage(0.1));
  }

  /** At a viscosity ratio of 3, the shock is 0.5 high and moves at 1.5 times the water. */
  @ParameterizedTest
  @ValueSource(strings = {"van-der-corput", "square-root", "by-column, seed: 3"})
  void aShockStaysSharpOnUnevenCells(String sequence) throws IOException {
    double growth = 1.01;
    double[] water =
        water(
            LINE.replace("10 m, 10 m]", "10 m, 10 m], growth: [" + growth + ", 1, 1]")
                + "transport: {scheme: random-choice, sequence: "
                + sequence
                + "}");
    long swept = Arrays.stream(water).filter(s -> s > 1e-6).count();
    assertThat(water[(int) swept - 1]).isCloseTo(0.5, within(0.02));
    assertThat(100 * (Math.pow(growth, (double) swept) - 1) / (Math.pow(growth, 100) - 1))
        .isCloseTo(60, within(3.0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"van-der-corput", "independent"})
  void aSeedPicksOtherSamples(String sequence) throws IOException {
    String seeded =
        LINE.replace("40 day", "10 day")
            + SAMPLED.replace("}", ", sequence: " + sequence + ", seed: 5}");
    assertThat(water(seeded))
        .isEqualTo(water(seeded))
        .isNotEqualTo(water(seeded.replace("seed: 5", "seed: 6")));
  }

  @Test
  void waterSinksThroughLayersOfUnlikeRock() throws IOException {
    String column =
        FLUIDS
            + """
            grid: {kind: cartesian, cells: [1, 1, 60], size: [10 m, 10 m, 30 m]}
            rock:
              porosity: 0.2
              permeability: {lognormal: {median: 500 mD, sigma: 0.7, correlation: 1 m, seed: 2}}
              compressibility: 1e-5 1/bar
            curves: {kind: corey}
            initial: {pressure: 100 bar, water-saturation: 0.5}
            schedule: [{duration: 600 day}]
            """;
    double[] sampled = water(column + SAMPLED);
    double[] upwinded = water(column + UPWIND);
    for (int from : new int[] {0, 30}) {
      assertThat(Arrays.stream(sampled, from, from + 30).sum())
          .isCloseTo(Arrays.stream(upwinded, from, from + 30).sum(), within(3.0));
    }
    assertThat(Arrays.stream(sampled, 0, 10).max().orElseThrow()).isLessThan(0.2);
  }

  @ParameterizedTest
  @CsvSource({"top, bottom", "bottom, top"})
  void aFloodCrossesSetsOfCurvesAsUpwindingDoes(String in, String out) throws IOException {
    String layers = "2" + (", 1".repeat(10) + ", 2".repeat(10)).repeat(5);
    String column =
        RAGGED
                .substring(0, RAGGED.indexOf("boundaries"))
                .replaceFirst("cells: .*", "cells: [1, 1, 101], size: [10 m, 10 m, 101 m]}")
                .replaceFirst("porosity: .*", "porosity: 0.2")
                .replace("1, 1, 2, 2, 1, 1", layers)
            + "schedule: [{duration: 100 day}]\n"
            + ("boundaries:\n  in: {side: " + in + ", flux: 0.03 m/day}\n")
            + ("  out: {side: " + out + ", pressure: 100 bar}\n");
    double[] sampled = water(column + SAMPLED);
    double[] upwinded = water(column + UPWIND);
    assertThat(
            IntStream.range(0, 101).mapToDouble(at -> Math.abs(sampled[at] - upwinded[at])).sum())
        .as("the gap, where 15 has entered")
        .isLessThan(2);
  }

  @Test
  void threadsChangeNothing() throws IOException {
    DeckRun one = run(RAGGED + SAMPLED, "--threads", "1").completed();
    assertThat(run(RAGGED + SAMPLED, "--threads", "2").directory().resolve("summary.csv"))
        .hasSameBinaryContentAs(one.directory().resolve("summary.csv"));
  }

  @Test
  void whatItCannotDoIsRefused() throws IOException {
    String capillary =
        "residual-oil: 0.2, capillary-pressure: {entry-pressure: 1 bar, pore-size-index: 2}";
    DeckRun run = run(RAGGED.replace("residual-oil: 0.2", capillary) + SAMPLED);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("capillary pressure with several sets of curves", "upwind");
    assertThat(run(LINE + SAMPLED, "--subdomains", "2").err()).contains("cannot run on subdomains");
    assertThat(run(LINE + SAMPLED + "participants: [{kind: tracer}]").err())
        .contains("follows the fluxes between cells");
  }
}
