package org.wellspring.verify;

import static org.wellspring.simulation.Units.BAR;
import static org.wellspring.simulation.Units.CENTIPOISE;
import static org.wellspring.simulation.Units.DAY;
import static org.wellspring.simulation.Units.MILLIDARCY;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.wellspring.reservoir.Component;
import org.wellspring.simulation.Control;
import org.wellspring.simulation.Field;
import org.wellspring.simulation.ScenarioBuilder;
import org.wellspring.simulation.Simulation;

/**
 * Tracers on finite elements. But for the pair of wells, the rock is a cube of 1 m, and water moves
 * at 1 m/day along each axis that is open.
 */
final class ElementTracers {
  private static final double POROSITY = 0.25;
  private static final Map<String, String> FIXED_ENDS =
      Map.of(
          "diffusion", "0.01 m2/day",
          "inlet", "fixed",
          "outlet", "fixed",
          "outlet-concentration", "1 kg/m3");

  private ElementTracers() {}

  /** Ten elements at a grid Péclet number of 10, between c(0) = 0 and c(1) = 1. */
  static List<Comparison> steady() {
    ScenarioBuilder scenario = line(10).period(Duration.ofDays(2000), 1);
    Map<String, String> implicit = theta(1, 100);
    for (String upwinding : List.of("optimal", "none", "full")) {
      add(scenario, upwinding, FIXED_ENDS, implicit, Map.of("upwinding", upwinding));
    }
    add(scenario, "quadratic", FIXED_ENDS, implicit, Map.of("elements", "quadratic"));
    try (Simulation flow = scenario.build()) {
      flow.run();
      List<Comparison> comparisons = new ArrayList<>();
      new TreeMap<>(Map.of("optimal", 4.539993e-5, "none", -0.696079, "full", 0.090909))
          .forEach(
              (name, expected) ->
                  comparisons.add(
                      Comparison.relative(
                          "c(0.9), upwinding " + name, expected, nodes(flow, name, 0)[9], 1e-5)));
      // Simpson's rule gives a quadratic element's mean from its three nodes.
      DoubleUnaryOperator exact = x -> Math.expm1(100 * x) / Math.expm1(100);
      for (int cell : new int[] {9, 10}) {
        double ends = exact.applyAsDouble(0.1 * cell) + exact.applyAsDouble(0.1 * cell - 0.1);
        comparisons.add(
            Comparison.relative(
                "mean of the nodes of quadratic element " + cell,
                (ends + 4 * exact.applyAsDouble(0.1 * cell - 0.05)) / 6,
                flow.field("quadratic-concentration").at(cell, 1, 1),
                1e-5));
      }
      return comparisons;
    }
  }

  /** The exact values are those of Ogata and Banks (1961). */
  static List<Comparison> front() {
    ScenarioBuilder scenario = line(200).period(Duration.ofHours(12), 1);
    Map<String, String> inlet =
        Map.of("diffusion", "0.005 m2/day", "inlet", "fixed", "boundary", "1 kg/m3");
    add(scenario, "sharp", inlet, theta(0.5, 0.0025), Map.of("upwinding", "none"));
    add(scenario, "smeared", inlet, theta(1, 0.0025), Map.of("upwinding", "full"));
    add(scenario, "controlled", inlet, Map.of("upwinding", "none"));
    try (Simulation flow = scenario.set("coupling.fixed-step", "0.1 day").build()) {
      flow.run();
      List<Comparison> comparisons = new ArrayList<>();
      double[] exact = {0.93281, 0.52807, 0.08805};
      for (int at = 0; at < exact.length; at++) {
        String where = "c(0." + (4 + at) + "), ";
        int node = 80 + 20 * at;
        comparisons.add(
            new Comparison(where + "theta 1/2", exact[at], nodes(flow, "sharp", 1)[node], 5e-3));
        comparisons.add(
            new Comparison(
                where + "second order", exact[at], nodes(flow, "controlled", 1)[node], 5e-3));
      }
      comparisons.add(
          new Comparison(
              "c(0.6), theta 1 and full upwinding", 0.160, nodes(flow, "smeared", 1)[120], 5e-3));
      return comparisons;
    }
  }

