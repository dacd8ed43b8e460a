package org.wellspring.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.wellspring.testing.DeckRun;
import org.wellspring.testing.Invocation;
import org.wellspring.testing.Spawned;

@Timeout(300)
class TlsOptionTest {
  @TempDir Path scratch;

  @Test
  void aWorkerServesOnlyItsOwnAuthorityAndBothEndsSayWhy() throws Exception {
    Path keys = scratch.resolve("keys");
    Path foreign = scratch.resolve("foreign");
    assertThat(Invocation.of("certificates", keys).exitCode()).isZero();
    assertThat(Invocation.of("certificates", foreign).exitCode()).isZero();
    try (Spawned worker =
        Spawned.worker(
            Spawned.command("-XX:TieredStopAtLevel=1"),
            scratch.resolve("worker/output"),
            "--tls",
            keys.toString())) {
      Invocation stranger = Invocation.of("node", "--join", worker.address(), "--tls", foreign);
      assertThat(stranger.exitCode()).isEqualTo(2);
      assertThat(stranger.err())
          .contains(worker.address() + ": its certificate is not from this cluster's authority");

      DeckRun plain =
          DeckRun.ofText(Decks.FLOOD, scratch.resolve("plain"), "--join", worker.address());
      assertThat(plain.exitCode()).isEqualTo(2);
      assertThat(plain.err()).contains("it uses TLS, and this node does not");

      DeckRun.ofText(
              Decks.FLOOD,
              scratch.resolve("own"),
              "--join",
              worker.address(),
              "--tls",
              keys.toString())
          .completed();
      assertThat(worker.printed())
          .contains(
              "it does not accept this node's certificate",
              "it does not use TLS",
              "Running pressure")
          .doesNotContain("Exception");
    }
  }
}
