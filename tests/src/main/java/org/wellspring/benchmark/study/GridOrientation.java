package org.wellspring.benchmark.study;

import static org.wellspring.simulation.Units.BAR;
import static org.wellspring.simulation.Units.CENTIPOISE;
import static org.wellspring.simulation.Units.DAY;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wellspring.reservoir.Component;
import org.wellspring.simulation.Control;
import org.wellspring.simulation.ScenarioBuilder;
import org.wellspring.simulation.Simulation;
import org.wellspring.verify.Comparison;
import org.wellspring.verify.FiveSpots;
import org.wellspring.verify.RadialFlood;

/** The cases of Laurent et al. (2021) at full length, and a finer five-spot. */
final class GridOrientation implements Refinement {
  private static final int CELLS = 101;
  private static final int MIDDLE = 51;
  private static final int DAYS = 200;
  private static final double RATE = 5;

  @Override
  public String name() {
    return "grid-orientation";
  }

  @Override
  public String description() {
    return "five and nine points on a radial flood, five wells in two layouts, and a five-spot";
  }

  @Override
  public List<Comparison> run(Path directory, PrintWriter out) throws IOException {
    Path rock = Files.writeString(directory.resolve("disc.txt"), disc());
    List<Comparison> checks = new ArrayList<>();
    out.println("Five wells    breakthrough (days)   water produced (m3)   largest gap");
    out.println("              diagonal   parallel   diagonal   parallel   in water cut");
    for (String scheme : List.of("upwind", "9p1s", "9p2s")) {
      double[] diagonal = waterCuts(rock, 21, 21, scheme);
      double[] parallel = waterCuts(rock, 30, 0, scheme);
      Comparison widest = Comparison.worst("", diagonal, parallel, 0);
      out.printf(
          Locale.ROOT,
          "%-12s %9.1f %10.1f %10.1f %10.1f %14.3f%n",
          scheme,
          breakthrough(diagonal),
          breakthrough(parallel),
          RATE * Arrays.stream(diagonal).sum(),
          RATE * Arrays.stream(parallel).sum(),
          Math.abs(widest.got() - widest.expected()));
      out.flush();
      if (!scheme.equals("upwind")) {
        // On the axes the wells lie 30 m away, not 29.7 m, which holds 2 % more oil.
        checks.add(
            Comparison.relative(
                "five wells, " + scheme + ": parallel breakthrough, at the diagonal's distance",
                breakthrough(diagonal),
                breakthrough(parallel) * (2 * 21 * 21) / (30 * 30),
                0.03));
      }
    }
    checks.addAll(FiveSpots.checks(41, 58));
    checks.addAll(RadialFlood.checks(1));
    return checks;
  }

  private static String disc() {
    return IntStream.range(0, CELLS * CELLS)
        .mapToDouble(
            at -> Math.hypot(at % CELLS + 1 - MIDDLE, Math.floorDiv(at, CELLS) + 1 - MIDDLE))
        .mapToObj(radius -> radius < 48.5 ? "100" : "1e-4")
        .collect(Collectors.joining("\n"));
  }

  /** Day by day, with a producer so many cells from the injector and three more around it. */
  private static double[] waterCuts(Path rock, int i, int j, String scheme) {
    Control producer = Control.producer(50 * BAR);
    ScenarioBuilder scenario =
        Simulation.builder("five-wells")
            .cartesianGrid(CELLS, CELLS, 1, CELLS, CELLS, 1)
            .set("rock", Map.of("porosity", 1, "permeability", Map.of("file", rock, "unit", "mD")))
            .water(1000, CENTIPOISE, 0)
            .oil(800, 100 * CENTIPOISE, 0)
            .coreyCurves(0, 0, 4, 2)
            .initialPressure(50 * BAR)
            .initialWaterSaturation(0)
            .well(
                "I",
                MIDDLE,
                MIDDLE,
                Control.injector(Component.WATER, 5000 * BAR).withRate(Component.WATER, RATE / DAY))
            .well("A", MIDDLE + i, MIDDLE + j, producer)
            .well("B", MIDDLE - j, MIDDLE + i, producer)
            .well("C", MIDDLE - i, MIDDLE - j, producer)
            .well("D", MIDDLE + j, MIDDLE - i, producer)
            .set(
                "transport",
                scheme.equals("upwind")
                    ? Map.of("scheme", scheme)
                    : Map.of("scheme", "nine-point", "variant", scheme))
            .set("transport.steps", "explicit")
            .set("pressure.mobility", "harmonic")
            .period(Duration.ofDays(DAYS), DAYS);
    List.of("I", "A", "B", "C", "D")
        .forEach(well -> scenario.set("wells." + well + ".diameter", "0.1 m"));
    double[] cuts = new double[DAYS];
    try (Simulation flood = scenario.build()) {
      for (int day = 0; day < DAYS; day++) {
        flood.step();
        cuts[day] = flood.summary("FWPR") / RATE;
      }
    }
    return cuts;
  }

  /** The day on which the water cut reaches 1 %; NaN if it never does. */
  private static double breakthrough(double[] cuts) {
    return IntStream.range(1, cuts.length)
        .filter(day -> cuts[day] >= 0.01)
        .mapToDouble(day -> day + (0.01 - cuts[day - 1]) / (cuts[day] - cuts[day - 1]))
        .findFirst()
        .orElse(Double.NaN);
  }
}
