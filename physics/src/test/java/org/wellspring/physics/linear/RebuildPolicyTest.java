package org.wellspring.physics.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RebuildPolicyTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.1, 0.5})
  void rebuildsNearTheBestIntervalUnderASteadyDrift(double slope) {
    RebuildPolicy policy = new RebuildPolicy();
    int solves = 0;
    while (!policy.isDue() && solves < 1000) {
      policy.record((int) Math.round(5 + slope * solves++), 1e3);
    }
    // The minimum of (set-up + slope n^2 / 2) / n.
    double best = Math.sqrt(2 * RebuildPolicy.SETUP_COST / slope);
    assertThat((double) solves).isCloseTo(best, withinPercentage(30));
    policy.rebuilt();
    assertThat(policy.isDue()).isFalse();
  }

  @Test
  void aTighterToleranceIsNoReasonToRebuild() {
    RebuildPolicy policy = new RebuildPolicy();
    for (int solve = 0; solve < 200; solve++) {
      int digits = solve < 100 ? 2 : 6;
      policy.record(2 * digits, Math.pow(10, digits));
      assertThat(policy.isDue()).isFalse();
    }
  }
}
