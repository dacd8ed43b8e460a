package org.wellspring.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
  @ParameterizedTest
  @CsvSource({
    "-0.0, 0",
    "20000, 20000",
    "0.30000000000000004, 0.3",
    "-1.23456789012345, -1.23456789012",
    "99.9999999999999, 100",
    "1.5e-9, 1.5E-9",
    "2.5e-300, 2.5E-300",
    "1.25e15, 1.25E+15",
    "NaN, NaN"
  })
  void writesTheShortestRoundedForm(double value, String text) {
    assertThat(Decimals.format(value, 12)).isEqualTo(text);
  }

  @Test
  void laysNumbersOutAsABigDecimalDoes() {
    Random random = new Random(2);
    for (int trial = 0; trial < 5000; trial++) {
      BigDecimal exact =
          BigDecimal.valueOf(random.nextInt() >> random.nextInt(30), random.nextInt(25))
              .stripTrailingZeros();
      assertThat(Decimals.format(exact.doubleValue(), 12 + trial % 3))
          .isEqualTo(exact.setScale(Math.max(0, exact.scale())).toString());
    }
  }

  @Test
  void keepsTwelveDigitsAtEveryMagnitude() {
    Random random = new Random(1);
    for (int trial = 0; trial < 5000; trial++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
      assertThat(Double.parseDouble(Decimals.format(value, 12)))
          .isCloseTo(value, within(5.1e-12 * Math.abs(value)));
    }
  }
}
