package org.wellspring.physics.element;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wellspring.participant.testkit.GivenSetup.filled;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.participant.GridView;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Parameter;
import org.wellspring.participant.Parameters;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Step;
import org.wellspring.participant.testkit.GivenInputs;
import org.wellspring.participant.testkit.GivenSetup;
import org.wellspring.participant.testkit.ParticipantContract;
import org.wellspring.participant.testkit.Script;
import org.wellspring.physics.tracer.TracerFactory;
import org.wellspring.reservoir.ReservoirPorts;
import org.wellspring.reservoir.SourceRates;

/** The participant, on flows that the test makes up. Cells are cubes of 1 m in a row. */
class FiniteElementsTest {
  private static final int CELLS = 10;
  private static final double[] FULL = filled(CELLS, 1);
  private final Map<String, double[]> out = new HashMap<>();
  private double time;

  private static Participant tracer(GridView grid, double[] amount, Map<String, ?> given) {
    Map<String, Object> values = new HashMap<>();
    for (Parameter key : new TracerFactory().parameters()) {
      String fallback = key.fallback().orElse("");
      values.put(
          key.name(),
          switch (key.type()) {
            case QUANTITY, INTEGER -> Double.valueOf(fallback.replaceAll(" .*", ""));
            case FLAG -> Boolean.valueOf(fallback);
            case TEXT -> fallback;
            case BY_WELL -> Map.of();
          });
    }
    values.put("scheme", "finite-element");
    values.putAll(given);
    Map<String, double[]> fields =
        Map.of("water-amount", amount, "water-saturation", amount, "pore-volume", FULL);
    return new TracerFactory()
        .create(new GivenSetup("dye", new Parameters(values), grid, List.of("I", "P"), fields));
  }

  private static Participant tracer(Map<String, ?> given) {
    return tracer(GivenSetup.row(CELLS, 1), FULL, given);
  }

  /** A source, from the water that it draws, supplies and returns at each of its cells. */
  private static Inputs.Part source(String name, int[] cells, double... rates) {
    double[] values = new double[SourceRates.WIDTH * cells.length];
    for (int at = 0; at < rates.length; at++) {
      values[3 * at] = rates[at];
    }
    return new Inputs.Part(name, cells, values);
  }

  private static Inputs inputs(double[] amount, double flux, Inputs.Part... sources) {
    return new GivenInputs(
        Map.of("water-amount", amount, "water-flux", filled(CELLS - 1, flux)),
        Map.of(ReservoirPorts.SOURCES.name(), List.of(sources)));
  }

  /** Between two wells or boundaries, at the first and the last cell. */
  private static Inputs flood(String first, String last, double rate) {
    double forward = Math.max(0, rate);
    double back = Math.max(0, -rate);
    return inputs(
        FULL,
        rate,
        source(first, new int[] {0}, back, forward, 0),
        source(last, new int[] {CELLS - 1}, forward, back, 0));
  }

  private void run(Participant tracer, double seconds, Inputs inputs) {
    Step step = new Step(0, 0, 0, 0, time, time + seconds, false, 1e-6);
    assertThat(tracer.solve(step, inputs, out::put)).isInstanceOf(Outcome.Solved.class);
    tracer.accept(step);
    time += seconds;
  }

  private double value(String name) {
    return out.get("dye-" + name)[0];
  }

  @ParameterizedTest
  @CsvSource({
    "linear, 0.005", "linear, 1", "linear, -10", "linear, 200",
    "quadratic, 0.005", "quadratic, 0.03", "quadratic, 1", "quadratic, 4",
    "quadratic, 10", "quadratic, -10", "quadratic, 200"
  })
  void optimalUpwindingIsExactAtEveryNodeOfUnevenElements(String elements, double peclet) {
    double[] edges = IntStream.rangeClosed(0, CELLS).mapToDouble(i -> i + 0.3 * (i % 2)).toArray();
    GridView even = GivenSetup.row(CELLS, 1);
    for (int cell = 0; cell < CELLS; cell++) {
      even.boxes().centres()[3 * cell] = (edges[cell] + edges[cell + 1]) / 2;
      even.boxes().sizes()[3 * cell] = edges[cell + 1] - edges[cell];
    }
    Map<String, Object> given = new HashMap<>(Map.of("stepping", "theta", "theta", 1, "step", 1e4));
    given.putAll(Map.of("inlet", "fixed", "outlet", "fixed", "outlet-concentration", 1));
    given.putAll(Map.of("elements", elements, "longitudinal-dispersivity", 1 / Math.abs(peclet)));
    Participant tracer = tracer(even, FULL, given);

    run(tracer, 1e5, flood("west", "east", Math.signum(peclet)));

    double[] nodes = tracer.snapshot().get("nodes");
    int degree = (nodes.length - 1) / CELLS;
    double rate = Math.abs(peclet);
    for (int node = 0; node < nodes.length; node++) {
      double x = (edges[node / degree] + edges[(node + degree - 1) / degree]) / 2;
      double toOutlet = peclet > 0 ? CELLS - x : x;
      double exact = 1 - Math.expm1(-rate * toOutlet) / Math.expm1(-rate * CELLS);
      assertThat(nodes[node]).as("node %d", node).isCloseTo(exact, within(1e-10));
    }
    assertThat(value("in-place") + value("produced") - value("injected"))
        .isCloseTo(0, within(1e-7));
  }

  @Test
  void aFactorBelowTheCriticalOneWiggles() {
    for (double factor : new double[] {0.79, 0.81}) {
      Map<String, Object> given = new HashMap<>(Map.of("outlet", "fixed", "diffusion", 0.1));
      given.putAll(Map.of("outlet-concentration", 1, "upwinding", "given"));
      given.putAll(Map.of("upwind-factor", factor, "stepping", "theta", "theta", 1, "step", 1e3));
      Participant tracer = tracer(given);
      run(tracer, 1e4, flood("west", "east", 1));
      assertThat(tracer.snapshot().get("nodes")[CELLS - 1] < 0).isEqualTo(factor < 1 - 2.0 / 10);
    }
  }

