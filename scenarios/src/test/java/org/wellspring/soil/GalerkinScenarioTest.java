package org.wellspring.soil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.exhibit.CellShape;
import org.wellspring.run.InMemory;
import org.wellspring.scenario.Reading;
import org.wellspring.yaml.ScenarioReader;

class GalerkinScenarioTest {
  private static final String LOAM = "materials: {a: " + SoilRuns.LOAM + "}";

  /** The reference is that of {@link KnownAnswersTest}. */
  @Test
  void adaptsToTheFrontOfCeliaBouloutasAndZarba() {
    InMemory run =
        SoilRuns.run(
            "method: galerkin",
            "galerkin: {adapt: {tolerance: 5 cm}}",
            "domain: {depth: 100 cm, cells: 25}",
            "materials: {a: {theta-r: 0.102, theta-s: 0.368, alpha: 0.0335 1/cm, n: 2, ks: 0.00922 cm/s}}",
            "initial: {head: -1000 cm}",
            "boundaries: {top: {side: top, head: -75 cm}, base: {side: bottom, head: -1000 cm}}",
            "observations: {lower: {depth: 50 cm}}",
            "duration: 1 day");
    assertThat(run.last("GAIN")).isCloseTo(0.041135, withinPercentage(0.1));
    assertThat(run.last("HEAD:lower")).isCloseTo(-1.4286, withinPercentage(0.2));
    assertThat(run.last("ETA:algebraic")).isLessThan(0.01 * run.last("ETA:space"));
    assertThat(run.last("ETA:time")).isPositive().isLessThan(0.5 * run.last("ETA:space"));
  }

  @Test
  void aSectionShowsItsRefinedTriangles() {
    InMemory run =
        SoilRuns.run(
            "method: galerkin",
            "galerkin: {space-degree: 1, time-degree: 0, adapt: {tolerance: 2 cm, levels: 2}}",
            "domain: {kind: section, width: 40 cm, depth: 40 cm, cells: [4, 4]}",
            LOAM,
            "initial: {head: -50 cm}",
            "boundaries: {drip: {side: top, x: [0 cm, 10 cm], flux: 5 mm/h}}",
            "duration: 2 h",
            "reports: 2");
    double[] levels = run.field("soil", "level");
    assertThat(run.map("soil").mesh().shape()).isEqualTo(CellShape.TRIANGLE);
    assertThat(Arrays.stream(levels).max()).hasValue(2);
    assertThat(Arrays.stream(levels).min()).hasValue(0);
    assertThat(run.field("soil", "head")).hasSize(3 * levels.length);
    assertThat(run.last("UNKNOWNS")).isEqualTo(3.0 * levels.length);
    assertThat(run.last("GAIN")).isCloseTo(1e-3, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{side: bottom, drainage: free}", "{side: top, flux: -3 mm/day}"})
  void aSaturatedSoilWithoutStorageDrainsAsByFiniteVolumes(String boundary) {
    Function<String, InMemory> by =
        method ->
            SoilRuns.run(
                "method: " + method,
                "domain: {depth: 30 cm, cells: 30}",
                LOAM,
                "initial: {water-table: 0 m}",
                "boundaries: {open: " + boundary + "}",
                "observations: {probe: {depth: 10 cm}}",
                "duration: 2 day");
    assertThat(by.apply("galerkin").last("HEAD:probe"))
        .isCloseTo(by.apply("finite-volume").last("HEAD:probe"), withinPercentage(2));
  }

  @Test
  void aStormFillsDrySandAndThenRunsOff() {
    InMemory run =
        SoilRuns.run(
            "method: galerkin",
            "domain: {depth: 30 cm, cells: 15}",
            "materials: {a: " + SoilRuns.SAND + "}",
            "initial: {water-content: 0.05}",
            "boundaries: {top: {side: top, flux: 100 cm/day, max-head: 0 m}}",
            "duration: 1 day");
    assertThat(run.last("GAIN")).isCloseTo(0.3 * (0.43 - 0.05), withinPercentage(1e-4));
    assertThat(run.last("RUNOFF:top")).isCloseTo(1 - run.last("GAIN"), withinPercentage(1e-4));
  }

  @Test
  void aSmallerTimeRatioTakesMoreSteps() {
    Function<String, InMemory> at =
        ratio ->
            SoilRuns.run(
                "method: galerkin",
                "galerkin: {time-ratio: " + ratio + "}",
                "domain: {depth: 30 cm, cells: 10}",
                LOAM,
                "initial: {head: -50 cm}",
                "boundaries: {rain: {side: top, flux: 2 mm/h}}",
                "duration: 5 h",
                "reports: 1");
    assertThat(at.apply("0.01").effort().steps()).isGreaterThan(3 * at.apply("1").effort().steps());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          galerkin      | {}                  | kind: box, width: 1 m, length: 1 m, cells: [2, 2, 2] | 3 | does not solve 3D
          galerkin      | {space-degree: 5}   | kind: section, width: 1 m, cells: [200, 200] | 3 | the limit is
          galerkin      | {space-degree: 0}   | cells: 10 | 4 | out of range
          galerkin      | {time-degree: 4}    | cells: 10 | 4 | out of range
          galerkin      | {adapt: {tolerance: 1 cm, max-unknowns: 60}} | cells: 10 | 4 | no room to refine
          finite-volume | {space-degree: 2}   | cells: 10 | 4 | do not apply to finite volumes
          """)
  void whatItCannotDoIsRefusedAtItsLine(
      String method, String options, String domain, int line, String cause) {
    String text =
        SoilRuns.text(
            "method: " + method,
            "galerkin: " + options,
            "domain: {depth: 1 m, " + domain + "}",
            LOAM,
            "initial: {head: -1 m}",
            "duration: 1 day");
    Reading reading = ScenarioReader.parse(text, "soil");
    assertThat(reading.problems()).hasSize(1);
    assertThat(reading.problems().get(0).cause()).contains(cause);
    assertThat(reading.problems().get(0).origin().line()).isEqualTo(line);
  }
}
