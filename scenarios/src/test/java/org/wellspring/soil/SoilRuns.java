package org.wellspring.soil;

import static org.assertj.core.api.Assertions.assertThat;

import org.wellspring.run.InMemory;

/** Scenarios of soils, with the class means of Carsel and Parrish (1988). */
final class SoilRuns {
  static final double CM = 0.01;
  static final double DAY = 86_400;
  static final String SAND =
      "{theta-r: 0.045, theta-s: 0.43, alpha: 0.145 1/cm, n: 2.68, ks: 712.8 cm/day}";
  static final String LOAM =
      "{theta-r: 0.078, theta-s: 0.43, alpha: 0.036 1/cm, n: 1.56, ks: 24.96 cm/day}";
  static final String CLAY =
      "{theta-r: 0.068, theta-s: 0.38, alpha: 0.008 1/cm, n: 1.09, ks: 4.8 cm/day}";
  static final String UNIFORM =
      "{theta-r: 0.02, theta-s: 0.35, alpha: 0.1 1/cm, n: 6, ks: 1000 cm/day}";

  private SoilRuns() {}

  /** A scenario whose soil has these lines, of which the first is line 3. */
  static String text(String... lines) {
    return "format: 1\nsoil:\n" + String.join("\n", lines).indent(2);
  }

  /** Runs it, and checks its water balance. */
  static InMemory run(String... lines) {
    InMemory run = InMemory.run(text(lines));
    assertThat(run.massBalanceError()).isLessThan(1e-8);
    return run;
  }

  /** A column's rate over the last period. */
  static double lastRate(InMemory run, String column) {
    double[] totals = run.column(column);
    int last = totals.length - 1;
    return (totals[last] - totals[last - 1]) / (run.times()[last] - run.times()[last - 1]);
  }
}
