package org.wellspring.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.wellspring.coupling.plan.RunListener;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.input.Problem;
import org.wellspring.results.Decimals;
import org.wellspring.results.RunJson;
import org.wellspring.results.RunRecord;
import org.wellspring.results.summary.Unit;
import org.wellspring.scenario.Case;
import org.wellspring.scenario.Scenario;

/** One run of a case into a directory. Runs into different directories may go side by side. */
public final class CaseRun {
  /** What to tell a user whose model does not fit. */
  public static final String OUT_OF_MEMORY =
      "out of memory. Give Java more, as in WELLSPRING_JAVA_OPTS=-Xmx16g";

  private final Case subject;
  private final List<Problem> warnings;
  private final Path directory;
  private final long startNanos;
  private Checkpointing checkpointing = Checkpointing.DEFAULT;

  /**
   * Describes a run.
   *
   * @param warnings from reading the case, for the log
   * @param startNanos the {@link System#nanoTime} from which the wall time counts
   */
  public CaseRun(Case subject, List<Problem> warnings, Path directory, long startNanos) {
    this.subject = subject;
    this.warnings = warnings;
    this.directory = directory;
    this.startNanos = startNanos;
  }

  /** Makes this run keep or resume checkpoints in another way than by default. */
  public CaseRun with(Checkpointing options) {
    checkpointing = options;
    return this;
  }

  /** Runs a case on an engine of its own, with nobody watching. */
  public static Ending run(Case subject, Path directory, int threads) throws IOException {
    CaseRun run = new CaseRun(subject, List.of(), directory, System.nanoTime());
    try (Engine engine = new Engine(threads)) {
      return run.on(engine, new RunListener() {});
    }
  }

  /**
   * Runs to the end, or until the calling thread is interrupted.
   *
   * @throws IOException if the directory cannot be taken over; a later fault ends the run as failed
   */
  public Ending on(Engine engine, RunListener observer) throws IOException {
    return on(engine, 1, observer);
  }

  /** The same, on a number of subdomains that the case allows. */
  public Ending on(Engine engine, int subdomains, RunListener observer) throws IOException {
    return by(
        audience -> engine.solve(subject, subdomains, audience),
        engine.threads(),
        subdomains,
        observer);
  }

  /** The same with any solver, which must tell its audience of the start and of every period. */
  public Ending by(Function<Audience, RunResult> solver, int threads, RunListener observer)
      throws IOException {
    return by(solver, threads, 1, observer);
  }

  private Ending by(
      Function<Audience, RunResult> solver, int threads, int subdomains, RunListener observer)
      throws IOException {
    Start start = new Start(subject, directory, checkpointing, subdomains, startNanos);
    try (ResultDirectory results = new ResultDirectory(directory)) {
      results.lock();
      start.prepare(results);
      try (RunLog log = new RunLog(results.log())) {
        logStart(log, threads);
        Recorder recorder = new Recorder(subject, directory, start, log, observer);
        start.notices().forEach(recorder::onRecovery);
        Ending ending = solve(solver, threads, recorder, log);
        logEnd(log, ending.record());
        Ending saved = save(ending, log);
        if (saved.kind() == Ending.Kind.COMPLETED) {
          recorder.checkpoints().finish(directory);
        }
        return saved;
      }
    }
  }

  private Ending solve(
      Function<Audience, RunResult> solver, int threads, Recorder recorder, RunLog log) {
    Ending.Kind kind = Ending.Kind.FAILED;
    RunResult result;
    try (recorder) {

      result = solver.apply(recorder);
      kind = result.failure().isEmpty() ? Ending.Kind.COMPLETED : kind;
    } catch (IOException e) {
      kind = Ending.Kind.FAILED;
      result = recorder.brokenOff(cannotWrite(e));
    } catch (UncheckedIOException e) {
      result = recorder.brokenOff(cannotWrite(Objects.requireNonNull(e.getCause())));
    } catch (OutOfMemoryError e) {
      kind = Ending.Kind.FAILED;
      result = recorder.brokenOff(OUT_OF_MEMORY);
    } catch (RuntimeException | Error e) {
      log.error("internal error", e);
      kind = Ending.Kind.CRASHED;
      result = recorder.brokenOff("internal error: " + e);
    }

    return new Ending(kind, recorder.record(result, threads));
  }

  /** Writes {@code run.json}. A run without one has not completed. */
  private Ending save(Ending ending, RunLog log) {
    try {
      RunJson.write(directory, ending.record());
      return ending;
    } catch (IOException e) {
      log.error(cannotWrite(e), null);
      return ending.kind() == Ending.Kind.COMPLETED
          ? new Ending(Ending.Kind.FAILED, ending.record().failedWith(cannotWrite(e)))
          : ending;
    }
  }

  private String cannotWrite(IOException error) {
    return "cannot write the results in " + directory + ": " + FileErrors.describe(error);
  }

  private void logStart(RunLog log, int threads) {
    log.info(Descriptions.of(subject));
    if (!subject.title().isBlank()) {
      log.info("title: " + subject.title());
    }
    String time =
        subject instanceof Scenario scenario
            ? Unit.TIME.label(scenario.units()).toLowerCase(Locale.ROOT)
            : subject.resultUnits().time();
    log.info("threads: " + threads + "; simulated times are in " + time);
    for (Problem warning : warnings) {
      log.warn(warning.toString());
    }
  }

  private static void logEnd(RunLog log, RunRecord record) {
    RunResult result = record.result();
    for (RunResult.MemberTime member : result.members()) {
      log.info(
          member.name()
              + " ("
              + member.kind()
              + "): "
              + Decimals.format(member.seconds(), 3)
              + " s");
    }
    log.info(Descriptions.of(record));
    if (result.failure().isPresent()) {
      log.error("failed: " + result.failure().get(), null);
    } else {
      log.info("completed");
    }
  }
}
