package org.wellspring.physics.rock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoreyCurvesTest {
  private final CoreyCurves curves =
      new CoreyCurves(
          new CoreyCurves.Branch(0.2, 2.5, 0.6), new CoreyCurves.Branch(0.3, 2, 0.9), 1e4, 2);

  private SaturationValues at(double saturation) {
    SaturationValues values = new SaturationValues();
    curves.evaluate(0, saturation, 0, values);
    return values;
  }

  @Test
  void followsThePowerLaws() {
    assertThat(at(0.4).krw).isCloseTo(0.6 * Math.pow(0.4, 2.5), within(1e-14));
    assertThat(at(0.4).kro).isCloseTo(0.9 * 0.36, within(1e-14));
    assertThat(at(0.4).pcow).isCloseTo(2e4, within(1e-8));
    assertThat(at(0.9).krw).isEqualTo(0.6);
    assertThat(at(0.1).krw).isZero();
    assertThat(at(0.2).pcow).isCloseTo(1.5e5, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.203, 0.3, 0.65, 0.8})
  void derivativesMatchDifferences(double s) {
    SaturationValues low = at(s - 1e-6);
    SaturationValues high = at(s + 1e-6);
    assertThat(at(s).krwByWater).isCloseTo((high.krw - low.krw) / 2e-6, within(1e-7));
    assertThat(at(s).kroByWater).isCloseTo((high.kro - low.kro) / 2e-6, within(1e-7));
    assertThat(at(s).pcowByWater).isCloseTo((high.pcow - low.pcow) / 2e-6, within(1e-2));
  }
}
