package org.wellspring.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wellspring.testing.DeckRun;

class ResultDirectoryTest {
  @TempDir Path scratch;

  @Test
  void badInputLeavesEarlierResultsAlone() throws IOException {
    DeckRun first = DeckRun.ofText(Decks.FLOOD, scratch).completed();
    String summary = Files.readString(first.directory().resolve("summary.csv"));
    String log = first.log();

    assertThat(DeckRun.ofText(Decks.FLOOD.replace("36*50", "35*50"), scratch).exitCode())
        .isEqualTo(2);
    assertThat(first.directory().resolve("summary.csv")).hasContent(summary);
    assertThat(first.log()).isEqualTo(log);
    assertThat(first.json().text("status")).isEqualTo("completed");
  }

  @Test
  void aRunReplacesTheLastRunsFilesAndNoOthers() throws IOException {
    Path out = DeckRun.ofText(Decks.FLOOD, scratch).completed().directory();
    Files.writeString(out.resolve("notes.txt"), "mine");
    Files.writeString(out.resolve("FLOW.EGRID"), "another simulator's");

    DeckRun next =
        DeckRun.of(Files.writeString(scratch.resolve("NEXT.DATA"), Decks.FLOOD), out).completed();

    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(
            "notes.txt",
            "FLOW.EGRID",
            "summary.csv",
            "well-profiles.csv",
            "report.html",
            "run.json",
            "run.log",
            "NEXT.EGRID",
            "NEXT.INIT",
            "NEXT.UNRST",
            "NEXT.SMSPEC",
            "NEXT.UNSMRY");
    assertThat(next.log()).doesNotContain("CASE:");
  }

  @Test
  void aFileInTheWayIsAnError() throws IOException {
    Files.writeString(scratch.resolve("out"), "mine");
    DeckRun run = DeckRun.ofText(Decks.FLOOD, scratch);

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("cannot write to " + run.directory(), "is in the way", "-o");
    assertThat(run.directory()).hasContent("mine");
  }

  @Test
  void aDirectoryInUseIsLeftAlone() throws IOException {
    DeckRun first = DeckRun.ofText(Decks.FLOOD, scratch).completed();
    try (FileChannel log =
        FileChannel.open(first.directory().resolve("run.log"), StandardOpenOption.WRITE)) {
      log.lock();
      DeckRun second = DeckRun.ofText(Decks.FLOOD, scratch);

      assertThat(second.exitCode()).isEqualTo(2);
      assertThat(second.err()).contains("another run is writing there");
    }
    assertThat(first.summary().rowCount()).isEqualTo(4);
    assertThat(first.log()).contains("completed");
  }
}
