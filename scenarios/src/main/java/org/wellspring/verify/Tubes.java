package org.wellspring.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.wellspring.run.InMemory;

/** The two cases of Mancuso, Pereira and de Souza (2007), as floods along a line of 128 m. */
final class Tubes {
  private static final String PLAIN = "{scheme: flcelm}";

  /** As in the paper. */
  private static final String SLOPED = "{scheme: flcelm-r, alpha: 1, tube-slopes: false}";

  private static final String SLOPED_TUBES = "{scheme: flcelm-r, alpha: 1}";

  /** In cm, as are all lengths here. */
  private static final double LENGTH = 12_800;

  private static final int CELLS = 256;
  private static final int LEAD = 32;
  private static final int POINTS_PER_CELL = 64;
  private static final double SPEED = 8.11235e-5;
  private static final double DURATION = 300 * 86_400.0;
  private static final double INITIAL = 0.21;
  private static final double WETTEST = 0.85;

  private Tubes() {}

  static List<Comparison> burgers() {
    List<Comparison> checks = new ArrayList<>();
    for (String scheme : List.of(PLAIN, SLOPED)) {
      String name = scheme.equals(PLAIN) ? "flcelm" : "flcelm-r";
      double[] u = burgers(scheme, CELLS);
      double error = error(u, x -> x < 7500 ? 1 : 0);
      double finer = error(burgers(scheme, 2 * CELLS), x -> x < 7500 ? 1 : 0);
      double beyond =
          Arrays.stream(u).map(value -> Math.abs(value - 0.5) - 0.5).max().orElseThrow();
      checks.add(new Comparison(name + ": shock (cm)", 7500, crossing(u, 0.5), 25));
      checks.add(new Comparison(name + ": u outside [0, 1]", 0, Math.max(0, beyond), 1e-9));
      checks.add(
          Comparison.relative(
              name + ": L1 error (cm)", scheme.equals(PLAIN) ? 47 : 26, error, 0.15));
      checks.add(
          Comparison.relative(name + ": share left at half the dx", 0.5, finer / error, 0.15));
    }
    return checks;
  }

  static List<Comparison> buckleyLeverett() {
    double shock = root(s -> slope(s) * (s - INITIAL) - (fraction(s) - fraction(INITIAL)), 0.25);
    double front = SPEED * DURATION * slope(shock);
    DoubleUnaryOperator exact =
        x -> x > front ? INITIAL : root(s -> SPEED * DURATION * slope(s) - x, shock - 1e-6);
    List<Comparison> checks = new ArrayList<>();
    checks.add(new Comparison("exact: saturation behind the shock", 0.326044, shock, 1e-6));
    checks.add(new Comparison("exact: front (cm)", 10_164.97, front, 0.01));
    checks.add(
        Comparison.worst(
            "exact: saturation at 20, 50 or 80 m",
            new double[] {0.468949, 0.391962, 0.350661},
            DoubleStream.of(2000, 5000, 8000).map(exact).toArray(),
            1e-6));
    double[] s = flood(SLOPED, 0);
    double gained = (Arrays.stream(s).average().orElseThrow() - INITIAL) * LENGTH;
    checks.add(
        Comparison.relative(
            "flcelm-r: front (cm)", front, crossing(s, (shock + INITIAL) / 2), 0.015));
    checks.add(new Comparison("flcelm-r: water gained (cm)", 2091.19, gained, 0.1));
    checks.add(new Comparison("flcelm-r: L1 error (cm)", 0, error(s, exact), 70));
    // The reference errors are for a line that goes on upstream, full of water.
    checks.add(
        Comparison.relative(
            "endless, flcelm: L1 error (cm)", 116, error(flood(PLAIN, LEAD), exact), 0.05));
    checks.add(
        Comparison.relative(
            "endless, flcelm-r: L1 error (cm)", 65, error(flood(SLOPED, LEAD), exact), 0.05));
    checks.add(
        Comparison.relative(
            "endless, tube slopes: L1 error (cm)",
            34,
            error(flood(SLOPED_TUBES, LEAD), exact),
            0.05));
    return checks;
  }

