package org.wellspring.physics.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class TableTest {
  @Test
  void agreesWithASearchOnUnevenKnots() {
    Random random = new Random(7);
    for (int trial = 0; trial < 200; trial++) {
      double[] x =
          random
              .doubles(2 + random.nextInt(30))
              .map(u -> Math.pow(u, 6))
              .sorted()
              .distinct()
              .toArray();
      double[] y = random.doubles(x.length).toArray();
      Table table = Table.clamped(x, y);
      for (int k = 0; k + 1 < x.length; k++) {
        double share = random.nextDouble();
        assertThat(table.at(0, x[k])).isEqualTo(y[k]);
        assertThat(table.at(0, x[k] + share * (x[k + 1] - x[k])))
            .isCloseTo(y[k] + share * (y[k + 1] - y[k]), within(1e-9));
      }
    }
  }

  @Test
  void holdsOrContinuesBeyondItsEnds() {
    double[] x = {1, 2, 4};
    double[] y = {10, 20, 60};
    assertThat(Table.clamped(x, y).at(0, 0)).isEqualTo(10);
    assertThat(Table.clamped(x, y).at(0, 9)).isEqualTo(60);
    assertThat(Table.extrapolated(x, y).at(0, 0)).isEqualTo(0);
    assertThat(Table.extrapolated(x, y).at(0, 5)).isEqualTo(80);
    assertThat(Table.extrapolated(new double[] {3}, new double[] {7}).at(0, 5)).isEqualTo(7);
  }
}
