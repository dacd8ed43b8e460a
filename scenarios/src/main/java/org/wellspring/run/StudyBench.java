package org.wellspring.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.wellspring.actors.ActorRuntime;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.plan.RunListener;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.exhibit.Exhibits;
import org.wellspring.participant.Workers;
import org.wellspring.standalone.Results;
import org.wellspring.standalone.Study;

/** Runs a study's plans, and sums their effort. */
final class StudyBench implements Study.Bench {
  private final Supplier<ActorRuntime> runtime;
  private final Workers workers;
  private final Audience audience;
  private final Map<String, RunResult.MemberTime> members = new LinkedHashMap<>();
  private long steps;
  private long rejectedSteps;
  private long couplingIterations;
  private long linearIterations;

  StudyBench(Supplier<ActorRuntime> runtime, Workers workers, Audience audience) {
    this.runtime = runtime;
    this.workers = workers;
    this.audience = audience;
  }

  RunResult run(Study study) {
    audience.onStart(List.of());
    Optional<String> failure = study.run(this);
    if (Thread.currentThread().isInterrupted()) {
      failure = failure.or(() -> Optional.of("the study was cancelled"));
    }
    return new RunResult(
        failure,
        steps,
        rejectedSteps,
        couplingIterations,
        linearIterations,
        List.copyOf(members.values()));
  }

  @Override
  public Workers workers() {
    return workers;
  }

  @Override
  public RunResult solve(Plan plan, RunListener listener) {
    RunResult result = runtime.get().run(plan, listener);
    steps += result.steps();
    rejectedSteps += result.rejectedSteps();
    couplingIterations += result.couplingIterations();
    linearIterations += result.linearIterations();
    for (RunResult.MemberTime member : result.members()) {
      members.merge(
          member.name(),
          member,
          (sum, more) ->
              new RunResult.MemberTime(
                  sum.name(), sum.kind(), sum.node(), sum.seconds() + more.seconds()));
    }
    return result;
  }

  @Override
  public void report(double time, Results results) {
    audience.onResults(time, results);
  }

  @Override
  public void show(Exhibits exhibits) {
    audience.onExhibits(exhibits);
  }

  @Override
  public void progress(double share) {
    audience.onProgress(share);
  }
}
