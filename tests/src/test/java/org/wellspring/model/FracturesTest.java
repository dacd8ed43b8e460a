package org.wellspring.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.physics.grid.MatrixBlocks;
import org.wellspring.scenario.Reading;
import org.wellspring.scenario.Si;
import org.wellspring.testing.DeckRun;
import org.wellspring.testing.SummaryTable;

class FracturesTest {
  /** Fractures and matrix have the same straight curves, so strong exchange evens them out. */
  private static final String FLOOD =
      """
      format: 1
      gravity: false
      grid: {kind: cartesian, cells: [20, 1, 1], size: [200 m, 50 m, 10 m]}
      fluid:
        water: {viscosity: 1 cP, compressibility: 4e-5 1/bar}
        oil: {viscosity: 3 cP, compressibility: 1e-4 1/bar}
      curves: &curves
        {kind: table, water-saturation: [0, 1], krw: [0, 1], kro: [1, 0],
         capillary-pressure: [0.01 bar, 0 bar]}
      initial: {pressure: 200 bar}
      wells:
        INJ: {type: injector, cell: [1, 1], water-rate: 20 m3/day}
        PROD: {type: producer, cell: [20, 1], bhp: 150 bar}
      schedule: [{duration: 1000 day, reports: 10}]
      """;

  private static final String DUAL =
      """
      rock: {porosity: 0.18, permeability: 1 mD}
      fractures: {porosity: 0.02, permeability: 100 mD, curves: *curves, shape-factor: 1 1/m2}
      observations: {BLOCK: {cell: [5, 1, 1], in: matrix}, CRACK: {cell: [5, 1, 1]}}
      """;

  @TempDir Path scratch;

  @Test
  void withoutExchangeTheMatrixIsUntouched() {
    SummaryTable got = new Models(scratch).run(FLOOD + DUAL.replace("1 1/m2", "0 1/m2")).summary();
    assertThat(got.column("BPR:BLOCK")).containsOnly(new double[] {200}, within(1e-9));
    assertThat(got.column("BSWAT:BLOCK")).containsOnly(0);
    assertThat(got.last("BSWAT:CRACK")).isGreaterThan(0.99);
    assertThat(got.last("FOPT")).isCloseTo(0.02 * 200 * 50 * 10, withinPercentage(1));
  }

  @Test
  void strongExchangeTendsToOneContinuumAtItsSteps() {
    Models models = new Models(scratch);
    DeckRun single = models.run(FLOOD + "rock: {porosity: 0.2, permeability: 100 mD}");
    double[] oil = single.summary().column("FOPT");
    double steps = single.json().number("steps");
    assertThat(models.run(FLOOD + DUAL).summary().last("FOPT")).isLessThan(0.9 * oil[9]);
    for (String sigma : List.of("1e4", "1e7")) {
      DeckRun strong = models.run(FLOOD + DUAL.replace("1 1/m2", sigma + " 1/m2"));
      assertThat(strong.summary().column("FOPT")).containsExactly(oil, within(0.01 * oil[9]));
      assertThat(strong.json().number("steps")).isLessThanOrEqualTo(1.2 * steps);
    }
  }

  @ParameterizedTest
  @CsvSource({"dual-porosity, 100", "dual-permeability, 125"})
  void boundariesOpenToWhatConducts(String kind, double millidarcies) {
    SummaryTable got =
        new Models(scratch)
            .run(
                Models.BAR
                    + """
        rock: {porosity: 0.2, permeability: 25 mD}
        fractures: {kind: KIND, porosity: 0.01, permeability: 100 mD, shape-factor: 1 1/m2}
        boundaries:
          IN: {side: x-min, flux: 0.1 m/day}
          OUT: {side: x-max, pressure: 200 bar}
        schedule: [{duration: 10 day}]
        """
                        .replace("KIND", kind))
            .summary();
    double drop = 0.1 / Si.DAY * Si.CENTIPOISE * 100 / (millidarcies * Si.MILLIDARCY) / Si.BAR;
    assertThat(got.last("XWPR:OUT")).isCloseTo(10, withinPercentage(1e-3));
    assertThat(got.last("FPRF") - 200).isCloseTo(drop / 2, withinPercentage(1e-2));
  }

