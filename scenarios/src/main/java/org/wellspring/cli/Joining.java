package org.wellspring.cli;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.wellspring.actors.Placement;
import org.wellspring.actors.cluster.ClusterException;
import org.wellspring.actors.cluster.Driver;
import org.wellspring.actors.cluster.NodeSettings;
import org.wellspring.scenario.Case;
import org.wellspring.scenario.Scenario;
import org.wellspring.wiring.Plans;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** What {@code run --join} asks for. Without that option, nothing of a cluster is loaded. */
record Joining(NodeSettings settings, int workers, Duration patience) {
  private static final int MOST_WORKERS = 1024;
  private static final int WAIT_SECONDS = 120;

  static void addTo(CommandSpec spec) {
    NodeArguments.addTo(spec, "Run on the workers in the cluster of this one.");
    spec.addOption(NodeArguments.number("--min-nodes", "N", "Workers to wait for. Default: 1."));
    spec.addOption(
        NodeArguments.number(
            "--wait", "SECONDS", "How long to wait for them. Default: " + WAIT_SECONDS + "."));
  }

  static Optional<Joining> of(ParseResult arguments) {
    if (arguments.hasMatchedOption("--join")) {
      return Optional.of(
          new Joining(
              NodeArguments.settings(arguments),
              RunCommand.count(arguments, "--min-nodes", 1, MOST_WORKERS),
              NodeArguments.seconds(arguments, "--wait", WAIT_SECONDS)));
    }
    for (String option : List.of("--min-nodes", "--wait", "--listen", "--silence", "--tls")) {
      if (arguments.hasMatchedOption(option)) {
        throw NodeArguments.misuse(arguments, option + " has no effect without --join HOST:PORT");
      }
    }
    return Optional.empty();
  }

  /** Why a case cannot run on workers, with the remedy. */
  static Optional<String> refusal(Case subject) {
    return subject instanceof Scenario
        ? Optional.empty()
        : Optional.of(
            "only a reservoir can run on workers, and "
                + subject.name()
                + " is a stand-alone model. Leave out --join");
  }

  /** Runs a case once its workers are there, and returns the exit code. */
  int run(Case subject, Terminal terminal, ToIntFunction<Placement> run) {
    try (Driver driver = Driver.start(settings, Plans.plugins(subject))) {
      driver.await(workers, patience, terminal.err()::println);
      return run.applyAsInt(driver);
    } catch (ClusterException e) {
      terminal.err().println("error: " + e.getMessage() + ". Nothing was run.");
      return ExitCode.BAD_INPUT;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      terminal.err().println("error: cancelled while waiting for workers. Nothing was run.");
      return ExitCode.FAILED;
    }
  }
}
