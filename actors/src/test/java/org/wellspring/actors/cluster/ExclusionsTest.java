package org.wellspring.actors.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ExclusionsTest {
  private static final NodeAddress A = NodeAddress.parse("127.0.0.1:1");
  private static final NodeAddress B = NodeAddress.parse("127.0.0.1:2");

  private final Exclusions exclusions = new Exclusions(Duration.ofSeconds(8));

  private boolean lose(int seconds, NodeAddress... workers) {
    return exclusions.add(new Exclusions.Loss(Set.of(workers), A, Duration.ofSeconds(seconds)));
  }

  @Test
  void theSuspectGoesWhenTheSameWorkersAreLostAgainAtOnce() {
    assertThat(lose(500, A, B)).isFalse();
    assertThat(lose(9, B, A)).isTrue();
    assertThat(List.of(A, B)).filteredOn(exclusions::has).containsExactly(A);
  }

  @Test
  void otherLossesExcludeNobody() {
    assertThat(List.of(lose(9, A, B), lose(500, A, B), lose(9, A), lose(9, A), lose(9, A, B)))
        .containsOnly(false);
    assertThat(exclusions.has(A)).isFalse();
  }
}