  /** In still water, a tracer that decays once a day obeys c′ = −c. */
  static List<Comparison> steps() {
    record Count(String stepping, String tolerance, int steps) {
      String name() {
        return stepping + "-" + tolerance;
      }
    }
    List<Count> counts =
        List.of(
            new Count("first-order", "1e-4", 134),
            new Count("first-order", "1e-6", 1302),
            new Count("second-order", "1e-4", 27),
            new Count("second-order", "1e-6", 111));
    ScenarioBuilder scenario =
        cube(2, 1)
            .set("boundaries.east", Map.of("side", "x-max", "pressure", "10 bar"))
            .set("coupling.fixed-step", "5 day")
            .period(Duration.ofDays(5), 1);
    for (Count count : counts) {
      add(
          scenario,
          count.name(),
          Map.of("initial", "1 kg/m3", "half-life", Math.log(2) + " day", "step", "0.001 day"),
          Map.of("stepping", count.stepping, "step-tolerance", count.tolerance));
    }
    try (Simulation decay = scenario.build()) {
      decay.run();
      List<Comparison> comparisons = new ArrayList<>();
      for (Count count : counts) {
        String what = count.stepping + " at " + count.tolerance;
        comparisons.add(
            Comparison.relative(
                "steps, " + what, count.steps, decay.summary(count.name() + "-steps"), 0.15));
      }
      return comparisons;
    }
  }

  /** The variance of a front grows by 2 D t/R. What D exceeds the given one by is numerical. */
  static List<Comparison> spreading() {
    Map<String, Map<String, String>> choices = new TreeMap<>();
    choices.put("full", Map.of("upwinding", "full"));
    choices.put("given", Map.of("upwinding", "given", "upwind-factor", "0.5", "mass", "lumped"));
    choices.put("implicit", Map.of("upwinding", "none", "theta", "1"));
    choices.put("quadratic", Map.of("elements", "quadratic"));
    choices.put("retarded", Map.of("retardation", "1.5", "theta", "0.8"));
    ScenarioBuilder scenario = line(100).period(Duration.ofHours(12), 2);
    Map<String, String> inlet = Map.of("diffusion", "0.001 m2/day", "boundary", "1 kg/m3");
    choices.forEach((name, keys) -> add(scenario, name, inlet, theta(0.5, 0.005), keys));
    try (Simulation flow = scenario.set("coupling.fixed-step", "0.25 day").build()) {
      flow.step();
      Map<String, Double> before = new TreeMap<>();
      choices.keySet().forEach(name -> before.put(name, frontVariance(flow, name)));
      flow.step();
      List<Comparison> comparisons = new ArrayList<>();
      before.forEach(
          (name, earlier) -> {
            Map<String, String> keys = Objects.requireNonNull(choices.get(name));
            double retardation = Double.parseDouble(keys.getOrDefault("retardation", "1"));
            double growth = (frontVariance(flow, name) - earlier) / 0.25;
            comparisons.add(
                Comparison.relative(
                    "numerical dispersion, " + name + " (m2/day)",
                    retardation * growth / 2 - 0.001,
                    flow.summary(name + "-mean-numerical-dispersion") * DAY,
                    0.01));
          });
      return comparisons;
    }
  }

  /** A square plume moves along the grid's diagonal, with no dispersion of its own. */
  static List<Comparison> crosswind() {
    ScenarioBuilder scenario =
        cube(24, 24)
            .set("rock.compressibility", "1e-6 1/bar")
            .set("coupling.fixed-step", "0.0625 day")
            .period(Duration.ofHours(3), 2);
    for (String axis : List.of("x", "y")) {
      scenario.set("boundaries.in-" + axis, side(axis + "-min", 1));
      scenario.set("boundaries.out-" + axis, side(axis + "-max", -1));
    }
    List<String> degrees = List.of("linear", "quadratic");
    for (String degree : degrees) {
      add(
          scenario,
          degree,
          Map.of("elements", degree, "plume", "1 kg/m3"),
          Map.of("plume-x-min", "0.375 m", "plume-x-max", "0.5 m"),
          Map.of("plume-y-min", "0.375 m", "plume-y-max", "0.5 m"),
          theta(0.5, 0.0125));
    }
    try (Simulation flow = scenario.build()) {
      flow.step();
      Map<String, double[]> before = new TreeMap<>();
      degrees.forEach(degree -> before.put(degree, diagonalVariances(flow, degree)));
      flow.step();
      List<Comparison> comparisons = new ArrayList<>();
      before.forEach(
          (degree, earlier) -> {
            double[] later = diagonalVariances(flow, degree);
            double estimate = flow.summary(degree + "-mean-numerical-dispersion") * DAY;
            double along = (later[0] - earlier[0]) / (2 * 0.0625);
            double across = (later[1] - earlier[1]) / (2 * 0.0625);
            comparisons.add(
                Comparison.relative(degree + ", along the flow (m2/day)", estimate, along, 0.01));
            comparisons.add(
                new Comparison(degree + ", across over along", 0, across / along, 1e-3));
          });
      return comparisons;
    }
  }

