package org.wellspring.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.run.InMemory;

class FingeringTest {
  private static final String TABLE = "Stability of the front";
  private static final String SQUARE =
      """
      format: 1
      grid: {kind: cartesian, cells: [20, 20, 1], size: [100 m, 100 m, 10 m]}
      rock: {porosity: 0.2, permeability: 234.55 mD}
      fluid:
        water: {density: 1000 kg/m3, viscosity: 1 cP}
        oil: {density: 900 kg/m3, viscosity: 10 cP}
      curves: {kind: corey}
      initial: {pressure: 200 bar}
      schedule: [{duration: 150 day, reports: 3}]
      """;
  private static final String SIDES =
      """
      boundaries:
        out: {side: x-min, pressure: 200 bar}
        in: {side: x-max, rate: 30 m3/day}
      """;
  private static final String WELLS =
      """
      wells:
        I: {type: injector, cell: [1, 1], water-rate: 20 m3/day}
        P: {type: producer, cell: [20, 20], bhp: 200 bar}
      """;

  private static String study(String options) {
    return "study: {kind: fingering" + options + "}\n";
  }

  @Test
  void aFingerGrowsOrDecaysAsTheVerdictSays() {
    String finger =
        SQUARE + SIDES + study(", disturbance: {shape: sine, fingers: 1, length: 20 m}");
    InMemory unstable =
        InMemory.run(finger.replace("10 cP", "30 cP").replace("150 day", "100 day"));
    InMemory stable = InMemory.run(finger.replace("10 cP", "0.5 cP").replace("150 day", "300 day"));
    assertThat(unstable.model().describe()).contains("(unstable");
    assertThat(stable.model().describe()).contains("(stable");
    assertThat(unstable.last("MIXING")).isGreaterThan(20);
    assertThat(stable.last("MIXING")).isLessThan(15);
  }

  @Test
  void aCombAtAFixedRateFollowsItsTheory() {
    InMemory run =
        InMemory.run(
            SQUARE
                + SIDES
                + study(", inflow: shock, disturbance: {shape: comb, fingers: 5, length: 20 m}"));
    // 0.15 m/day x a shock speed of 2.158312 x 2 M / (1 + M), with M = 1.396977
    assertThat(run.last("FRONT:theory")).isCloseTo(76.605, within(0.01));
    assertThat(run.last("FRONT:leading")).isCloseTo(76.605, within(10.0));
  }

  @Test
  void theUsersSchemeRunsAndAMixtureIsBookedExactly() {
    InMemory run =
        InMemory.run(SQUARE + SIDES + "transport: {scheme: upwind}\n" + study(", inflow: shock"));
    assertThat(run.massBalanceError()).isLessThan(1e-10);
    assertThat(run.last("MIXING")).isZero();
    assertThat(Arrays.stream(run.field("saturation", "SWAT")).max().orElseThrow())
        .isCloseTo(1 / Math.sqrt(11), within(1e-3));
  }

  @Test
  void distancesCountFromAnInjector() {
    InMemory run = InMemory.run(SQUARE + WELLS + study(""));
    // A quarter circle that holds 3000 m3 at a shock speed of 2.158 has a radius of 64 m.
    assertThat(run.last("FRONT:leading")).isBetween(64.0, 90.0);
    assertThat(run.last("FRONT:trailing")).isBetween(40.0, 64.0);
  }

  @Test
  void straightCurvesMakeNoShock() {
    String straight = SQUARE.replace("corey", "corey, water-exponent: 1, oil-exponent: 1");
    InMemory run = InMemory.run(straight.replace("150 day", "1 day") + SIDES + study(""));
    assertThat(run.model().describe()).contains("(no shock");
    assertThat(run.figure(TABLE, "Critical viscosity ratio")).isCloseTo(1, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "inlets: [west] | no boundary or injector west",
        "inlets: [] | water has no inlet",
        "disturbance: {shape: comb, fingers: 11, length: 9 m} | only 10 fingers",
        "disturbance: {shape: comb, fingers: 1, length: 1 m} | too short",
        "disturbance: {shape: sine, fingers: 1, length: 100 m} | beyond the grid"
      })
  void badOptionsAreRefused(String option, String cause) {
    assertThatThrownBy(() -> InMemory.run(SQUARE + SIDES + study(", " + option)))
        .hasMessageContaining(cause);
  }

  @Test
  void modelsWithoutSuchAFrontAreRefused() {
    assertThatThrownBy(() -> InMemory.run(SQUARE + WELLS + study(", inflow: shock")))
        .hasMessageContaining("a well cannot inject a mixture");
    String flooded = SQUARE.replace("200 bar", "200 bar, water-saturation: 1");
    assertThatThrownBy(() -> InMemory.run(flooded + SIDES + study("")))
        .hasMessageContaining("no oil can move");
  }
}
