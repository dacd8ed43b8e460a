package org.wellspring.physics.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapeFactorTest {
  @ParameterizedTest
  @CsvSource({"WARREN_ROOT, 12, 32, 60", "KAZEMI, 4, 8, 12", "LIM_AZIZ, 9.8696, 19.7392, 29.6088"})
  void slabsColumnsAndCubesHaveThePublishedValues(
      ShapeFactor formula, double slab, double column, double cube) {
    assertThat(4 * formula.of(2)).isCloseTo(slab, within(1e-4));
    assertThat(4 * formula.of(2, 2)).isCloseTo(column, within(1e-4));
    assertThat(4 * formula.of(2, 2, 2)).isCloseTo(cube, within(1e-4));
  }

  @Test
  void warrenAndRootTakeTheHarmonicMeanOfUnequalSides() {
    double length = 3.0 * (1 * 2 * 5) / (1 * 2 + 2 * 5 + 5 * 1);
    assertThat(ShapeFactor.WARREN_ROOT.of(1, 2, 5))
        .isCloseTo(60 / (length * length), within(1e-12));
  }
}
