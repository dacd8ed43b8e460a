package org.wellspring.soil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wellspring.soil.SoilRuns.CLAY;
import static org.wellspring.soil.SoilRuns.SAND;
import static org.wellspring.soil.SoilRuns.UNIFORM;
import static org.wellspring.soil.SoilRuns.run;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wellspring.physics.soil.SoilField;
import org.wellspring.run.InMemory;

/** Cases on which Newton's method fails without safeguards. */
class HardSoilsTest {
  static Stream<String> materials() {
    return Stream.of(
        "materials: {a: " + CLAY + "}",
        "materials: {a: " + UNIFORM + "}",
        "materials: {a: "
            + CLAY
            + ", b: "
            + SAND
            + "}\nzones: [{material: b, depth: [10 cm, 20 cm]}]",
        "materials: {a: {matrix: "
            + CLAY
            + ", fracture: "
            + SAND
            + ", fracture-fraction: 0.05, exchange: {half-width: 1 cm, delta: 0.01}}}");
  }

  @ParameterizedTest
  @MethodSource("materials")
  void aStormFillsDrySoilAndTheSunDriesItsSurface(String materials) {
    InMemory run =
        run(
            "domain: {depth: 30 cm, cells: 30}",
            materials,
            "initial: {head: -150 m}",
            "boundaries:",
            "  top:",
            "    side: top",
            "    flux: {table: [[0 day, 100 cm/day], [3 day, -1 cm/day]]}",
            "    min-head: -1000 m",
            "    max-head: 0 m",
            "duration: 6 day",
            "reports: 1");
    assertThat(run.column("INFLOW:top")[0] + run.column("RUNOFF:top")[0])
        .isCloseTo(3, within(1e-9));
    assertThat(run.reports().get(0).field(SoilField.HEAD.port())[0]).isCloseTo(0.295, within(1e-6));
    assertThat(run.column("GAIN")[0] - run.last("GAIN")).isBetween(0.005, 0.03 + 1e-9);
    assertThat(run.effort().rejectedSteps()).isLessThan(run.effort().steps() / 4);
  }

  @ParameterizedTest
  @MethodSource("materials")
  void aSaturatedSoilWithoutStorageDrains(String materials) {
    InMemory run =
        run(
            "domain: {depth: 30 cm, cells: 30}",
            materials,
            "initial: {water-table: 0 m}",
            "boundaries: {base: {side: bottom, drainage: free}}",
            "duration: 2 day");
    assertThat(DoubleStream.of(run.column("GAIN")).map(gain -> -gain).toArray()).isSorted();
    assertThat(run.last("GAIN")).isLessThan(-1e-3);
  }
}
