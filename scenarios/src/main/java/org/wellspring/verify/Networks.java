package org.wellspring.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince54Integrator;
import org.apache.commons.math3.util.FastMath;
import org.wellspring.physics.network.HeatKernel;
import org.wellspring.physics.network.Piece;
import org.wellspring.run.InMemory;

/** Solute exchange between conduits and a matrix, against exact and independent answers. */
final class Networks {
  // Secomb's cylinder, in micrometres and seconds.
  private static final double RADIUS = 5.767;
  private static final double LENGTH = 634.9;
  private static final double SPEED = 372.3;
  private static final double SECTION = Math.PI * 31.56 * 31.56;
  private static final double FLOW = Math.PI * RADIUS * RADIUS * SPEED;
  private static final double VOLUME = SECTION * LENGTH;
  private static final double MICRON = 1e-6;

  /** One conduit along the x axis; a box of any cross-section is centred on it. */
  private static final String CYLINDER =
      """
      format: 1
      network:
        nodes:
          IN: {at: [0 m, 0 m, 0 m], inflow: %s um3/s}
          OUT: {at: [634.9 um, 0 m, 0 m], pressure: 0 Pa}
        conduits: [{from: IN, to: OUT, radius: 5.767 um}]
        viscosity: 1 cP
        piece-length: 31.75 um
        matrix: {origin: [0 m, -%s um, -%<s um], size: [634.9 um, %s um, %<s um], %s}
      """;

  /** So large a diffusivity keeps the matrix uniform. */
  private static final String STIRRED = "cells: [10, 2, 2], diffusivity: 1e9 um2/s, ";

  /** Two inlets, two outlets, a loop and a dead end. */
  private static final String LOOPED =
      """
      format: 1
      network:
        nodes:
          A: {at: [0 um, 20 um, 30 um], inflow: 2 nL/min}
          B: {at: [0 um, 100 um, 10 um], pressure: 60 Pa}
          C: {at: [50 um, 55 um, 35 um]}
          D: {at: [110 um, 100 um, 50 um]}
          E: {at: [120 um, 15 um, 15 um]}
          END: {at: [60 um, 115 um, 15 um]}
          F: {at: [180 um, 70 um, 30 um], pressure: 0 Pa}
          G: {at: [170 um, 5 um, 55 um], inflow: -0.5 nL/min}
        conduits:
          - {from: A, to: C, radius: 5 um}
          - {from: C, to: B, radius: 4 um}
          - {from: C, to: D, radius: 5 um}
          - {from: C, to: E, radius: 6 um}
          - {from: D, to: E, radius: 3 um}
          - {from: D, to: END, radius: 3 um}
          - {from: D, to: F, radius: 6 um}
          - {from: E, to: F, radius: 6 um}
          - {from: E, to: G, radius: 4 um}
        viscosity: 0.3 cP
        matrix: {size: [180 um, 120 um, 60 um], cells: [12, 8, 4], diffusivity: 500 um2/s, %s}
      """;

  private Networks() {}

  private static InMemory run(String head, String... lines) {
    return InMemory.run(head + String.join("\n", lines).indent(2));
  }

  private static String stirred(String matrix) {
    return CYLINDER.formatted(FLOW, Math.sqrt(SECTION) / 2, Math.sqrt(SECTION), STIRRED + matrix);
  }

  /**
   * The slowest decay rate r solves r V = Q N [1 - (N/m)(1 - (1 - exp(-m))/m)], with m = N - r L/u.
   */
  static List<Comparison> washout() {
    List<Comparison> comparisons = new ArrayList<>();
    for (int permeability : new int[] {1, 10}) {
      double units = 2 * Math.PI * RADIUS * LENGTH * permeability / FLOW;
      double exact =
          root(
              rate -> {
                double m = units - rate * LENGTH / SPEED;
                return rate * VOLUME - FLOW * units * (1 - units / m * (1 + Math.expm1(-m) / m));
              },
              0,
              FLOW / VOLUME);
      double[] means =
          run(
                  stirred("initial: 1 kg/m3"),
                  "wall-permeability: " + permeability + " um/s",
                  "step: 0.25 s",
                  "duration: 20 s",
                  "reports: 2")
              .column("MEAN:matrix");
      comparisons.add(
          Comparison.relative(
              "rate over perfusion, P = " + permeability + " um/s",
              exact * VOLUME / FLOW,
              Math.log(means[0] / means[1]) / 10 * VOLUME / FLOW,
              0.01));
    }
    return comparisons;
  }

