package org.wellspring.physics.inflow;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.wellspring.physics.geometry.CellFrame;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.grid.Links;

/** Keeps a kernel from reaching through faults and tight layers. */
final class Seals {
  /** A face seals if it passes less than this share of what the rock at the well would. */
  private static final double TIGHT = 0.1;

  private final CornerPoints points;
  private final Grid grid;
  private final Links links;
  private final Map<Integer, CellFrame> frames = new HashMap<>();

  Seals(CornerPoints points, Grid grid) {
    this.points = points;
    this.grid = grid;
    links = Links.of(grid);
  }

  CellFrame frame(int cell) {
    return frames.computeIfAbsent(cell, any -> CellFrame.of(points, grid.naturalIndex()[cell]));
  }

  /**
   * The cells that are open to the well's. A way may lead through one cell at a time that is not
   * covered, since samples miss some that the kernel only grazes.
   */
  Set<Integer> openTo(int start, RealMatrix permeability, Set<Integer> covered) {
    double scale = permeability.getTrace();
    RealMatrix inverse =
        MatrixUtils.inverse(permeability.scalarMultiply(1 / scale)).scalarMultiply(1 / scale);
    Set<Integer> reached = new HashSet<>(Set.of(start));
    Deque<Integer> front = new ArrayDeque<>(reached);
    while (!front.isEmpty()) {
      int cell = front.remove();
      for (int link = links.start()[cell]; link < links.start()[cell + 1]; link++) {
        int next = links.neighbour()[link];
        if (!reached.contains(next)
            && (cell == start || covered.contains(cell) || covered.contains(next))
            && grid.connections().transmissibility()[links.side()[link] >> 1]
                >= TIGHT * uniform(cell, next, inverse)) {
          reached.add(next);
          front.add(next);
        }
      }
    }
    return reached;
  }

  /** The transmissibility k A / d = V / (d K^-1 d) between two cells of uniform rock. */
  private double uniform(int cell, int next, RealMatrix inverse) {
    Vector3D step = frame(next).centre().subtract(frame(cell).centre());
    return 0.5
        * (frame(cell).volume() + frame(next).volume())
        / step.dotProduct(new Vector3D(inverse.operate(step.toArray())));
  }
}
