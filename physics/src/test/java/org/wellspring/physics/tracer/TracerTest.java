package org.wellspring.physics.tracer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wellspring.participant.testkit.GivenSetup.filled;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.participant.GridView;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;
import org.wellspring.participant.testkit.GivenInputs;
import org.wellspring.participant.testkit.GivenSetup;
import org.wellspring.participant.testkit.ParticipantContract;
import org.wellspring.participant.testkit.Script;
import org.wellspring.reservoir.ReservoirPorts;
import org.wellspring.reservoir.SourceRates;

class TracerTest {
  private static final int CELLS = 40;
  private static final GridView ROW = GivenSetup.row(CELLS, 1);
  private static final double[] FULL = filled(CELLS, 1);

  private final Map<String, double[]> out = new HashMap<>();

  private static Participant tracer(GridView grid, double[] amount, Map<String, ?> given) {
    return Tracers.of(grid, amount, given);
  }

  /** A source, from the water that it draws, supplies and returns at each of its cells. */
  private static Inputs.Part source(String name, int[] cells, double... rates) {
    double[] values = new double[SourceRates.WIDTH * cells.length];
    for (int at = 0; at < rates.length; at++) {
      values[3 * at] = rates[at];
    }
    return new Inputs.Part(name, cells, values);
  }

  private static Inputs inputs(double[] amount, double[] flux, Inputs.Part... sources) {
    return new GivenInputs(
        Map.of("water-amount", amount, "water-flux", flux),
        Map.of(ReservoirPorts.SOURCES.name(), List.of(sources)));
  }

  private static Inputs flood(String inlet, double rate) {
    return inputs(
        FULL,
        filled(CELLS - 1, rate),
        source(inlet, new int[] {0}, 0, rate, 0),
        source("P", new int[] {CELLS - 1}, rate, 0, 0));
  }

  private void run(Participant tracer, double seconds, int steps, Inputs inputs) {
    for (int index = 0; index < steps; index++) {
      Step step = new Step(index, 0, 0, 0, index * seconds, (index + 1) * seconds, false, 1e-6);
      assertThat(tracer.solve(step, inputs, out::put)).isEqualTo(Outcome.solved());
      tracer.accept(step);
    }
  }

  private double value(String name) {
    return out.get("dye-" + name)[0];
  }

  /** Upwind cells are stirred tanks in series, whose response is the gamma distribution. */
  @ParameterizedTest
  @CsvSource({"20, 1", "2, 10"})
  void aRowOfCellsGivesTheExactResponseWhateverTheFlowsSteps(double seconds, int steps) {
    run(tracer(ROW, FULL, Map.of("injected", Map.of("I", 2))), seconds, steps, flood("I", 1));
    for (int cell = 0; cell < CELLS; cell++) {
      assertThat(out.get("dye-concentration")[cell] / 2)
          .isCloseTo(Gamma.regularizedGammaP(cell + 1, 20), within(0.03));
    }
    assertThat(value("in-place") + value("produced")).isCloseTo(40, within(1e-12));
  }

  @Test
  void dosesChangeWithinAStep() {
    Map<String, ?> slug =
        Map.of(
            "injected", Map.of("I", 2),
            "from", Map.of("I", 1.3),
            "until", Map.of("I", 6.1),
            "later", Map.of("I", 0.5));
    run(tracer(ROW, FULL, slug), 5, 2, flood("I", 1));
    assertThat(value("injected")).isCloseTo(2 * 4.8 + 0.5 * 3.9, within(1e-12));
  }

  @Test
  void aBoundaryFlushesOutWhatWasThere() {
    run(tracer(ROW, FULL, Map.of("initial", 1, "boundary", 3)), 20, 10, flood("west", 1));
    assertThat(value("concentration:P")).isCloseTo(3, within(1e-9));
    assertThat(value("injected") - value("produced")).isCloseTo(2 * CELLS, within(1e-6));
  }

  @Test
  void crossFlowCarriesTracerRoundAStoppedWell() {
    double[] start = FULL.clone();
    start[0] = 0.5;
    Inputs loop =
        inputs(
            start,
            filled(CELLS - 1, 1),
            source("I", new int[] {0}, 0, 0, 0),
            source("P", new int[] {0, CELLS - 1}, 0, 0, 1, 1, 0, 0));
    Participant tracer = tracer(ROW, start, Map.of());
    double[] mass = new double[CELLS];
    mass[5] = CELLS - 0.5;
    Map<String, double[]> arrays = new HashMap<>(tracer.snapshot().arrays());
    arrays.put("mass", mass);
    tracer.restore(new Snapshot(arrays));
    run(tracer, 2, 1000, loop);
    assertThat(out.get("dye-concentration")).containsExactly(FULL, within(1e-6));
    assertThat(value("in-place")).isCloseTo(CELLS - 0.5, within(1e-10));
    assertThat(value("produced")).isZero();
    assertThat(value("concentration:P")).isZero();
  }

