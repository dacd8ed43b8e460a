package org.wellspring.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.testing.DeckRun;
import org.wellspring.testing.Invocation;
import org.wellspring.testing.Json;
import org.wellspring.testing.Spawned;

@Timeout(400)
class NodesTest {
  /** Short runs end before the optimising compiler has paid for itself. */
  private static final List<String> JAVA = Spawned.command("-XX:TieredStopAtLevel=1");

  private static final String LONG = Decks.FLOOD.replace("2*60 /", "40*5 /");

  @TempDir Path scratch;

  @Test
  void workersGiveTheBytesOfOneProcessRunAfterRunAndWhenTheSeedIsKilled() throws Exception {
    try (Spawned seed = Spawned.worker(JAVA, scratch.resolve("seed/output"));
        Spawned other =
            Spawned.worker(JAVA, scratch.resolve("other/output"), "--join", seed.address())) {
      DeckRun alone =
          DeckRun.ofText(LONG, scratch.resolve("alone"), "--subdomains", "2").completed();
      Path expected = alone.directory().resolve("summary.csv");

      DeckRun first =
          DeckRun.ofText(
                  LONG, scratch.resolve("first"), "--join", seed.address(), "--min-nodes", "2")
              .completed();
      assertThat(first.directory().resolve("summary.csv")).hasSameBinaryContentAs(expected);
      Map<String, String> nodes = nodes(first.json());
      assertThat(List.of(nodes.get("pressure#1"), nodes.get("pressure#2")))
          .containsExactlyInAnyOrder(seed.address(), other.address());
      assertThat(nodes.get("transport#2")).isEqualTo(nodes.get("pressure#2"));
      assertThat(nodes.get("PROD"))
          .startsWith("127.0.0.1:")
          .isNotIn(seed.address(), other.address());
      assertThat(first.json().object("traffic").number("messages"))
          .isGreaterThan(first.json().number("steps"));
      assertThat(alone.json().keys()).doesNotContain("traffic");

      Path out = scratch.resolve("second");
      try (Spawned run =
          Spawned.start(
              JAVA,
              scratch.resolve("output"),
              "run",
              "first/CASE.DATA",
              "-o",
              out,
              "--join",
              other.address(),
              "--min-nodes",
              2,
              "--checkpoint-every",
              0)) {
        run.until(
            () -> out.resolve("summary.csv").toFile().length() > expected.toFile().length() / 3,
            "some reports");
        seed.kill();
        assertThat(run.process().waitFor()).as(run.printed()).isZero();
        assertThat(run.printed())
            .containsPattern(
                "at [\\d.]+ d, worker "
                    + seed.address()
                    + " died or was cut off \\(noticed at .*\\d:\\d\\d:\\d\\d.*\\); resuming from the checkpoint at")
            .contains("Running on " + other.address() + ".");
      }
      assertThat(out.resolve("summary.csv")).hasSameBinaryContentAs(expected);
      assertThat(nodes(Json.read(out.resolve("run.json"))))
          .containsEntry("pressure#1", other.address())
          .containsEntry("pressure#2", other.address());
      assertThat(scratch.resolve("other").toFile().list()).containsExactly("output");
    }
  }

  private static Map<String, String> nodes(Json run) {
    return run.objects("participants").stream()
        .collect(Collectors.toMap(member -> member.text("name"), member -> member.text("node")));
  }

  @Test
  void aRunWithoutWorkersLoadsNoClusterClasses() throws Exception {
    Files.writeString(scratch.resolve("CASE.DATA"), Decks.FLOOD);
    try (Spawned run =
        Spawned.start(
            Spawned.command("-XX:TieredStopAtLevel=1", "-verbose:class"),
            scratch.resolve("output"),
            "run",
            "CASE.DATA")) {
      assertThat(run.process().waitFor()).isZero();
      assertThat(run.printed().contains("org.wellspring.actors.Session")).isTrue();
      // The verifier loads the exceptions that the other commands catch.
      assertThat(
              run.printed()
                  .lines()
                  .filter(
                      line ->
                          line.matches(
                              ".* org\\.(apache\\.pekko\\.(cluster|remote)|wellspring\\.actors\\.cluster)\\..*")))
          .allMatch(line -> line.matches(".* org\\.wellspring\\S+Exception .*"));
    }
  }

  @Test
  void theWaitForWorkersEndsAndLeavesNoFiles() throws IOException {
    try (ServerSocket mute = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String address = "127.0.0.1:" + mute.getLocalPort();
      DeckRun run =
          DeckRun.ofText(
              Decks.FLOOD, scratch, "--join", address, "--min-nodes", "2", "--wait", "1");
      assertThat(run.err()).contains("0 of 2 workers", "no answer from " + address);
      assertThat(run.exitCode()).isEqualTo(2);
      assertThat(run.directory()).doesNotExist();

      Invocation node = Invocation.of("node", "--listen", address);
      assertThat(node.err())
          .contains("cannot listen on " + address, "in use")
          .doesNotContain("\tat ");
      assertThat(node.exitCode()).isEqualTo(2);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      run waterflood --min-nodes 2                      | --min-nodes has no effect without --join
      run waterflood --join 127.0.0.1                   | is not HOST:PORT
      run waterflood --join 127.0.0.1:0                 | not 0
      run waterflood --join 127.0.0.1:1 --min-nodes 0   | --min-nodes must be from 1
      run infiltration-column --join 127.0.0.1:1        | infiltration-column is a stand-alone model
      run compare-schemes --join 127.0.0.1:1            | compare-schemes is a study
      run compare-schemes --subdomains 2                | compare-schemes is a study
      node --listen 127.0.0.1:70000                     | a port up to 65535
      node --plugin missing.jar                         | missing.jar
      """)
  void misuseIsRefusedByName(String command, String words) {
    Invocation refused = Invocation.of((Object[]) command.split(" "));
    assertThat(refused.err()).contains(words);
    assertThat(refused.exitCode()).isEqualTo(2);
  }
}
