package org.wellspring.physics.rock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wellspring.physics.rock.SampleRock.assertDerivatives;
import static org.wellspring.physics.rock.SampleRock.at;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RegionCurvesTest {
  private final SaturationFunctions curves = SampleRock.tabulated(PhaseSystem.THREE_PHASE);

  @Test
  void weighsBothOilCurvesAtTheCellsOilSaturation() {
    // So = 0.5: krow is read at Sw = 0.5 and krog at Sg = 0.3.
    assertThat(at(curves, 0.4, 0.1).kro).isCloseTo((0.1 * 0.1 + 0.2 * 0.2) / 0.3, within(1e-14));
    assertThat(at(curves, 0.5, 0).kro).isCloseTo(0.2, within(1e-14));
    assertThat(at(curves, 0.2, 0.3).kro).isCloseTo(0.1, within(1e-14));
  }

  @Test
  void countsWaterBelowConnateAsConnate() {
    assertThat(at(curves, 0.1, 0.3).kro).isEqualTo(at(curves, 0.2, 0.3).kro);
  }

  @Test
  void averagesBothOilCurvesNextToFullOil() {
    // The slopes of krow and krog are -2 and -6.
    assertThat(at(curves, 0.2, 4e-6).kro).isCloseTo(0.9 - 4 * 4e-6, within(1e-14));
    assertThat(at(curves, 0.2, 7.5e-6).kro).isCloseTo(0.9 - 5 * 7.5e-6, within(1e-14));
    assertThat(at(curves, 0.2, 1e-5).kro).isCloseTo(0.9 - 6 * 1e-5, within(1e-14));
  }

  @ParameterizedTest
  @EnumSource(PhaseSystem.class)
  void derivativesAreExact(PhaseSystem system) {
    SampleRock.assertDerivativesEverywhere(SampleRock.tabulated(system));
  }

  @ParameterizedTest
  @CsvSource({
    "0.2, 0",
    "0.3, 0",
    "0.2, 0.05",
    "0.200001, 2e-6",
    "0.200002, 6e-6",
    "0.200007, 1e-6"
  })
  void derivativesAreExactAboveKnotsAndNextToFullOil(double water, double gas) {
    assertDerivatives(curves, water, gas, 1e-11);
  }

  @Test
  void stretchesOnlyTheOilWaterCapillaryPressure() {
    SaturationFunctions stretched = curves.withPcowFactors(new double[] {2.5});
    assertThat(SampleRock.values(at(stretched, 0.5, 0.3)))
        .containsExactly(new double[] {0.1, 0, 0.2, 7.5, 2}, within(1e-14));
    SampleRock.assertDerivativesEverywhere(stretched);
  }
}
