package org.wellspring.soil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wellspring.soil.SoilRuns.CM;
import static org.wellspring.soil.SoilRuns.DAY;
import static org.wellspring.soil.SoilRuns.LOAM;
import static org.wellspring.soil.SoilRuns.SAND;
import static org.wellspring.soil.SoilRuns.lastRate;
import static org.wellspring.soil.SoilRuns.run;

import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wellspring.physics.soil.Medium;
import org.wellspring.physics.soil.VanGenuchten;
import org.wellspring.run.InMemory;

class KnownAnswersTest {
  private static final Medium LOAM_CURVES =
      VanGenuchten.of(0.078, 0.43, 3.6, 1.56, 0.2496 / DAY, 0);
  private static final String DIFFUSIVE =
      "materials: {a: {porosity: 0.3, specific-storage: 0.01 1/m, ks: 0.01 m/day}}";

  /** The expected values are from the head form on 1001 nodes, integrated by SciPy's BDF. */
  @Test
  void theColumnOfCeliaBouloutasAndZarba() {
    InMemory run =
        run(
            "domain: {depth: 100 cm, cells: 200}",
            "materials: {a: {theta-r: 0.102, theta-s: 0.368, alpha: 0.0335 1/cm, n: 2, ks: 0.00922 cm/s}}",
            "initial: {head: -1000 cm}",
            "boundaries: {top: {side: top, head: -75 cm}, base: {side: bottom, head: -1000 cm}}",
            "observations: {upper: {depth: 20 cm}, lower: {depth: 50 cm}}",
            "duration: 1 day");
    assertThat(run.last("GAIN") / CM).isCloseTo(4.1135, withinPercentage(0.5));
    assertThat(run.last("HEAD:upper") / CM).isCloseTo(-80.28, withinPercentage(0.5));
    assertThat(run.last("HEAD:lower") / CM).isCloseTo(-142.86, withinPercentage(2));
  }

  @Test
  void steadyRainDrainsAtTheHeadWhoseConductivityItIs() {
    InMemory run =
        run(
            "domain: {depth: 1 m, cells: 20}",
            "materials: {a: " + LOAM + "}",
            "initial: {water-content: 0.2}",
            "boundaries: {top: {side: top, flux: 2 cm/day}, base: {side: bottom, drainage: free}}",
            "observations: {probe: {depth: 40 cm}}",
            "duration: 100 day");
    assertThat(LOAM_CURVES.at(run.last("HEAD:probe")).conductivity)
        .isCloseTo(2 * CM / DAY, withinPercentage(1e-3));
    assertThat(run.last("STORAGE") - run.last("GAIN")).isCloseTo(0.2, within(1e-12));
  }

  /** At a steady evaporation E, the height above the water table is the integral of K / (K + E). */
  @Test
  void aWaterTableLimitsEvaporation() {
    InMemory run =
        run(
            "domain: {depth: 1 m, cells: 100, grading: 30}",
            "materials: {a: " + LOAM + "}",
            "initial: {water-table: 1 m}",
            "boundaries:",
            "  top: {side: top, flux: -1 cm/day, min-head: -10 m}",
            "  base: {side: bottom, head: 0 m}",
            "duration: 1000 day");
    double evaporation = -lastRate(run, "INFLOW:top");
    double height = 0;
    for (int i = 0; i < 10_000; i++) {
      double conductivity = LOAM_CURVES.at(-1e-3 * (i + 0.5)).conductivity;
      height += 1e-3 * conductivity / (conductivity + evaporation);
    }
    assertThat(height).isCloseTo(1, withinPercentage(0.5));
  }

  @Test
  void rainAboveTheConductivityRunsOff() {
    InMemory run =
        run(
            "domain: {depth: 50 cm, cells: 25}",
            "materials: {a: " + LOAM + "}",
            "initial: {head: -3 m}",
            "boundaries:",
            "  top: {side: top, flux: 40 cm/day, max-head: 0 m}",
            "  base: {side: bottom, drainage: free}",
            "duration: 4 day");
    assertThat(lastRate(run, "RUNOFF:top") * DAY / CM)
        .isCloseTo(40 - 24.96, withinPercentage(0.01));
    assertThat(run.last("RUNOFF:top") + run.last("INFLOW:top")).isCloseTo(1.6, within(1e-10));
  }

  @Test
  void saturatedLayersConductInSeriesWhereverTheyMeet() {
    InMemory run =
        run(
            "domain: {depth: 1 m, cells: 7}",
            "materials: {a: " + SAND + ", b: " + LOAM + "}",
            "zones: [{material: b, depth: [33 cm, 37 cm]}]",
            "initial: {water-table: 0 m}",
            "boundaries: {top: {side: top, head: 1 m}, base: {side: bottom, total-head: 0 m}}",
            "duration: 1 day");
    assertThat(run.last("INFLOW:top"))
        .isCloseTo(1 / (0.96 / 7.128 + 0.04 / 0.2496), withinPercentage(1e-6));
  }

