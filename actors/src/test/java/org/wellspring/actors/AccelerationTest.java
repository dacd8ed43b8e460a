package org.wellspring.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wellspring.actors.Toy.residual;
import static org.wellspring.actors.Toy.values;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.wellspring.coupling.plan.CouplingSettings.Acceleration;
import org.wellspring.coupling.plan.Report;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.participant.Outcome;

class AccelerationTest extends OnRuntime {
  /** y = load - gain x and x = y, entry by entry, so that x = load / (1 + gain). */
  private static Script pair(Acceleration method, double load, double... gains) {
    int size = gains.length;
    Toy first =
        new Toy("first")
            .reads("x", size)
            .writes("y", size)
            .writes("seen", size)
            .onSolve(
                (step, in, out) -> {
                  double[] x = in.get("x");
                  out.put("seen", x);
                  out.put(
                      "y",
                      IntStream.range(0, size)
                          .mapToDouble(i -> load * step.end() - gains[i] * x[i])
                          .toArray());
                  return Outcome.solved();
                });
    Toy second =
        new Toy("second")
            .reads("y", size)
            .reads("seen", size)
            .writes("x", size)
            .onBegin((step, out) -> out.put("x", new double[size]))
            .onSolve(
                (step, in, out) -> {
                  double[] y = in.get("y");
                  out.put("x", y);
                  return residual(
                      IntStream.range(0, size)
                          .mapToDouble(i -> Math.abs(y[i] - in.get("seen")[i]))
                          .sum());
                });
    return new Script().stage(first).stage(second).accelerate(method, "x");
  }

  @Test
  void plainIterationSolvesAMildPair() {
    Script script = pair(Acceleration.NONE, 3, 0.5).periods(3);
    RunResult result = script.runOn(runtime);
    assertThat(result.failure()).isEmpty();
    assertThat(result.steps()).isEqualTo(3);
    assertThat(result.linearIterations()).isEqualTo(result.couplingIterations());
    assertThat(script.reports).extracting(Report::time).containsExactly(1.0, 2.0, 3.0);
    assertThat(script.last("x")[0]).isCloseTo(6, within(1e-8));
  }

  @Test
  void plainIterationDivergesOnAStiffPair() {
    RunResult result = pair(Acceleration.NONE, 1, 3, 4, 5).runOn(runtime);
    assertThat(result.failure().orElseThrow())
        .contains("from 0 s", "'second'", "cell 7", "diverges", "residual");
    assertThat(result.rejectedSteps()).isEqualTo(11);
  }

  @ParameterizedTest
  @CsvSource({"AITKEN, 25", "ANDERSON, 5"})
  void accelerationSolvesTheStiffPair(Acceleration method, int mostIterations) {
    Script script = pair(method, 1, 3, 4, 5);
    RunResult result = script.runOn(runtime);
    assertThat(result.rejectedSteps()).isZero();
    assertThat(result.couplingIterations()).isLessThanOrEqualTo(mostIterations);
    assertThat(script.last("x")).containsExactly(values(1 / 4.0, 1 / 5.0, 1 / 6.0), within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({"AITKEN, 1000", "ANDERSON, 1000"})
  void accelerationSolvesAVeryStiffPair(Acceleration method, double gain) {
    Script script = pair(method, 1, gain);
    assertThat(script.runOn(runtime).couplingIterations()).isLessThanOrEqualTo(5);
    assertThat(script.last("x")[0]).isCloseTo(1 / (1 + gain), within(1e-9));
  }

  @Test
  void andersonSolvesAPairWithWidelySpreadGains() {
    Script script = pair(Acceleration.ANDERSON, 1, 0.5, 3, 20, 100);
    assertThat(script.runOn(runtime).rejectedSteps()).isZero();
    assertThat(script.last("x"))
        .containsExactly(values(1 / 1.5, 1 / 4.0, 1 / 21.0, 1 / 101.0), within(1e-8));
  }

  @ParameterizedTest
  @EnumSource(Acceleration.class)
  void fieldsAtRestStayAtRestWhileAnotherMemberIterates(Acceleration method) {
    Toy slow = new Toy("slow").onSolve((step, in, out) -> residual(step.iteration() < 5 ? 1 : 0));
    Script script = pair(method, 0, 3, 4).stage(slow);
    assertThat(script.runOn(runtime).couplingIterations()).isEqualTo(6);
    assertThat(script.last("x")).containsExactly(0, 0);
  }

  @Test
  void onlyEarlierStagesSeeTheMixedValue() {
    List<Double> seen = new ArrayList<>();
    Toy reader =
        new Toy("reader")
            .reads("x", 1)
            .onSolve(
                (step, in, out) -> {
                  seen.add(in.get("x")[0]);
                  return Outcome.solved();
                });
    // The third solve leaves x out, so that it keeps the value of the second.
    Toy writer =
        new Toy("writer")
            .writes("x", 1)
            .onBegin((step, out) -> out.put("x", values(0)))
            .onSolve(
                (step, in, out) -> {
                  if (step.iteration() < 2) {
                    out.put("x", values(step.iteration() == 0 ? 4 : -8));
                  }
                  return residual(step.iteration() < 2 ? 1 : 0);
                });
    Script script =
        new Script().stage(reader).stage(writer).stage(reader).accelerate(Acceleration.AITKEN, "x");
    script.runOn(runtime);
    assertThat(seen.stream().mapToDouble(x -> x).toArray())
        .containsExactly(values(0, 4, 4, -8, 1, -8), within(1e-12));
    assertThat(script.last("x")).containsExactly(-8);
  }

  @Test
  void aSwitchMakesTheAcceleratorStartAgain() {
    Toy valve =
        new Toy("valve")
            .onSolve(
                (step, in, out) ->
                    step.iteration() == 1
                        ? new Outcome.Switched("valve", "opens", 0.5)
                        : Outcome.solved());
    // Two iterations are lost; then come two plain ones, and the exact secant step.
    RunResult result = pair(Acceleration.ANDERSON, 1, 3).stage(valve).runOn(runtime);
    assertThat(result.couplingIterations()).isEqualTo(5);
  }
}
