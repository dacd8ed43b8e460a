package org.wellspring.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wellspring.actors.Toy.residual;
import static org.wellspring.actors.Toy.values;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Step;

class SteppingTest extends OnRuntime {
  @Test
  void aRejectionRestoresTheAcceptedInputsUnderTheNewGuesses() {
    List<String> seen = new ArrayList<>();
    Toy reader =
        new Toy("reader")
            .reads("kept", 1)
            .reads("guessed", 1)
            .onSolve(
                (step, in, out) -> {
                  seen.add(in.get("kept")[0] + "/" + in.get("guessed")[0]);
                  return Outcome.solved();
                });
    Toy writer =
        new Toy("writer")
            .writes("kept", 1)
            .writes("guessed", 1)
            .writes("rare", 1)
            .onBegin(
                (step, out) -> {
                  out.put("guessed", values(10 + step.attempt()));
                  if (step.index() == 0) {
                    out.put("kept", values(0));
                  }
                })
            .onSolve(
                (step, in, out) -> {
                  out.put("kept", values(step.end()));
                  out.put("guessed", values(-1));
                  if (step.size() == 1) {
                    out.put("rare", values(step.end()));
                  }
                  return Outcome.solved();
                });
    Toy judge =
        new Toy("judge")
            .onSolve(
                (step, in, out) ->
                    step.index() == 1 && step.attempt() == 0
                        ? new Outcome.Failed("cell 3", "too hot", 2)
                        : Outcome.solved());
    Script script = new Script().stage(reader).stage(writer).stage(judge).periods(2);
    assertThat(script.runOn(runtime).rejectedSteps()).isEqualTo(1);
    assertThat(seen).startsWith("0.0/10.0", "1.0/10.0", "1.0/11.0");
    assertThat(script.last("rare")).containsExactly(1);
    assertThat(script.attempts.get(1).rejection().orElseThrow())
        .contains("'judge'", "cell 3", "too hot");
    assertThat(writer.accepted.get(1).size()).isCloseTo(1 / 3.0, within(1e-12));
    assertThat(writer.accepted).hasSize(script.attempts.size() - 1);
  }

  @Test
  void aSwitchSkipsTheLaterStages() {
    Toy well =
        new Toy("well")
            .onSolve(
                (step, in, out) ->
                    step.iteration() == 0 && step.pass() == 1
                        ? new Outcome.Switched("P1", "limit", 0.5)
                        : Outcome.solved());
    Toy transport = new Toy("transport");
    new Script().stage(well).stage(well).stage(transport).runOn(runtime);
    assertThat(well.solved).extracting(Step::pass).containsExactly(0, 1, 0, 1);
    assertThat(transport.solved).extracting(Step::iteration).containsExactly(1);
  }

  @Test
  void followersSolveOnceInOrderAndMayRejectTheStep() {
    Toy flow =
        new Toy("flow")
            .writes("a", 1)
            .onSolve(
                (step, in, out) -> {
                  out.put("a", values(step.iteration()));
                  return residual(2 - step.iteration());
                });
    Toy first =
        new Toy("first")
            .reads("a", 1)
            .writes("b", 1)
            .onSolve(
                (step, in, out) -> {
                  out.put("b", values(10 * in.get("a")[0]));
                  return step.size() > 0.5 ? new Outcome.Failed("", "too long", 0) : residual(1);
                });
    Toy second =
        new Toy("second")
            .reads("b", 1)
            .writes("c", 1)
            .onSolve(
                (step, in, out) -> {
                  out.put("c", values(in.get("b")[0] + 1));
                  return Outcome.solved();
                });
    Script script = new Script().stage(flow).followers(first, second);
    RunResult result = script.runOn(runtime);
    assertThat(result.rejectedSteps()).isPositive();
    assertThat(first.solved).hasSameSizeAs(script.attempts);
    assertThat(second.solved).hasSize((int) result.steps());
    assertThat(script.last("c")).containsExactly(21);
  }

  @Test
  void anInaccurateStepIsTakenAgain() {
    Toy toy =
        new Toy("toy")
            .onSolve(
                (step, in, out) -> new Outcome.Solved(0, 100 * step.size() * step.size(), "", 0));
    Script script = new Script().stage(toy).settings(s -> s.withStepTolerance(0.01));
    assertThat(script.runOn(runtime).rejectedSteps()).isEqualTo(1);
    assertThat(script.attempts.get(0).rejection().orElseThrow())
        .contains("'toy'", "error estimate");
    assertThat(toy.accepted).allSatisfy(step -> assertThat(step.size()).isBetween(0.008, 0.01));
  }

  @Test
  void aPlanWithoutPeriodsEndsAtOnce() {
    RunResult result = new Script().stage(new Toy("idle")).periods(0).runOn(runtime);
    assertThat(result.failure()).isEmpty();
    assertThat(result.steps()).isZero();
  }
}
