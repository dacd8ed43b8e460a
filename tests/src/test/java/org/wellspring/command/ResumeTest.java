package org.wellspring.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.checkpoint.CheckpointStore;
import org.wellspring.run.Cases;
import org.wellspring.run.Example;
import org.wellspring.scenario.Case;
import org.wellspring.testing.DeckRun;
import org.wellspring.testing.Invocation;

class ResumeTest {
  private static final String DECK = Decks.FLOOD.replace("2*60 /", "24*5 /");

  @TempDir Path scratch;

  private Path out() {
    return scratch.resolve("out");
  }

  private void breakOff(Path file) throws IOException {
    Case subject = Cases.read(file).found().orElseThrow();
    Resumption.run(subject, out(), Resumption.FRESH, Resumption.afterReport(subject, 12));
  }

  private List<Path> breakOff() throws IOException {
    breakOff(Files.writeString(scratch.resolve("CASE.DATA"), DECK));
    return new CheckpointStore(out()).files();
  }

  private void assertWhole(Path directory, String deck) throws IOException {
    Resumption.assertSameFiles(
        directory,
        DeckRun.ofText(deck, scratch.resolve("whole"), "--threads", "2").completed().directory());
  }

  private DeckRun resume(String deck) {
    return DeckRun.ofText(deck, scratch, "--resume", "--threads", "2");
  }

  private void assertRefused(Supplier<DeckRun> command, String... words) throws IOException {
    Map<String, String> before = Resumption.files(out());
    String log = Files.readString(out().resolve("run.log"));

    DeckRun run = command.get();

    assertThat(run.err()).contains(words);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(Resumption.files(out()).equals(before)).as("nothing has changed").isTrue();
    assertThat(run.log()).isEqualTo(log);
  }

