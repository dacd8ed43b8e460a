package org.wellspring.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wellspring.actors.ActorRuntime;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.plan.Report;
import org.wellspring.coupling.plan.RunListener;
import org.wellspring.participant.Workers;
import org.wellspring.plugins.Factories;
import org.wellspring.run.Cases;
import org.wellspring.scenario.Reading;
import org.wellspring.wiring.ReservoirPlan;

/** Runs scenarios on the actors, for tests that need more than the result files hold. */
final class Runs {
  private Runs() {}

  static Plan plan(Path file, Path... jars) {
    Reading reading = Cases.read(file, Factories.builtIn().withJars(List.of(jars)));
    assertThat(reading.scenario()).as("%s", reading.problems()).isPresent();
    return ReservoirPlan.of(reading.scenario().orElseThrow(), Workers.SERIAL);
  }

  static List<Report> reports(Plan plan) {
    List<Report> reports = new ArrayList<>();
    RunListener collect =
        new RunListener() {
          @Override
          public void onReport(Report report) {
            reports.add(report);
          }
        };
    try (ActorRuntime runtime = ActorRuntime.start(1)) {
      assertThat(runtime.run(plan, collect).failure()).isEmpty();
    }
    return reports;
  }
}
