package org.wellspring.study.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.exhibit.Chart;
import org.wellspring.exhibit.Dimension;
import org.wellspring.exhibit.Exhibits;
import org.wellspring.exhibit.FigureTable;
import org.wellspring.exhibit.MeshMap;
import org.wellspring.exhibit.Variable;
import org.wellspring.physics.well.Well;
import org.wellspring.physics.well.WellControl;
import org.wellspring.physics.well.WellSetting;
import org.wellspring.results.Timeline;
import org.wellspring.scenario.Scenario;
import org.wellspring.standalone.Results;
import org.wellspring.standalone.Study;
import org.wellspring.study.ReservoirMesh;

/**
 * Runs a model with each scheme in turn, and then reports them together.
 *
 * @param breakthrough the share of the full signal that marks one
 * @param mapsEvery the report times from one map and profile to the next; the last has both
 */
public record SchemeComparison(
    List<Entrant> entrants, Front front, Transect transect, double breakthrough, int mapsEvery)
    implements Study {
  /** A column of the summary: one scheme's value of a quantity. */
  private record Slot(int entrant, int place, Variable quantity) {}

  @Override
  public String describe() {
    return entrants.size()
        + (entrants.size() == 1 ? " scheme on " : " schemes on ")
        + model().reservoir().grid().cellCount()
        + " active cells";
  }

  @Override
  public List<Variable> columns() {
    return slots().stream().map(slot -> entrants.get(slot.entrant()).own(slot.quantity())).toList();
  }

  @Override
  public Optional<String> run(Bench bench) {
    double end = new Timeline(model()).end();
    List<Course> courses = new ArrayList<>();
    for (Entrant entrant : entrants) {
      if (Thread.currentThread().isInterrupted()) {
        return Optional.empty();
      }
      DoubleConsumer reached =
          time -> bench.progress((courses.size() + time / end) / entrants.size());
      courses.add(new Course(entrant, front, this::isMapped, bench, reached));
    }
    if (Thread.currentThread().isInterrupted()) {
      return Optional.empty();
    }
    report(courses, bench);
    bench.show(new Exhibits(List.of(), List.of(), tables(courses)));
    return courses.stream()
        .flatMap(
            course ->
                course.run.result().failure().stream()
                    .map(cause -> "the scheme " + course.entrant.label() + " failed: " + cause))
        .reduce((one, other) -> one + "\n" + other);
  }

  private Scenario model() {
    return entrants.get(0).scenario();
  }

  private boolean isMapped(int period) {
    return (period + 1) % mapsEvery == 0 || period == model().periods().size() - 1;
  }

  /** Those of one quantity stand together. */
  private List<Slot> slots() {
    Map<String, List<Slot>> byQuantity = new LinkedHashMap<>();
    for (int entrant = 0; entrant < entrants.size(); entrant++) {
      List<Variable> quantities = Course.quantities(entrants.get(entrant), front);
      for (int place = 0; place < quantities.size(); place++) {
        byQuantity
            .computeIfAbsent(quantities.get(place).name(), name -> new ArrayList<>())
            .add(new Slot(entrant, place, quantities.get(place)));
      }
    }
    return byQuantity.values().stream().flatMap(List::stream).toList();
  }

  private void report(List<Course> courses, Bench bench) {
    ReservoirMesh mesh = new ReservoirMesh(model());
    List<Slot> slots = slots();
    int reached = courses.stream().mapToInt(course -> course.stages.size()).max().orElseThrow();
    for (int period = 0; period < reached; period++) {
      int now = period;
      List<Optional<Course.Stage>> stages = courses.stream().map(course -> course.at(now)).toList();
      double[] row =
          slots.stream()
              .mapToDouble(
                  slot ->
                      stages
                          .get(slot.entrant())
                          .map(stage -> stage.row()[slot.place()])
                          .orElse(Double.NaN))
              .toArray();
      double worst =
          stages.stream()
              .flatMap(Optional::stream)
              .mapToDouble(Course.Stage::massError)
              .max()
              .orElseThrow();
      Exhibits exhibits = isMapped(period) ? fronts(stages, mesh) : Exhibits.NONE;
      bench.report(model().periods().get(period).end(), new Results(row, worst, exhibits));
    }
  }

  private Exhibits fronts(List<Optional<Course.Stage>> stages, ReservoirMesh mesh) {
    double[] missing = new double[model().reservoir().grid().cellCount()];
    Arrays.fill(missing, Double.NaN);
    List<MeshMap.Layer> layers = new ArrayList<>();
    List<Chart> profiles = new ArrayList<>();
    for (Variable field : front.fields()) {
      int which = profiles.size();
      List<Chart.Curve> curves = new ArrayList<>();
      for (int at = 0; at < entrants.size(); at++) {
        double[] values = stages.get(at).map(stage -> stage.fields().get(which)).orElse(missing);
        Entrant entrant = entrants.get(at);
        layers.add(mesh.layer(entrant.own(field), values));
        curves.add(
            Chart.Curve.line(
                entrant.label(), transect.distances(), mesh.at(transect.places(), values)));
      }
      profiles.add(
          new Chart(
              "profile-" + field.name().toLowerCase(Locale.ROOT),
              field.label() + " " + transect.title(),
              Chart.Scale.linear("Distance", Dimension.LENGTH),
              Chart.Scale.linear(field.label(), field.dimension()),
              curves));
    }
    return new Exhibits(profiles, List.of(mesh.map("fronts", "Fronts", layers)), List.of());
  }

  private List<FigureTable> tables(List<Course> courses) {
    double level =
        breakthrough
            * courses.stream().mapToDouble(course -> course.fullSignal).max().orElseThrow();
    return courses.stream()
        .map(course -> new FigureTable(course.entrant.label(), figures(course, level)))
        .toList();
  }

  private List<FigureTable.Figure> figures(Course course, double level) {
    RunResult result = course.run.result();
    int periods = model().periods().size();
    Variable recovery = front.recovery();
    double recovered = course.at(periods - 1).map(stage -> stage.row()[1]).orElse(Double.NaN);
    List<FigureTable.Figure> figures = new ArrayList<>();
    figures.add(course.breakthrough("Breakthrough", 0, level));
    figures.add(
        new FigureTable.Figure(
            recovery.label(),
            recovery.dimension(),
            recovered,
            result.failure().isPresent() ? "failed" : ""));
    figures.add(number("Mass balance error", course.massError()));
    figures.add(number("Steps", (double) result.steps()));
    figures.add(number("Rejected steps", (double) result.rejectedSteps()));
    figures.add(number("Coupling iterations", (double) result.couplingIterations()));
    figures.add(
        new FigureTable.Figure("Solving time", Dimension.fixed("s", 1), course.run.seconds(), ""));
    List<Well> wells = model().wells();
    int[] producers =
        IntStream.range(0, wells.size()).filter(at -> produces(wells.get(at))).toArray();
    if (producers.length + model().boundaries().size() > 1) {
      for (int at : producers) {
        figures.add(course.breakthrough("Breakthrough at " + wells.get(at).name(), at + 1, level));
      }
    }
    return figures;
  }

  private static boolean produces(Well well) {
    return well.settings().stream()
        .anyMatch(
            setting ->
                setting.status() == WellSetting.Status.OPEN
                    && setting.control() instanceof WellControl.Producer);
  }

  private static FigureTable.Figure number(String label, double value) {
    return new FigureTable.Figure(label, Dimension.NONE, value, "");
  }
}
