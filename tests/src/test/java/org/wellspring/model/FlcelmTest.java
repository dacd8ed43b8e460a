package org.wellspring.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wellspring.run.Example;
import org.wellspring.run.InMemory;
import org.wellspring.yaml.ScenarioReader;

/** The Eulerian-Lagrangian scheme beyond the line of its paper, against explicit upwinding. */
class FlcelmTest {
  private static final String FLUIDS =
      """
      format: 1
      fluid:
        water: {density: 1000 kg/m3, viscosity: 1 cP, compressibility: 1e-8 1/bar}
        oil: {density: 700 kg/m3, viscosity: 2 cP, compressibility: 1e-8 1/bar}
      """;
  private static final String COREY =
      "curves: {kind: corey, connate-water: 0.2, residual-oil: 0.2}\n";
  private static final String STUDY =
      """
      study:
        kind: compare
        schemes: [{scheme: upwind, steps: explicit}, flcelm, flcelm-r]
      """;

  private static InMemory run(String model) {
    InMemory run = InMemory.run(FLUIDS + model + STUDY);
    assertThat(run.massBalanceError()).isLessThan(1e-10);
    return run;
  }

  private static double[] water(InMemory run, String scheme) {
    return run.field("fronts", "SWAT:" + scheme);
  }

  private static double gap(double[] one, double[] other) {
    return MathArrays.distance1(one, other) / one.length;
  }

  private static String fiveSpot(int cells) {
    return COREY
        + """
        grid: {kind: cartesian, cells: [%1$s, %1$s, 1], size: [100 m, 100 m, 10 m]}
        rock: {porosity: 0.2, permeability: 500 mD}
        initial: {pressure: 100 bar}
        wells:
          I: {type: injector, cell: [1, 1], water-rate: 100 m3/day}
          P: {type: producer, cell: [%1$s, %1$s], bhp: 100 bar}
        schedule: [{duration: 40 day}]
        """
            .formatted(cells);
  }

  @Test
  void slowCellsFarFromTheWellsAreNotSmeared() {
    InMemory run = run(fiveSpot(20));
    ToLongFunction<String> smeared =
        scheme -> Arrays.stream(water(run, scheme)).filter(s -> s > 0.21 && s < 0.5).count();
    assertThat(smeared.applyAsLong("flcelm-r")).isLessThan(smeared.applyAsLong("upwind"));
    double[] s = water(run, "flcelm-r");
    double[] mirrored = new double[s.length];
    Arrays.setAll(mirrored, cell -> s[cell / 20 + 20 * (cell % 20)]);
    assertThat(gap(s, mirrored)).isLessThan(1e-3);
    assertThat(water(run, "flcelm")[399]).isCloseTo(0.2, within(1e-3));
  }

  @Test
  void roughRockInThreeDimensionsStaysWithinItsResiduals() {
    InMemory run =
        run(
            COREY
                + """
                grid: {kind: cartesian, cells: [8, 7, 3], size: [100 m, 90 m, [2 m, 5 m, 3 m]], growth: [1.2, 0.9, 1]}
                rock:
                  porosity: {lognormal: {median: 0.2, sigma: 0.3, seed: 1}}
                  permeability: {lognormal: {median: 200 mD, sigma: 1.5, seed: 2}}
                initial: {pressure: 100 bar}
                wells:
                  I: {type: injector, cell: [4, 4], water-rate: 100 m3/day}
                  P: {type: producer, cell: [7, 2], bhp: 99 bar}
                boundaries: {west: {side: x-min, pressure: 100 bar}}
                schedule:
                  - {duration: 15 day}
                  - {duration: 10 day, wells: {I: {status: shut}}}
                """);
    for (String scheme : List.of("flcelm", "flcelm-r")) {
      assertThat(Arrays.stream(water(run, scheme))).allMatch(s -> s > 0.2 - 1e-5 && s < 0.8 + 1e-5);
      assertThat(gap(water(run, scheme), water(run, "upwind"))).isLessThan(0.03);
    }
  }

