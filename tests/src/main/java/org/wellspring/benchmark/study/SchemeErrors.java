package org.wellspring.benchmark.study;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.MathArrays;
import org.wellspring.run.InMemory;
import org.wellspring.scenario.Reading;
import org.wellspring.verify.Comparison;
import org.wellspring.yaml.ScenarioReader;
import org.wellspring.yaml.transport.TransportBlock;

/**
 * Floods a quarter five-spot and a line with every scheme. The total mobility is constant, so each
 * streamline holds a Buckley-Leverett solution in its time of flight. Times are in pore volumes.
 */
final class SchemeErrors implements Refinement {
  /** The fractional flow is s^2 / (s^2 + (1 - s)^2 / RATIO). */
  private static final double RATIO = 2;

  private static final double SHOCK = 1 / Math.sqrt(1 + RATIO);
  private static final double SHOCK_SPEED = (1 + Math.sqrt(1 + RATIO)) / 2;
  private static final double PORE_VOLUME_SECONDS = 1000 * 86_400.0;
  private static final double MAPPED = 0.35;
  private static final int POINTS = 4;
  private static final int TUBES = 200;
  private static final int RUNS = 3;
  private static final List<String> VARIANTS =
      List.of("upwind, steps: explicit", "nine-point, steps: explicit");

  /** A flood with its exact time of flight at a point of the unit square. */
  private record Pattern(String title, int nx, int ny, DoubleBinaryOperator flight) {
    double breakthrough() {
      return flight.applyAsDouble(1 - 1e-4, 1 - 1e-4) / SHOCK_SPEED;
    }

    /** The water cut at some seconds, as a mean over streamtubes of equal flow. */
    double[] cuts(double[] times) {
      double[] cuts = new double[times.length];
      for (int tube = 0; tube < TUBES; tube++) {
        double angle = Math.PI / 2 * (tube + 0.5) / TUBES;
        double arrival =
            flight.applyAsDouble(1 - 1e-4 * Math.cos(angle), 1 - 1e-4 * Math.sin(angle));
        for (int at = 0; at < times.length; at++) {
          double s = saturation(arrival * PORE_VOLUME_SECONDS / times[at]);
          cuts[at] += s * s / mobility(s) / TUBES;
        }
      }
      return cuts;
    }

    /** The mean saturation of each cell at the mapped time. */
    double[] exact() {
      double[] means = new double[nx * ny];
      for (int point = 0; point < POINTS * POINTS * means.length; point++) {
        int i = point % (POINTS * nx);
        int j = point / (POINTS * nx);
        double speed =
            flight.applyAsDouble((i + 0.5) / (POINTS * nx), (j + 0.5) / (POINTS * ny)) / MAPPED;
        means[i / POINTS + nx * (j / POINTS)] += saturation(speed) / (POINTS * POINTS);
      }
      return means;
    }
  }

  @Override
  public String name() {
    return "schemes";
  }

  @Override
  public String description() {
    return "error and cost of every transport scheme, against streamtubes and Buckley-Leverett";
  }

  @Override
  public List<Comparison> run(Path directory, PrintWriter out) {
    Pattern fiveSpot = new Pattern("Quarter five-spot", 40, 40, FiveSpotStreams::flight);
    List<Comparison> checks = new ArrayList<>();
    checks.add(
        new Comparison("exact areal sweep", 0.717770, fiveSpot.breakthrough() * SHOCK_SPEED, 1e-5));
    for (Pattern pattern : List.of(fiveSpot, new Pattern("Line", 100, 1, (x, y) -> x))) {
      out.printf(
          Locale.ROOT,
          "%n%s, %d x %d cells: mean saturation error at %.2f PV; a water cut of 1 %% against the exact breakthrough at %.4f PV; mean error of the water cut from the first of these times to 0.8 PV; least of %d runs%n%n",
          pattern.title,
          pattern.nx,
          pattern.ny,
          MAPPED,
          pattern.breakthrough(),
          RUNS);
      out.println(
          "| Scheme | Saturation error | Breakthrough error | Water-cut error | Mass error | Steps | Seconds |");
      out.println("|---|---|---|---|---|---|---|");
      double[] exact = pattern.exact();
      for (String name : TransportBlock.names()) {
        Stream.concat(Stream.of(name), VARIANTS.stream().filter(one -> one.startsWith(name + ",")))
            .forEach(scheme -> checks.addAll(row(pattern, scheme, exact, out)));
      }
    }
    out.println();
    return checks;
  }

