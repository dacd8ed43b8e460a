package org.wellspring.physics.laplace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LaplaceTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e-3, 0.7, 6, 40, 1e6})
  void halfOrdersHaveTheirClosedForms(double x) {
    double half = Math.sqrt(Math.PI / (2 * x));
    assertThat(BesselK.scaled(0.5, x)).isCloseTo(half, withinPercentage(1e-11));
    assertThat(BesselK.scaled(1.5, x)).isCloseTo(half * (1 + 1 / x), withinPercentage(1e-11));
  }

  @Test
  void wholeOrdersMatchTheTables() {
    assertThat(BesselK.of(0, 1)).isCloseTo(0.42102443824070834, within(1e-15));
    assertThat(BesselK.of(1, 1)).isCloseTo(0.6019072301972346, within(1e-15));
    assertThatThrownBy(() -> BesselK.of(0, 0)).isInstanceOf(IllegalArgumentException.class);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1, 1e5})
  void aSquareRootAndItsSlopeComeBack(double time) {
    DoubleUnaryOperator transform = s -> 0.5 * Math.sqrt(Math.PI / (s * s * s));
    assertThat(Stehfest.invert(transform, time)).isCloseTo(Math.sqrt(time), withinPercentage(1e-3));
    assertThat(Stehfest.logDerivative(transform, time))
        .isCloseTo(0.5 * Math.sqrt(time), withinPercentage(1e-3));
  }

  @Test
  void aLineSinkGivesTheExponentialIntegral() {
    // 2 K0(sqrt(s)) / s is the transform of E1(1 / (4 t)).
    assertThat(Stehfest.invert(s -> 2 * BesselK.of(0, Math.sqrt(s)) / s, 0.25))
        .isCloseTo(0.21938393, within(1e-4));
  }
}
