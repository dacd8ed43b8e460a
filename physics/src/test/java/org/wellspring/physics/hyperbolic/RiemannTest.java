package org.wellspring.physics.hyperbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RiemannTest {
  private record Flux(DoubleUnaryOperator value, DoubleUnaryOperator derivative)
      implements FluxFunction {
    @Override
    public double at(double u) {
      return value.applyAsDouble(u);
    }

    @Override
    public double slope(double u) {
      return derivative.applyAsDouble(u);
    }
  }

  private static final Riemann BURGERS = new Riemann(new Flux(u -> u * u / 2, u -> u));

  private static Riemann flood(double ratio) {
    DoubleUnaryOperator total = s -> ratio * s * s + (1 - s) * (1 - s);
    return new Riemann(
        new Flux(
            s -> ratio * s * s / total.applyAsDouble(s),
            s -> 2 * ratio * s * (1 - s) / Math.pow(total.applyAsDouble(s), 2)));
  }

  /** Straight lines between values at even states from 0 to 1. */
  private static Riemann table(double... values) {
    int pieces = values.length - 1;
    DoubleToIntFunction piece = u -> Math.min((int) (u * pieces), pieces - 1);
    DoubleUnaryOperator slope =
        u -> pieces * (values[piece.applyAsInt(u) + 1] - values[piece.applyAsInt(u)]);
    return new Riemann(
        new Flux(
            u ->
                values[piece.applyAsInt(u)]
                    + slope.applyAsDouble(u) * (u - (double) piece.applyAsInt(u) / pieces),
            slope));
  }

  @Test
  void burgersHasAShockOneWayAndAFanTheOther() {
    assertThat(BURGERS.state(1, 0, 0.499)).isEqualTo(1);
    assertThat(BURGERS.state(1, 0, 0.501)).isZero();
    assertThat(BURGERS.state(-1, 1, 0.3)).isCloseTo(0.3, within(1e-12));
    assertThat(BURGERS.godunov(-1, 1)).isCloseTo(0, within(1e-20));
    assertThat(BURGERS.godunov(1, -2)).isEqualTo(2);
    assertThat(BURGERS.waves(1, 0)).containsExactly(new Wave(1, 0, 0.5, 0.5));
    assertThat(BURGERS.waves(0, 1)).singleElement().matches(fan -> !fan.isShock());
    assertThat(BURGERS.welge(0, 1).left()).isEqualTo(1);
    assertThat(BURGERS.welge(0, 1).leftSpeed()).isCloseTo(1, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 1, 10, 200, 1e4})
  void welgesTangentIsTheLastWave(double ratio) {
    List<Wave> waves = flood(ratio).waves(1, 0);
    assertThat(waves).extracting(Wave::isShock).containsExactly(false, true);
    for (Wave shock : List.of(flood(ratio).welge(1, 0), waves.get(1))) {
      assertThat(shock.left()).isCloseTo(1 / Math.sqrt(1 + ratio), within(1e-8));
      assertThat(shock.right()).isZero();
      assertThat(shock.leftSpeed()).isCloseTo((1 + Math.sqrt(1 + ratio)) / 2, within(1e-9));
    }
  }

  @Test
  void aStraightFluxCarriesTheJumpWhole() {
    Riemann straight = table(0, 1);
    assertThat(straight.waves(0.9, 0.1)).containsExactly(new Wave(0.9, 0.1, 1, 1));
    assertThat(straight.welge(1, 0)).isEqualTo(new Wave(1, 0, 1, 1));
  }

  @Test
  void shocksMeetAtAKink() {
    List<Wave> waves = table(0, 0.1, 0.9, 1).waves(1, 0);
    assertThat(waves).extracting(Wave::isShock).containsExactly(true, true);
    assertThat(waves.get(0).right()).isCloseTo(2.0 / 3, within(1e-9));
    assertThat(waves.get(1).left()).isCloseTo(2.0 / 3, within(1e-9));
    assertThat(waves.get(1).leftSpeed()).isCloseTo(1.35, within(1e-8));
  }

  /** The extreme of a table lies on a row or at an end, so trying those gives the exact answer. */
  @Test
  void raggedTablesGiveTheirTrueExtreme() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      int pieces = 2 + random.nextInt(49);
      Riemann riemann = table(random.doubles(pieces + 1L).toArray());
      double left = random.nextDouble();
      double right = random.nextDouble();
      double xi = 3 * random.nextGaussian();
      double best =
          IntStream.rangeClosed(0, pieces)
              .mapToObj(row -> (double) row / pieces)
              .map(u -> Math.max(Math.min(left, right), Math.min(Math.max(left, right), u)))
              .min(
                  Comparator.comparingDouble(u -> (right - left) * (riemann.flux().at(u) - xi * u)))
              .orElseThrow();
      assertThat(riemann.state(left, right, xi)).isCloseTo(best, within(1e-9));
    }
  }

  @Test
  void equalStatesCostNothing() {
    DoubleUnaryOperator forbidden =
        u -> {
          throw new AssertionError("the flux was evaluated");
        };
    assertThat(new Riemann(new Flux(forbidden, forbidden)).state(0.3, 0.3, 1)).isEqualTo(0.3);
  }
}
