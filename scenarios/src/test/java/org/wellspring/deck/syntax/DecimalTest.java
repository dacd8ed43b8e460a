package org.wellspring.deck.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalTest {
  private static double parse(String text) {
    return Decimal.parse(text.getBytes(StandardCharsets.US_ASCII), 0, text.length());
  }

  @Test
  void roundsExactlyAsTheJdkDoes() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100_000; trial++) {
      StringBuilder text = new StringBuilder();
      for (int digits = 1 + random.nextInt(22); digits > 0; digits--) {
        text.append(random.nextInt(10));
      }
      if (random.nextBoolean()) {
        text.insert(random.nextInt(text.length() + 1), '.');
      }
      if (random.nextBoolean()) {
        text.append('e').append(random.nextInt(80) - 40);
      }
      String typed = (random.nextBoolean() ? "-" : "") + text;
      assertThat(parse(typed)).as(typed).isEqualTo(Double.parseDouble(typed));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "3.13D-6, 3.13e-6",
    "+.5d+001, 5",
    "1.D300, 1e300",
    "9007199254740993, 9007199254740992"
  })
  void readsFortranForms(String typed, double value) {
    assertThat(parse(typed)).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "", ".", "-", "1e", "1e+", "e5", "1.2.3", "1x", "1d", "0x10", "NaN", "1e999", "1-2"
      })
  void refusesWhatIsNoFiniteNumber(String typed) {
    assertThat(parse(typed)).isNaN();
  }
}