  @Test
  void randomFlowsWithCyclesConserveMassAndKeepTheBounds() {
    Random random = new Random(4);
    for (int trial = 0; trial < 30; trial++) {
      int[] first = random.ints(60 + trial, 0, CELLS).toArray();
      int[] second =
          Arrays.stream(first).map(i -> (i + 1 + random.nextInt(CELLS - 1)) % CELLS).toArray();
      double[] flux = random.doubles(first.length, -1, 1).toArray();
      double[] before = filled(CELLS, 12);
      double[] after = before.clone();
      for (int link = 0; link < flux.length; link++) {
        after[first[link]] -= flux[link];
        after[second[link]] += flux[link];
      }
      after[0] += 5;
      after[1] -= 2;
      after[2] += 0.5;
      GridView grid = new GridView(ROW.boxes(), FULL, first, second, filled(flux.length, 1));
      Inputs in =
          inputs(
              after,
              flux,
              source("I", new int[] {0}, 0, 5, 0),
              source("P", new int[] {1, 2}, 2, 0, 0, 0, 0, 0.5));
      run(tracer(grid, before, Map.of("initial", 1, "injected", Map.of("I", 2))), 1, 1, in);
      assertThat(value("in-place") + value("produced")).isCloseTo(12 * CELLS + 10, within(1e-11));
      assertThat(Arrays.stream(out.get("dye-concentration")))
          .allSatisfy(c -> assertThat(c).isBetween(1 - 1e-12, 2.0));
    }
  }

  @Test
  void cellsWithoutCarrierHoldNothing() {
    double[] dry = new double[CELLS];
    run(tracer(ROW, dry, Map.of("initial", 1)), 1, 2, inputs(dry, new double[CELLS - 1]));
    assertThat(out.get("dye-concentration")).containsOnly(0);
  }

  /** One well draws from the last cell and returns to the first, several times in a step. */
  @ParameterizedTest
  @ValueSource(strings = {"upwind", "ellam"})
  void crossFlowKeepsAndMixesADispersingPlume(String scheme) {
    Inputs loop =
        inputs(FULL, filled(CELLS - 1, 1), source("P", new int[] {0, CELLS - 1}, 0, 0, 1, 1, 0, 0));
    Map<String, ?> given =
        Map.of("scheme", scheme, "plume", 4, "plume-x-max", 10, "longitudinal-dispersivity", 2);
    run(tracer(ROW, FULL, given), 10, 40, loop);
    assertThat(out.get("dye-concentration")).containsExactly(FULL, within(1e-4));
    assertThat(value("in-place")).isCloseTo(CELLS, within(1e-10));
    assertThat(value("produced")).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"upwind", "ellam"})
  void aTracerAtRestHalvesInItsHalfLifeWithWhatTheRockHolds(String scheme) {
    Map<String, ?> given = Map.of("scheme", scheme, "initial", 2, "half-life", 7, "retardation", 3);
    run(tracer(ROW, FULL, given), 7, 1, flood("I", 0));
    assertThat(out.get("dye-concentration")).containsExactly(FULL, within(1e-12));
    assertThat(value("decayed")).isCloseTo(3 * CELLS, within(1e-10));
    assertThat(value("in-place")).isCloseTo(3 * CELLS, within(1e-10));
  }

  @ParameterizedTest
  @ValueSource(strings = {"upwind", "ellam"})
  void aDispersingAndDecayingTracerKeepsTheContract(String scheme) {
    Script script = Script.of(5, flood("I", 1), flood("I", 0), flood("I", 3));
    Map<String, ?> given =
        Map.of("scheme", scheme, "injected", Map.of("I", 2), "diffusion", 0.3, "half-life", 9);
    assertThatCode(new ParticipantContract(() -> tracer(ROW, FULL, given), script)::check)
        .doesNotThrowAnyException();
  }

  /** No Gauss point leaves its cell in such a step, and then plain ELLAM amplifies ripples. */
  @Test
  void ellamIsStableInVeryShortSteps() {
    Map<String, ?> given =
        Map.of("scheme", "ellam", "plume", 1, "plume-x-min", 3, "plume-x-max", 8);
    run(tracer(ROW, FULL, given), 0.1, 250, flood("west", 1));
    double[] concentration = out.get("dye-concentration");
    assertThat(Arrays.stream(concentration).map(c -> c * c).sum()).isBetween(4.0, 5.0);
    assertThat(concentration[30]).isCloseTo(1, within(0.1));
  }

  @Test
  void keepsTheContract() {
    Script script = Script.of(5, flood("I", 1), flood("I", 0), flood("I", 3));
    Map<String, ?> given = Map.of("injected", Map.of("I", 2), "initial", 0.5);
    assertThatCode(new ParticipantContract(() -> tracer(ROW, FULL, given), script)::check)
        .doesNotThrowAnyException();
  }

  @Test
  void timesThatMakeNoSenseAreRefused() {
    assertThatThrownBy(() -> tracer(ROW, FULL, Map.of("until", Map.of("I", 5))))
        .hasMessageContaining("'injected' must name it too");
    Map<String, ?> empty = Map.of("injected", Map.of("I", 1), "until", Map.of("I", 0));
    assertThatThrownBy(() -> tracer(ROW, FULL, empty)).hasMessageContaining("must come after");
  }
}
