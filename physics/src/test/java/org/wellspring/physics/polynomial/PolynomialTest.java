package org.wellspring.physics.polynomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolynomialTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 4, 7, 12})
  void triangleRulesIntegrateMonomials(int degree) {
    Quadrature rule = Quadrature.gauss(2, degree);
    for (int a = 0; a <= degree; a++) {
      int b = degree - a;
      double mean = 0;
      for (int at = 0; at < rule.size(); at++) {
        double[] point = rule.points()[at];
        mean += rule.weights()[at] * Math.pow(point[0], a) * Math.pow(point[1], b);
      }
      double exact =
          2
              * CombinatoricsUtils.factorialDouble(a)
              * CombinatoricsUtils.factorialDouble(b)
              / CombinatoricsUtils.factorialDouble(degree + 2);
      assertThat(mean).isCloseTo(exact, within(1e-14));
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 6", "2, 1", "2, 6"})
  void basesAreOrthonormal(int dimension, int degree) {
    OrthonormalBasis basis = new OrthonormalBasis(dimension, degree);
    Quadrature rule = Quadrature.gauss(dimension, 2 * degree + 3);
    double[][] values = Stream.of(rule.points()).map(basis::values).toArray(double[][]::new);
    for (int i = 0; i < basis.size(); i++) {
      for (int j = 0; j <= i; j++) {
        double mean = 0;
        for (int at = 0; at < rule.size(); at++) {
          mean += rule.weights()[at] * values[at][i] * values[at][j];
        }
        assertThat(mean).isCloseTo(i == j ? 1 : 0, within(1e-11));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void radauPointsAreExactToTwiceTheDegree(int degree) {
    RadauBasis basis = new RadauBasis(degree);
    double mean = 0;
    for (int at = 0; at <= degree; at++) {
      mean += basis.weight(at) * Math.pow(basis.point(at), 2 * degree);
    }
    assertThat(mean).isCloseTo(1.0 / (2 * degree + 1), within(1e-13));
    assertThat(basis.point(degree)).isEqualTo(1);
  }
}
