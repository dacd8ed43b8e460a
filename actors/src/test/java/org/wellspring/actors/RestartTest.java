package org.wellspring.actors;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.coupling.fields.PortException;
import org.wellspring.coupling.plan.Attempt;
import org.wellspring.coupling.plan.Checkpoint;
import org.wellspring.coupling.plan.Checkpoints;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.plan.Report;
import org.wellspring.coupling.plan.RunListener;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Step;

class RestartTest extends OnRuntime {
  private static final int PERIODS = 30;

  /** Always due, and remembers how much the listener had heard at each checkpoint. */
  private static final class Witness implements RunListener, Checkpoints {
    final List<String> heard = new ArrayList<>();
    final List<String> recoveries = new ArrayList<>();
    final List<Checkpoint> saved = new ArrayList<>();
    final List<Integer> heardAtSave = new ArrayList<>();

    @Override
    public void onAttempt(Attempt attempt) {
      heard.add(attempt.toString());
    }

    @Override
    public void onReport(Report report) {
      heard.add(report.period() + Arrays.toString(report.field("x")) + report.field("y")[0]);
    }

    @Override
    public void onRecovery(String message) {
      recoveries.add(message);
    }

    @Override
    public boolean isDue() {
      return true;
    }

    @Override
    public void save(Checkpoint checkpoint) {
      saved.add(checkpoint);
      heardAtSave.add(heard.size());
    }

    @Override
    public Optional<Checkpoint> latest() {
      return saved.stream().reduce((older, newer) -> newer);
    }
  }

  /**
   * An accelerated pair with state, rejected steps, an input that only the last step supplies, an
   * output written once, and a measured field that decays far below its peak.
   */
  private static Plan plan(BiConsumer<String, Step> saboteur) {
    Toy a = new Toy("a").reads("y", 1).writes("x", 1).writes("once", 1);
    Toy b = new Toy("b").reads("x", 1).reads("once", 1).writes("y", 1);
    a.onBegin((step, out) -> saboteur.accept("begin", step))
        .onSolve(
            (step, in, out) -> {
              saboteur.accept("solve", step);
              if (step.index() == 0) {
                out.put("once", Toy.values(0.5));
              }
              out.put("x", Toy.values(Math.sin(in.get("y")[0]) + Math.exp(-a.state)));
              double error = 0.02 * step.size() * step.size() * (step.index() % 9 == 8 ? 40 : 1);
              return new Outcome.Solved(0, error, "", 1);
            })
        .onAccept(
            step -> {
              a.state += step.size();
              saboteur.accept("accept", step);
            });
    b.onBegin(
            (step, out) -> {
              if (step.index() == 0) {
                out.put("y", Toy.values(1));
              }
            })
        .onSolve(
            (step, in, out) -> {
              out.put("y", Toy.values(in.get("once")[0] * in.get("x")[0]));
              return Outcome.solved();
            });
    Plan plan =
        new Script()
            .stage(a)
            .stage(b)
            .periods(PERIODS)
            .accelerate(CouplingSettings.Acceleration.AITKEN, "y")
            .settings(old -> old.withStepTolerance(0.01))
            .plan();
    List<Member> members = List.of(a.member(), b.member().withMeasured(Set.of("y")));
    return new Plan(
        members, plan.stages(), List.of(), plan.accelerated(), plan.periods(), plan.settings());
  }

  private static Plan sound() {
    return plan((method, step) -> {});
  }

  /** Plans whose member 'a' throws from a method after 20 s, so many times. */
  private static Supplier<Plan> crashing(String where, int times, RuntimeException thrown) {
    AtomicInteger left = new AtomicInteger(times);
    return () ->
        plan(
            (method, step) -> {
              if (method.equals(where) && step.start() >= 20 && left.getAndDecrement() > 0) {
                throw thrown;
              }
            });
  }

  private static void assertSameCounts(RunResult result, RunResult expected) {
    assertThat(result).usingRecursiveComparison().ignoringFields("members").isEqualTo(expected);
  }

  @Test
  void continuesFromEachCheckpointAsIfItHadNeverStopped() {
    Witness whole = new Witness();
    RunResult expected = runtime.run(RestartTest::sound, whole, whole);
    assertThat(expected.failure()).isEmpty();
    assertThat(expected.rejectedSteps()).isPositive();
    assertThat(whole.saved).hasSizeGreaterThan(4);
    for (int i = 0; i < whole.saved.size(); i++) {
      Witness rest = new Witness();
      rest.saved.add(whole.saved.get(i));
      assertSameCounts(runtime.run(RestartTest::sound, rest, rest), expected);
      assertThat(rest.heard)
          .isEqualTo(whole.heard.subList(whole.heardAtSave.get(i), whole.heard.size()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"begin", "solve", "accept"})
  void theListenerHearsARunWithCrashesOnce(String method) {
    Witness whole = new Witness();
    RunResult expected = runtime.run(sound(), whole);
    Witness kept = new Witness();
    Witness unkept = new Witness();
    var thrown = new IllegalStateException("oops");
    assertSameCounts(runtime.run(crashing(method, 3, thrown), kept, kept), expected);
    assertSameCounts(runtime.run(crashing(method, 1, thrown), unkept, Checkpoints.NONE), expected);
    assertThat(kept.heard).isEqualTo(whole.heard);
    assertThat(unkept.heard).isEqualTo(whole.heard);
    assertThat(kept.recoveries)
        .hasSize(3)
        .last()
        .asString()
        .contains("participant 'a'", "oops in " + method, "from the checkpoint at", "3 of 3");
    assertThat(unkept.recoveries).singleElement().asString().contains("from the start");
  }

  @Test
  void theFourthCrashEndsTheRun() {
    Witness witness = new Witness();
    RunResult result =
        runtime.run(crashing("solve", 4, new IllegalStateException("oops")), witness, witness);
    assertThat(result.failure().orElseThrow()).contains("participant 'a' threw", "oops in solve");
    assertThat(witness.recoveries).hasSize(3);
  }

  @Test
  void neitherAMisusedPortNorALackOfMemoryIsTriedAgain() {
    for (RuntimeException thrown :
        List.of(
            PortException.wrongSize("x", 2, 1),
            new IllegalStateException(new OutOfMemoryError()))) {
      Witness witness = new Witness();
      assertThat(runtime.run(crashing("solve", 1, thrown), witness, witness).failure()).isPresent();
      assertThat(witness.recoveries).isEmpty();
    }
  }

  @Test
  void refusesACheckpointOfOtherParticipants() {
    Witness witness = new Witness();
    runtime.run(RestartTest::sound, witness, witness);
    RunResult result = runtime.run(new Script().stage(new Toy("c"))::plan, witness, witness);
    assertThat(result.failure()).contains("the checkpoint is of a run with other participants");
  }
}
