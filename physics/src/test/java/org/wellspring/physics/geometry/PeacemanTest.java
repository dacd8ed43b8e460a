package org.wellspring.physics.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wellspring.physics.geometry.TestGrids.blocks;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.physics.grid.Dimensions;

class PeacemanTest {
  private static final OptionalDouble DEFAULT = OptionalDouble.empty();

  /** A cell of 100 m by 50 m by 10 m, half of it net. */
  private static Peaceman cell(double kx, double ky, double kz) {
    return new Peaceman(
        blocks(new Dimensions(1, 1, 1), 10, 2000),
        new RockArrays(
            new double[] {0.2},
            new double[] {0.5},
            new double[] {kx},
            new double[] {ky},
            new double[] {kz}));
  }

  @ParameterizedTest
  @CsvSource({"Z, 30, 14.0", "X, 200, 4.759085", "Y, 150, 7.07831"})
  void netToGrossShortensTheCellInEveryDirection(Axis direction, double kh, double radius) {
    double factor = cell(9, 4, 1).connectionFactor(0, direction, 0.2, 1.5, DEFAULT, DEFAULT);
    assertThat(factor)
        .isCloseTo(2 * Math.PI * kh / (Math.log(radius / 0.1) + 1.5), withinPercentage(1e-4));
  }

  @Test
  void givenValuesReplaceThoseOfTheCell() {
    OptionalDouble kh = OptionalDouble.of(7);
    assertThat(cell(9, 4, 1).connectionFactor(0, Axis.Z, 2, 0, kh, OptionalDouble.of(Math.E)))
        .isCloseTo(14 * Math.PI, within(1e-12));
    assertThat(cell(9, 4, 1).connectionFactor(0, Axis.Z, 2, 2, kh, OptionalDouble.of(0.5)))
        .isCloseTo(7 * Math.PI, within(1e-12));
  }

  @Test
  void anImpermeableCellGivesNothing() {
    assertThat(cell(0, 0, 1).connectionFactor(0, Axis.Z, 0.2, 0, DEFAULT, DEFAULT)).isZero();
    assertThatThrownBy(
            () -> cell(0, 0, 1).connectionFactor(0, Axis.Z, 0.2, 0, OptionalDouble.of(1), DEFAULT))
        .hasMessageContaining("no equivalent radius");
  }

  @Test
  void refusesASkinThatOutweighsTheCell() {
    assertThatThrownBy(() -> cell(9, 4, 1).connectionFactor(0, Axis.Z, 0.2, -6, DEFAULT, DEFAULT))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("cell (1,1,1)", "r0 = 14.0 m", "raise the skin");
  }
}
