package org.wellspring.physics.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LiveFluidsTest {
  private static final double BAR = 1e5;
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final List<PvtBranch> OIL =
      List.of(
          oil(20, 60, 1.1, 1.5),
          oil(80, 150, 1.3, 0.9, 250, 1.27, 1, 400, 1.25, 1.2),
          oil(120, 200, 1.4, 0.7),
          oil(200, 300, 1.7, 0.5, 420, 1.64, 0.6));
  private static final List<PvtBranch> GAS =
      List.of(
          gas(40, 0, 0.03, 0.013),
          gas(100, 1e-4, 0.011, 0.016),
          gas(200, 4e-4, 0.006, 0.026, 2e-4, 0.0058, 0.023, 0, 0.0057, 0.022),
          gas(300, 1e-3, 0.0048, 0.04, 0, 0.0042, 0.028));

  private final PvtValues values = new PvtValues();

  private static PvtBranch oil(double rs, double... rows) {
    return branch(rs, BAR, rows);
  }

  private static PvtBranch gas(double bars, double... rows) {
    return branch(bars * BAR, 1, rows);
  }

  private static PvtBranch branch(double key, double unit, double[] rows) {
    double[][] columns = new double[3][rows.length / 3];
    double[] units = {unit, 1, 1e-3};
    for (int at = 0; at < rows.length; at++) {
      columns[at % 3][at / 3] = rows[at] * units[at % 3];
    }
    return new PvtBranch(key, columns[0], columns[1], columns[2]);
  }

  private static List<PhasePvt> phases() {
    double ceiling = Solubility.ceiling(LiveOil.of(OIL, NONE), WetGas.of(GAS, NONE), 300 * BAR);
    return List.of(
        LiveOil.of(OIL, ceiling),
        WetGas.of(GAS, ceiling),
        new TabulatedPhase(
            new double[] {80 * BAR, 100 * BAR, 260 * BAR},
            new double[] {0.08, 0.04, 0.005},
            new double[] {1.2e-5, 1.3e-5, 9e-5}));
  }

  private void assertValues(
      PhasePvt phase, double pressure, double ratio, double factor, double viscosity) {
    phase.evaluate(pressure, ratio, values);
    assertThat(1 / values.shrinkage).isCloseTo(factor, withinPercentage(1e-9));
    assertThat(1 / values.fluidity).isCloseTo(viscosity, withinPercentage(1e-9));
  }

  @Test
  void everyRowIsReproduced() {
    for (int at = 0; at < OIL.size(); at++) {
      PvtBranch oil = OIL.get(at);
      PvtBranch gas = GAS.get(at);
      for (int row = 0; row < oil.rows(); row++) {
        assertValues(
            LiveOil.of(OIL, NONE),
            oil.arguments()[row],
            oil.key(),
            oil.volumeFactors()[row],
            oil.viscosities()[row]);
      }
      for (int row = 0; row < gas.rows(); row++) {
        assertValues(
            WetGas.of(GAS, NONE),
            gas.key(),
            gas.arguments()[row],
            gas.volumeFactors()[row],
            gas.viscosities()[row]);
      }
    }
  }

  @Test
  void aBranchOfOneRowTakesTheShapeOfTheNextFullOne() {
    PhasePvt oil = LiveOil.of(OIL, NONE);
    assertValues(oil, 160 * BAR, 20, 1.1 * 1.27 / 1.3, 1.5e-3 / 0.9);
    assertValues(oil, 320 * BAR, 120, 1.4 * 1.64 / 1.7, 0.7e-3 * 0.6 / 0.5);
    assertValues(
        WetGas.of(GAS, NONE),
        100 * BAR,
        0,
        0.011 / (0.5 + 0.5 * 0.006 / 0.0058),
        0.016e-3 * (1 + 0.006 / 0.0058) / (1 + 0.006 * 0.026 / (0.0058 * 0.023)));
  }

  @Test
  void theSaturatedLineIsLinearInPressure() {
    PhasePvt oil = LiveOil.of(OIL, NONE);
    double b = 0.75 / 1.3 + 0.25 / 1.4;
    assertThat(oil.saturatedRatio(162.5 * BAR)).isCloseTo(90, within(1e-9));
    assertValues(oil, 162.5 * BAR, 90, 1 / b, b / (0.75 / (1.3 * 0.9e-3) + 0.25 / (1.4 * 0.7e-3)));
    PhasePvt gas = WetGas.of(GAS, NONE);
    b = 0.5 / 0.006 + 0.5 / 0.0048;
    assertThat(gas.saturatedRatio(250 * BAR)).isCloseTo(7e-4, within(1e-15));
    assertValues(
        gas, 250 * BAR, 7e-4, 1 / b, b / (0.5 / (0.006 * 0.026e-3) + 0.5 / (0.0048 * 0.04e-3)));
  }

  @Test
  void derivativesMatchFiniteDifferences() {
    Random random = new Random(3);
    PvtValues less = new PvtValues();
    PvtValues more = new PvtValues();
    for (PhasePvt phase : phases()) {
      for (int trial = 0; trial < 2000; trial++) {
        double p = BAR * Math.pow(1500, random.nextDouble());
        double most = phase.saturatedRatio(p);
        double ratio = most * random.nextDouble();
        double dp = 1e-7 * p;
        phase.evaluate(p, ratio, values);
        phase.evaluate(p - dp, ratio, less);
        phase.evaluate(p + dp, ratio, more);
        assertSlope(values.shrinkageByPressure, less.shrinkage, more.shrinkage, dp);
        assertSlope(
            phase.saturatedRatioSlope(p),
            phase.saturatedRatio(p - dp),
            phase.saturatedRatio(p + dp),
            dp);
        if (most > 0) {
          double dr = 1e-7 * most;
          phase.evaluate(p, ratio - dr, less);
          phase.evaluate(p, ratio + dr, more);
          assertSlope(values.shrinkageByRatio, less.shrinkage, more.shrinkage, dr);
          assertSlope(values.fluidityByRatio, less.fluidity, more.fluidity, dr);
        }
      }
    }
  }

  private static void assertSlope(double slope, double less, double more, double step) {
    assertThat(2 * step * slope)
        .isCloseTo(more - less, within(1e-5 * Math.abs(more - less) + 1e-13 * more));
  }

  @Test
  void valuesStayPhysicalFarOutsideTheTables() {
    List<PhasePvt> phases = phases();
    for (double p = -10 * BAR; p < 1e5 * BAR; p += 0.1 * BAR + 0.01 * Math.abs(p)) {
      assertThat(phases.get(0).saturatedRatio(p) * phases.get(1).saturatedRatio(p)).isLessThan(1);
      for (PhasePvt phase : phases) {
        assertThat(phase.saturatedRatio(p)).isNotNegative();
        for (double share : new double[] {0, 0.5, 1}) {
          phase.evaluate(p, share * phase.saturatedRatio(p), values);
          assertThat(values.shrinkage).isPositive().isFinite();
          assertThat(values.fluidity).isPositive().isFinite();
        }
      }
    }
  }

  @Test
  void tablesWhosePhasesMergeAreRejected() {
    List<PvtBranch> rich = List.of(GAS.get(1), gas(300, 6e-3, 0.005, 0.04, 0, 0.004, 0.03));
    assertThatThrownBy(
            () -> Solubility.ceiling(LiveOil.of(OIL, NONE), WetGas.of(rich, NONE), 300 * BAR))
        .hasMessageContaining("reaches 1");
  }
}
