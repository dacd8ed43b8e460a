package org.wellspring.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.physics.geometry.RockArrays;
import org.wellspring.physics.well.Completion;
import org.wellspring.scenario.Reading;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Si;

class ModelReadingTest {
  private static final String BASE =
      """
      format: 1
      grid: {kind: cartesian, cells: [4, 4, 2], size: [40 m, 40 m, 20 m], top: 100 m}
      rock: {porosity: 0.2, permeability: 100 mD}
      fluid: {water: {density: 1000 kg/m3, viscosity: 1 cP}}
      initial: {pressure: 200 bar}
      wells: {W: {type: producer, cell: [2, 3], bhp: 100 bar}}
      boundaries: {west: {side: x-min, pressure: 200 bar}}
      schedule: [{duration: 1 day}]
      """;

  private static final String SKEWED =
      "{tensor: [[9 mD, 2 mD, 0 mD], [2 mD, 5 mD, 0 mD], [0 mD, 0 mD, 1 mD]]}";

  @TempDir Path scratch;

  private Reading with(String old, String replacement) {
    assertThat(BASE).contains(old);
    return new Models(scratch).reading(BASE.replace(old, replacement));
  }

  private List<Completion> completions(String place) {
    Scenario scenario = with("cell: [2, 3]", place).scenario().orElseThrow();
    return scenario.wells().get(0).settings().get(0).completions();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cell: [2, 3] | [[15 m, 25 m, 100 m], [15 m, 25 m, 104 m], [15 m, 25 m, 120 m]] | 1
          cell: [2, 3, 2] | [[15 m, 25 m, 112 m], [15 m, 25 m, 117 m]] | 0.5
          cells: [[3, 1, 1], [2, 1, 1]], direction: x | [[30 m, 5 m, 103 m], [10 m, 5 m, 103 m]] | 1
          cells: [[1, 1, 1], [2, 2, 2]] | [[0 m, 0 m, 100 m], [20 m, 20 m, 120 m]] | 1.7320508075689
          """)
  void aTrajectoryConnectsByItsLengthInEachCell(String cells, String trajectory, double share) {
    List<Completion> expected = completions(cells);
    List<Completion> got = completions("trajectory: " + trajectory);
    assertThat(got).hasSameSizeAs(expected);
    for (int at = 0; at < got.size(); at++) {
      assertThat(got.get(at).cell()).isEqualTo(expected.get(at).cell());
      assertThat(got.get(at).index() / expected.get(at).index()).isCloseTo(share, within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [4, 4, 2] | [9999, 9999, 9999] | 2 | over 100000000 cells
          20 m] | [1 m, 2 m, 3 m]] | 2 | 3 sizes for 2 cells
          0.2 | {layers: [0.2]} | 3 | 1 values for 2 layers
          0.2 | 0 | 3 | no cell has pores
          0.2 | {lognormal: {mean: 0.9, sigma: 1, seed: 1}} | 3 | at most 1
          100 mD | {tensor: [[9 D, 2 D, 0 D], [3 D, 5 D, 0 D], [0 D, 0 D, 1 D]]} | 3 | not symmetric
          100 mD | {tensor: [[9 D, 0 D, 4 D], [0 D, 5 D, 0 D], [4 D, 0 D, 1 D]]} | 3 | not positive
          100 mD | {tensor: [[9 D, 2 D, 0 D], [2 D, 5 D, 0 D], [0 D, 0 D, 1 D]]} | 3 | cross terms
          density: 1000 kg/m3, | '' | 4 | density
          1 cP} | 1 cP}, oil: {density: 800 kg/m3, viscosity: 2 cP} | 4 | need curves
          {pressure: 200 bar} | {pressure: 200 bar, water-saturation: 0.3} | 5 | without oil
          {pressure: 200 bar} | {pressure: 1 bar, datum: 3 km} | 5 | datum
          [2, 3] | [2, 5] | 6 | outside the grid
          [2, 3] | [2, 3], layers: [2, 3] | 6 | no layers 2 to 3
          [2, 3] | [2, 3], skin: -9 | 6 | must be positive
          cell: [2, 3] | trajectory: [[5 m, 5 m, 0 m], [5 m, 5 m, 110 m]] | 6 | from 100 to 120 m
          bhp: 100 bar | skin: 1 | 6 | without a limit
          bhp: 100 bar | oil-rate: 1 m3/day | 6 | there is no oil
          x-min | outer | 7 | no side outer
          west: | W: | 7 | a well has this name
          {west: | {b: {side: x-min, layers: [2, 2], rate: 1 m3/day}, west: | 7 | overlaps b
          1 day} | 1 day, wells: {w: {bhp: 90 bar}}} | 8 | Did you mean W
          1 day} | 1 day}, {until: 1999-01-01} | 8 | does not end after
          """)
  void badInputIsRefusedOnItsLine(String old, String replacement, int line, String message) {
    Reading reading = with(old, replacement);
    assertThat(reading.scenario()).isEmpty();
    assertThat(reading.problems()).hasSize(1);
    assertThat(reading.problems().get(0).origin().line()).isEqualTo(line);
    assertThat(reading.problems().get(0).toString()).contains(message);
  }

  @Test
  void crossTermsAreKeptAndWarnedOfWhenTheFluxDropsThem() {
    Reading reading = with("100 mD", SKEWED + ", cross-terms: drop");
    assertThat(reading.problems().toString()).contains("warning", "cross terms are dropped");
    RockArrays rock = reading.scenario().orElseThrow().rock();
    assertThat(rock.permY()).containsOnly(5 * Si.MILLIDARCY);
    assertThat(rock.crossTerms().get(0)).containsOnly(2 * Si.MILLIDARCY);
  }

  @Test
  void aFileIsReadInItsUnitAndItsFaultsAreLocated() {
    Models models = new Models(scratch);
    String file = "{file: k.txt, unit: D}";
    models.save("k.txt", "# top\n" + "1 ".repeat(16) + "\n" + "2, ".repeat(16));
    assertThat(with("100 mD", file).scenario().orElseThrow().rock().permX()[16] / Si.MILLIDARCY)
        .isCloseTo(2000, within(1e-9));
    models.save("k.txt", "1 2 3");
    assertThat(with("100 mD", file).problems().toString())
        .contains("case.yaml:3", "holds 3 numbers, but the grid has 32 cells");
    models.save("k.txt", "1\n2f");
    assertThat(with("100 mD", file).problems().toString()).contains("k.txt:2", "not a number");
    models.save("k.txt", "1\n2\n-3");
    assertThat(with("100 mD", file).problems().toString()).contains("k.txt:3", "out of range");
  }

  @Test
  void aLognormalFieldHasItsArithmeticMean() {
    String yaml =
        BASE.replace("[4, 4, 2], size: [40 m, 40 m", "[100, 100, 2], size: [1 km, 1 km")
            .replace("100 mD", "{lognormal: {mean: 100 mD, sigma: 0.8, seed: 3}}");
    double[] permeability = new Models(scratch).read(yaml).rock().permX();
    assertThat(Arrays.stream(permeability).average().orElseThrow() / Si.MILLIDARCY)
        .isCloseTo(100, withinPercentage(2));
  }
}
