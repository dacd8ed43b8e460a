package org.wellspring.yaml.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.input.Problem;
import org.wellspring.scenario.Si;
import org.wellspring.yaml.tree.JavaTree;

class UnitsTest {
  private final List<Problem> problems = new ArrayList<>();

  private Value check(Type type, Object text) {
    return type.check(JavaTree.of(text, "test"), new Checker(Path.of(""), problems));
  }

  @ParameterizedTest
  @CsvSource({
    "150 mD, m2, 1.480384900074e-13",
    "150mD, m2, 1.480384900074e-13",
    "3000 psi, Pa, 20684271.8795",
    "0 psig, bar, 101325",
    "2.5 W/(m K), W/m/K, 2.5",
    "2.5 W m^-1 K-1, W/(m K), 2.5",
    "1 kJ/(kg·°C), J/(kg K), 1000",
    "4e-5 1/bar, 1/Pa, 4e-10",
    "4e-5/bar, 1/psi, 4e-10",
    "4e-5 bar^-1, 1/psi, 4e-10",
    "1000 stb/day, m3/s, 1.840130728333e-3",
    "5 Mscf/d, sm3/day, 1.6387064e-3",
    "86.4 sm3/day, m3/s, 1e-3",
    "2 cP, Pa s, 2e-3",
    "2 mPa.s, cP, 2e-3",
    "60 degC, K, 333.15",
    "212 degF, degC, 373.15",
    "1 degF/ft, K/m, 1.822688830563",
    "2 years, s, 63115200",
    "1 g/cm³, kg/m3, 1000",
    "5 µm, m, 5e-6",
    "62.4 lb/ft3, kg/m3, 999.5521145351",
    "25 %, 1, 0.25",
    "1 Mscf/stb, sm3/sm3, 178.1076066790",
    "90 deg, deg, 1.570796326795"
  })
  void convertsToSi(String text, String like, double si) {
    Value value = check(Types.quantity(like), text);
    assertThat(problems).isEmpty();
    assertThat(value.number()).isCloseTo(si, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "150 | mD | has no unit. Write it as in '150 mD'",
        "150 psi | mD | wrong kind of unit",
        "150 MD | mD | Did you mean mD?",
        "3 pis | bar | Did you mean psi?",
        "1,5 m | m | decimal point",
        "1 000 m | m | separator",
        "1_000 m | m | separator",
        "2 W/(m K | W/(m K) | is not a unit",
        "2 W/m K | W/(m K) | wrong kind",
        "1 Mm3 | m3 | 'Mm' is not known",
        "1e999 m | m | out of range",
        "NaN m | m | Give a quantity (m)",
        "-300 degC | K | above 0 K",
        "3 m | 1 | a plain number"
      })
  void refusesWithARemedy(String text, String like, String message) {
    assertThat(check(Types.quantity(like).positive(), text).isSound()).isFalse();
    assertThat(problems).singleElement().asString().contains(message);
  }

  @ParameterizedTest
  @CsvSource({
    "2030-02-01, 2030-02-01T00:00",
    "2030/02/01, 2030-02-01T00:00",
    "1 FEB 2030, 2030-02-01T00:00",
    "2030-02-01 06:30, 2030-02-01T06:30",
    "2030-02-01T06:30:15, 2030-02-01T06:30:15"
  })
  void readsDatesThatHaveOneMeaning(String text, String iso) {
    assertThat(check(Types.date(), text).date()).isEqualTo(iso);
  }

  @ParameterizedTest
  @CsvSource({"01/02/2030", "01.02.2030", "2030-02-31", "30-02-01", "06:30"})
  void refusesOtherDates(String text) {
    assertThat(check(Types.date(), text).isSound()).isFalse();
  }

  @Test
  void aDecksConstantsAreMetExactly() {
    assertThat(check(Types.quantity("mD"), "150 mD").number()).isEqualTo(150 * Si.MILLIDARCY);
    assertThat(check(Types.quantity("m3/s"), "7 stb/day").number())
        .isEqualTo(7 * (Si.BARREL / Si.DAY));
  }

  @Test
  void alternativesReportTheNearest() {
    Type length = Types.quantity("m");
    Type type =
        Types.either(
            length,
            Types.list(length),
            Types.block(Key.required("from", length, "")),
            Types.block(Key.required("mean", length, ""), Key.required("spread", length, "")));
    assertThat(check(type, List.of("1 m", "1 km")).numbers()).containsExactly(1, 1000);
    assertThat(check(type, Map.of("mean", "1 m", "spraed", "2 m")).isSound()).isFalse();
    assertThat(problems).singleElement().asString().contains("Did you mean spread?");
  }
}