  @Test
  @Timeout(120)
  void aKilledRunResumesToTheSameFiles() throws Exception {
    String deck = DECK.replace("24*5 /", "400*1 /");
    Files.writeString(scratch.resolve("CASE.DATA"), deck);
    Process process =
        Forked.start(scratch, "run", "CASE.DATA", "-o", "out", "--checkpoint-every", "0");
    try {
      while (process.isAlive() && out().resolve("summary.csv").toFile().length() < 5000) {
        Thread.sleep(2);
      }
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertThat(out().resolve("run.json")).doesNotExist();

    DeckRun resumed = resume(deck).completed();

    assertThat(resumed.err()).contains("Resuming from the checkpoint at ");
    assertThat(resumed.log())
        .containsSubsequence("step 1 ", "checkpoint 1 at", "Resuming", "completed");
    assertThat(resumed.json().number("checkpoints")).isGreaterThan(1);
    assertThat(resumed.json().number("checkpointSeconds")).isPositive();
    assertThat(out().resolve("checkpoint")).doesNotExist();
    assertWhole(out(), deck);
  }

  @Test
  void commentsAndPlacesDoNotCount() throws IOException {
    breakOff();
    Path elsewhere = Files.createDirectory(scratch.resolve("elsewhere"));
    int split = DECK.indexOf("SCHEDULE");
    Files.writeString(elsewhere.resolve("wells.inc"), DECK.substring(split));
    String deck = "-- a remark\n\n" + DECK.substring(0, split) + "INCLUDE\n 'wells.inc' /\n";
    Path moved = Files.move(out(), scratch.resolve("moved"));

    DeckRun run =
        DeckRun.of(
            Files.writeString(elsewhere.resolve("CASE.DATA"), deck),
            moved,
            "--resume",
            "--threads",
            "2");

    assertThat(run.completed().err()).contains("Resuming");
    assertWhole(moved, DECK);
  }

  @ParameterizedTest
  @CsvSource({"24*5 /, 25*5 /, the report times", "36*50, 35*50 51, the rock"})
  void aChangedCaseIsRefused(String before, String after, String part) throws IOException {
    breakOff();

    assertRefused(() -> resume(DECK.replace(before, after)), "the case has changed", part);
  }

  @Test
  void aChangedParameterOfAParticipantIsRefused() throws IOException {
    Path file = Example.TRACER.copyTo(scratch);
    breakOff(file);
    Files.writeString(file, Files.readString(file).replace("1 kg/m3", "2 kg/m3"));

    assertRefused(() -> DeckRun.of(file, out(), "--resume"), "(participant dye)");
  }

  @Test
  void theSubdomainsAreThoseOfTheCheckpoint() throws IOException {
    Path file = Files.writeString(scratch.resolve("CASE.DATA"), DECK);
    Case subject = Cases.read(file).found().orElseThrow();
    Resumption.run(subject, out(), Resumption.FRESH, 2, Resumption.afterReport(subject, 12));

    assertRefused(
        () -> DeckRun.of(file, out(), "--resume", "--subdomains", "3"), "has 2 subdomains, not 3");
    resume(DECK).completed();

    DeckRun whole =
        DeckRun.of(file, scratch.resolve("whole"), "--subdomains", "2", "--threads", "2");
    Resumption.assertSameFiles(out(), whole.completed().directory());
  }

  @Test
  void ellamResumesBesideADividedFlow() throws IOException {
    Path file = Example.ELLAM_PLUME.copyTo(scratch);
    Files.writeString(
        file, Files.readString(file).replace("1400 day, reports: 14", "90 day, reports: 9"));
    Case subject = Cases.read(file).found().orElseThrow();
    Resumption.run(subject, out(), Resumption.FRESH, 2, Resumption.afterReport(subject, 7));
    DeckRun.of(file, out(), "--resume").completed();

    DeckRun whole = DeckRun.of(file, scratch.resolve("whole"), "--subdomains", "2");
    Resumption.assertSameFiles(out(), whole.completed().directory());
  }

  @Test
  void aTornCheckpointFallsBackWithAWarning() throws IOException {
    Path newest = breakOff().get(0);
    Files.write(newest, Arrays.copyOf(Files.readAllBytes(newest), (int) Files.size(newest) / 2));

    DeckRun run = resume(DECK).completed();

    assertThat(List.of(run.err(), run.log()))
        .allMatch(text -> text.contains(newest + " cannot be used"));
    assertWhole(out(), DECK);
  }

  @Test
  void withNoUsableCheckpointNothingIsLost() throws IOException {
    for (Path file : breakOff()) {
      Files.write(file, new byte[100]);
    }

    assertRefused(() -> resume(DECK), "there is no usable checkpoint");
  }

  @Test
  void anEditedResultIsNoticed() throws IOException {
    breakOff();
    Path summary = out().resolve("summary.csv");
    Files.writeString(summary, Files.readString(summary).replace("TIME", "DAYS"));

    assertRefused(() -> resume(DECK), "summary.csv, which has changed");
  }

  @Test
  void aFreshRunSetsAnUnfinishedOneAside() throws IOException {
    breakOff();
    Path aside = out().resolve("unfinished-1");

    DeckRun fresh = DeckRun.ofText(DECK, scratch).completed();
    DeckRun resumed =
        DeckRun.of(scratch.resolve("CASE.DATA"), aside, "--resume", "--threads", "2").completed();

    assertThat(fresh.err()).contains("--resume -o " + aside);
    assertThat(resumed.log()).contains("broken off", "Resuming");
    assertWhole(aside, DECK);
  }

  @Test
  void resumingStartsARunWithoutCheckpointsAndLeavesACompletedOne() throws IOException {
    DeckRun first = resume(DECK).completed();
    String json = Files.readString(out().resolve("run.json"));
    String log = first.log();

    DeckRun second = resume(DECK).completed();

    assertThat(first.err()).contains("There is no checkpoint in", "from the beginning");
    assertThat(second.err()).contains("has already completed");
    assertThat(out().resolve("run.json")).hasContent(json);
    assertThat(second.log()).isEqualTo(log);
    assertRefused(
        () -> DeckRun.of(Path.of("waterflood"), out(), "--resume"), "a completed run of CASE");
  }

  @Test
  void aCheckpointThatCannotBeWrittenFailsTheRun() throws IOException {
    List<Path> before = breakOff();
    Files.createDirectories(out().resolve("checkpoint/next.part/in the way"));

    DeckRun run = DeckRun.ofText(DECK, scratch, "--resume", "--checkpoint-every", "0");

    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.err())
        .contains("a checkpoint could not be saved", "repeat the command with --resume");
    assertThat(new CheckpointStore(out()).files()).isEqualTo(before);
  }

  @Test
  void aRunThatCannotConvergeIsNotToldToResume() throws IOException {
    Path file =
        Files.writeString(
            scratch.resolve("hard.yaml"),
            """
            format: 1
            gravity: false
            grid: {kind: cartesian, cells: [3, 1, 1], size: [30 m, 10 m, 10 m]}
            rock: {porosity: 0.2, permeability: 100 mD, compressibility: 1e-4 1/bar}
            fluid: {water: {viscosity: 1 cP}}
            initial: {pressure: 100 bar}
            wells: {P: {type: producer, cell: [1, 1], bhp: 100 bar}}
            schedule:
              - {duration: 200 day, reports: 200}
              - {duration: 1 day, wells: {P: {bhp: 10 bar}}}
            coupling: {max-iterations: 1, tolerance: 1e-14}
            """);

    DeckRun run = DeckRun.of(file, out(), "--checkpoint-every", "0");

    assertThat(run.exitCode()).as(run.err()).isEqualTo(3);
    assertThat(new CheckpointStore(out()).files()).as(run.err()).isNotEmpty();
    assertThat(run.err()).contains("cannot advance").doesNotContain("--resume");
  }

  @Test
  void aStudyIsRefusedByName() {
    Invocation run = Invocation.of("run", "well-interference", "-o", out(), "--resume");

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("well-interference is a study", "without --resume");
    assertThat(out()).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "NaN", "5min", ""})
  void aBadIntervalIsRefused(String interval) {
    Invocation run =
        Invocation.of("run", "waterflood", "-o", out(), "--checkpoint-every=" + interval);

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("a number of seconds from 0 up, or off");
  }
}