  /**
   * The shares of a piece's fluid that come from the inlets and the pieces sum to one if a uniform
   * field stays so.
   */
  static List<Comparison> plugFlow() {
    String sealed = "wall-permeability: 0 m/s\nfeed: 1 kg/m3\nreports: 1";
    InMemory front = run(stirred("initial: 0 kg/m3"), sealed, "step: 5 s", "duration: 5 s");
    double[] totals =
        Stream.of("0.03 s", "0.4 s", "5 s")
            .map(
                step ->
                    run(
                        LOOPED.formatted("initial: 0 kg/m3"),
                        sealed,
                        "initial: 1 kg/m3",
                        "step: " + step,
                        "duration: " + step))
            .flatMapToDouble(run -> Arrays.stream(run.field("network", "total")))
            .toArray();
    return List.of(
        new Comparison(
            "mean at the outlet", 1 - LENGTH / SPEED / 5, front.last("OUTLET:OUT"), 1e-6),
        Comparison.worst(
            "sum of the shares in loops",
            Arrays.stream(totals).map(total -> 1).toArray(),
            totals,
            1e-12));
  }

  /** A line of 100 um that emits 1 per um and second, seen 30 um from its middle. */
  static List<Comparison> lineSource() {
    Piece line = new Piece(0, 1, new Vector3D(-50, 0, 0), new Vector3D(50, 0, 0), MICRON, 0, 0);
    Piece point =
        new Piece(2, 3, new Vector3D(-MICRON, 30, 0), new Vector3D(MICRON, 30, 0), MICRON, 0, 0);
    DoubleUnaryOperator after = time -> 100 * HeatKernel.rise(line, point, 500, time);
    return List.of(
        Comparison.relative("rise after 1 s", 9.53005e-5, after.applyAsDouble(1), 1e-4),
        Comparison.relative("rise after 4 s", 2.21318e-4, after.applyAsDouble(4), 1e-4),
        Comparison.relative(
            "steady rise",
            2 * FastMath.asinh(50.0 / 30) / (4 * Math.PI * 500),
            after.applyAsDouble(Double.POSITIVE_INFINITY),
            1e-4));
  }

  static List<Comparison> balance() {
    String common = "wall-permeability: 10 um/s\nstep: 1 s\nduration: 20 s";
    InMemory washed = run(LOOPED.formatted("initial: 1 kg/m3"), common);
    InMemory reacting =
        run(
            LOOPED.formatted(
                "initial: 1 kg/m3, uptake: {maximum: 0.2 kg/m3/s, half-saturation: 0.05 kg/m3}"),
            common,
            "binding: {capacity: 10 kg/m3, half-saturation: 0.5 kg/m3, exponent: 3}",
            "feeds: {A: {table: [[0 s, 1 kg/m3], [7.3 s, 0 kg/m3]]}}");
    return List.of(
        new Comparison("share lost in a washout", 0, washed.massBalanceError(), 1e-8),
        new Comparison("the same with binding and uptake", 0, reacting.massBalanceError(), 1e-8));
  }

