package org.wellspring.verify;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.inflow.Footprint;
import org.wellspring.physics.inflow.Kernel;
import org.wellspring.physics.mesh.CellLocator;
import org.wellspring.physics.mesh.Point;
import org.wellspring.physics.well.Completion;
import org.wellspring.physics.well.Perforation;
import org.wellspring.physics.well.Well;
import org.wellspring.physics.well.WellControl;
import org.wellspring.physics.well.WellSetting;
import org.wellspring.scenario.Scenario;

/**
 * Case A of Koch, Helmig and Schneider (2020): a slanted well without ends, which injects 1 kg/s
 * for each metre. A box around it has the exact pressure on all faces.
 */
public final class EndlessWell {
  private static final Vector3D SIZE = new Vector3D(200, 200, 100);
  private static final Vector3D ENTRY = new Vector3D(100, 100, 0);
  private static final Vector3D DIRECTION = KochRock.turn(20, 20).applyTo(Vector3D.PLUS_K);
  private static final double LENGTH = SIZE.getZ() / DIRECTION.getZ();
  private static final List<String> SIDES =
      List.of("x-min", "x-max", "y-min", "y-max", "top", "bottom");

  /** In m2/s. */
  private static final double RATE = 1e-3;

  /** In Pa: above the paper's, with which the far field would be negative. */
  private static final double PRESSURE = 1e7;

  private final KochRock rock;
  private final Kernel kernel;
  private final double outer;

  /** With a kernel that reaches an outer |w|, in m. */
  public EndlessWell(KochRock rock, double outer) {
    this.rock = rock;
    this.outer = outer;
    kernel = rock.kernel(DIRECTION);
  }

  /** With the paper's kernel, in rock whose axes are turned against the grid. */
  public static EndlessWell turned(double alpha) {
    KochRock rock = new KochRock(alpha, -20, -20);
    return new EndlessWell(rock, KochRock.paperOuter(rock.kernel(DIRECTION)));
  }

  static List<Comparison> geometry() {
    EndlessWell well = new EndlessWell(new KochRock(10, -20, -20), 20);
    Kernel kernel = well.kernel;
    List<Comparison> checks =
        new ArrayList<>(
            List.of(
                Comparison.relative("A: bore's semi-axis a (m)", 0.14677993, kernel.major(), 1e-6),
                Comparison.relative("A: bore's semi-axis b (m)", 0.05476605, kernel.minor(), 1e-6),
                Comparison.relative("A: zeta", 0.80385572, kernel.areaRatio(), 1e-6),
                Comparison.relative(
                    "A: Xi", 0.24403926, 1 / kernel.axisResistance(well.outer), 1e-6),
                Comparison.relative(
                    "A: pressure on the axis (Pa)",
                    756664.65,
                    1e6 - well.fall(kernel.axisResistance(well.outer)),
                    1e-6),
                Comparison.relative(
                    "A: true pressure at 10 m (Pa)",
                    723241.87,
                    1e6 - well.fall(kernel.resistance(new Vector3D(10, 0, 0))),
                    1e-6)));
    checks.addAll(semiAxes("A", turned(100).kernel, 55.888, 5.602));
    checks.addAll(semiAxes("B", ShortWell.kernel(), 16.121, 12.543));
    return checks;
  }

  /** The largest and the least distance from the axis, on the rim of the paper's kernel. */
  private static List<Comparison> semiAxes(
      String label, Kernel kernel, double major, double minor) {
    DoubleSummaryStatistics rim =
        IntStream.range(0, 7200)
            .mapToDouble(step -> Math.PI * step / 7200)
            .map(
                angle ->
                    kernel
                        .offset(KochRock.paperOuter(kernel), 1, Math.cos(angle), Math.sin(angle))
                        .getNorm())
            .summaryStatistics();
    return List.of(
        new Comparison(label + ": kernel's major semi-axis (m)", major, rim.getMax(), 0.01),
        new Comparison(label + ": kernel's minor semi-axis (m)", minor, rim.getMin(), 0.01));
  }

  /**
   * The inflow's errors in rock that follows the grid, on so many grids from cells of 10 m down.
   */
  public static List<Comparison> aligned(int grids) {
    double[][] independent = {{1.84, 0.449, 0.112}, {3.51, 0.867, 0.215}};
    List<Comparison> checks = new ArrayList<>();
    for (int row = 0; row < 2; row++) {
      int alpha = row == 0 ? 1 : 10;
      for (int grid = 0; grid < grids; grid++) {
        double width = 10.0 / (1 << grid);
        checks.add(
            Comparison.relative(
                "alpha " + alpha + ", " + width + " m cells: error (%)",
                independent[row][grid],
                100 * new EndlessWell(new KochRock(alpha, 0, 0), 20).inflowError(width),
                0.5));
      }
    }
    return checks;
  }

