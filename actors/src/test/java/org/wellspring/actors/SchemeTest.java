package org.wellspring.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.wellspring.coupling.plan.CouplingSettings.Acceleration;
import org.wellspring.coupling.plan.CouplingSettings.Scheme;
import org.wellspring.coupling.plan.Report;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Port;

/** A pair that passes values alone and reports no residual: y = load - gain x, and x = y. */
class SchemeTest extends OnRuntime {
  private static final double[] STIFF = {3, 4, 5};

  private static Script pair(
      Scheme scheme, Acceleration method, DoubleUnaryOperator load, double... gains) {
    int size = gains.length;
    Toy core = side("core", "x", "y", size);
    core.onSolve(
        (step, in, out) -> {
          double[] y = new double[size];
          Arrays.setAll(y, i -> load.applyAsDouble(step.end()) - gains[i] * in.get("x")[i]);
          out.put("y", y);
          return Outcome.solved();
        });
    Toy added = side("added", "y", "x", size);
    added.onSolve(
        (step, in, out) -> {
          out.put("x", in.get("y"));
          return Outcome.solved();
        });
    return new Script()
        .stage(core)
        .add(added.added())
        .settings(s -> s.withScheme(scheme).withAcceleration(method).withTolerance(1e-6, 500));
  }

  private static Toy side(String name, String input, String output, int size) {
    return new Toy(name)
        .reads(input, size)
        .writes(output, size)
        .onBegin(
            (step, out) -> {
              if (step.index() == 0) {
                out.put(output, new double[size]);
              }
            });
  }

  private static void assertSolved(double[] x, double load, double... gains) {
    assertThat(x)
        .containsExactly(Arrays.stream(gains).map(g -> load / (1 + g)).toArray(), within(1e-5));
  }

  @ParameterizedTest
  @EnumSource(names = {"IMPLICIT_SERIAL", "IMPLICIT_PARALLEL"})
  void plainIterationSolvesAMildPairButNotAStiffOne(Scheme scheme) {
    Script mild = pair(scheme, Acceleration.NONE, time -> 1, 0.5);
    assertThat(mild.runOn(runtime).failure()).isEmpty();
    assertSolved(mild.last("x"), 1, 0.5);

    Script stiff = pair(scheme, Acceleration.NONE, time -> 1, STIFF);
    stiff.settings(s -> s.withTolerance(1e-6, 40));
    assertThat(stiff.runOn(runtime).failure().orElseThrow()).contains("field '", "residual");
  }

  @ParameterizedTest
  @CsvSource({
    "IMPLICIT_SERIAL, CONSTANT, 11",
    "IMPLICIT_SERIAL, AITKEN, 11",
    "IMPLICIT_SERIAL, ANDERSON, 5",
    "IMPLICIT_PARALLEL, CONSTANT, 170",
    "IMPLICIT_PARALLEL, AITKEN, 21",
    "IMPLICIT_PARALLEL, ANDERSON, 8"
  })
  void accelerationSolvesTheStiffPair(Scheme scheme, Acceleration method, int mostIterations) {
    Script script = pair(scheme, method, time -> 1, STIFF);
    if (method == Acceleration.CONSTANT) {
      script.settings(s -> s.withRelaxation(0.2));
    }
    RunResult result = script.runOn(runtime);
    assertThat(result.rejectedSteps()).isZero();
    assertThat(result.couplingIterations()).isLessThanOrEqualTo(mostIterations);
    assertSolved(script.last("x"), 1, STIFF);
  }

  @ParameterizedTest
  @CsvSource({"IMPLICIT_SERIAL, 30", "IMPLICIT_PARALLEL, 52"})
  void iqnIlsSolvesManyStiffModes(Scheme scheme, int mostIterations) {
    double[] gains = IntStream.range(0, 50).mapToDouble(i -> 2 + 18 * i / 49.0).toArray();
    Script script = pair(scheme, Acceleration.ANDERSON, time -> 1, gains);
    RunResult result = script.runOn(runtime);
    assertThat(result.couplingIterations()).isLessThanOrEqualTo(mostIterations);
    assertSolved(script.last("x"), 1, gains);
  }

  @ParameterizedTest
  @CsvSource({
    "IMPLICIT_SERIAL, AITKEN",
    "IMPLICIT_SERIAL, ANDERSON",
    "IMPLICIT_PARALLEL, AITKEN",
    "IMPLICIT_PARALLEL, ANDERSON"
  })
  void aStartFromRestAndAShutInDoNoHarm(Scheme scheme, Acceleration method) {
    Script script = pair(scheme, method, time -> time == 2 ? 1 : 0, STIFF).periods(5);
    RunResult result = script.runOn(runtime);
    assertThat(result.rejectedSteps()).isZero();
    assertThat(script.attempts.get(0).iterations()).isEqualTo(1);
    for (Report report : script.reports) {
      assertSolved(report.field("x"), report.time() == 2 ? 1 : 0, STIFF);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CONSTANT", "AITKEN", "ANDERSON"})
  void theRelaxationFactorMakesTheFirstMove(Acceleration method) {
    // With gain 3, a quarter of the first residual lands on the answer.
    Script script = pair(Scheme.IMPLICIT_SERIAL, method, time -> 1, 3);
    script.settings(s -> s.withRelaxation(0.25));
    assertThat(script.runOn(runtime).couplingIterations()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"1e-14, true", "1e-2, false"})
  void aFlickeringRateIsAtRestOnlyIfItMovesNextToNothing(double flicker, boolean converges) {
    Toy flow =
        new Toy("flow")
            .with(new Port.Output("mass", "kg", 1))
            .with(new Port.Output("flux", "kg/s", 1))
            .reads("x", 1)
            .onSolve(
                (step, in, out) -> {
                  out.put("mass", Toy.values(1000));
                  out.put("flux", Toy.values(step.iteration() % 2 == 0 ? flicker : -flicker));
                  return Outcome.solved();
                });
    Toy added =
        new Toy("added")
            .with(new Port.Input("flux", "kg/s", 1))
            .writes("x", 1)
            .onBegin((step, out) -> out.put("x", Toy.values(1)));
    Script script = new Script().stage(flow).add(added.added());
    script.settings(
        s -> s.withScheme(Scheme.IMPLICIT_PARALLEL).withAcceleration(Acceleration.NONE));
    script.runOn(runtime);
    assertThat(script.attempts.get(0).rejection().isEmpty()).isEqualTo(converges);
  }

  @Test
  void theExplicitSchemeTakesOnePassWhateverTheResidual() {
    Script script = pair(Scheme.EXPLICIT, Acceleration.ANDERSON, time -> 1, 3).periods(3);
    assertThat(script.runOn(runtime).couplingIterations()).isEqualTo(3);
    assertThat(script.reports).extracting(r -> r.field("x")[0]).containsExactly(1.0, -2.0, 7.0);
  }

  @Test
  void theExplicitSchemeStillRepeatsAfterASwitch() {
    Toy valve =
        new Toy("valve")
            .onSolve(
                (step, in, out) ->
                    step.iteration() == 0 ? new Outcome.Switched("", "opens", 1) : Toy.residual(5));
    Script script = new Script().stage(valve).settings(s -> s.withScheme(Scheme.EXPLICIT));
    assertThat(script.runOn(runtime).couplingIterations()).isEqualTo(2);
    assertThat(valve.accepted).hasSize(1);
  }
}
