package org.wellspring.physics.soil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VanGenuchtenTest {
  @ParameterizedTest
  @ValueSource(doubles = {1.09, 1.5, 2, 3.5, 8})
  void followsThePrintedFormulas(double n) {
    VanGenuchten medium = VanGenuchten.of(0.1, 0.5, 2, n, 1e-5, 0);
    for (double psi : new double[] {-0.05, -0.4, -2}) {
      double m = 1 - 1 / n;
      double se = Math.pow(1 + Math.pow(-2 * psi, n), -m);
      double k = 1e-5 * Math.sqrt(se) * Math.pow(1 - Math.pow(1 - Math.pow(se, 1 / m), m), 2);
      assertThat(medium.at(psi).content).isCloseTo(0.1 + 0.4 * se, within(1e-14));
      assertThat(medium.at(psi).conductivity).isCloseTo(k, withinPercentage(1e-5));
      assertThat(medium.headAt(0.1 + 0.4 * se)).isCloseTo(psi, withinPercentage(1e-4));
    }
  }

  @ParameterizedTest
  @CsvSource({"1.09, 0", "1.09, 0.02", "2, 0", "3.5, 0", "3.5, 0.2"})
  void slopesMatchDifferences(double n, double airEntry) {
    Medium medium =
        new VanGenuchten(new VanGenuchten.Parameters(0.1, 0.5, 2, n, 1e-5, 1e-2, -1, airEntry));
    for (double psi : new double[] {0.5, -0.01, -0.3, -7, -150, -1e5}) {
      double h = 1e-4 * Math.abs(psi);
      MediumValues above = medium.at(psi + h);
      MediumValues below = medium.at(psi - h);
      assertThat(medium.at(psi).capacity)
          .isCloseTo((above.stored - below.stored) / (2 * h), withinPercentage(1e-3));
      assertThat(medium.at(psi).conductivitySlope)
          .isCloseTo((above.conductivity - below.conductivity) / (2 * h), withinPercentage(1e-3));
    }
  }

  @Test
  void compressionHasItsClosedFormWhenNIsTwo() {
    Medium medium = VanGenuchten.of(0, 0.5, 1, 2, 1, 1);
    for (double x : new double[] {1e-9, 0.3, 40, 1e8}) {
      double asinh = Math.log(x + Math.sqrt(1 + x * x));
      assertThat(medium.at(-x).content - medium.at(-x).stored).isCloseTo(asinh, within(1e-8));
    }
  }
}
