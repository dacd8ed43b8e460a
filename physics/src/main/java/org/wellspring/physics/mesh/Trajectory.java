package org.wellspring.physics.mesh;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.wellspring.physics.geometry.Axis;
import org.wellspring.physics.geometry.Peaceman;

/** The open part of a well as straight legs between points, from the heel to the toe. */
public record Trajectory(List<Point> points) {
  /** A piece below this share of its leg is what round-off leaves at a cell's corner. */
  private static final double SLIVER = 1e-9;

  /**
   * The cells that it crosses, in order, with the connection factor of each in m3. That is the root
   * of the summed squares of Peaceman's factors for the path's projections on the three axes.
   *
   * @throws IllegalArgumentException if a point is outside the mesh, or as {@link Peaceman} does
   */
  public Map<Integer, Double> connectionFactors(
      CartesianMesh mesh, Peaceman peaceman, double diameter, double skin) {
    Map<Integer, Double> factors = new LinkedHashMap<>();
    projections(mesh)
        .forEach(
            (cell, lengths) -> {
              double factor = 0;
              for (Axis axis : Axis.values()) {
                double share = lengths[axis.ordinal()] / mesh.width(cell, axis);
                if (share > 0) {
                  OptionalDouble none = OptionalDouble.empty();
                  double across = peaceman.connectionFactor(cell, axis, diameter, skin, none, none);
                  factor = Math.hypot(factor, share * across);
                }
              }
              factors.put(cell, factor);
            });
    return factors;
  }

  private Map<Integer, double[]> projections(CartesianMesh mesh) {
    Map<Integer, double[]> lengths = new LinkedHashMap<>();
    for (int leg = 1; leg < points.size(); leg++) {
      Point from = points.get(leg - 1);
      Point to = points.get(leg);
      double[] cuts = cuts(mesh, from, to);
      for (int piece = 1; piece < cuts.length && !from.equals(to); piece++) {
        double share = cuts[piece] - cuts[piece - 1];
        if (share > SLIVER) {
          int cell = mesh.locate(from.towards(to, cuts[piece] - 0.5 * share));
          if (cell < 0) {
            throw new IllegalArgumentException("leg " + leg + " leaves the grid");
          }
          double[] sums = lengths.computeIfAbsent(cell, unused -> new double[3]);
          for (Axis axis : Axis.values()) {
            sums[axis.ordinal()] += share * Math.abs(to.along(axis) - from.along(axis));
          }
        }
      }
    }
    return lengths;
  }

  /** The shares of a leg at which it starts, passes into another cell, and ends. */
  private static double[] cuts(CartesianMesh mesh, Point from, Point to) {
    DoubleStream.Builder cuts = DoubleStream.builder().add(0).add(1);
    for (Axis axis : Axis.values()) {
      for (double edge : mesh.along(axis).edges()) {
        double share = (edge - from.along(axis)) / (to.along(axis) - from.along(axis));
        if (share > 0 && share < 1) {
          cuts.add(share);
        }
      }
    }
    return cuts.build().sorted().toArray();
  }
}
