package org.wellspring.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wellspring.coupling.plan.Report;
import org.wellspring.coupling.plan.RunListener;
import org.wellspring.run.CaseRun;
import org.wellspring.run.Cases;
import org.wellspring.run.Ending;
import org.wellspring.run.Engine;
import org.wellspring.scenario.Scenario;
import org.wellspring.testing.DeckRun;
import org.wellspring.testing.Json;
import org.wellspring.testing.SummaryTable;

/** However a run ends early, what it had reached is kept. */
class BrokenRunTest {
  @TempDir Path scratch;

  @Test
  void aRunThatCannotConvergeExitsWithThree() {
    String absurd = "WCONINJE\n INJ WATER OPEN RATE 1E20 1* 1E30 /\n/";
    DeckRun run = DeckRun.ofText(Decks.FLOOD.replace("-- midway", absurd), scratch);

    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.err())
        .containsPattern("error: .*(cell \\(|INJ).*residual")
        .doesNotContain("\tat ");
    assertThat(run.json().text("status")).isEqualTo("failed");
    assertThat(run.err()).contains(run.json().text("failure"));
    assertThat(run.summary().column("TIME")).containsExactly(30, 60);
  }

  @Test
  void anInterruptCancels() throws IOException {
    Ending ending = runUntilSecondReport(() -> Thread.currentThread().interrupt());

    assertThat(Thread.interrupted()).isTrue();
    assertKept(ending, Ending.Kind.FAILED, "cancelled");
  }

  @Test
  void aWriteErrorFailsTheRun() throws IOException {
    Ending ending =
        runUntilSecondReport(
            () -> {
              throw new UncheckedIOException(new IOException("No space left on device"));
            });

    assertKept(
        ending,
        Ending.Kind.FAILED,
        "cannot write the results in " + scratch.resolve("out") + ": No space");
  }

  @Test
  void aBugLeavesItsStackTraceInTheLog() throws IOException {
    Ending ending =
        runUntilSecondReport(
            () -> {
              throw new IllegalStateException("surprise");
            });

    assertKept(ending, Ending.Kind.CRASHED, "surprise");
    assertThat(scratch.resolve("out/run.log")).content().contains("\tat org.wellspring.");
  }

  private Ending runUntilSecondReport(Runnable mishap) throws IOException {
    Path deck = Files.writeString(scratch.resolve("CASE.DATA"), Decks.FLOOD);
    Scenario scenario = Cases.read(deck).scenario().orElseThrow();
    RunListener observer =
        new RunListener() {
          @Override
          public void onReport(Report report) {
            if (report.period() == 1) {
              mishap.run();
            }
          }
        };
    try (Engine engine = new Engine(2)) {
      return new CaseRun(scenario, List.of(), scratch.resolve("out"), System.nanoTime())
          .on(engine, observer);
    }
  }

  private void assertKept(Ending ending, Ending.Kind kind, String cause) throws IOException {
    Json json = Json.read(scratch.resolve("out/run.json"));
    String restart =
        Files.readString(scratch.resolve("out/CASE.UNRST"), StandardCharsets.ISO_8859_1);

    assertThat(ending.kind()).isEqualTo(kind);
    assertThat(json.text("status")).isEqualTo("failed");
    assertThat(json.text("failure")).contains(cause);
    assertThat(Files.readString(scratch.resolve("out/report.html"))).contains(cause);
    assertThat(json.number("steps")).isGreaterThanOrEqualTo(2);
    assertThat(SummaryTable.read(scratch.resolve("out/summary.csv")).column("TIME"))
        .containsExactly(30, 60);
    assertThat(restart.split("ENDSOL")).as("the initial and the last state").hasSize(3);
  }
}
