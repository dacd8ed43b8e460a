package org.wellspring.benchmark;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.wellspring.benchmark.timing.Contestant;
import org.wellspring.benchmark.timing.Series;
import org.wellspring.benchmark.timing.Simulators;

/** Times a deck beside another simulator or another deck, and prints both series. */
record SideBySide(Simulators simulators, Path results, int runs, PrintWriter out) {
  void withFlow(Path deck, boolean runsFlow) throws IOException, InterruptedException {
    Path home = results.resolve(Simulators.stem(deck));
    List<Contestant> field = new ArrayList<>();
    field.add(simulators.wellspring("Wellspring", deck, home.resolve("wellspring")));
    if (runsFlow) {
      field.add(simulators.flow(deck, home.resolve("flow")));
    }
    out.println(deck + ": runs " + runs + ", cores " + simulators.cores() + ", results in " + home);
    List<Series> series = race(field);
    if (runsFlow) {
      double ratio = series.get(0).medianSeconds() / series.get(1).medianSeconds();
      out.printf(
          Locale.ROOT,
          "Wellspring takes %.3f of Flow's time: %.2f times as fast.%n",
          ratio,
          1 / ratio);
    }
    out.println();
  }

  void withTwin(Path egg) throws IOException, InterruptedException {
    Path home = Files.createDirectories(results.resolve("fractured"));
    Path twin = FracturedEgg.write(egg, home);
    List<Series> series =
        race(
            List.of(
                simulators.wellspring("Plain", egg, home.resolve("single")),
                simulators.wellspring("Fractured", twin, home.resolve("dual"))));
    out.printf(
        Locale.ROOT,
        "The twin takes %.2f times as long.%n",
        series.get(1).medianSeconds() / series.get(0).medianSeconds());
  }

  private List<Series> race(List<Contestant> field) throws IOException, InterruptedException {
    List<Series> series = Contestant.race(field, runs, Double.POSITIVE_INFINITY);
    out.println(Series.HEADER);
    series.forEach(one -> out.println(one.row()));
    return series;
  }
}
