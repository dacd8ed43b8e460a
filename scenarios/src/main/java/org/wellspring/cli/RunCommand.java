package org.wellspring.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.wellspring.actors.Placement;
import org.wellspring.checkpoint.CheckpointException;
import org.wellspring.coupling.stepping.Objection;
import org.wellspring.results.RunRecord;
import org.wellspring.results.Timeline;
import org.wellspring.run.CaseRun;
import org.wellspring.run.Cases;
import org.wellspring.run.Checkpointing;
import org.wellspring.run.CompletedException;
import org.wellspring.run.Descriptions;
import org.wellspring.run.Ending;
import org.wellspring.run.Engine;
import org.wellspring.run.FileErrors;
import org.wellspring.scenario.Case;
import org.wellspring.scenario.Reading;
import org.wellspring.wiring.Plans;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** {@code wellspring run}. */
final class RunCommand implements Subcommand {
  private static final int MOST_THREADS = 1024;
  private static final int MOST_SUBDOMAINS = 1024;

  @Override
  public void describe(CommandSpec spec) {
    CaseArguments.addTo(spec.name("run"));
    spec.addOption(
        OptionSpec.builder("-o", "--output")
            .paramLabel("DIR")
            .type(Path.class)
            .description("Where the results go. Default: the case's name with .out, here.")
            .build());
    spec.addOption(
        OptionSpec.builder("--threads")
            .paramLabel("N")
            .type(int.class)
            .description("Threads to solve on; results do not depend on it. Default: all cores.")
            .build());
    spec.addOption(
        OptionSpec.builder("--subdomains")
            .paramLabel("N")
            .type(int.class)
            .description(
                "Parts to divide the reservoir into, each with its own actors. Default: --min-nodes, or 1.")
            .build());
    CheckpointArguments.addTo(spec);
    NodeArguments.addToRun(spec);
    spec.usageMessage().description("Run a case and write its results.");
  }

  @Override
  public int execute(ParseResult arguments, Terminal terminal) {
    long start = System.nanoTime();
    String name = arguments.matchedPositionalValue(0, "");
    Optional<Joining> joining = NodeArguments.joining(arguments);
    int asked =
        count(
            arguments,
            "--subdomains",
            joining.isPresent() ? joining.get().workers() : 1,
            MOST_SUBDOMAINS);
    Checkpointing checkpointing = CheckpointArguments.read(arguments);
    try (Engine engine = new Engine(threads(arguments))) {
      Reading reading = CaseArguments.read(arguments);
      Problems.print(reading.problems(), terminal.err());
      if (reading.found().isEmpty()) {
        terminal.err().println(Problems.count(reading.problems()) + ". Nothing was run.");
        return ExitCode.BAD_INPUT;
      }
      Case subject = reading.found().get();
      Path directory = arguments.matchedOptionValue("--output", Cases.defaultDirectory(name));
      Optional<String> refusal =
          joining.flatMap(join -> Joining.refusal(subject)).or(() -> Plans.refusal(subject, asked));
      if (refusal.isPresent()) {
        terminal.err().println("error: " + refusal.get() + ".");
        return ExitCode.BAD_INPUT;
      }
      int subdomains =
          arguments.hasMatchedOption("--subdomains")
              ? asked
              : checkpointing.subdomainsIn(directory, asked);
      CaseRun run = new CaseRun(subject, reading.problems(), directory, start).with(checkpointing);
      terminal.err().println(Descriptions.of(subject));
      Progress progress = new Progress(new Timeline(subject), terminal, System::nanoTime);
      GracefulStop stop = new GracefulStop();
      try (stop) {
        ToIntFunction<Placement> solver =
            nodes ->
                carryOut(
                    () -> run.on(engine.with(nodes), subdomains, progress),
                    progress,
                    directory,
                    terminal);
        return joining.isPresent()
            ? joining.get().run(subject, terminal, solver)
            : solver.applyAsInt(Placement.LOCAL);
      }
    }
  }

  private interface Running {
    Ending run() throws IOException;
  }

  private static int carryOut(
      Running running, Progress progress, Path directory, Terminal terminal) {
    try {
      Ending ending = running.run();
      progress.clear();
      return conclude(ending, directory, terminal.err());
    } catch (CompletedException e) {
      terminal.err().println(e.getMessage());
      return ExitCode.DONE;
    } catch (CheckpointException e) {
      terminal.err().println("error: " + e.getMessage() + ".");
      return ExitCode.BAD_INPUT;
    } catch (IOException e) {
      String cause = "cannot write to " + directory + ": " + FileErrors.describe(e);
      terminal.err().println("error: " + cause + ". Choose another directory with -o.");
      return ExitCode.BAD_INPUT;
    }
  }

  static int threads(ParseResult arguments) {
    int cores = Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS);
    return count(arguments, "--threads", cores, MOST_THREADS);
  }

  static int count(ParseResult arguments, String option, int fallback, int most) {
    int count = arguments.matchedOptionValue(option, fallback);
    if (count < 1 || count > most) {
      throw new ParameterException(
          arguments.commandSpec().commandLine(),
          option + " must be from 1 to " + most + ", not " + count);
    }
    return count;
  }

  private static int conclude(Ending ending, Path directory, PrintWriter err) {
    RunRecord record = ending.record();
    if (ending.kind() == Ending.Kind.COMPLETED) {
      err.println(Descriptions.of(record));
      String took = Progress.duration(record.wallSeconds());
      err.println("Completed in " + took + ". The results are in " + directory);
      return ExitCode.DONE;
    }
    String failure = record.result().failure().orElseThrow();
    err.println("error: " + failure);
    boolean bug = ending.kind() == Ending.Kind.CRASHED;
    if (bug) {
      err.println("This is a bug in Wellspring. Please report it with run.log.");
    }
    String reached = Descriptions.count(record.reports(), "report time");
    err.println("Failed after " + reached + ". The results so far and run.log are in " + directory);
    if (record.checkpoints().count() > 0 && !Objection.endedRun(failure)) {
      err.println("To continue from the latest checkpoint, repeat the command with --resume.");
    }
    return bug ? ExitCode.BUG : ExitCode.FAILED;
  }
}
