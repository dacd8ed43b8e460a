package org.wellspring.cli;

import java.time.Duration;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.wellspring.actors.Placement;
import org.wellspring.actors.cluster.ClusterException;
import org.wellspring.actors.cluster.Driver;
import org.wellspring.actors.cluster.NodeSettings;
import org.wellspring.scenario.Case;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Standalone;
import org.wellspring.standalone.Study;
import org.wellspring.wiring.Plans;

/** What {@code run --join} asks for. A run without that option loads no class of the cluster. */
record Joining(NodeSettings settings, int workers, Duration patience) {
  /** Why a case cannot run on workers, with the remedy. */
  static Optional<String> refusal(Case subject) {
    if (subject instanceof Standalone alone && alone.model() instanceof Study) {
      return Optional.of(
          subject.name() + " is a study, which runs in one process. Leave out --join");
    }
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
