package org.wellspring.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.Period;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.plan.Report;
import org.wellspring.exhibit.ResultUnits;
import org.wellspring.exhibit.Variable;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Port;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;
import org.wellspring.participant.Workers;
import org.wellspring.scenario.Case;
import org.wellspring.scenario.Standalone;
import org.wellspring.standalone.Results;
import org.wellspring.standalone.SteppedModel;

/**
 * A participant that crashes is restored from the checkpoint's file, and the results do not show
 * it.
 */
class RecoveredFilesTest {
  private static final Decay DECAY = new Decay(12);

  /** A decay that throws in its eleventh hour, so many times. */
  private record Brittle(AtomicInteger crashes) implements SteppedModel {
    @Override
    public String describe() {
      return DECAY.describe();
    }

    @Override
    public List<Variable> columns() {
      return DECAY.columns();
    }

    @Override
    public List<Period> periods() {
      return DECAY.periods();
    }

    @Override
    public Results results(Report report) {
      return DECAY.results(report);
    }

    @Override
    public Plan plan(Workers workers, List<Period> periods, CouplingSettings settings) {
      Plan plan = DECAY.plan(workers, periods, settings);
      Member sound = plan.members().get(0);
      Member brittle = sound.withParticipant(new Crashing(sound.participant(), crashes));
      return new Plan(List.of(brittle), plan.stages(), List.of(), List.of(), periods, settings);
    }
  }

  private record Crashing(Participant inner, AtomicInteger crashes) implements Participant {
    @Override
    public List<Port> ports() {
      return inner.ports();
    }

    @Override
    public Outcome solve(Step step, Inputs in, Outputs out) {
      if (step.end() > 10 * 3600 && crashes.getAndDecrement() > 0) {
        throw new IllegalStateException("a passing fault");
      }
      return inner.solve(step, in, out);
    }

    @Override
    public void accept(Step step) {
      inner.accept(step);
    }

    @Override
    public Snapshot snapshot() {
      return inner.snapshot();
    }

    @Override
    public void restore(Snapshot snapshot) {
      inner.restore(snapshot);
    }
  }

  private static Path run(int crashes, Path directory) throws IOException {
    Brittle model = new Brittle(new AtomicInteger(crashes));
    ResultUnits units = new ResultUnits("h", 3600, "m", 1);
    Case subject =
        new Standalone("decay", "", model, model.periods(), model.coupling(), units, true);
    Resumption.run(subject, directory, Resumption.FRESH, attempt -> false);
    return directory;
  }

  @Test
  void aCrashShowsOnlyInTheLog(@TempDir Path scratch) throws IOException {
    Path recovered = run(1, scratch.resolve("recovered"));

    assertThat(recovered.resolve("run.log"))
        .content()
        .containsPattern("WARN .*a passing fault.*resuming from the checkpoint at");
    Resumption.assertSameFiles(recovered, run(0, scratch.resolve("whole")));
  }
}
