package org.wellspring.benchmark.study;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ScalingTest {
  @Test
  void theFixedCostsOfTheSmallestModelHideNoGrowth() {
    assertThat(Bounds.atMost("growth", 2, Scaling.growth(10, 1, 3)).holds()).isFalse();
    assertThat(Bounds.atMost("growth", 2, Scaling.growth(1, 1.5, 2.2)).holds()).isFalse();
    assertThat(Bounds.atMost("growth", 2, Scaling.growth(10, 1, 1.9)).holds()).isTrue();
  }
}
