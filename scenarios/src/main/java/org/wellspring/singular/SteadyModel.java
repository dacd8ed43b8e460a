package org.wellspring.singular;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.Period;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.plan.Report;
import org.wellspring.coupling.plan.RunListener;
import org.wellspring.exhibit.Variable;
import org.wellspring.participant.Workers;
import org.wellspring.physics.singular.Bore;
import org.wellspring.physics.singular.BoreFlow;
import org.wellspring.physics.singular.RockPressure;
import org.wellspring.physics.singular.SteadyFlow;
import org.wellspring.physics.singular.SteadySolution;
import org.wellspring.standalone.Results;
import org.wellspring.standalone.Study;

/**
 * Steady flow to wells, solved by one participant for the rock and one for each well.
 *
 * @param observations points by name, in the user's order
 * @param mapDepth in m
 */
public record SteadyModel(SteadyFlow flow, Map<String, Vector3D> observations, double mapDepth)
    implements Study {
  private static final CouplingSettings SETTINGS =
      CouplingSettings.DEFAULT.withTolerance(1e-7, 60).withStepTolerance(Double.POSITIVE_INFINITY);

  @Override
  public String describe() {
    int wells = flow.wells().size();
    return flow.lattice().cells()
        + " finite elements and "
        + wells
        + (wells == 1 ? " well" : " wells");
  }

  @Override
  public List<Variable> columns() {
    List<Variable> columns = new ArrayList<>();
    for (Bore well : flow.wells()) {
      columns.add(new Variable("RATE:" + well.name(), "Production rate", SteadyPictures.RATE));
      columns.add(new Variable("WBHP:" + well.name(), "Pressure at the heel", SteadyPictures.BAR));
    }
    observations
        .keySet()
        .forEach(
            name -> columns.add(new Variable("PRESSURE:" + name, "Pressure", SteadyPictures.BAR)));
    return columns;
  }

  @Override
  public Optional<String> run(Bench bench) {
    List<SteadySolution> solved = new ArrayList<>();
    Optional<String> failure = solve(bench, solved::add);
    solved.forEach(solution -> bench.report(0, results(solution, bench.workers())));
    return failure.or(() -> solved.stream().findFirst().flatMap(this::overdrawn));
  }

  /** A rate that takes a vacuum. Where a given pressure is not above zero, all are relative. */
  private Optional<String> overdrawn(SteadySolution solution) {
    Vector3D anywhere = flow.wells().get(0).axis().start();
    if (flow.pressures().values().stream().anyMatch(side -> side.applyAsDouble(anywhere) <= 0)
        || flow.wells().stream()
            .anyMatch(well -> well.heel().holdsPressure() && well.heel().value() <= 0)) {
      return Optional.empty();
    }
    return flow.wells().stream()
        .min(Comparator.comparingDouble(well -> solution.pressures(well)[0]))
        .filter(well -> solution.pressures(well)[0] < 0)
        .map(
            well ->
                String.format(
                    Locale.ROOT,
                    "the rate of well %s would take %.1f bar at its heel."
                        + " Lower its production, or give it a pressure",
                    well.name(),
                    solution.pressures(well)[0] / 1e5));
  }

  /** Runs the participants and hands over their solution, or returns why there is none. */
  public Optional<String> solve(Bench bench, Consumer<SteadySolution> taker) {
    List<Member> members = new ArrayList<>();
    flow.wells()
        .forEach(
            well ->
                members.add(new Member("well " + well.name(), "well", new BoreFlow(flow, well))));
    List<String> wells = members.stream().map(Member::name).toList();
    members.add(new Member("pressure", "pressure", new RockPressure(flow, bench.workers())));
    // The coordinator takes one step, whose length means nothing.
    Plan plan =
        new Plan(
            members,
            List.of(List.of("pressure"), wells),
            List.of(),
            List.of(),
            List.of(Period.until(1, false)),
            SETTINGS);
    RunListener listener =
        new RunListener() {
          @Override
          public void onReport(Report report) {
            taker.accept(new SteadySolution(flow, report::field));
          }
        };
    return bench.solve(plan, listener).failure();
  }

  private Results results(SteadySolution solution, Workers workers) {
    DoubleStream row =
        DoubleStream.concat(
            flow.wells().stream()
                .flatMapToDouble(
                    well ->
                        DoubleStream.of(solution.production(well), solution.pressures(well)[0])),
            observations.values().stream().mapToDouble(solution::pressure));
    return new Results(
        row.toArray(),
        solution.imbalance(),
        new SteadyPictures(this, solution, workers).exhibits());
  }
}