  @Test
  void layersAboveAWaterTableStayAtRest() {
    InMemory run =
        run(
            "domain: {kind: section, width: 1 m, depth: 1 m, cells: [4, 10]}",
            "materials: {a: " + SAND + ", b: " + LOAM + "}",
            "zones: [{material: b, x: [0 m, 0.5 m], depth: [20 cm, 90 cm]}]",
            "initial: {water-table: 70 cm}",
            "boundaries: {bank: {side: right, total-head: -70 cm}}",
            "observations: {probe: {x: 30 cm, depth: 30 cm}}",
            "duration: 1 year");
    assertThat(run.last("HEAD:probe")).isCloseTo(-0.4, within(1e-9));
    assertThat(run.last("INFLOW:bank")).isCloseTo(0, within(1e-9));
  }

  /** What a box has yet to take up is the product of what three slabs have. */
  @Test
  void aBoxTakesUpWaterAsThreeSlabsDo() {
    InMemory run =
        run(
            "domain: {kind: box, width: 1 m, length: 1.5 m, depth: 0.8 m, cells: [10, 12, 9]}",
            "gravity: false",
            DIFFUSIVE,
            "initial: {head: 0 m}",
            "boundaries:",
            "  a: {side: left, head: 1 m}",
            "  b: {side: back, head: 1 m}",
            "  c: {side: bottom, head: 1 m}",
            "duration: 0.1 day");
    double left = slab(0.1) * slab(0.1 / (1.5 * 1.5)) * slab(0.1 / (0.8 * 0.8));
    assertThat(run.last("GAIN")).isCloseTo(0.01 * 1.2 * (1 - left), withinPercentage(1));
  }

  private static double slab(double time) {
    return IntStream.range(0, 20)
        .mapToDouble(k -> Math.pow((k + 0.5) * Math.PI, 2))
        .map(rate -> 2 / rate * Math.exp(-rate * time))
        .sum();
  }

  @Test
  void aCylinderTakesUpWaterAsBesselsSeriesSays() {
    InMemory run =
        run(
            "domain: {kind: axisymmetric, radius: 1 m, depth: 2 m, cells: [40, 2]}",
            "gravity: false",
            DIFFUSIVE,
            "initial: {head: 0 m}",
            "boundaries: {wall: {side: right, head: 1 m}}",
            "duration: 0.1 day");
    double left =
        DoubleStream.of(2.404826, 5.520078, 8.653728)
            .map(root -> 4 / (root * root) * Math.exp(-0.1 * root * root))
            .sum();
    assertThat(run.last("GAIN")).isCloseTo(0.01 * 2 * Math.PI * (1 - left), withinPercentage(0.5));
  }

  @Test
  void aFluxOnPartOfASideBringsItsIntegral() {
    InMemory run =
        run(
            "domain: {kind: axisymmetric, radius: 1 m, depth: 1 m, cells: [6, 6]}",
            "materials: {a: " + LOAM + "}",
            "initial: {head: -1 m}",
            "boundaries:",
            "  drip:",
            "    side: top",
            "    x: [0 m, 0.23 m]",
            "    flux: {table: [[0 h, 0 mm/h], [1 h, 6 mm/h], [3 h, 0 mm/h]], between: linear}",
            "duration: 1 day");
    assertThat(run.last("GAIN")).isCloseTo(9e-3 * Math.PI * 0.23 * 0.23, withinPercentage(1e-6));
  }

  @Test
  void strongExchangeMakesOneContinuumAtNoMoreSteps() {
    Function<String, InMemory> wetting =
        material ->
            run(
                "domain: {depth: 50 cm, cells: 25}",
                "materials: {a: " + material + "}",
                "initial: {head: -2 m}",
                "boundaries: {top: {side: top, "
                    + (material.equals(LOAM) ? "flux: 5 cm/day" : "fracture: {flux: 50 cm/day}")
                    + "}}",
                "observations: {probe: {depth: 10 cm}}",
                "duration: 1 day");
    InMemory one = wetting.apply(LOAM);
    InMemory two =
        wetting.apply(
            "{matrix: "
                + LOAM
                + ", fracture: "
                + LOAM
                + ", fracture-fraction: 0.1, exchange: {coefficient: 1e6 1/(m day)}}");
    assertThat(two.last("HEAD:probe.matrix"))
        .isCloseTo(one.last("HEAD:probe"), withinPercentage(0.1));
    assertThat(two.last("EXCHANGED")).isCloseTo(0.9 * 0.05, withinPercentage(0.1));
    assertThat(two.effort().steps()).isLessThan(one.effort().steps() * 11 / 10);
  }
}
