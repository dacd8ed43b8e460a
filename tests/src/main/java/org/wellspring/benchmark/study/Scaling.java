package org.wellspring.benchmark.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wellspring.benchmark.timing.Contestant;
import org.wellspring.benchmark.timing.Effort;
import org.wellspring.benchmark.timing.Series;
import org.wellspring.benchmark.timing.Simulators;
import org.wellspring.testing.Json;
import org.wellspring.verify.Comparison;

/**
 * How the cost of a cell grows with the model. The models repeat one pattern of wells over more of
 * the same random rock, so a cell's physical problem is alike in all.
 */
record Scaling(Simulators simulators, int runs) implements Refinement {
  private static final double MOST_GROWTH = 2;
  private static final int QUARTERS = 2;

  /** Its memory is that of the JVM and the program alone. */
  private static final PatternFlood TINY = new PatternFlood(2, 1, QUARTERS, false);

  private static final List<PatternFlood> FAMILY = List.of(flood(2, 2), flood(6, 7), flood(20, 21));

  /** A model's runs, and the median of the seconds that all their participants spent in calls. */
  private record Size(int cells, Series series, double solving) {
    double microsPerStep(double seconds) {
      return 1e6 * seconds / cells / (double) series.effort().steps();
    }

    double bytes(double megabytes) {
      return 1e6 * megabytes / cells;
    }
  }

  private record Figure(String label, ToDoubleFunction<Size> value) {}

  private static PatternFlood flood(int columns, int rows) {
    return new PatternFlood(columns, rows, QUARTERS, false, PatternFlood.Rock.CORRELATED);
  }

  @Override
  public String name() {
    return "scaling";
  }

  @Override
  public String description() {
    return "time and memory for each cell, from ten thousand cells to a million";
  }

  @Override
  public List<Comparison> run(Path directory, PrintWriter out)
      throws IOException, InterruptedException {
    List<Size> all = measure(Stream.concat(Stream.of(TINY), FAMILY.stream()).toList(), directory);
    out.println(
        "    cells  steps  rejected  iterations  linear  solving, s  peak MB  whole process");
    for (Size size : all) {
      Effort effort = size.series().effort();
      out.printf(
          Locale.ROOT,
          "  %7d %6d %9d %11d %7d %11.2f %8.0f  %s%n",
          size.cells(),
          effort.steps(),
          effort.rejectedSteps(),
          effort.iterations(),
          effort.linearIterations(),
          size.solving(),
          size.series().megabytes(),
          size.series().time());
    }
    List<Size> sizes = all.subList(1, all.size());
    List<Comparison> checks = new ArrayList<>();
    out.println(row("for each cell", sizes.stream().mapToDouble(Size::cells), "%11.0f"));
    for (Figure figure : figures(all.get(0).series().megabytes())) {
      double[] values = sizes.stream().mapToDouble(figure.value()).toArray();
      out.println(row(figure.label(), Arrays.stream(values), "%11.2f"));
      checks.add(Bounds.atMost("growth of " + figure.label(), MOST_GROWTH, growth(values)));
    }
    return checks;
  }

  private static List<Figure> figures(double tinyMegabytes) {
    return List.of(
        new Figure("process, us a step", size -> size.microsPerStep(size.series().medianSeconds())),
        new Figure("solving, us a step", size -> size.microsPerStep(size.solving())),
        new Figure(
            "solving, us an iteration",
            size ->
                1e6 * size.solving() / size.cells() / (double) size.series().effort().iterations()),
        new Figure("peak memory, B", size -> size.bytes(size.series().megabytes())),
        new Figure(
            "above the tiny run's, B",
            size -> size.bytes(size.series().megabytes() - tinyMegabytes)));
  }

  /**
   * The largest ratio of a value to an earlier one. Fixed costs swell the first, so the ratio of
   * the last to the first alone would flatter.
   */
  static double growth(double... values) {
    double growth = 0;
    double least = values[0];
    for (int at = 1; at < values.length; at++) {
      growth = Math.max(growth, least > 0 ? values[at] / least : Double.NaN);
      least = Math.min(least, values[at]);
    }
    return growth;
  }

  private List<Size> measure(List<PatternFlood> floods, Path directory)
      throws IOException, InterruptedException {
    List<Contestant> field = new ArrayList<>();
    for (PatternFlood flood : floods) {
      Path home = directory.resolve(flood.cells() + "-cells");
      field.add(simulators.wellspring("Wellspring", flood.writeTo(home), home));
    }
    List<Series> series = Contestant.race(field, runs, Simulators.LONG_RUN);
    List<Size> sizes = new ArrayList<>();
    for (int at = 0; at < floods.size(); at++) {
      DoubleStream solving =
          IntStream.range(0, series.get(at).samples().size())
              .mapToObj(field.get(at)::directory)
              .mapToDouble(Scaling::solvingSeconds);
      sizes.add(new Size(floods.get(at).cells(), series.get(at), Series.median(solving)));
    }
    return sizes;
  }

  private static double solvingSeconds(Path results) {
    return Json.read(results.resolve("run.json")).objects("participants").stream()
        .mapToDouble(one -> one.number("seconds"))
        .sum();
  }

  private static String row(String label, DoubleStream values, String format) {
    return String.format(Locale.ROOT, "  %-26s", label)
        + values
            .mapToObj(value -> String.format(Locale.ROOT, format, value))
            .collect(Collectors.joining());
  }
}
