package org.wellspring.verify;

import static org.wellspring.simulation.Units.BAR;
import static org.wellspring.simulation.Units.CENTIPOISE;
import static org.wellspring.simulation.Units.DAY;
import static org.wellspring.simulation.Units.MILLIDARCY;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Erf;
import org.wellspring.reservoir.Component;
import org.wellspring.simulation.Control;
import org.wellspring.simulation.ScenarioBuilder;
import org.wellspring.simulation.Simulation;

/** Tracers in steady flows of water, through scenarios. Lengths are in m and times in days. */
final class Plumes {
  private static final double POROSITY = 0.25;

  private Plumes() {}

  /** Kube's case A: a square wave on [0.2, 0.7] travels 1 m, with D = 1e-4 m2/day. */
  static List<Comparison> squareWave() {
    double width = Math.sqrt(4e-4);
    double[] exact =
        IntStream.rangeClosed(0, 200)
            .mapToDouble(node -> node / 100.0)
            .map(x -> (Erf.erf((x - 1.2) / width) - Erf.erf((x - 1.7) / width)) / 2)
            .toArray();
    List<Comparison> comparisons = new ArrayList<>();
    for (int steps : new int[] {51, 8}) {
      Map<String, ?> tracer =
          Map.of(
              "scheme", "ellam",
              "courant", 20,
              "diffusion", "1e-4 m2/day",
              "plume", "4 kg/m3",
              "plume-x-min", "0.2 m",
              "plume-x-max", "0.7 m");
      try (Simulation wave =
          column(200, 2, tracer)
              .set("coupling.fixed-step", DAY / steps + " s")
              .period(Duration.ofDays(1), 1)
              .build()) {
        wave.run();
        // A cell holds the mean of its two nodes, and the tracer is far from the first of all.
        double[] means = wave.field("dye-concentration").values();
        double[] got = new double[exact.length];
        for (int cell = 0; cell < means.length; cell++) {
          got[cell + 1] = 2 * means[cell] / 4 - got[cell];
        }
        comparisons.add(Comparison.worst("worst node, " + steps + " steps", exact, got, 0.02));
        comparisons.add(
            new Comparison(
                "mass, " + steps + " steps (kg)", 0.5, wave.summary("dye-in-place"), 1e-12));
      }
    }
    return comparisons;
  }

  /**
   * Water enters a column at 1 m/day with a tracer of dispersivity 1 m, retardation 2 and half-life
   * 100 days. Its flux concentration f = c − α c' is that of Ogata and Banks, so the cells hold
   * c(x) = ∫ exp(−s) f(x + α s) ds.
   */
  static List<Comparison> sorbingColumn() {
    double decay = Math.log(2) / 100;
    IterativeLegendreGaussIntegrator rule = new IterativeLegendreGaussIntegrator(8, 1e-8, 1e-9);
    DoubleUnaryOperator resident =
        x -> rule.integrate(10_000, s -> Math.exp(-s) * ogataBanks(x + s, 100, decay), 0, 25);
    // The rate of entry is porosity x 1 m/day, and all of it decays alike wherever it is.
    double decayed = POROSITY * (100 - (1 - Math.exp(-100 * decay)) / decay);
    List<Comparison> comparisons = new ArrayList<>();
    for (String scheme : List.of("ellam", "upwind")) {
      int cells = scheme.equals("ellam") ? 100 : 800;
      Map<String, ?> tracer =
          Map.of(
              "scheme", scheme,
              "boundary", "1 kg/m3",
              "longitudinal-dispersivity", "1 m",
              "retardation", 2,
              "half-life", "100 day");
      try (Simulation flow = column(cells, 100, tracer).period(Duration.ofDays(100), 20).build()) {
        flow.run();
        double[] got = flow.field("dye-concentration").values();
        comparisons.add(
            Comparison.worst(scheme + ": worst cell", cellMeans(cells, 100, resident), got, 0.01));
        comparisons.add(
            Comparison.relative(
                scheme + ": decayed (kg)", decayed, flow.summary("dye-decayed"), 1e-4));
        comparisons.add(
            new Comparison(scheme + ": mass error", 0, flow.summary("dye-balance-error"), 1e-12));
      }
    }
    return comparisons;
  }

