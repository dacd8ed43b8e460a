package org.wellspring.actors.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllocationTest {
  private static int[] numbers(String text) {
    return Arrays.stream(text.split(" ")).mapToInt(Integer::parseInt).toArray();
  }

  /** The last member has no blueprint. */
  @ParameterizedTest
  @CsvSource({
    "5 5 5 5, 2, 1 1 2 2 0",
    "9 3 3 3, 2, 1 2 2 2 0",
    "1 1 20, 3, 1 2 3 0",
    "5 5, 4, 1 2 0",
    "4 4 4 4 4 4, 3, 1 1 2 2 3 3 0",
    "5 5, 0, 0 0 0"
  })
  void neighboursStayTogetherAndWeightsBalance(String weights, int workers, String places) {
    Allocation allocation = new Allocation(Ring.plan(1, "", numbers(weights)), workers);
    assertThat(allocation.layout().placeOfMember()).containsExactly(numbers(places));
    assertThat(allocation.used()).isEqualTo(Arrays.stream(numbers(places)).max().orElseThrow());
  }
}
