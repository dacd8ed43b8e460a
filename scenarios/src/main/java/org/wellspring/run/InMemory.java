package org.wellspring.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wellspring.coupling.plan.Report;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.exhibit.Chart;
import org.wellspring.exhibit.Exhibits;
import org.wellspring.exhibit.FigureTable;
import org.wellspring.exhibit.MeshMap;
import org.wellspring.exhibit.Variable;
import org.wellspring.scenario.Reading;
import org.wellspring.scenario.Standalone;
import org.wellspring.standalone.Results;
import org.wellspring.standalone.StandaloneModel;
import org.wellspring.standalone.SteppedModel;
import org.wellspring.yaml.ScenarioReader;

/** A stand-alone model that has run without files, for checks and tests. Everything is in SI. */
public final class InMemory {
  private final Standalone subject;
  private final List<Double> times = new ArrayList<>();
  private final List<Results> results = new ArrayList<>();
  private final List<Exhibits> shown = new ArrayList<>();
  private final List<Report> reports = new ArrayList<>();
  private final RunResult effort;

  private InMemory(Standalone subject) {
    this.subject = subject;
    try (Engine engine = new Engine(1)) {
      effort = engine.solve(subject, new Keeper());
    }
  }

  /**
   * Runs the text of a scenario file.
   *
   * @throws IllegalArgumentException with its problems, if it is not a sound stand-alone model
   * @throws IllegalStateException if the run fails
   */
  public static InMemory run(String yaml) {
    Reading reading = ScenarioReader.parse(yaml, "scenario");
    if (!(reading.found().orElse(null) instanceof Standalone subject)) {
      throw new IllegalArgumentException("not a stand-alone model: " + reading.problems());
    }
    return run(subject);
  }

  /** The same for a case that has been read. */
  public static InMemory run(Standalone subject) {
    InMemory run = new InMemory(subject);
    if (run.effort.failure().isPresent()) {
      throw new IllegalStateException(run.effort.failure().get());
    }
    return run;
  }

  public StandaloneModel model() {
    return subject.model();
  }

  public RunResult effort() {
    return effort;
  }

  public double[] times() {
    return times.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** The results at each report time. */
  public List<Results> results() {
    return List.copyOf(results);
  }

  /** The participants' own fields at each report time; none for a study. */
  public List<Report> reports() {
    return List.copyOf(reports);
  }

  /** A summary column at each report time. */
  public double[] column(String name) {
    List<Variable> columns = subject.model().columns();
    int at = columns.indexOf(lastNamed(columns.stream(), Variable::name, name));
    return results.stream().mapToDouble(result -> result.row()[at]).toArray();
  }

  /** A summary column at the last report time. */
  public double last(String name) {
    return column(name)[times.size() - 1];
  }

  public double massBalanceError() {
    return results.stream().mapToDouble(Results::massBalanceError).max().orElse(0);
  }

  /** A chart as it was last shown. */
  public Chart chart(String name) {
    return lastNamed(shown.stream().flatMap(all -> all.charts().stream()), Chart::name, name);
  }

  /** A map as it was last shown. */
  public MeshMap map(String name) {
    return lastNamed(shown.stream().flatMap(all -> all.maps().stream()), MeshMap::name, name);
  }

  /** The last values of a map's field. */
  public double[] field(String map, String name) {
    return lastNamed(map(map).layers().stream(), layer -> layer.variable().name(), name).values();
  }

  /** A figure of a table as it was last shown. */
  public double figure(String table, String label) {
    FigureTable found =
        lastNamed(shown.stream().flatMap(all -> all.tables().stream()), FigureTable::title, table);
    return lastNamed(found.figures().stream(), FigureTable.Figure::label, label).value();
  }

  private static <T> T lastNamed(Stream<T> items, Function<T, String> nameOf, String name) {
    Map<String, T> named = new LinkedHashMap<>();
    items.forEach(item -> named.put(nameOf.apply(item), item));
    T found = named.get(name);
    if (found == null) {
      throw new IllegalArgumentException("there is no " + name + " among " + named.keySet());
    }
    return found;
  }

  private final class Keeper implements Audience {
    @Override
    public void onReport(Report report) {
      reports.add(report);
      onResults(report.time(), ((SteppedModel) subject.model()).results(report));
    }

    @Override
    public void onResults(double time, Results latest) {
      times.add(time);
      results.add(latest);
      shown.add(latest.exhibits());
    }

    @Override
    public void onExhibits(Exhibits exhibits) {
      shown.add(exhibits);
    }
  }
}
