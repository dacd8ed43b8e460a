package org.wellspring.coupling.acceleration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AcceleratorTest {
  private static Optional<Mixing> weigh(Accelerator method, double... residualsNewestFirst) {
    History history = new History();
    for (int i = residualsNewestFirst.length - 1; i >= 0; i--) {
      history.add(new double[] {0}, new double[] {residualsNewestFirst[i]});
      method.advance();
    }
    return method.mixing(List.of(history.measure(residualsNewestFirst.length)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, Double.NaN})
  void residualsThatDoNotDifferLeaveThePlainIterate(double residual) {
    assertThat(weigh(new Aitken(1), residual, residual)).isEmpty();
    assertThat(weigh(new Anderson(6, 1), residual, residual)).isEmpty();
  }

  @Test
  void aitkensFactorNeitherDiesNorRunsWild() {
    assertThat(weigh(new Aitken(1), 1, 0).orElseThrow().written()).containsExactly(0.5);
    assertThat(weigh(new Aitken(1), 0.999, 1).orElseThrow().written()).containsExactly(10);
  }

  @Test
  void andersonLeavesOutDependentDifferences() {
    assertThat(weigh(new Anderson(6, 1), 1, 2, 4).orElseThrow().written())
        .containsExactly(new double[] {2, -1, 0}, within(1e-12));
  }

  @Test
  void andersonForgetsAHistoryThatMadeTheResidualGrow() {
    Accelerator anderson = new Anderson(6, 1);
    weigh(anderson, 100, 1, 2, 3);
    assertThat(anderson.advance()).isEqualTo(3);
  }
}
