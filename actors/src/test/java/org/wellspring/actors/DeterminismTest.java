package org.wellspring.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wellspring.actors.Toy.values;

import com.typesafe.config.ConfigFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.coupling.plan.Report;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Port;

class DeterminismTest extends OnRuntime {
  private static final int WELLS = 20;

  /** Wells that sample a tank, feed it, read a neighbour of their own stage, switch and fail. */
  private static List<String> trace(ActorRuntime runtime) {
    Toy[] wells = IntStream.range(0, WELLS).mapToObj(DeterminismTest::well).toArray(Toy[]::new);
    Toy tank =
        new Toy("tank")
            .with(new Port.Collector("rate", "1"))
            .writes("p", 2 * WELLS)
            .onBegin((step, out) -> out.put("p", new double[2 * WELLS]))
            .onSolve(
                (step, in, out) -> {
                  double[] p = new double[2 * WELLS];
                  double total = 0;
                  for (Inputs.Part part : in.collect("rate")) {
                    total += part.values()[0];
                    p[2 * part.entries()[0] + 1] = part.values()[0] + 0.01 * total;
                  }
                  out.put("p", p);
                  return step.size() > 0.9
                      ? new Outcome.Failed("tank", "too long", 1)
                      : Outcome.solved();
                });
    Script script =
        new Script()
            .stage(wells)
            .stage(tank)
            .stage(wells)
            .periods(2)
            .accelerate(CouplingSettings.Acceleration.ANDERSON, "p");
    RunResult result = script.runOn(runtime);
    assertThat(result.failure()).isEmpty();
    assertThat(result.rejectedSteps()).isPositive();
    assertThat(script.last("p")[2 * WELLS - 1]).isPositive();
    List<String> trace = new ArrayList<>();
    script.attempts.forEach(attempt -> trace.add(attempt.toString()));
    for (Report report : script.reports) {
      report.fields().forEach((name, field) -> trace.add(name + Arrays.toString(field)));
    }
    return trace;
  }

  private static Toy well(int number) {
    String neighbour = "q" + (number + 1) % WELLS;
    int[] cell = {number};
    double[] last = {0};
    return new Toy("well" + number)
        .reads(neighbour, 1)
        .writes("q" + number, 1)
        .with(new Port.Sample("p", "1", 2 * WELLS, 2, cell))
        .with(new Port.Contribution("rate", "1", 1, cell))
        .onBegin((step, out) -> out.put("q" + number, values(0)))
        .onSolve(
            (step, in, out) -> {
              double rate =
                  step.end()
                      + Math.sqrt(number)
                      - 0.3 * in.get("p")[1]
                      + 0.1 * in.get(neighbour)[0];
              double change = Math.abs(rate - last[0]);
              last[0] = rate;
              out.put("rate", values(rate));
              out.put("q" + number, values(rate));
              return number == 3 && step.iteration() == 2
                  ? new Outcome.Switched("well3", "limit", 0.5)
                  : Toy.residual(change);
            });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8})
  void resultsDoNotDependOnTheThreadCount(int threads) {
    try (ActorRuntime other = ActorRuntime.start(threads)) {
      assertThat(trace(other)).isEqualTo(trace(runtime));
    }
  }

  @Test
  void resultsAreTheSameWhenEveryMessageIsSerialized() {
    var config = ConfigFactory.parseString("pekko.actor.serialize-messages = on");
    try (ActorRuntime serializing = ActorRuntime.start(2, config)) {
      assertThat(trace(serializing)).isEqualTo(trace(runtime));
      assertThat(passesByReference(serializing)).isFalse();
      assertThat(passesByReference(runtime)).isTrue();
    }
  }

  private static boolean passesByReference(ActorRuntime runtime) {
    double[] field = {1};
    Script script =
        new Script()
            .stage(new Toy("toy").writes("x", 1).onBegin((step, out) -> out.put("x", field)));
    script.runOn(runtime);
    return script.last("x") == field;
  }

  @Test
  void runsShareARuntime() {
    var beside = CompletableFuture.supplyAsync(() -> trace(runtime));
    assertThat(trace(runtime)).isEqualTo(beside.join());
  }
}
