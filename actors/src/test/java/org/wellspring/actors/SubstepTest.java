package org.wellspring.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wellspring.actors.Toy.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wellspring.coupling.plan.Period;
import org.wellspring.coupling.scheme.Addition;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Port;

class SubstepTest extends OnRuntime {
  /** Writes the time as a level and as a rate, and takes three iterations over each step. */
  private static Toy clock() {
    return new Toy("clock")
        .writes("time", 1)
        .with(new Port.Output("rate", "1/s", 1))
        .onSolve(
            (step, in, out) -> {
              out.put("time", values(step.end()));
              out.put("rate", values(step.end()));
              return Toy.residual(step.iteration() < 2 ? 1 : 0);
            });
  }

  /** Backward Euler for u' = -u from u = 1; it also writes the rate of loss. */
  private static Toy decay() {
    Toy toy = new Toy("decay").writes("u", 1).with(new Port.Output("loss", "1/s", 1));
    toy.state = 1;
    return toy.onAccept(step -> toy.state /= 1 + step.size())
        .onSolve(
            (step, in, out) -> {
              out.put("u", values(toy.state / (1 + step.size())));
              out.put("loss", values(toy.state / (1 + step.size())));
              return Outcome.solved();
            });
  }

  private Script iterated(int substeps) {
    Script script = new Script().stage(clock().reads("u", 1)).periods(2);
    script.add(new Addition(decay().member(), substeps, Map.of()));
    assertThat(script.runOn(runtime).couplingIterations()).isEqualTo(6);
    return script;
  }

  @Test
  void substepsReduceTheErrorHoweverOftenTheStepIsSolved() {
    double coarse = iterated(1).last("u")[0];
    double fine = iterated(10).last("u")[0];
    assertThat(fine).isCloseTo(Math.pow(1.1, -20), within(1e-14));
    assertThat(fine - Math.exp(-2)).isBetween(0.0, (coarse - Math.exp(-2)) / 8);
  }

  @Test
  void aRateThatItWritesIsTheMeanOverTheStep() {
    Script script = iterated(10);
    double lost = script.reports.get(0).field("u")[0] - script.last("u")[0];
    assertThat(script.last("loss")[0]).isCloseTo(lost, within(1e-14));
  }

  @Test
  void levelsAreInterpolatedAndRatesHoldEvenAfterARestore() {
    List<List<Double>> seen = new ArrayList<>();
    Toy reader = new Toy("reader").reads("time", 1).with(new Port.Input("rate", "1/s", 1));
    reader.onSolve(
        (step, in, out) -> {
          seen.add(List.of(step.end(), in.get("time")[0], in.get("rate")[0]));
          return Outcome.solved();
        });
    Script script = new Script().stage(clock()).add(new Addition(reader.member(), 2, Map.of()));
    try (Session session = runtime.open(script.plan())) {
      session.advance(Period.until(1, false), script);
      session.replace("reader", script.plan().members().get(1).participant());
      session.advance(Period.until(2, false), script);
    }
    assertThat(seen.subList(2, 4)).containsExactly(List.of(1.5, 1.5, 2.0), List.of(2.0, 2.0, 2.0));
  }

  @Test
  void aFailedSubstepLeavesNoTrace() {
    Toy counter = new Toy("counter");
    counter
        .onAccept(step -> counter.state += step.size())
        .onSolve(
            (step, in, out) ->
                step.index() == 2 && step.attempt() == 0
                    ? new Outcome.Failed("", "too long", 1)
                    : Outcome.solved());
    Script script = new Script().stage(clock()).add(new Addition(counter.member(), 4, Map.of()));
    assertThat(script.runOn(runtime).rejectedSteps()).isEqualTo(1);
    assertThat(counter.state).isCloseTo(1, within(1e-14));
  }
}