  private double fall(double resistance) {
    return RATE * KochRock.VISCOSITY * resistance / (2 * Math.PI * kernel.permeability());
  }

  /**
   * The root mean square, by length, of the relative error of the inflow, on cells of a width in m.
   */
  public double inflowError(double width) {
    Map<String, Object> keys = KochRock.injector(ENTRY, ENTRY.add(LENGTH, DIRECTION), PRESSURE);
    keys.put("inflow", "distributed-source");
    keys.put("kernel-radius", kernel.radiusOf(outer) + " m");
    Scenario read = rock.box(SIZE, width, keys, faces(width));
    Footprint footprint = new Footprint(new CellLocator(read.geometry()), read.reservoir().grid());
    WellSetting setting = read.wells().get(0).settings().get(0);
    // The box is not sealed, so what it cuts off a kernel must not go to the cells inside.
    Map<Perforation, Double> inside = new HashMap<>();
    List<Completion> within = new ArrayList<>();
    for (Completion part : setting.completions()) {
      double share =
          inside.computeIfAbsent(
              part.perforation(),
              piece ->
                  footprint.of(piece, kernel, outer).values().stream()
                      .mapToDouble(Double::doubleValue)
                      .sum());
      within.add(part.spread(part.cell(), share * part.index()));
    }
    List<Well> wells =
        List.of(new Well("W", List.of(setting.with(within))), beyond(setting, footprint, width));
    double[] pressure = KochRock.solve(read.copy().wells(wells).build()).state().pressure();
    Map<Perforation, Double> rates = new LinkedHashMap<>();
    for (Completion part : setting.completions()) {
      rates.merge(
          part.perforation(),
          part.index() * (PRESSURE - pressure[part.sensed()]) / KochRock.VISCOSITY,
          Double::sum);
    }
    double squares = 0;
    for (Map.Entry<Perforation, Double> piece : rates.entrySet()) {
      double length = piece.getKey().length();
      squares += length * Math.pow(piece.getValue() / (length * RATE) - 1, 2);
    }
    return Math.sqrt(squares / LENGTH);
  }

  /**
   * What the well's exact rate outside the box puts into it. One sensed cell makes the parts share
   * that as given.
   */
  private Well beyond(WellSetting like, Footprint footprint, double width) {
    Map<Integer, Double> rates = new TreeMap<>();
    for (int step = 0; step * width < LENGTH; step++) {
      for (double start : new double[] {-(step + 1) * width, LENGTH + step * width}) {
        Perforation piece =
            new Perforation(
                onAxis(start),
                onAxis(start + width),
                KochRock.WELL_RADIUS,
                0,
                OptionalDouble.of(1));
        footprint
            .of(piece, kernel, outer)
            .forEach((cell, share) -> rates.merge(cell, share * width * RATE, Double::sum));
      }
    }
    List<Completion> parts = new ArrayList<>();
    rates.forEach(
        (cell, rate) ->
            parts.add(
                like.completions().get(0).spread(cell, rate * KochRock.VISCOSITY / PRESSURE)));
    double total = rates.values().stream().mapToDouble(Double::doubleValue).sum();
    return new Well(
        "BEYOND",
        List.of(
            new WellSetting(
                0,
                like.group(),
                like.status(),
                like.referenceDepth(),
                false,
                parts,
                like.segments(),
                new WellControl.Injector(
                    Phase.WATER, Map.of(WellControl.Rate.WATER, total), 10 * PRESSURE),
                like.efficiency(),
                like.observed(),
                like.guide(),
                like.economics())));
  }

  private static Point onAxis(double distance) {
    Vector3D at = ENTRY.add(distance, DIRECTION);
    return new Point(at.getX(), at.getY(), at.getZ());
  }

  private Map<String, Object> faces(double width) {
    Map<String, Object> sides = new LinkedHashMap<>();
    double[] size = SIZE.toArray();
    for (int side = 0; side < SIDES.size(); side++) {
      int axis = side / 2;
      int fast = axis == 0 ? 1 : 0;
      int slow = axis == 2 ? 1 : 2;
      double[] at = new double[3];
      at[axis] = side % 2 * size[axis];
      List<String> pressures = new ArrayList<>();
      for (at[slow] = width / 2; at[slow] < size[slow]; at[slow] += width) {
        for (at[fast] = width / 2; at[fast] < size[fast]; at[fast] += width) {
          pressures.add(
              PRESSURE
                  - fall(kernel.smoothedResistance(new Vector3D(at).subtract(ENTRY), outer))
                  + " Pa");
        }
      }
      sides.put(SIDES.get(side), Map.of("side", SIDES.get(side), "pressures", pressures));
    }
    return sides;
  }
}