  @Test
  void anAnisotropicMatrixWeighsEachSideOfItsBlocks() {
    String text =
        FLOOD
            + DUAL.replace(" 1 mD", " {x: 2 mD, y: 2 mD, z: 0.5 mD}")
                .replace("1 1/m2", "kazemi, block-size: {x: 2 m, z: 1 m}");
    MatrixBlocks blocks = new Models(scratch).read(text).reservoir().grid().blocks();
    assertThat(blocks.shapeFactor()[0] * blocks.permeability()[0] / Si.MILLIDARCY)
        .isCloseTo(4 * (2.0 / 4 + 0.5), within(1e-12));
  }

  /**
   * Vermeulen: after a step of pressure, a block has given sqrt(1 - exp(-t / tau)) of all it will.
   */
  @Test
  void vermeulensLawFollowsItsClosedForm() {
    SummaryTable got =
        new Models(scratch)
            .run(
                """
        format: 1
        gravity: false
        grid: {kind: cartesian, cells: [1, 1, 1], size: [10 m, 10 m, 10 m]}
        rock: {porosity: 0.2, permeability: 1e-16 m2, compressibility: 1e-9 1/Pa}
        fractures: {porosity: 0.001, permeability: 1e4 mD, shape-factor: 0.002 1/m2}
        fluid: {water: {viscosity: 1 cP}}
        initial: {pressure: 200 bar}
        boundaries: {OUT: {side: top, pressure: 190 bar}}
        schedule: [{duration: 1e6 s, reports: 10, max-step: 5e3 s}]
        transfer: {law: vermeulen}
        """)
            .summary();
    double[] exact =
        IntStream.rangeClosed(1, 10)
            .mapToDouble(at -> 200 - 10 * Math.sqrt(1 - Math.exp(-0.1 * at)))
            .toArray();
    assertThat(got.column("FPRM")).containsExactly(exact, within(0.1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ", shape-factor: 1 1/m2||the key 'shape-factor' is missing",
        "1 1/m2|kazemi|needs the size of the blocks",
        "1 1/m2|kazemy|kazemi",
        "1 1/m2|1 1/m2, block-size: 2 m|already a value",
        "1 1/m2|1 1/m2, block-height: 2 m|only gravity drainage uses this",
        "1 1/m2|1 1/m2, gravity-drainage: true|nothing drains without gravity",
        "0.02|0.9|exceeds 1 in cell (1,1,1)",
        "100 mD|0 mD|the matrix cannot flow to it",
        "fractures:|#|the rock has no fractures",
        "observations:|transfer: {law: vermeulen, greatest-factor: 0} #|out of range",
        "observations:|transfer: {law: coated} #|add --plugin JAR"
      })
  void mistakesAreLocated(String old, String changed, String cause) {
    Reading reading =
        new Models(scratch).reading(FLOOD + DUAL.replace(old, changed == null ? "" : changed));
    assertThat(reading.scenario()).isEmpty();
    assertThat(reading.problems().toString()).containsPattern("case.yaml:1\\d").contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "porosity: 0.02|porosity: {file: pores.txt}|it has no fractures, as in cell (2,1,1)",
        " 1 mD| {x: 0 mD, y: 1 mD, z: 1 mD}|it has none, as in cell (1,1,1)"
      })
  void aMatrixThatIsCutOffDrawsAWarning(String old, String changed, String cause)
      throws IOException {
    Files.writeString(scratch.resolve("pores.txt"), "0.02 0" + " 0.02".repeat(18));
    Reading reading = new Models(scratch).reading(FLOOD + DUAL.replace(old, changed));
    assertThat(reading.problems()).singleElement().asString().startsWith("warning").contains(cause);
  }

  @Test
  void oneContinuumTakesNoLaw() {
    Reading reading =
        new Models(scratch)
            .reading(
                FLOOD + "rock: {porosity: 0.2, permeability: 1 mD}\ntransfer: {law: standard}");
    assertThat(reading.scenario()).isEmpty();
    assertThat(reading.problems().toString())
        .contains("case.yaml:16", "a transfer law needs fractures");
  }
}
