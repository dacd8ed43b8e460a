package org.wellspring.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wellspring.actors.Toy.values;

import org.junit.jupiter.api.Test;
import org.wellspring.coupling.plan.Period;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.participant.Outcome;

class SessionTest extends OnRuntime {
  /** Sums rate * t dt, with an error estimate that makes the steps uneven. */
  private static Toy tank(double rate) {
    Toy toy = new Toy("tank").writes("volume", 1);
    return toy.onAccept(step -> toy.state += rate * step.end() * step.size())
        .onSolve(
            (step, in, out) -> {
              out.put("volume", values(toy.state + rate * step.end() * step.size()));
              return new Outcome.Solved(0, step.end() * step.size() * step.size(), "", 1);
            });
  }

  private static Script adaptive() {
    return new Script().stage(tank(1)).periods(12).settings(s -> s.withStepTolerance(1e-2));
  }

  @Test
  void steppingEqualsOneRunToTheBit() {
    Script whole = adaptive();
    RunResult result = whole.runOn(runtime);
    Script stepped = adaptive();
    Plan plan = stepped.plan();
    try (Session session = runtime.open(plan)) {
      for (int i = 0; i < plan.periods().size(); i++) {
        assertThat(session.advance(plan.periods().get(i), stepped).orElseThrow())
            .usingRecursiveComparison()
            .isEqualTo(whole.reports.get(i));
      }
      assertThat(session.result().steps()).isEqualTo(result.steps()).isGreaterThan(256);
    }
    assertThat(stepped.attempts).isEqualTo(whole.attempts);
  }

  @Test
  void aReplacementContinuesFromTheOldState() {
    Script script = new Script().stage(tank(1));
    try (Session session = runtime.open(script.plan())) {
      session.advance(Period.until(1, false), script);
      session.replace("tank", tank(10));
      session.advance(Period.until(2, false), script);
    }
    assertThat(script.last("volume")).containsExactly(21);
  }

  @Test
  void badRequestsLeaveTheSessionUnharmed() {
    Script script = new Script().stage(tank(1));
    Session session = runtime.open(script.plan());
    session.advance(Period.until(1, false), script);
    assertThatThrownBy(() -> session.advance(Period.until(1, false), script))
        .hasMessageContaining("must end after 1.0 s");
    assertThatThrownBy(() -> session.replace("pond", tank(2))).hasMessageContaining("'pond'");
    assertThatThrownBy(() -> session.replace("tank", tank(2).reads("p", 1)))
        .hasMessageContaining("same ports");
    assertThat(session.advance(Period.until(2, false), script).orElseThrow().field("volume"))
        .containsExactly(3);
    session.close();
    assertThatThrownBy(() -> session.advance(Period.until(3, false), script))
        .hasMessageContaining("closed");
  }

  @Test
  void aFailureStands() {
    Toy brittle =
        new Toy("brittle")
            .onSolve(
                (step, in, out) ->
                    step.end() > 1 ? new Outcome.Failed("", "cracks", 1) : Outcome.solved());
    Script script = new Script().stage(brittle);
    try (Session session = runtime.open(script.plan())) {
      assertThat(session.advance(Period.until(1, false), script)).isPresent();
      assertThat(session.advance(Period.until(2, false), script)).isEmpty();
      assertThat(session.advance(Period.until(3, false), script)).isEmpty();
      assertThat(session.result().failure().orElseThrow()).contains("from 1 s", "cracks");
    }
  }

  @Test
  void closingTheRuntimeFailsTheNextPeriod() {
    Script script = new Script().stage(tank(1));
    ActorRuntime own = ActorRuntime.start(1);
    try (Session session = own.open(script.plan())) {
      session.advance(Period.until(1, false), script);
      own.close();
      assertThat(session.advance(Period.until(2, false), script)).isEmpty();
      assertThat(session.result().failure().orElseThrow()).contains("runtime was closed");
      assertThat(session.result().steps()).isEqualTo(1);
    }
  }
}
