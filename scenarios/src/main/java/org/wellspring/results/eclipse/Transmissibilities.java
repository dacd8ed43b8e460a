package org.wellspring.results.eclipse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.wellspring.physics.grid.Connections;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.grid.MatrixBlocks;

/**
 * A grid's connections as Eclipse sorts them.
 *
 * @param byAxis for i, j and k: from each cell in natural order to the next along the axis, in the
 *     file's unit
 * @param others the connections between cells that are not logical neighbours, in natural order;
 *     those within a matrix come first, since some readers stop at the first fracture cell
 */
record Transmissibilities(float[][] byAxis, List<Link> others) {
  /** A connection between two cells in natural order, the lower first. */
  record Link(int first, int second, double transmissibility) {}

  static Transmissibilities of(Grid grid, double unit) {
    Dimensions box = grid.dimensions();
    Connections connections = grid.connections();
    float[][] byAxis = new float[3][box.size()];
    List<Link> others = new ArrayList<>();
    for (int at = 0; at < connections.count(); at++) {
      int one = grid.naturalIndex()[connections.first()[at]];
      int other = grid.naturalIndex()[connections.second()[at]];
      int low = Math.min(one, other);
      int high = Math.max(one, other);
      if (grid.isMatrix(connections.first()[at]) != grid.isMatrix(connections.second()[at])) {
        continue;
      }
      int axis = isNextActiveBelow(grid, low, high) ? 2 : axisBetween(box, low, high);
      if (axis >= 0) {
        byAxis[axis][low] = (float) (connections.transmissibility()[at] / unit);
      } else {
        others.add(new Link(low, high, connections.transmissibility()[at]));
      }
    }
    MatrixBlocks blocks = grid.blocks();
    for (int pair = 0; pair < blocks.count(); pair++) {
      others.add(
          new Link(
              grid.naturalIndex()[blocks.matrix()[pair]],
              grid.naturalIndex()[blocks.fracture(pair)],
              blocks.shapeFactor()[pair] * blocks.permeability()[pair] * blocks.volume()[pair]));
    }
    others.sort(
        Comparator.comparing((Link link) -> !grid.isMatrix(grid.activeIndex()[link.second()]))
            .thenComparingInt(Link::first)
            .thenComparingInt(Link::second));
    return new Transmissibilities(byAxis, others);
  }

  /** A connection across a pinch-out is the upper cell's TRANZ, as in OPM Flow's files. */
  private static boolean isNextActiveBelow(Grid grid, int low, int high) {
    int layer = grid.dimensions().nx() * grid.dimensions().ny();
    int below = low + layer;
    while (below < high && grid.activeIndex()[below] < 0) {
      below += layer;
    }
    return below == high;
  }

  private static int axisBetween(Dimensions box, int low, int high) {
    int stride = high - low;
    if (stride == box.nx() && box.j(high) > 0) {
      return 1;
    }
    return stride == 1 && box.i(high) > 0 ? 0 : -1;
  }
}