  @Test
  void itShowsTheNumbersOfItsGridAndSteps() {
    Map<String, Object> given = new HashMap<>(Map.of("stepping", "theta", "theta", 1, "step", 0.5));
    given.putAll(Map.of("upwinding", "full", "retardation", 4, "diffusion", 0.1));
    given.put("longitudinal-dispersivity", 0.2);

    run(tracer(given), 3, flood("west", "east", 2));

    assertThat(out.get("dye-physical-dispersion"))
        .containsExactly(filled(CELLS, 0.5), within(1e-9));
    assertThat(value("mean-numerical-dispersion")).isCloseTo(1 + 0.25, within(1e-9));
    assertThat(value("largest-peclet")).isCloseTo(4, within(1e-9));
    assertThat(value("largest-courant")).isCloseTo(0.25, within(1e-9));
    assertThat(value("steps")).isEqualTo(6);
  }

  @Test
  void jumpsOfADoseOrARateRestartTheSteps() {
    Participant tracer = tracer(Map.of("injected", Map.of("I", 2), "until", Map.of("I", 2.3)));
    run(tracer, 2, flood("I", "P", 1));
    assertThat(value("restarts")).isZero();
    run(tracer, 1, flood("I", "P", 1));
    assertThat(value("restarts")).isOne();
    assertThat(value("injected")).isCloseTo(2 * 2.3, within(1e-12));
    run(tracer, 1, flood("I", "P", 1.05));
    assertThat(value("restarts")).isOne();
    run(tracer, 1, flood("I", "P", 3));
    assertThat(value("restarts")).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"first-order, 1e-6, 2e-3", "second-order, 1e-6, 1e-4"})
  void controlledStepsAgreeWithVeryShortOnes(String stepping, double tolerance, double error) {
    Map<String, Object> slug = Map.of("injected", Map.of("I", 1), "until", Map.of("I", 1.5));
    List<double[]> results = new ArrayList<>();
    for (Map<String, ?> steps :
        List.<Map<String, ?>>of(
            Map.of("stepping", "theta", "step", 1e-3),
            Map.of("stepping", stepping, "step-tolerance", tolerance))) {
      Map<String, Object> given = new HashMap<>(slug);
      given.putAll(steps);
      Participant tracer = tracer(given);
      time = 0;
      for (double rate : new double[] {1, 1.1, 0, 2}) {
        run(tracer, 1, flood("I", "P", rate));
      }
      results.add(out.get("dye-concentration"));
    }
    assertThat(results.get(1)).containsExactly(results.get(0), within(error));
  }

  @Test
  void aFirstStepThatIsTooLongIsRejected() {
    run(tracer(Map.of("initial", 1, "half-life", 1, "step", 3)), 3, flood("I", "P", 0));
    assertThat(value("rejected-steps")).isPositive();
    assertThat(value("concentration")).isCloseTo(0.125, within(1e-3));
    assertThat(value("decayed") + value("in-place")).isCloseTo(CELLS, within(1e-9));
  }

  @Test
  void crossFlowCarriesTracerRoundAStoppedWell() {
    Participant tracer = tracer(Map.of("plume", 5, "plume-x-max", 2, "elements", "quadratic"));
    run(tracer, 1000, inputs(FULL, 1, source("P", new int[] {0, CELLS - 1}, 0, 0, 1, 1, 0, 0)));
    assertThat(out.get("dye-concentration")).containsExactly(FULL, within(1e-3));
    assertThat(value("in-place")).isCloseTo(CELLS, within(1e-9));
    assertThat(value("produced")).isZero();
  }

  @Test
  void cellsWithoutCarrierHoldNothing() {
    double[] dry = new double[CELLS];
    run(tracer(GivenSetup.row(CELLS, 1), dry, Map.of("initial", 1)), 1, inputs(dry, 0));
    assertThat(out.get("dye-concentration")).containsOnly(0);
  }

  @ParameterizedTest
  @CsvSource({"second-order, quadratic, 0", "first-order, linear, 0", "theta, linear, 0.3"})
  void keepsTheContract(String stepping, String elements, double step) {
    Script script =
        Script.of(
            2,
            flood("I", "east", 1),
            flood("I", "east", 1.1),
            flood("I", "east", 1),
            flood("I", "east", 0),
            flood("I", "east", -2));
    Map<String, Object> given = new HashMap<>(Map.of("injected", Map.of("I", 2), "initial", 0.5));
    given.putAll(Map.of("stepping", stepping, "elements", elements, "step", step));
    given.putAll(Map.of("inlet", "fixed", "half-life", 9));
    assertThatCode(new ParticipantContract(() -> tracer(given), script).within(0)::check)
        .doesNotThrowAnyException();
  }

  @Test
  void optionsThatDisagreeAreRefused() {
    Map<Map<String, ?>, String> complaints =
        Map.of(
            Map.of("stepping", "theta"), "needs a 'step'",
            Map.of("theta", 1), "'theta' needs 'stepping: theta'",
            Map.of("stepping", "theta", "step", 1, "step-tolerance", 0.01),
                "'step-tolerance' needs",
            Map.of("upwind-factor", 0.5), "needs 'upwinding: given'",
            Map.of("upwinding", "given"), "needs an 'upwind-factor'",
            Map.of("outlet-concentration", 1), "needs 'outlet: fixed'");
    complaints.forEach(
        (given, complaint) ->
            assertThatThrownBy(() -> tracer(given)).hasMessageContaining(complaint));
  }
}