  /**
   * Steady supply of a uniform matrix that consumes k C, from a liquid that binds by Hill's law.
   */
  static List<Comparison> binding() {
    double units = 2 * Math.PI * RADIUS * LENGTH * 20 / FLOW;
    DoubleUnaryOperator total = free -> free + 10 * Math.pow(free, 3) / (0.125 + Math.pow(free, 3));
    DoubleUnaryOperator slope =
        free -> 1 + 3.75 * free * free / Math.pow(0.125 + Math.pow(free, 3), 2);
    DoubleUnaryOperator leaving =
        level ->
            total.applyAsDouble(
                integrate(
                    (s, free) ->
                        new double[] {
                          -units * (free[0] - level / 2) / slope.applyAsDouble(free[0])
                        },
                    0,
                    1,
                    1)[0]);
    double level =
        root(
            guess ->
                0.4 * VOLUME * guess
                    - FLOW * (total.applyAsDouble(1) - leaving.applyAsDouble(guess)),
            0,
            2);
    InMemory run =
        run(
            stirred("solubility: 2, uptake: {first-order: 0.4 1/s}"),
            "wall-permeability: 20 um/s",
            "binding: {capacity: 10 kg/m3, half-saturation: 0.5 kg/m3, exponent: 3}",
            "feed: 1 kg/m3",
            "step: 2 s",
            "duration: 40 s",
            "reports: 1");
    return List.of(
        Comparison.relative("concentration in the matrix", level, run.last("MEAN:matrix"), 0.002),
        Comparison.relative(
            "total at the outlet", leaving.applyAsDouble(level), run.last("OUTLET:OUT"), 0.002));
  }

  /**
   * Michaelis and Menten's uptake: behind sealed walls, where M t = 1 - C - K ln C, and in Krogh's
   * cylinder.
   */
  static List<Comparison> uptake() {
    InMemory sealed =
        run(
            stirred("initial: 1 kg/m3, uptake: {maximum: 0.1 kg/m3/s, half-saturation: 0.2 kg/m3}"),
            "wall-permeability: 0 m/s",
            "step: 0.25 s",
            "duration: 10 s",
            "reports: 1");
    return List.of(
        Comparison.relative(
            "concentration behind sealed walls",
            root(level -> -level - 0.2 * Math.log(level), 1e-6, 1),
            sealed.last("MEAN:matrix"),
            0.002),
        krogh());
  }

  /**
   * The steady mean around a conduit whose fast flow keeps it at 1 kg/m3, against the radial
   * equation.
   */
  private static Comparison krogh() {
    double diffusivity = 50;
    double permeability = 50;
    InMemory run =
        run(
            CYLINDER.formatted(
                1000 * FLOW,
                32.5,
                65,
                "cells: [30, 13, 13], reach: 31 um, diffusivity: 50 um2/s, initial: 0.5 kg/m3, "
                    + "uptake: {maximum: 0.06 kg/m3/s, half-saturation: 0.2 kg/m3}"),
            "wall-permeability: 50 um/s",
            "feed: 1 kg/m3",
            "step: 2 s",
            "duration: 100 s",
            "reports: 1");
    double outer =
        Math.sqrt(
            run.last("SOLUTE:matrix")
                / run.last("MEAN:matrix")
                / Math.pow(MICRON, 3)
                / LENGTH
                / Math.PI);
    // Inward from the rim: the concentration, and the uptake and the content beyond the radius,
    // over 2 pi.
    Slopes slopes =
        (r, y) ->
            new double[] {-y[1] / (diffusivity * r), -r * 0.06 * y[0] / (0.2 + y[0]), -r * y[0]};
    DoubleFunction<double[]> atAxis = rim -> integrate(slopes, outer, 1e-3, rim, 0, 0);
    double rim =
        root(
            guess ->
                atAxis.apply(guess)[1]
                    - RADIUS
                        * permeability
                        * (1 - integrate(slopes, outer, RADIUS, guess, 0, 0)[0]),
            0,
            1);
    return Comparison.relative(
        "mean in Krogh's cylinder",
        2 * atAxis.apply(rim)[2] / (outer * outer),
        run.last("MEAN:matrix"),
        0.02);
  }

  private interface Slopes {
    double[] at(double place, double[] values);
  }

  private static double[] integrate(Slopes slopes, double from, double to, double... start) {
    FirstOrderDifferentialEquations equations =
        new FirstOrderDifferentialEquations() {
          @Override
          public int getDimension() {
            return start.length;
          }

          @Override
          public void computeDerivatives(double place, double[] values, double[] rates) {
            System.arraycopy(slopes.at(place, values), 0, rates, 0, rates.length);
          }
        };
    double[] end = new double[start.length];
    new DormandPrince54Integrator(1e-12, 1, 1e-10, 1e-10)
        .integrate(equations, from, start, to, end);
    return end;
  }

  private static double root(UnivariateFunction function, double low, double high) {
    return new BrentSolver(1e-12).solve(200, function, low, high);
  }
}
