package org.wellspring.physics.lift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiftTableTest {
  private static final List<Axis> AXES =
      List.of(
          new Axis(10, 20, 50),
          new Axis(0, 0.5, 0.9),
          new Axis(1, 4),
          new Axis(0, 3),
          new Axis(1, 2, 5, 9));

  /** Linear in each variable, so that a table holds it exactly, even beyond its ends. */
  private static double law(double head, double water, double gas, double lift, double rate) {
    return head * (2 + water) + 7 * water * rate - gas * lift + 3 * gas + rate * lift;
  }

  private static LiftTable table(LiftTable.Meaning meaning) {
    double[] pressures = new double[3 * 3 * 2 * 2 * 4];
    Arrays.setAll(
        pressures,
        at ->
            law(
                AXES.get(0).get(at / 48),
                AXES.get(1).get(at / 16 % 3),
                AXES.get(2).get(at / 8 % 2),
                AXES.get(3).get(at / 4 % 2),
                AXES.get(4).get(at % 4)));
    return new LiftTable(meaning, AXES, pressures);
  }

  @ParameterizedTest
  @CsvSource({
    "OIL, WATER_OIL, GAS_OIL, 8, 0.25, 5",
    "LIQUID, WATER_CUT, GAS_LIQUID, 10, 0.2, 4",
    "GAS, WATER_GAS, OIL_GAS, 40, 0.05, 0.2"
  })
  void readsEachKindOfVariable(
      Stream stream, Fraction wet, Fraction gassy, double rate, double water, double gas) {
    Lift lift = table(new LiftTable.Meaning(0, stream, wet, gassy)).at(1);
    assertThat(lift.bottomHolePressure(new double[] {2, 8, 40}, 30))
        .isCloseTo(law(30, water, gas, 1, rate), within(1e-10));
  }

  @Test
  void interpolatesExtrapolatesAndInverts() {
    LiftTable table = table(new LiftTable.Meaning(0, Stream.LIQUID));
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      double[] rates = random.doubles(3, 0.1, 8).toArray();
      double liquid = rates[0] + rates[1];
      double head = 80 * random.nextDouble();
      double lift = 5 * random.nextDouble();
      double bottom = law(head, rates[0] / liquid, rates[2] / liquid, lift, liquid);
      assertThat(table.at(lift).bottomHolePressure(rates, head)).isCloseTo(bottom, within(1e-9));
      assertThat(table.at(lift).tubingHeadPressure(rates, bottom)).isCloseTo(head, within(1e-9));
    }
  }

  @Test
  void followsTheSpanThatHoldsAValue() {
    List<Axis> axes =
        List.of(new Axis(10, 20, 40), Axis.NONE, Axis.NONE, Axis.NONE, new Axis(1, 2, 4));
    Lift lift =
        new LiftTable(
                new LiftTable.Meaning(0, Stream.WATER),
                axes,
                new double[] {90, 80, 100, 110, 100, 120, 120, 110, 130})
            .at(7);
    assertThat(lift.bottomHolePressure(new double[] {1.5, 0, 0}, 15)).isEqualTo(95);
    assertThat(lift.bottomHolePressure(new double[] {3, 0, 0}, 30)).isEqualTo(115);
    assertThat(lift.tubingHeadPressure(new double[] {3, 0, 0}, 115)).isEqualTo(30);
    assertThat(lift.tubingHeadPressure(new double[] {2, 0, 0}, 70)).isEqualTo(5);
    assertThat(lift.tubingHeadPressure(new double[] {2, 0, 0}, 120)).isEqualTo(60);
  }

  @Test
  void equalTablesAtEqualLiftsAreEqual() {
    LiftTable.Meaning meaning = new LiftTable.Meaning(0, Stream.OIL);
    assertThat(table(meaning).at(1))
        .isEqualTo(table(meaning).at(1))
        .hasSameHashCodeAs(table(meaning).at(1))
        .isNotEqualTo(table(meaning).at(2))
        .isNotEqualTo(table(new LiftTable.Meaning(5, Stream.OIL)).at(1));
  }
}