  private static List<Comparison> row(
      Pattern pattern, String scheme, double[] exact, PrintWriter out) {
    String model = model(pattern);
    Reading alone = ScenarioReader.parse(model + "transport: {scheme: " + scheme + "}", "flood");
    if (alone.scenario().isEmpty()) {
      out.println(
          "| `" + scheme + "` | refused: " + alone.problems().get(0).cause() + " | | | | | |");
      return List.of(new Comparison(pattern.title + " accepted by " + scheme, 1, 0, 0));
    }
    String study = model + "study: {kind: compare, schemes: [{label: it, scheme: " + scheme + "}]}";
    List<InMemory> runs = Stream.generate(() -> InMemory.run(study)).limit(RUNS).toList();
    InMemory run = runs.get(0);
    double[] got = run.results().get(0).exhibits().maps().get(0).layers().get(0).values();
    double error = MathArrays.distance1(exact, got) / got.length;
    double late =
        run.figure("it", "Breakthrough") / PORE_VOLUME_SECONDS / pattern.breakthrough() - 1;
    out.printf(
        Locale.ROOT,
        "| `%s` | %.4f | %+.1f %% | %.4f | %.0e | %d | %.2f |%n",
        scheme,
        error,
        100 * late,
        MathArrays.distance1(pattern.cuts(run.times()), run.column("WATER_CUT:it"))
            / run.times().length,
        run.massBalanceError(),
        run.effort().steps(),
        runs.stream().mapToDouble(one -> one.figure("it", "Solving time")).min().orElseThrow());
    out.flush();
    String label = (pattern.ny > 1 ? "five-spot, " : "line, ") + scheme;
    List<Comparison> checks =
        new ArrayList<>(List.of(new Comparison(label + ": saturation", 0, error, 0.05)));
    if (alone.scenario().get().transport().conserves()) {
      checks.add(new Comparison(label + ": mass", 0, run.massBalanceError(), 1e-8));
    }
    return checks;
  }

  private static String model(Pattern pattern) {
    double[] rows = IntStream.rangeClosed(0, 200).mapToDouble(row -> row / 200.0).toArray();
    return """
        format: 1
        grid: {kind: cartesian, cells: [%1$s, %2$s, 1], size: [100 m, 100 m, 10 m]}
        rock: {porosity: 0.2, permeability: 500 mD}
        fluid:
          water: {density: 1000 kg/m3, viscosity: 1 cP, compressibility: 1e-8 1/bar}
          oil: {density: 1000 kg/m3, viscosity: 1 cP, compressibility: 1e-8 1/bar}
        curves: {kind: table, water-saturation: %3$s, krw: %4$s, kro: %5$s}
        initial: {pressure: 100 bar, water-saturation: 0}
        wells:
          I: {type: injector, cell: [1, 1], water-rate: 20 m3/day}
          P: {type: producer, cell: [%1$s, %2$s], bhp: 100 bar}
        schedule: [{duration: %6$s day}, {until: 800 day, reports: 90}]
        output: {fields-every: 1}
        """
        .formatted(
            pattern.nx,
            pattern.ny,
            Arrays.toString(rows),
            Arrays.toString(Arrays.stream(rows).map(s -> s * s / mobility(s)).toArray()),
            Arrays.toString(Arrays.stream(rows).map(s -> 1 - s * s / mobility(s)).toArray()),
            1000 * MAPPED);
  }

  /** The saturation that travels at a speed. */
  private static double saturation(double speed) {
    UnivariateFunction miss = s -> 2 * s * (1 - s) / (RATIO * Math.pow(mobility(s), 2)) - speed;
    return speed >= SHOCK_SPEED ? 0 : new BrentSolver(1e-10).solve(200, miss, SHOCK - 1e-6, 1);
  }

  private static double mobility(double s) {
    return s * s + (1 - s) * (1 - s) / RATIO;
  }
}
