package org.wellspring.physics.soil.galerkin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.physics.soil.InitialHead;
import org.wellspring.physics.soil.PatchCondition;
import org.wellspring.physics.soil.Side;
import org.wellspring.physics.soil.Soil;
import org.wellspring.physics.soil.SoilMaterial;
import org.wellspring.physics.soil.VanGenuchten;
import org.wellspring.physics.soil.galerkin.GalerkinMethod.Form;

class GalerkinOrderTest {
  private static InitialHead sine(int dimension, double time) {
    double amplitude = Math.exp(-dimension * Math.PI * Math.PI * time);
    return (x, y, z) -> -amplitude * Math.sin(Math.PI * x) * Math.sin(Math.PI * z);
  }

  private static double error(int dimension, int cells, GalerkinMethod method, int steps) {
    double end = method.steering().duration();
    return new Drive(Cases.diffusion(dimension, cells, sine(dimension, 0)), method)
        .evenly(end, steps)
        .error(sine(dimension, end));
  }

  private static double order(double coarse, double fine) {
    return Math.log(coarse / fine) / Math.log(2);
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 16", "1, 2, 16", "1, 3, 8", "1, 4, 4", "2, 1, 8", "2, 2, 4", "2, 3, 4"})
  void theSymmetricFormHasOrderPPlusOne(int dimension, int p, int cells) {
    GalerkinMethod method = Cases.method(p, 2, Form.SYMMETRIC, 0.02);
    assertThat(order(error(dimension, cells, method, 3), error(dimension, 2 * cells, method, 3)))
        .isCloseTo(p + 1, within(0.2));
  }

  @ParameterizedTest
  @CsvSource({"NONSYMMETRIC, 1, 2", "NONSYMMETRIC, 2, 2", "NONSYMMETRIC, 3, 4", "INCOMPLETE, 2, 2"})
  void theOtherFormsLoseAnOrderAtEvenDegrees(Form form, int p, int expected) {
    // A large penalty makes all forms alike, and puts the loss off to much finer meshes.
    GalerkinMethod.Steering steering = Cases.method(p, 2, form, 0.02).steering();
    GalerkinMethod method = new GalerkinMethod(p, 2, form, 1.5, steering, Optional.empty());
    assertThat(order(error(1, 32, method, 8), error(1, 64, method, 8)))
        .isCloseTo(expected, within(0.3));
  }

  @ParameterizedTest
  @CsvSource({"0, 32", "1, 8", "2, 4", "3, 2"})
  void theEndsOfStepsHaveOrderTwoQPlusOne(int q, int steps) {
    GalerkinMethod method = Cases.method(5, q, Form.SYMMETRIC, 0.2);
    assertThat(order(error(1, 16, method, steps), error(1, 16, method, 2 * steps)))
        .isCloseTo(2 * q + 1, within(0.2));
  }

  /** A smooth wet band sinks through a loam, whose ends keep their heads. */
  private static Drive band(int cells, int p, int q, int steps) {
    PatchCondition held = Cases.head(-1, false);
    Soil soil =
        new Soil(
            Cases.unit(1, cells),
            Cases.everywhere(SoilMaterial.of(VanGenuchten.of(0.1, 0.4, 1, 2, 1, 0))),
            true,
            List.of((x, y, z) -> -1 + 0.4 * Math.pow(Math.sin(Math.PI * z), 4)),
            List.of(Cases.patch(Side.TOP, held), Cases.patch(Side.BOTTOM, held)),
            List.of());
    return new Drive(soil, Cases.method(p, q, Form.SYMMETRIC, 0.02)).evenly(0.02, steps);
  }

  private static InitialHead headOf(Drive run) {
    Profile profile = run.state().profile();
    Space space = profile.space();
    return (x, y, z) ->
        space.headAt(profile.heads(), space.mesh.locate(new double[] {z}), 0, new double[] {z});
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void unsaturatedFlowKeepsTheOrderInSpace(int p) {
    InitialHead reference = headOf(band(64, 5, 1, 4));
    assertThat(order(band(16, p, 1, 4).error(reference), band(32, p, 1, 4).error(reference)))
        .isCloseTo(p + 1, within(0.2));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void unsaturatedFlowHasAtLeastOrderQPlusOne(int q) {
    InitialHead reference = headOf(band(16, 3, 3, 32));
    assertThat(order(band(16, 3, q, 8).error(reference), band(16, 3, q, 16).error(reference)))
        .isGreaterThan(q + 0.9);
  }
}
