package org.wellspring.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.coupling.plan.Report;
import org.wellspring.run.Cases;
import org.wellspring.testing.Agreement;
import org.wellspring.testing.DeckRun;
import org.wellspring.testing.SummaryTable;

class TracerRunTest {
  private static final Path DECK = Path.of("src/test/resources/tracer/TRACERS.DATA");

  @TempDir Path folder;

  /** The reference is OPM Flow's answer with steps of half a day. */
  @Test
  void aDecksTracersAgreeWithFlow() {
    SummaryTable run = DeckRun.of(DECK, folder).completed().summary();
    assertThat(Agreement.misses(SummaryTable.read(DECK.resolveSibling("TRACERS.csv")), run))
        .isEmpty();
    assertThat(run.last("FTIPTSEA") + run.last("FTPTSEA"))
        .isCloseTo(run.last("FTITSEA"), withinPercentage(1e-5));
  }

  /** Upwind cells are stirred tanks in series, whose response is the gamma distribution. */
  @Test
  void theBreakthroughCurveOfACoreIsTheExactOne() throws IOException {
    String yaml = "participants: [{kind: tracer, name: dye, injected: {INJ: 2 g/L}}]";
    Path scenario = Core.scenario(folder, 50, 1, Core.POROSITY, "TSTEP\n 10*10 /", yaml);
    SummaryTable run = DeckRun.of(scenario, folder.resolve("out")).completed().summary();
    for (double days : run.column("TIME")) {
      assertThat(run.at("dye-concentration:PROD", days) / 2)
          .isCloseTo(Gamma.regularizedGammaP(50, days), within(0.02));
    }
  }

  @Test
  void whatEntersAtOneBoundaryLeavesAtTheOther() throws IOException {
    Path scenario =
        Jars.write(
            folder.resolve("case.yaml"),
            """
            format: 1
            grid: {kind: cartesian, cells: [20, 1, 1], size: [20 m, 1 m, 1 m]}
            rock: {porosity: 0.2, permeability: 100 mD}
            fluid:
              water: {density: 1000 kg/m3, viscosity: 1 cP, compressibility: 1e-6 1/bar}
            initial: {pressure: 100 bar}
            boundaries:
              west: {side: x-min, pressure: 110 bar}
              east: {side: x-max, pressure: 100 bar}
            schedule: [{duration: 50 day, reports: 2}]
            participants: [{kind: tracer, name: dye, boundary: 3 kg/m3}]
            """);
    SummaryTable run = DeckRun.of(scenario, folder.resolve("out")).completed().summary();
    double entered = 3 * run.last("XWIT:west");
    assertThat(run.last("dye-injected")).isCloseTo(entered, withinPercentage(1e-5));
    assertThat(run.last("dye-in-place")).isCloseTo(3 * 4, withinPercentage(0.01));
    assertThat(run.last("dye-produced")).isCloseTo(entered - 3 * 4, withinPercentage(0.01));
  }

  /** The matrix starts without water, so all that it holds later has come through the fractures. */
  @Test
  void imbibedWaterTakesItsDyeIntoTheMatrix() throws IOException {
    Path scenario =
        Jars.write(
            folder.resolve("case.yaml"),
            """
    format: 1
    gravity: false
    grid: {kind: cartesian, cells: [5, 1, 1], size: [50 m, 10 m, 10 m]}
    rock: {porosity: 0.2, permeability: 1 mD}
    fractures: {porosity: 0.01, permeability: 100 mD, shape-factor: 1 1/m2}
    fluid:
      water: {viscosity: 1 cP, compressibility: 4e-5 1/bar}
      oil: {viscosity: 2 cP, compressibility: 1e-4 1/bar}
    curves: {kind: table, water-saturation: [0, 1], krw: [0, 1], kro: [1, 0],
             capillary-pressure: [1 bar, 0 bar]}
    initial: {pressure: 200 bar}
    wells:
      INJ: {type: injector, cell: [1, 1], water-rate: 2 m3/day}
      PROD: {type: producer, cell: [5, 1], bhp: 190 bar}
    schedule: [{duration: 100 day}]
    participants: [{kind: tracer, name: dye, injected: {INJ: 2 kg/m3}}]
    """);
    SummaryTable run = DeckRun.of(scenario, folder.resolve("out")).completed().summary();
    assertThat(run.last("FWIPM")).isGreaterThan(5 * run.last("FWIPF"));
    assertThat(run.last("dye-in-place"))
        .isCloseTo(2 * (run.last("FWIPM") + run.last("FWIPF")), withinPercentage(1e-5));
  }

  /** A tracer that marks all of its carrier stays at one, whatever the wells and phases do. */
  @ParameterizedTest
  @CsvSource({
    "CROSSFLOW, water",
    "CROSSFLOW, oil",
    "GASCAP, gas",
    "CONDENSATE, oil",
    "DUALFAULT, water",
    "DUALGAS, gas"
  })
  void aUniformTracerStaysSoAndLeavesTheFlowAlone(String name, String carrier) throws IOException {
    Path deck = Path.of("src/test/resources/flow", name + ".DATA").toAbsolutePath();
    String doses =
        Cases.read(deck).scenario().orElseThrow().wells().stream()
            .map(well -> "'" + well.name() + "': 1 kg/m3")
            .collect(Collectors.joining(", "));
    Path scenario =
        Jars.write(
            folder.resolve("case.yaml"),
            "format: 1\ndeck: '%s'\nparticipants: [{kind: tracer, name: dye, carrier: %s, initial: 1 kg/m3, injected: {%s}}]"
                .formatted(deck, carrier, doses));
    List<Report> traced = Runs.reports(Runs.plan(scenario));
    List<Report> plain = Runs.reports(Runs.plan(deck));
    for (int at = 0; at < plain.size(); at++) {
      double[] amount = traced.get(at).field(carrier + "-amount");
      double[] concentration = traced.get(at).field("dye-concentration");
      double largest = Arrays.stream(amount).max().orElseThrow();
      for (int cell = 0; cell < amount.length; cell++) {
        assertThat(concentration[cell] * amount[cell])
            .isCloseTo(amount[cell], within(1e-8 * largest));
      }
      assertThat(traced.get(at).field("pressure")).isEqualTo(plain.get(at).field("pressure"));
    }
  }
}
