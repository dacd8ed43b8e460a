package org.wellspring.physics.soil.galerkin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.physics.soil.InitialHead;
import org.wellspring.physics.soil.galerkin.GalerkinMethod.Form;

class GalerkinAdaptationTest {
  private static final double END = 2e-4;
  private static final GalerkinMethod PLAIN = Cases.method(2, 1, Form.SYMMETRIC, END);

  /** The heat kernel, far from the boundary. */
  private static InitialHead pulse(int dimension, double time) {
    double age = 2e-4 + time;
    return (x, y, z) -> {
      double squared = (dimension - 1) * (x - 0.45) * (x - 0.45) + (z + 0.45) * (z + 0.45);
      return Math.pow(2e-4 / age, dimension / 2.0) * Math.exp(-squared / (4 * age));
    };
  }

  private static Drive spread(int dimension, int cells, GalerkinMethod method) {
    return new Drive(Cases.diffusion(dimension, cells, pulse(dimension, 0)), method);
  }

  @ParameterizedTest
  @CsvSource({"1, 1e-3, 78, 2", "2, 1e-2, 32, 4"})
  void beatsAUniformMeshWithMoreUnknowns(int dimension, double tolerance, int cells, int saving) {
    Drive adapted =
        spread(dimension, 6, Cases.adaptive(PLAIN, tolerance, 6, 100_000)).evenly(END, 4);
    Drive uniform = spread(dimension, cells, PLAIN).evenly(END, 4);
    InitialHead exact = pulse(dimension, END);

    assertThat(adapted.error(exact)).isLessThan(uniform.error(exact));
    assertThat(saving * adapted.mostUnknowns).isLessThan(uniform.mostUnknowns);
    assertThat(adapted.fields.get(GalerkinField.INTERPOLATION_ERROR.port())[0])
        .isLessThan(tolerance);
  }

  @ParameterizedTest
  @CsvSource({"1, 6", "2, 72"})
  void returnsToTheFirstMeshWhenThePulseIsGone(int dimension, int cells) {
    GalerkinMethod method = Cases.adaptive(Cases.method(1, 1, Form.SYMMETRIC, 1), 0.05, 3, 100_000);
    Drive run = spread(dimension, 6, method);
    assertThat(run.state().errors().length).isGreaterThan(cells);

    assertThat(run.until(1).state().errors()).hasSize(cells);
    assertThat(run.imbalance()).isLessThan(1e-10);
  }

  @Test
  void keepsToTheCapOnUnknowns() {
    Drive run = spread(2, 4, Cases.adaptive(PLAIN, 1e-6, 8, 1000)).evenly(END, 2);
    assertThat(run.mostUnknowns).isBetween(900.0, 1000.0);
  }

  @Test
  void followsAFrontWithoutLosingWater() {
    double end = 0.02 * Cases.DAY;
    GalerkinMethod method =
        Cases.adaptive(Cases.method(2, 1, Form.SYMMETRIC, end), 0.05, 3, 10_000);
    Drive run = new Drive(Cases.column(10, 1e-4), method).until(end);

    assertThat(run.state().errors().length).isBetween(11, 40);
    assertThat(run.gain(0) + run.gain(1)).isCloseTo(0.05 * Cases.CM, withinPercentage(1e-6));
  }
}
