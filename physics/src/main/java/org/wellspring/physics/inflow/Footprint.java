package org.wellspring.physics.inflow;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.mesh.CellLocator;
import org.wellspring.physics.mesh.Point;
import org.wellspring.physics.well.Perforation;

/** Shares the kernel of a piece of a well among the cells that it covers. */
public record Footprint(CellLocator locator, Grid grid) {
  private static final int LEAST_SAMPLES = 4096;
  private static final int SAMPLES_PER_CELL = 128;

  /** Steps of 1/p and 1/p^2, with p^3 = p + 1, fill a square evenly. */
  private static final double PLASTIC_NUMBER = 1.324717957244746;

  /** The share in each active cell. What lies in none is missing from their sum. */
  public SortedMap<Integer, Double> of(Perforation piece, Kernel kernel, double outer) {
    SortedMap<Integer, Double> rough = sample(piece, kernel, outer, LEAST_SAMPLES / 8);
    int wanted = SAMPLES_PER_CELL * rough.size();
    return wanted <= LEAST_SAMPLES ? rough : sample(piece, kernel, outer, wanted / 8);
  }

  /** Rings of equal area with eight points each, which have the symmetries of a square. */
  private SortedMap<Integer, Double> sample(
      Perforation piece, Kernel kernel, double outer, int rings) {
    Map<Integer, Integer> counts = new HashMap<>();
    for (int ring = 0; ring < rings; ring++) {
      double angle = Math.PI / 4 * ((0.5 + ring / PLASTIC_NUMBER) % 1);
      double along = (0.5 + ring / (PLASTIC_NUMBER * PLASTIC_NUMBER)) % 1;
      double[] turn = {Math.cos(angle), Math.sin(angle)};
      for (int image = 0; image < 4; image++) {
        Vector3D offset =
            kernel.offset(
                outer,
                (ring + 0.5) / rings,
                turn[image & 1],
                (image < 2 ? 1 : -1) * turn[1 - (image & 1)]);
        double share = (along + 0.25 * image) % 1;
        counts.merge(cellAt(piece, share, offset), 1, Integer::sum);
        counts.merge(cellAt(piece, 1 - share, offset.negate()), 1, Integer::sum);
      }
    }
    counts.remove(-1);
    SortedMap<Integer, Double> shares = new TreeMap<>();
    counts.forEach((cell, count) -> shares.put(cell, count / (8.0 * rings)));
    return shares;
  }

  /** The active cell at an offset from a share of the way along a piece, or -1. */
  int cellAt(Perforation piece, double share, Vector3D offset) {
    Point axis = piece.from().towards(piece.to(), share);
    int natural =
        locator.locate(
            axis.x() + offset.getX(), axis.y() + offset.getY(), axis.depth() + offset.getZ());
    return natural < 0 ? -1 : grid.activeIndex()[natural];
  }
}
