package org.wellspring.actors.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class StrandedTest {
  private static final NodeAddress SELF = new NodeAddress("127.0.0.1", 1);

  private static boolean strands(View.State own, View.State other, boolean reachable) {
    return new View(
            List.of(
                new View.Peer(new NodeAddress("127.0.0.1", 2), 2, true, other, reachable),
                new View.Peer(SELF, 1, false, own, true)))
        .strands(SELF);
  }

  @Test
  void onlyAWorkerThatJoinsADeadClusterIsStranded() {
    assertThat(strands(View.State.JOINING, View.State.UP, false)).isTrue();
    assertThat(strands(View.State.JOINING, View.State.UP, true)).isFalse();
    assertThat(strands(View.State.JOINING, View.State.JOINING, true)).isFalse();
    assertThat(strands(View.State.UP, View.State.UP, false)).isFalse();
  }
}
