package org.wellspring.verify;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The checks of multi-point fluxes tell them from two-point ones. */
class TwoPointFailsTest {
  @Test
  void inRotatedRock() {
    assertThat(TensorRock.linearError("two-point")).isGreaterThan(1);
  }

  @Test
  void onASkewedGrid() {
    assertThat(SkewedGrid.error("two-point")).isGreaterThan(1);
  }
}
