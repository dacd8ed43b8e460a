package org.wellspring.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.wellspring.checkpoint.Body;
import org.wellspring.checkpoint.Head;
import org.wellspring.checkpoint.Notes;
import org.wellspring.checkpoint.Pace;
import org.wellspring.coupling.plan.Checkpoint;
import org.wellspring.coupling.plan.Checkpoints;
import org.wellspring.results.Decimals;
import org.wellspring.results.Durable;
import org.wellspring.results.RunJson;
import org.wellspring.results.RunRecord;
import org.wellspring.results.report.ReportPage;

/** The checkpoints of one run: the solver's state, with that of its result files and writers. */
final class Saver implements Checkpoints {
  private final Start start;
  private final Recorder recorder;
  private final RunLog log;

  private final Pace pace;
  private int count;
  private double seconds;

  Saver(Start start, Recorder recorder, RunLog log) {
    this.start = start;
    this.recorder = recorder;
    this.log = log;

    pace = new Pace(start.options().interval(), System::nanoTime);
    count = start.head().map(head -> head.saves() + 1).orElse(0);
    seconds = start.head().map(Head::saveSeconds).orElse(0.0);
  }

  @Override
  public boolean isDue() {
    return pace.isDue();
  }

  @Override
  public void save(Checkpoint checkpoint) {
    try {
      Map<String, Object> notes = new LinkedHashMap<>();
      recorder.keep(Notes.into(notes));
      // Any wait above was for the grid's files, which the run has to write anyway.
      long began = System.nanoTime();
      Head head =
          new Head(
              Start.PROGRAM,
              start.fingerprint(),
              start.subdomains(),
              checkpoint.time(),
              start.wallSeconds(),
              count,
              seconds,
              start.files().force());
      Path file = start.store().save(head, new Body(checkpoint, notes));
      double took = (System.nanoTime() - began) * 1e-9;
      count++;
      seconds += took;
      pace.saved(took);
      log.info(
          "checkpoint "
              + count
              + " at "
              + start.describe(checkpoint.time())
              + ": "
              + Files.size(file)
              + " bytes in "
              + Decimals.format(took, 3)
              + " s");
    } catch (IOException e) {
      throw new UncheckedIOException(
          new IOException("a checkpoint could not be saved: " + FileErrors.describe(e), e));
    }
  }

  /** After a fault it is read from its file, so that no copy stays in memory. */
  @Override
  public Optional<Checkpoint> latest() {
    Optional<Checkpoint> resumed = start.takeSolver();
    if (resumed.isPresent() || count == 0) {
      return resumed;
    }
    try {
      return start.store().newest(file -> file.body().solver(), recorder::onRecovery);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  RunRecord.Saves saves() {
    return new RunRecord.Saves(count, seconds);
  }

  /** Removes the checkpoints of a completed run, once its results are safe on disk. */
  void finish(Path directory) {
    try {
      if (count > 0) {
        start.files().force();
        Durable.file(directory.resolve(RunJson.FILE));
        if (Files.exists(directory.resolve(ReportPage.FILE))) {
          Durable.file(directory.resolve(ReportPage.FILE));
        }
        start.store().clear();
      }
    } catch (IOException e) {
      recorder.onRecovery("The checkpoints are left in place: " + FileErrors.describe(e));
    }
  }
}
