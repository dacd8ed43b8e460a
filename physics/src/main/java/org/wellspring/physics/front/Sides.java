package org.wellspring.physics.front;

import java.util.Arrays;
import org.wellspring.physics.grid.Connections;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.grid.Links;

/**
 * On which of its six sides each link leaves a cell, by the cells' indices. Across a fault a side
 * has several links, which share it by transmissibility. Distance is measured in pore volume, so
 * rings, wedges and uneven cells need no geometry.
 *
 * @param ofFace the side of each connection's first cell: twice the axis, plus 1 at the far end.
 *     That of the second cell differs in the low bit.
 * @param weight each link's share of its side
 * @param reach the width of each link's cell, over the distance between the two
 */
record Sides(byte[] ofFace, double[] weight, double[] reach) {
  /** Three axes, and one for connections that follow none. */
  static final int AXES = 4;

  private static final int NO_AXIS = 3;

  static Sides of(Grid grid, Links links) {
    Connections faces = grid.connections();
    int count = links.side().length;
    Sides sides = new Sides(new byte[faces.count()], new double[count], new double[count]);
    for (int face = 0; face < faces.count(); face++) {
      int from = grid.naturalIndex()[faces.first()[face]];
      int to = grid.naturalIndex()[faces.second()[face]];
      sides.ofFace[face] = (byte) between(grid.dimensions(), from, to);
    }
    double[] pores = grid.poreVolume();
    double[] open = new double[2 * AXES];
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      Arrays.fill(open, Double.MIN_NORMAL);
      for (int link = links.start()[cell]; link < links.start()[cell + 1]; link++) {
        sides.weight[link] = Math.abs(faces.transmissibility()[links.side()[link] >> 1]);
        sides.reach[link] = 2 * pores[cell] / (pores[cell] + pores[links.neighbour()[link]]);
        open[sides.ofEnd(links.side()[link])] += sides.weight[link];
      }
      for (int link = links.start()[cell]; link < links.start()[cell + 1]; link++) {
        sides.weight[link] /= open[sides.ofEnd(links.side()[link])];
      }
    }
    return sides;
  }

  /** The side at one end of a connection, as {@link Links#side} numbers those. */
  int ofEnd(int end) {
    return ofFace[end >> 1] ^ (end & 1);
  }

  private static int between(Dimensions box, int from, int to) {
    int i = box.i(to) - box.i(from);
    int j = box.j(to) - box.j(from);
    if (Math.abs(i) + Math.abs(j) > 1) {
      return 2 * NO_AXIS;
    }
    if (i == 0 && j == 0) {
      return to > from ? 5 : 4;
    }
    return (i == 0 ? 2 : 0) + (i + j > 0 ? 1 : 0);
  }
}
