package org.wellspring.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.well.WellReport;
import org.wellspring.run.Cases;

class MassBalanceTest {
  private final ReservoirState start = Cases.read("waterflood").scenario().orElseThrow().initial();

  @Test
  void wellTotalsMustExplainTheChangeInPlace() {
    double[] amounts = start.amounts().clone();
    amounts[0] += 7;
    amounts[1] -= 5;
    MassBalance balance = new MassBalance(start);

    balance.audit(moment(amounts, 7, 5));
    assertThat(balance.error()).isLessThan(1e-14);
    balance.audit(moment(amounts, 7, 3));
    balance.audit(moment(amounts, 7, 5));
    assertThat(balance.error())
        .isCloseTo(2 / (start.inPlace(Phase.OIL) - 5), withinPercentage(1e-4));
  }

  @Test
  void anAbsentComponentIsStillAudited() {
    double[] water = start.amounts().clone();
    Arrays.setAll(water, at -> at % 2 == 0 ? water[at] : 0);
    MassBalance balance =
        new MassBalance(new ReservoirState(start.reservoir(), start.pressure(), water));

    balance.audit(moment(water, 0, 0));
    assertThat(balance.error()).isZero();
    balance.audit(moment(water, 0, 1));
    assertThat(balance.error()).isFinite().isGreaterThan(0.1);
  }

  private Moment moment(double[] amounts, double waterInjected, double oilProduced) {
    double[] none = new double[4];
    WellReport well =
        new WellReport(
            WellReport.Mode.SHUT,
            0,
            none,
            none,
            new double[] {0, oilProduced, 0, 0},
            new double[] {waterInjected, 0, 0, 0});
    return new Moment(
        0, 1, new ReservoirState(start.reservoir(), start.pressure(), amounts), List.of(well));
  }
}
