package org.wellspring.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wellspring.checkpoint.CheckpointStore;
import org.wellspring.checkpoint.Pace;
import org.wellspring.coupling.plan.Attempt;
import org.wellspring.coupling.plan.Period;
import org.wellspring.exhibit.ResultUnits;
import org.wellspring.run.Cases;
import org.wellspring.run.Checkpointing;
import org.wellspring.run.Ending;
import org.wellspring.run.Example;
import org.wellspring.scenario.Case;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Standalone;
import org.wellspring.standalone.Study;

/** A writer that forgets to keep something across a checkpoint fails here. */
class ResumedFilesTest {
  private static final Checkpointing LAST_LEG = new Checkpointing(Pace.NEVER, true);

  @TempDir Path scratch;

  private static Case read(String example) {
    return Cases.read(example).found().orElseThrow();
  }

  static List<String> examples() {
    return Example.labels().stream()
        .filter(name -> !(read(name) instanceof Standalone alone && alone.model() instanceof Study))
        .toList();
  }

  /** The case is read anew for each leg, as by another process. */
  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleResumesToTheSameFiles(String example) throws IOException {
    assertResumes(() -> shortened(read(example)), 6);
  }

  /** Eight report times within the first period show every kind of file. */
  private static Case shortened(Case subject) {
    double first = subject.periods().get(0).end();
    List<Period> periods =
        IntStream.rangeClosed(1, 8).mapToObj(at -> Period.until(first * at / 8, at == 1)).toList();
    return subject instanceof Scenario scenario
        ? scenario.copy().periods(periods).build()
        : ((Standalone) subject).withPeriods(periods);
  }

  @Test
  void exhibitsResumeAfterTheirFramesWereThinned() throws IOException {
    Decay decay = new Decay(72);
    ResultUnits units = new ResultUnits("h", 3600, "m", 1);

    assertResumes(
        () -> new Standalone("decay", "", decay, decay.periods(), decay.coupling(), units, true),
        70);
  }

  /** The last report time before the checkpoint is one that the restart file had passed over. */
  @Test
  void aRunThatFailsAtOnceStillHasItsLastReportTime() throws IOException {
    String deck = Decks.FLOOD.replace("2*60 /", "5000*0.1 /");
    Case subject =
        Cases.read(Files.writeString(scratch.resolve("CASE.DATA"), deck)).found().orElseThrow();
    Path out = scratch.resolve("out");
    List<Attempt> heard = new ArrayList<>();
    Resumption.run(subject, out, Resumption.FRESH, Resumption.afterReport(subject, 12));
    Resumption.run(subject, out, LAST_LEG, heard::add);
    new CheckpointStore(out).clear();
    Path resumed = Files.move(out, scratch.resolve("resumed"));

    Resumption.run(subject, out, new Checkpointing(Pace.NEVER, false), heard.get(0)::equals);

    assertThat(heard.get(0).start()).isGreaterThanOrEqualTo(60 * 86400);
    Resumption.assertSameFiles(resumed, out);
  }

  private void assertResumes(Supplier<Case> subject, int reports) throws IOException {
    Path whole = scratch.resolve("whole");
    Path resumed = scratch.resolve("resumed");
    Case first = subject.get();
    Resumption.run(first, whole, Checkpointing.DEFAULT, attempt -> false);
    Resumption.run(first, resumed, Resumption.FRESH, Resumption.afterReport(first, reports));

    Ending ending = Resumption.run(subject.get(), resumed, LAST_LEG, attempt -> false);

    assertThat(ending.record().result().failure()).isEmpty();
    assertThat(resumed.resolve("run.log")).content().contains("broken off", "Resuming from");
    Resumption.assertSameFiles(resumed, whole);
  }
}
