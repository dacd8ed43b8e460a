package org.wellspring.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wellspring.actors.Toy.residual;
import static org.wellspring.actors.Toy.values;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.plan.Report;
import org.wellspring.coupling.plan.RunListener;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.coupling.wiring.WiringException;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Step;

class FailureTest extends OnRuntime {
  private String failureOf(Toy... toys) {
    return new Script().stage(toys).runOn(runtime).failure().orElseThrow();
  }

  /** A toy that says when it is solving, and then ignores even interrupts. */
  private static Toy stuck(Runnable onEntry, Semaphore release) {
    return new Toy("stuck")
        .onSolve(
            (step, in, out) -> {
              onEntry.run();
              release.acquireUninterruptibly();
              return Outcome.solved();
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"begin", "solve", "accept"})
  void aThrowerIsNamedAndEarlierReportsAreKept(String method) {
    BiConsumer<String, Step> trap =
        (call, step) -> {
          if (call.equals(method) && step.index() == 2) {
            throw new OutOfMemoryError("boom");
          }
        };
    Toy thrower =
        new Toy("thrower")
            .onBegin((step, out) -> trap.accept("begin", step))
            .onAccept(step -> trap.accept("accept", step))
            .onSolve(
                (step, in, out) -> {
                  trap.accept("solve", step);
                  return Outcome.solved();
                });
    Script script = new Script().stage(thrower, new Toy("bystander")).periods(5);
    assertThat(script.runOn(runtime).failure().orElseThrow())
        .contains("'thrower'", "boom", "in " + method)
        .doesNotContain("\n");
    assertThat(script.reports).extracting(Report::period).containsExactly(0, 1);
  }

  @Test
  void misusedPortsAreNamed() {
    assertThat(failureOf(new Toy("a").onBegin((step, out) -> out.put("x", values(1)))))
        .contains("'a' wrote 'x'");
    assertThat(
            failureOf(new Toy("a").writes("x", 2).onBegin((step, out) -> out.put("x", values(1)))))
        .contains("'a' wrote 1 values to 'x', which holds 2");
    Toy.Solver readsX = (step, in, out) -> residual(in.get("x")[0]);
    assertThat(failureOf(new Toy("a").onSolve(readsX))).contains("'a' read 'x', which is not");
    assertThat(failureOf(new Toy("a").reads("x", 1).onSolve(readsX), new Toy("b").writes("x", 1)))
        .contains("'a' read 'x' before 'b' wrote it");
    assertThat(failureOf(new Toy("a").onSolve((step, in, out) -> null))).contains("'a'", "null");
  }

  @Test
  void hopelessStepsEndTheRun() {
    assertThat(failureOf(new Toy("a").onSolve((step, in, out) -> residual(Double.NaN))))
        .contains("'a' at cell 7", "not finite");
    assertThat(failureOf(new Toy("a").onSolve((step, in, out) -> residual(0.25))))
        .contains("'a' at cell 7", "40 iterations", "0.25");
    assertThat(
            failureOf(
                new Toy("a").onSolve((step, in, out) -> new Outcome.Switched("P1", "limit", 0.5))))
        .contains("'a' at P1", "switching");
  }

  @Test
  void badWiringIsRefusedBeforeTheFirstStep() {
    Toy toy = new Toy("a").reads("x", 1);
    assertThatThrownBy(() -> failureOf(toy)).isInstanceOf(WiringException.class);
    assertThat(toy.solved).isEmpty();
  }

  @Test
  void oneThatNeverAnswersIsNamedAndItsThreadIsReplaced() {
    Semaphore release = new Semaphore(0);
    try (ActorRuntime single = ActorRuntime.start(1)) {
      Script script =
          new Script()
              .stage(new Toy("before"), stuck(() -> {}, release), new Toy("behind"))
              .settings(s -> s.withPatience(Duration.ofSeconds(1)));
      assertThat(script.runOn(single).failure().orElseThrow())
          .contains("'stuck' did not return from solve within 1 s");
      assertThat(new Script().stage(new Toy("next")).runOn(single).steps()).isEqualTo(1);
    } finally {
      release.release();
    }
  }

  @Test
  void anInterruptCancelsTheRun() {
    Semaphore release = new Semaphore(0);
    Toy toy = stuck(Thread.currentThread()::interrupt, release);
    RunResult result = new Script().stage(toy).runOn(runtime);
    assertThat(Thread.interrupted()).isTrue();
    release.release();
    assertThat(result.failure().orElseThrow()).contains("cancelled");
    assertThat(result.members()).extracting(RunResult.MemberTime::name).containsExactly("stuck");
  }

  @Test
  void closingEndsARunThatIsStuck() {
    Semaphore entered = new Semaphore(0);
    Semaphore release = new Semaphore(0);
    ActorRuntime closing = ActorRuntime.start(1);
    Script script = new Script().stage(stuck(entered::release, release));
    var result = CompletableFuture.supplyAsync(() -> script.runOn(closing));
    entered.acquireUninterruptibly();
    closing.close();
    assertThat(result.join().failure().orElseThrow()).contains("closed");
    assertThatThrownBy(() -> script.runOn(closing)).hasMessageContaining("closed");
    release.release();
  }

  @Test
  void aSlowListenerHoldsTheRunBackAndItsExceptionIsThrownOn() {
    AtomicInteger accepted = new AtomicInteger();
    Plan plan =
        new Script()
            .stage(new Toy("fast").onAccept(step -> accepted.incrementAndGet()))
            .periods(1000)
            .plan();
    Thread caller = Thread.currentThread();
    RuntimeException full = new IllegalStateException("disk full");
    RunListener listener =
        new RunListener() {
          @Override
          public void onReport(Report report) {
            assertThat(Thread.currentThread()).isSameAs(caller);
            while (accepted.get() < report.period() + 3) {
              Thread.yield();
            }
            LockSupport.parkNanos(5_000_000);
            if (report.period() == 20) {
              throw full;
            }
          }
        };
    assertThatThrownBy(() -> runtime.run(plan, listener)).isSameAs(full);
    assertThat(accepted.get()).isBetween(23, 24);
  }

  @Test
  void manyStepsBetweenReportsDoNotStallTheHandOff() {
    Toy toy =
        new Toy("toy")
            .onSolve((step, in, out) -> new Outcome.Solved(0, step.size() * step.size(), "", 0));
    Script script = new Script().stage(toy).settings(s -> s.withStepTolerance(1e-6));
    assertThat(script.runOn(runtime).failure()).isEmpty();
    assertThat(script.attempts).hasSizeGreaterThan(1000);
  }
}