  /** In steady flow the mean arrival time is R PV/q, whatever the paths and the dispersion. */
  static List<Comparison> wells() {
    double rate = 100;
    int days = 1500;
    Control injection =
        Control.injector(Component.WATER, 1000 * BAR).withRate(Component.WATER, rate / DAY);
    ScenarioBuilder scenario =
        water()
            .cartesianGrid(16, 8, 1, 100, 25, 10)
            .set("grid.growth", List.of(1.05, 0.9, 1))
            .well("I", 1, 1, injection)
            .well("P", 16, 8, Control.producer(10 * BAR))
            .period(Duration.ofDays(days), 1);
    Map<String, Object> dye =
        Map.of(
            "injected", Map.of("I", "1 kg/m3"),
            "longitudinal-dispersivity", "3 m",
            "transverse-dispersivity", "0.3 m",
            "retardation", "2");
    add(scenario, "dye", dye);
    add(scenario, "fading", dye, Map.of("half-life", "100 day", "elements", "quadratic"));
    try (Simulation flow = scenario.build()) {
      flow.run();
      double[] concentration = flow.field("fading-concentration").values();
      double[] water = flow.field("water-amount").values();
      double inPlace =
          IntStream.range(0, water.length)
              .mapToDouble(at -> 2 * concentration[at] * water[at])
              .sum();
      return List.of(
          Comparison.relative(
              "mean arrival time (day)",
              2 * POROSITY * 100 * 25 * 10 / rate,
              days - flow.summary("dye-produced") / rate,
              1e-3),
          Comparison.relative(
              "in place, produced and decayed (kg)",
              flow.summary("FWIT"),
              inPlace + flow.summary("fading-produced") + flow.summary("fading-decayed"),
              1e-9));
    }
  }

  /** The nodes of linear elements in a row: a cell's concentration is the mean of its two. */
  private static double[] nodes(Simulation flow, String tracer, double inlet) {
    double[] means = flow.field(tracer + "-concentration").values();
    double[] nodes = new double[means.length + 1];
    nodes[0] = inlet;
    for (int cell = 0; cell < means.length; cell++) {
      nodes[cell + 1] = 2 * means[cell] - nodes[cell];
    }
    return nodes;
  }

  /** That of −∂c/∂x, for a front that falls from 1 to 0: ∫ 2 x c dx − (∫ c dx)². */
  private static double frontVariance(Simulation flow, String tracer) {
    double[] means = flow.field(tracer + "-concentration").values();
    double h = 1.0 / means.length;
    double first = 0;
    double second = 0;
    for (int cell = 0; cell < means.length; cell++) {
      first += means[cell] * h;
      second += 2 * (cell + 0.5) * h * means[cell] * h;
    }
    return second - first * first;
  }

  /** Those of a plume along the diagonal x = y, and across it. */
  private static double[] diagonalVariances(Simulation flow, String tracer) {
    Field field = flow.field(tracer + "-concentration");
    double[] variances = new double[2];
    for (int way = 0; way < 2; way++) {
      double[] moments = new double[3];
      for (int i = 1; i <= field.nx(); i++) {
        for (int j = 1; j <= field.ny(); j++) {
          double distance = (way == 0 ? i + j : i - j) / (Math.sqrt(2) * field.nx());
          for (int power = 0; power < 3; power++) {
            moments[power] += field.at(i, j, 1) * Math.pow(distance, power);
          }
        }
      }
      variances[way] = moments[2] / moments[0] - Math.pow(moments[1] / moments[0], 2);
    }
    return variances;
  }

  private static Map<String, String> theta(double theta, double days) {
    return Map.of("stepping", "theta", "theta", Double.toString(theta), "step", days + " day");
  }

  /** Adds a tracer, whose later keys replace earlier ones. */
  @SafeVarargs
  private static void add(ScenarioBuilder scenario, String name, Map<String, ?>... keys) {
    Map<String, Object> block = new TreeMap<>(Map.of("scheme", "finite-element"));
    for (Map<String, ?> some : keys) {
      block.putAll(some);
    }
    scenario.participant("tracer", name, block);
  }

  private static Map<String, String> side(String side, double inward) {
    return Map.of("side", side, "flux", POROSITY * inward + " m/day");
  }

  private static ScenarioBuilder line(int cells) {
    return cube(cells, 1)
        .set("boundaries.west", side("x-min", 1))
        .set("boundaries.east", Map.of("side", "x-max", "pressure", "10 bar"));
  }

  private static ScenarioBuilder cube(int nx, int ny) {
    return water().cartesianGrid(nx, ny, 1, 1, 1, 1);
  }

  private static ScenarioBuilder water() {
    return Simulation.builder("elements")
        .rock(POROSITY, 100 * MILLIDARCY)
        .water(1000, CENTIPOISE, 0)
        .initialPressure(10 * BAR)
        .set("coupling.tolerance", 1e-7);
  }
}
