package org.wellspring.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wellspring.actors.ActorRuntime;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.coupling.plan.Report;
import org.wellspring.coupling.plan.RunListener;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.deck.DeckReader;
import org.wellspring.participant.Workers;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.reservoir.CellState;
import org.wellspring.physics.reservoir.Fields;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.well.Well;
import org.wellspring.physics.well.WellReport;
import org.wellspring.scenario.Reading;
import org.wellspring.scenario.Scenario;
import org.wellspring.wiring.Plans;

/** A deck solved on the actors, with the fields and wells at every report time, in SI. */
record Solution(Scenario scenario, RunResult result, List<Report> reports) {
  static Solution of(Path directory, String deck, CouplingSettings settings) throws IOException {
    Reading reading = DeckReader.read(Files.writeString(directory.resolve("CASE.DATA"), deck));
    assertThat(reading.problems()).isEmpty();
    return of(reading.scenario().orElseThrow().copy().coupling(settings).build());
  }

  static Solution of(Scenario scenario) {
    return of(scenario, 1);
  }

  static Solution of(Scenario scenario, int subdomains) {
    List<Report> reports = new ArrayList<>();
    RunListener listener =
        new RunListener() {
          @Override
          public void onReport(Report report) {
            reports.add(report);
          }
        };
    try (ActorRuntime runtime = ActorRuntime.start(2)) {
      RunResult result = runtime.run(Plans.of(scenario, Workers.SERIAL, subdomains), listener);
      assertThat(result.failure()).isEmpty();
      return new Solution(scenario, result, reports);
    }
  }

  int last() {
    return reports.size() - 1;
  }

  ReservoirState state(int report) {
    Report at = reports.get(report);
    return new ReservoirState(
        scenario.reservoir(), at.field(Fields.PRESSURE), at.field(Fields.AMOUNTS));
  }

  double[] waterSaturation(int report) {
    return waterSaturation(state(report));
  }

  static double[] waterSaturation(ReservoirState state) {
    CellState cursor = state.cursor();
    return IntStream.range(0, state.pressure().length)
        .mapToDouble(cell -> state.read(cell, cursor).waterSaturation)
        .toArray();
  }

  WellReport well(String name, int report) {
    return WellReport.of(reports.get(report).field(WellReport.fieldOf(name)));
  }

  /** The worst of |in place - initial + produced - injected| over the fluid in place. */
  double massBalanceError() {
    double worst = 0;
    for (Phase phase : scenario.reservoir().fluid().phases()) {
      double gap = state(last()).inPlace(phase) - scenario.initial().inPlace(phase);
      for (Well well : scenario.wells()) {
        WellReport report = well(well.name(), last());
        gap +=
            report.produced()[phase.ordinal()]
                - report.injected()[phase.ordinal()]
                + report.stored()[phase.ordinal()];
      }
      worst = Math.max(worst, Math.abs(gap) / state(last()).inPlace(phase));
    }
    return worst;
  }
}
