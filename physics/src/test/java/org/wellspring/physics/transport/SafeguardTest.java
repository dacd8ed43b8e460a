package org.wellspring.physics.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checks of Jenny, Tchelepi and Lee (2009), on f = S^2 / (S^2 + m (1 - S)^2). */
class SafeguardTest {
  private interface Rule {
    double limit(double current, double proposed, double inflection);
  }

  private static final Rule PLAIN =
      (current, proposed, inflection) -> Math.max(0, Math.min(1, proposed));

  private static double flow(double s, double m) {
    return s * s / (s * s + m * (1 - s) * (1 - s));
  }

  private static double slope(double s, double m) {
    double total = s * s + m * (1 - s) * (1 - s);
    return 2 * m * s * (1 - s) / (total * total);
  }

  @ParameterizedTest
  @CsvSource({"1, 0.5", "10, 0.814010", "0.1, 0.185990"})
  void findsTheInflection(double m, double expected) {
    assertThat(Safeguard.inflection(s -> flow(s, m))).isCloseTo(expected, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"1, 38", "0.1, 55"})
  void invertsTheFluxFromEveryStartWherePlainNewtonFails(double m, double plainFailures) {
    assertThat(failuresInPercent(m, PLAIN, 200)).isCloseTo(plainFailures, within(2.0));
    for (Safeguard safeguard : Safeguard.values()) {
      assertThat(failuresInPercent(m, safeguard::limit, 10)).as(safeguard.name()).isZero();
    }
  }

  private static double failuresInPercent(double m, Rule rule, int iterations) {
    double inflection = Safeguard.inflection(s -> flow(s, m));
    int failures = 0;
    for (int pair = 0; pair < 10_000; pair++) {
      double s = (pair / 100 + 0.5) / 100;
      double target = (pair % 100 + 0.5) / 100;
      for (int k = 0; k < iterations && Math.abs(flow(s, m) - target) > 1e-10; k++) {
        s = rule.limit(s, s - (flow(s, m) - target) / Math.max(slope(s, m), 1e-300), inflection);
      }
      failures += Math.abs(flow(s, m) - target) > 1e-10 ? 1 : 0;
    }
    return failures / 100.0;
  }

  @ParameterizedTest
  @CsvSource({"1, 0.881842, 0.580183, 0.450323", "0.1, 0.723038, 0.364008, 0.282384"})
  void floodsHalfAPoreVolumeInOneStep(double m, double first, double middle, double last) {
    double[] expected = {first, middle, last};
    assertThat(newtonOnAllCells(m, PLAIN, 1000)).isEmpty();
    for (Safeguard safeguard : Safeguard.values()) {
      double[] s = newtonOnAllCells(m, safeguard::limit, 110).orElseThrow();
      assertThat(new double[] {s[0], s[24], s[49]}).containsExactly(expected, within(1e-6));
    }
    for (Column.Solver solver : Column.Solver.values()) {
      double[] s = new Column(100, m, 0, 0).flood(solver, 0.5);
      assertThat(new double[] {s[0], s[24], s[49]})
          .as(solver.name())
          .containsExactly(expected, within(1e-6));
    }
  }

  /** S + 50 (f(S) - f(S upstream)) = 0 in 100 cells; the Jacobian is lower bidiagonal. */
  private static Optional<double[]> newtonOnAllCells(double m, Rule rule, int iterations) {
    double inflection = Safeguard.inflection(s -> flow(s, m));
    double[] s = new double[100];
    for (int k = 0; k < iterations; k++) {
      double inflow = 1;
      double largest = 0;
      for (int cell = 0; cell < s.length; cell++) {
        double change =
            -(s[cell] + 50 * (flow(s[cell], m) - inflow)) / (1 + 50 * slope(s[cell], m));
        inflow = flow(s[cell], m) + slope(s[cell], m) * change;
        largest = Math.max(largest, Math.abs(change));
        s[cell] = rule.limit(s[cell], s[cell] + change, inflection);
      }
      if (largest < 1e-8) {
        return Optional.of(s);
      }
    }
    return Optional.empty();
  }
}
