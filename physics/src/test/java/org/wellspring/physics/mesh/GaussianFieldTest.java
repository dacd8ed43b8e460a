package org.wellspring.physics.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GaussianFieldTest {
  private static Mesh square(int cells) {
    Spacing side = Spacing.graded(0, 1200, cells, 1);
    return new CartesianMesh(side, side, Spacing.graded(0, 1, 1, 1));
  }

  private static double covariance(double[] field, int di, int dj) {
    double sum = 0;
    for (int j = 0; j < 120 - dj; j++) {
      for (int i = 0; i < 120 - di; i++) {
        sum += field[i + 120 * j] * field[i + di + 120 * (j + dj)];
      }
    }
    return sum / ((120 - di) * (120 - dj));
  }

  @Test
  void hasTheStatedMeanVarianceAndCovariance() {
    List<double[]> fields =
        IntStream.range(0, 12)
            .mapToObj(seed -> GaussianField.correlated(square(120), seed, new double[] {40, 20, 1}))
            .toList();
    assertThat(fields.stream().flatMapToDouble(Arrays::stream).average().orElseThrow())
        .isCloseTo(0, within(0.05));
    for (int[] lag : new int[][] {{0, 0}, {4, 0}, {0, 2}, {0, 4}, {3, 2}, {20, 0}}) {
      double mean =
          fields.stream().mapToDouble(field -> covariance(field, lag[0], lag[1])).sum() / 12;
      assertThat(mean).isCloseTo(Math.exp(-Math.hypot(lag[0] / 4.0, lag[1] / 2.0)), within(0.04));
    }
  }

  @Test
  void aFinerMeshSamplesTheSameField() {
    double[] lengths = {100, 100, 1};
    double[] coarse = GaussianField.correlated(square(4), 7, lengths);
    double[] fine = GaussianField.correlated(square(12), 7, lengths);
    assertThat(fine[4 + 12 * 7]).isCloseTo(coarse[1 + 4 * 2], within(1e-9));
    assertThat(GaussianField.correlated(square(4), 8, lengths)).isNotEqualTo(coarse);
  }

  @Test
  void cellsWithoutCorrelationAreIndependent() {
    double[] field = GaussianField.uncorrelated(square(120), 1);
    assertThat(covariance(field, 0, 0)).isCloseTo(1, within(0.04));
    assertThat(covariance(field, 1, 0)).isCloseTo(0, within(0.03));
  }
}
