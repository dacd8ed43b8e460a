package org.wellspring.results.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThinnedTest {
  @ParameterizedTest
  @ValueSource(ints = {3, 4, 7, 10})
  void keepsBothEndsAndEvenStepsWithinItsCapacity(int capacity) {
    Thinned<Integer> thinned = new Thinned<>(capacity);
    for (int item = 0; item < 200; item++) {
      thinned.add(item);
      List<Integer> kept = thinned.items();

      assertThat(kept).startsWith(0).endsWith(item).doesNotHaveDuplicates();
      assertThat(kept.size()).isBetween(Math.min(item + 1, capacity / 2), capacity);
      for (int at = 1; at < kept.size() - 1; at++) {
        assertThat(kept.get(at)).isEqualTo(at * kept.get(1));
      }
    }
  }
}