  /** Ogata and Banks (1961) with decay, for the tracer's speed 0.5 m/day and D = 0.5 m2/day. */
  private static double ogataBanks(double x, double time, double decay) {
    double speed = 0.5;
    double spread = 0.5;
    double fast = Math.sqrt(speed * speed + 4 * decay * spread);
    double width = 2 * Math.sqrt(spread * time);
    return (Math.exp((speed - fast) * x / (2 * spread)) * Erf.erfc((x - fast * time) / width)
            + Math.exp((speed + fast) * x / (2 * spread)) * Erf.erfc((x + fast * time) / width))
        / 2;
  }

  /**
   * Two wells d apart in an endless layer. The streamline that leaves at an angle a from the line
   * between them takes T (1 − a cot a)/sin² a, with T = π φ h d²/q, and then the producer has the
   * concentration a/π. Here T is 300 days.
   */
  static List<Comparison> doublet() {
    double rate = Math.PI * POROSITY * 100 * 100 / (300 * DAY);
    ScenarioBuilder scenario =
        water()
            .set("grid.kind", "cartesian")
            .set("grid.cells", List.of(49, 37, 1))
            .set("grid.size", List.of(widths(25), widths(13), "1 m"))
            .well(
                "I",
                15,
                19,
                Control.injector(Component.WATER, 1000 * BAR).withRate(Component.WATER, rate))
            .well("P", 35, 19, Control.producer(100 * BAR))
            .participant(
                "tracer", "dye", Map.of("scheme", "ellam", "injected", Map.of("I", "1 kg/m3")))
            .set("coupling.fixed-step", "80 day")
            .period(Duration.ofDays(400), 5);
    List<Comparison> comparisons = new ArrayList<>();
    try (Simulation test = scenario.build()) {
      for (int days = 80; days <= 400; days += 80) {
        test.step();
        double time = days / 300.0;
        UnivariateFunction late = a -> (1 - a / Math.tan(a)) / Math.pow(Math.sin(a), 2) - time;
        double exact = time < 1.0 / 3 ? 0 : new BrentSolver().solve(100, late, 0.01, 3) / Math.PI;
        comparisons.add(
            new Comparison(
                "produced on day " + days, exact, test.summary("dye-concentration:P"), 0.02));
      }
      double[] concentration = test.field("dye-concentration").values();
      double[] water = test.field("water-amount").values();
      double inPlace =
          IntStream.range(0, water.length).mapToDouble(at -> concentration[at] * water[at]).sum();
      comparisons.add(
          Comparison.relative(
              "mass in place and produced (kg)",
              test.well("I").injected(Component.WATER),
              inPlace + test.summary("dye-produced"),
              1e-10));
    }
    return comparisons;
  }

  /** Cells of 5 m, with twelve ever wider ones on either side. */
  private static List<String> widths(int even) {
    return IntStream.range(-12, even + 12)
        .map(at -> Math.max(0, Math.max(-at, at - even + 1)))
        .mapToObj(beyond -> 5 * StrictMath.pow(1.35, beyond) + " m")
        .toList();
  }

  /** By the midpoint rule on quarters of each cell. */
  private static double[] cellMeans(int cells, double length, DoubleUnaryOperator exact) {
    double[] means = new double[cells];
    for (int quarter = 0; quarter < 4 * cells; quarter++) {
      means[quarter / 4] += exact.applyAsDouble((quarter + 0.5) * length / (4 * cells)) / 4;
    }
    return means;
  }

  /** Of 1 m2, in which the water moves at 1 m/day. */
  private static ScenarioBuilder column(int cells, double length, Map<String, ?> tracer) {
    return water()
        .cartesianGrid(cells, 1, 1, length, 1, 1)
        .set("boundaries.in", Map.of("side", "x-min", "flux", POROSITY + " m/day"))
        .set("boundaries.out", Map.of("side", "x-max", "pressure", "100 bar"))
        .participant("tracer", "dye", tracer);
  }

  private static ScenarioBuilder water() {
    return Simulation.builder("plume")
        .rock(POROSITY, 1000 * MILLIDARCY)
        .water(1000, CENTIPOISE, 0)
        .set("coupling.tolerance", 1e-8)
        .initialPressure(100 * BAR);
  }
}
