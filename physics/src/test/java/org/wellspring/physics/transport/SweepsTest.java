package org.wellspring.physics.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepsTest {
  @ParameterizedTest
  @CsvSource({"0, 0", "2, 0", "-2, 0", "0, 3e3", "1, 2e3"})
  void theLiquidKernelAgreesWithTheGeneralOneUnderGravityAndCapillarity(
      double dip, double entryPressure) {
    Column column = new Column(20, 0.5, dip, entryPressure);
    double[] fast = column.flood(Column.Solver.SWEEPS, 0.1);
    assertThat(column.flood(Column.Solver.MIXTURE_CELLS, 0.1)).containsExactly(fast, within(1e-8));
    assertThat(column.flood(Column.Solver.GRID_NEWTON, 0.1)).containsExactly(fast, within(1e-8));
    assertThat(fast[0]).isGreaterThan(0.1);
  }

  @Test
  void convergesWhereCapillarityTiesTheWholeColumnTogether() {
    // The diffusion number is in the thousands: sweeps alone would need as many rounds.
    double[] s = new Column(60, 1, 0, 1e8).flood(Column.Solver.SWEEPS, 0.3);
    assertThat(s[0] - s[59]).isBetween(0.0, 0.1);
    assertThat(s[59]).isGreaterThan(0.2);
  }

  @Test
  void conservesWaterAcrossTheSeamsOfSlabs() {
    double[] s = new Column(4000, 1, 0.5, 1e3).flood(Column.Solver.SWEEPS, 0.4);
    assertThat(s[2001]).isGreaterThan(0.01);
    assertThat(s[3999]).isLessThan(s[2001]);
    double produced =
        1600 * s[3999] * s[3999] / (s[3999] * s[3999] + (1 - s[3999]) * (1 - s[3999]));
    assertThat(Arrays.stream(s).sum() + produced).isCloseTo(1600, within(1e-4));
  }
}
