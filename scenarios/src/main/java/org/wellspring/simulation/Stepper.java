package org.wellspring.simulation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wellspring.actors.Session;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.plan.Report;
import org.wellspring.coupling.plan.RunListener;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.coupling.threads.WorkerPool;
import org.wellspring.input.Problem;
import org.wellspring.physics.well.Well;
import org.wellspring.run.Audience;
import org.wellspring.run.CaseRun;
import org.wellspring.run.Engine;
import org.wellspring.scenario.Standalone;
import org.wellspring.wiring.Plans;
import org.wellspring.wiring.Replacements;

/** The actors and threads of one simulation, which solve its agenda period by period. */
final class Stepper implements AutoCloseable {
  private final int threads = Runtime.getRuntime().availableProcessors();
  private final Agenda agenda;
  private final WorkerPool workers = new WorkerPool(threads);
  private final Engine engine = new Engine(threads);
  private final Plan plan;
  private final Readings readings;
  private final Session session;
  private final Set<Integer> amendedWells = new TreeSet<>();
  private @Nullable String failure;
  private boolean closed;

  Stepper(Agenda agenda) {
    this.agenda = agenda;
    try {
      plan = Plans.of(agenda.subject(), workers);
      readings =
          agenda.subject() instanceof Standalone alone
              ? new StandaloneReadings(alone)
              : new ReservoirReadings(agenda.scenario(), plan);
      session = engine.open(plan);
    } catch (RuntimeException | Error e) {
      close();
      throw e;
    }
  }

  Readings readings() {
    return readings;
  }

  void amend(String well, UnaryOperator<Well> change) {
    requireUsable();
    agenda.amend(well, change);
    amendedWells.add(agenda.indexOf(well));
  }

  /** Solves the next period, or throws a {@link SimulationException}. */
  void advance() {
    requireUsable();
    solvePeriod(new RunListener() {});
    requireUsable();
  }

  /** Solves every period, and writes the results. */
  void runInto(Path directory, List<Problem> warnings) throws IOException {
    requireUsable();
    CaseRun run = new CaseRun(agenda.subject(), warnings, directory, System.nanoTime());
    failure =
        run.by(this::solveAll, threads, new RunListener() {})
            .record()
            .result()
            .failure()
            .orElse(null);
    requireUsable();
  }

  private RunResult solveAll(Audience audience) {
    audience.onStart(plan.members());
    while (failure == null && !agenda.isFinished()) {
      solvePeriod(audience);
    }
    return session.result();
  }

  private void solvePeriod(RunListener listener) {
    if (!amendedWells.isEmpty()) {
      for (Member member : Replacements.of(plan, agenda.scenario(), amendedWells)) {
        session.replace(member.name(), member.participant());
      }
      amendedWells.clear();
    }
    Optional<Report> report = session.advance(agenda.upcoming(), listener);
    if (report.isPresent()) {
      readings.take(report.get());
      agenda.moveOn();
    }
    failure = session.result().failure().orElse(null);
  }

  void requireUsable() {
    if (closed) {
      throw new IllegalStateException("the simulation is closed");
    }
    if (failure != null) {
      throw new SimulationException(failure);
    }
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      try (workers) {
        engine.close();
      }
    }
  }
}