  @Test
  void eachRockTypeKeepsItsOwnResiduals(@TempDir Path folder) throws IOException {
    Path sets = Files.writeString(folder.resolve("sets.txt"), "1 ".repeat(15) + "2 ".repeat(15));
    InMemory run =
        run(
            """
            grid: {kind: cartesian, cells: [30, 1, 1], size: [100 m, 10 m, 10 m]}
            rock: {porosity: 0.2, permeability: 500 mD, curve-set: {file: '%s'}}
            curves:
              - {kind: corey, connate-water: 0.3, residual-oil: 0.1}
              - {kind: corey, connate-water: 0.1, residual-oil: 0.4}
            initial: {pressure: 100 bar}
            boundaries:
              in: {side: x-max, rate: 10 m3/day}
              out: {side: x-min, pressure: 100 bar}
            schedule: [{duration: 60 day}]
            """
                .formatted(sets));
    double[] s = water(run, "flcelm-r");
    assertThat(Arrays.stream(s, 15, 30)).allMatch(value -> value > 0.4 && value < 0.6);
    assertThat(Arrays.stream(s, 0, 15)).allMatch(value -> value > 0.3 - 1e-6);
    assertThat(gap(s, water(run, "upwind"))).isLessThan(0.02);
  }

  @Test
  void gravityAndCapillaritySettleAColumnAsUpwindingDoes() {
    InMemory run =
        run(
            """
            grid: {kind: cartesian, cells: [1, 1, 10], size: [10 m, 10 m, 10 m]}
            rock: {porosity: 0.2, permeability: 1000 mD}
            curves: {kind: table, water-saturation: [0.2, 0.8], krw: [0, 1], kro: [1, 0], capillary-pressure: [0.1 bar, 0 bar]}
            initial: {pressure: 100 bar, water-saturation: {layers: [0.8, 0.8, 0.8, 0.8, 0.8, 0.2, 0.2, 0.2, 0.2, 0.2]}}
            schedule: [{duration: 2000 day}]
            """);
    double[] s = water(run, "flcelm-r");
    assertThat(s[0]).isLessThan(0.21);
    assertThat(s[5] - s[4]).isCloseTo(0.6 * 300 * 9.80665 / 1e4, withinPercentage(1));
    assertThat(gap(s, water(run, "upwind"))).isLessThan(1e-3);
  }

  @Test
  void endPointsThatVaryByCellAreRefused(@TempDir Path folder) throws IOException {
    Path deck = Example.WATERFLOOD.copyTo(folder);
    Files.writeString(
        deck,
        Files.readString(deck)
            .replace("\nMETRIC\n", "\nMETRIC\nENDSCALE\n/\n")
            .replace("\nSWOF\n", "\nSWCR\n 600*0.2 723*0.3 /\nSWOF\n"));
    String yaml = "format: 1\ndeck: '%s'\ntransport: {scheme: flcelm-r}".formatted(deck);
    assertThat(ScenarioReader.parse(yaml, "case").problems().toString())
        .contains("cannot handle end points that vary", "second-order");
  }

  @Test
  void whatItCannotHandleIsRefusedWithTheSchemesThatCan() {
    String radial =
        """
        grid: {kind: radial, rings: 5, inner-radius: 0.1 m, outer-radius: 30 m, thickness: 10 m}
        rock: {porosity: 0.2, permeability: 100 mD}
        initial: {pressure: 200 bar}
        schedule: [{duration: 1 day}]
        transport: {scheme: flcelm}
        """;
    assertThat(ScenarioReader.parse(FLUIDS + COREY + radial, "case").problems().toString())
        .contains("flcelm cannot handle a grid that is not Cartesian", "upwind");
    String option = FLUIDS + fiveSpot(3) + "transport: {scheme: flcelm, alpha: 2}";
    assertThat(ScenarioReader.parse(option, "case").problems().toString())
        .contains("flcelm has no option 'alpha'", "flcelm-r");
  }
}
