package org.wellspring.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PaceTest {
  private long millis;

  /** The milliseconds that go to saving in a run whose solves take so many. */
  private long saving(double interval, long solving, long cost) {
    long end = millis + solving;
    long spent = 0;
    Pace pace = new Pace(interval, () -> 1_000_000 * millis);
    while (millis - spent < end) {
      millis += 100;
      if (pace.isDue()) {
        millis += cost;
        spent += cost;
        pace.saved(cost / 1000.0);
      }
    }
    return spent;
  }

  @Test
  void aShortRunSavesNothing() {
    assertThat(saving(Pace.AUTOMATIC, 2000, 50)).isZero();
  }

  @Test
  void cheapAndDearSavesBothStayUnderFivePercent() {
    assertThat(saving(Pace.AUTOMATIC, 1_000_000, 10)).isBetween(1000L, 50_000L);
    assertThat(saving(Pace.AUTOMATIC, 1_000_000, 5000)).isBetween(20_000L, 50_000L);
  }

  @Test
  void aGivenIntervalIgnoresTheCost() {
    assertThat(saving(0, 1000, 500)).isEqualTo(10 * 500);
    assertThat(saving(0.95, 10_000, 500)).isEqualTo(10 * 500);
    assertThat(saving(Pace.NEVER, 1_000_000, 1)).isZero();
  }
}