  /** With krw = u^2, kro = 1 - u^2 and half a cm/s, the flux of water is u^2 / 2. */
  private static double[] burgers(String scheme, int cells) {
    String curves =
        "{kind: table, water-saturation: %s, krw: %s, kro: %s}"
            .formatted(column(u -> u), column(u -> u * u), column(u -> 1 - u * u));
    return line(scheme, new double[cells], LENGTH, curves, 0.5, 0.5, 15_000);
  }

  private static String column(DoubleUnaryOperator of) {
    return Arrays.toString(
        IntStream.rangeClosed(0, 200).mapToDouble(row -> of.applyAsDouble(row / 200.0)).toArray());
  }

  /** The line may begin some cells earlier, which hold no mobile oil and are left out. */
  private static double[] flood(String scheme, int lead) {
    String curves =
        "{kind: corey, connate-water: 0.2, residual-oil: 0.15, water-end-point: %s, oil-end-point: %s}"
            .formatted(water(WETTEST), oil(0.2));
    double[] initial = new double[lead + CELLS];
    Arrays.setAll(initial, cell -> cell < lead ? WETTEST : INITIAL);
    double[] all =
        line(scheme, initial, LENGTH * initial.length / CELLS, curves, 10, SPEED, DURATION);
    return Arrays.copyOfRange(all, lead, all.length);
  }

  /** The saturations after one step of the pressure, in a line that is all pores. */
  private static double[] line(
      String scheme,
      double[] initial,
      double length,
      String curves,
      double viscosity,
      double speed,
      double seconds) {
    String yaml =
        """
        format: 1
        gravity: false
        grid: {kind: cartesian, cells: [1, 1, %s], size: [1 m, 1 m, %8$s cm]}
        rock: {porosity: 1, permeability: 1e7 mD}
        fluid:
          water: {density: 1000 kg/m3, viscosity: 0.5 cP, compressibility: 1e-10 1/bar}
          oil: {density: 1000 kg/m3, viscosity: %s cP, compressibility: 1e-10 1/bar}
        curves: %s
        initial: {pressure: 100 bar, water-saturation: {layers: %s}}
        boundaries:
          inlet: {side: top, flux: %5$s cm/s}
          outlet: {side: bottom, pressure: 100 bar}
        schedule: [{duration: %7$s s}]
        coupling: {fixed-step: %7$s s, tolerance: 1e-6}
        study: {kind: compare, schemes: [%6$s]}
        """
            .formatted(
                initial.length,
                viscosity,
                curves,
                Arrays.toString(initial),
                speed,
                scheme,
                seconds,
                length);
    return InMemory.run(yaml).map("fronts").layers().get(0).values();
  }

  /** The integral of the distance between the cells' values and the exact cell means. */
  private static double error(double[] values, DoubleUnaryOperator exact) {
    double dx = LENGTH / values.length;
    double sum = 0;
    for (int cell = 0; cell < values.length; cell++) {
      double mean = 0;
      for (int point = 0; point < POINTS_PER_CELL; point++) {
        mean += exact.applyAsDouble(dx * (cell + (point + 0.5) / POINTS_PER_CELL));
      }
      sum += dx * Math.abs(values[cell] - mean / POINTS_PER_CELL);
    }
    return sum;
  }

  /** Where values that fall along the line pass a level. */
  private static double crossing(double[] values, double level) {
    for (int cell = 1; cell < values.length; cell++) {
      if (values[cell] < level) {
        double share = (values[cell - 1] - level) / (values[cell - 1] - values[cell]);
        return LENGTH / values.length * (cell - 0.5 + share);
      }
    }
    return LENGTH;
  }

  private static double water(double s) {
    return Math.pow((s - 0.2) / 0.8, 2);
  }

  private static double oil(double s) {
    return Math.pow(1 - s / WETTEST, 2);
  }

  private static double fraction(double s) {
    return water(s) / (water(s) + oil(s) / 20);
  }

  private static double slope(double s) {
    double rising = 2 * (s - 0.2) / 0.64 * oil(s) + 2 * (1 - s / WETTEST) / WETTEST * water(s);
    return rising / 20 / Math.pow(water(s) + oil(s) / 20, 2);
  }

  private static double root(UnivariateFunction function, double lowest) {
    return new BrentSolver(1e-12).solve(1000, function, lowest, WETTEST);
  }
}
