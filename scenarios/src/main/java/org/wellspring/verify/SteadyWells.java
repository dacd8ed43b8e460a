package org.wellspring.verify;

import java.util.List;
import org.wellspring.run.InMemory;

/** Wells of real size on coarse finite elements, as scenario text, against classical solutions. */
public final class SteadyWells {
  private static final double DAY = 86_400;
  private static final double BAR = 1e5;
  private static final double MOBILITY = 1e-13 / 1e-3;

  private static final String LAYER =
      """
      format: 1
      singularity-removal:
        size: [1000 m, 800 m, 10 m]
        cells: [%s, %s, 2]
        permeability: 1e-13 m2
        viscosity: 1 cP
        sides: {x-min: 200 bar, x-max: 200 bar, y-min: 200 bar, y-max: 200 bar}
        wells:
          A: {heel: [430 m, 370 m, 0 m], toe: [430 m, 370 m, 10 m], diameter: 0.2 m, skin: 2, pressure: 180 bar}
          B: {heel: [470 m, 390 m, 0 m], toe: [470 m, 390 m, 10 m], diameter: 0.2 m, production: 80 m3/day}
        observations:
          NEAR: [430 m, 371 m, 3 m]
      """;

  private static final String CUBE =
      """
      format: 1
      singularity-removal:
        size: [1000 m, 1000 m, 1000 m]
        cells: [10, 10, 10]
        permeability: 1e-13 m2
        viscosity: 1 cP
        sides: {x-min: 200 bar, x-max: 200 bar, y-min: 200 bar, y-max: 200 bar, top: 200 bar, bottom: 200 bar}
        wells:
          W: {heel: [470 m, 440 m, 440 m], toe: [530 m, 560 m, 560 m], diameter: 0.2 m, friction: false, pressure: 199 bar}
      """;

  private SteadyWells() {}

  /** Two wells 45 m apart through a whole layer, by superposition, on cells of a width in m. */
  public static List<Comparison> interference(double width) {
    double mutual = resistance(430, 370, 470, 390);
    double second = 80 / DAY;
    double skin = 2 / (2 * Math.PI * MOBILITY * 10);
    double first = (20 * BAR - mutual * second) / (resistance(430, 370, 430, 370.1) + skin);
    double drawdown = first * mutual + second * resistance(470, 390, 470, 390.1);
    double near = first * resistance(430, 370, 430, 371) + second * resistance(470, 390, 430, 371);
    InMemory run = InMemory.run(LAYER.formatted(Math.round(1000 / width), Math.round(800 / width)));
    return List.of(
        Comparison.relative("rate of A (m3/day)", first * DAY, run.last("RATE:A") * DAY, 0.001),
        Comparison.relative(
            "drawdown in B (bar)", drawdown / BAR, 200 - run.last("WBHP:B") / BAR, 0.001),
        Comparison.relative(
            "drawdown 1 m from A (bar)", near / BAR, 200 - run.last("PRESSURE:NEAR") / BAR, 0.001));
  }

  /** Drawdown per rate between two points of the rectangle, as a sine series in x. */
  private static double resistance(double x0, double y0, double x, double y) {
    double low = Math.min(y, y0);
    double high = Math.max(y, y0);
    double sum = 0;
    for (int n = 1; n * (high - low) < 8000; n++) {
      double k = n * Math.PI / 1000;
      sum +=
          Math.sin(k * x)
              * Math.sin(k * x0)
              / (n * Math.PI)
              * Math.exp(k * (low - high))
              * Math.expm1(-2 * k * low)
              * Math.expm1(-2 * k * (800 - high))
              / -Math.expm1(-2 * k * 800);
    }
    return sum / (MOBILITY * 10);
  }

  /**
   * A slanted well at one pressure conducts as a thin cylinder's capacitance, a series in
   * 1/ln(L/R). The images in the cube's sides sum to Madelung's constant.
   */
  static List<Comparison> finiteWell() {
    double length = 180;
    double log = Math.log(length / 0.1);
    double first = 1 - Math.log(2);
    double capacitance =
        2
            * Math.PI
            * length
            / log
            * (1 + first / log + (1 + first * first - Math.PI * Math.PI / 12) / (log * log));
    double rate = MOBILITY * BAR / (1 / capacitance - 1.747565 / (4 * Math.PI * 1000));
    return List.of(
        Comparison.relative(
            "rate (m3/day)", rate * DAY, InMemory.run(CUBE).last("RATE:W") * DAY, 0.003));
  }
}
