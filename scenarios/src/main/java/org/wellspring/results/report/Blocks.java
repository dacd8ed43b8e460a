package org.wellspring.results.report;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.grid.Grid;
import org.wellspring.results.cells.Corners;
import org.wellspring.results.cells.Sites;

/**
 * The grid as the maps show it: cut into blocks, each with the values of one of its active cells. A
 * block is a single cell unless the grid is too large for the budget.
 */
final class Blocks {
  /** Layers are thinned out first, down to so many. */
  private static final int FEWEST_LAYERS = 8;

  /** A block's cell, and the depths of its corners. */
  private static final int SHAPE_BYTES = 4 + 8 * 2;

  private static final int PILLAR_BYTES = 6 * Float.BYTES;

  private final Sites sites;
  private final Dimensions box;
  private final int[] size;
  private final int[] stride = {1, 1, 1};
  private final int[] cells;

  Blocks(Grid grid, int valueBytes) {
    sites = Sites.of(grid);
    box = sites.box();
    int active = sites.active().length;
    size = new int[] {box.nx(), box.ny(), box.nz()};
    while (bytes(Math.min(active, count(0) * count(1) * count(2)), valueBytes) > Budget.MAP_BYTES) {
      stride[count(2) > FEWEST_LAYERS ? 2 : count(0) >= count(1) ? 0 : 1]++;
    }
    cells = pick();
  }

  /** The active place that stands for each block that has any. */
  int[] cells() {
    return cells;
  }

  /** What the blocks take with so many bytes of values each. */
  long bytes(int valueBytes) {
    return bytes(cells.length, valueBytes);
  }

  private long bytes(long blocks, int valueBytes) {
    return blocks * (SHAPE_BYTES + valueBytes) + PILLAR_BYTES * (count(0) + 1L) * (count(1) + 1);
  }

  private int count(int axis) {
    return Budget.parts(size[axis], stride[axis]);
  }

  /** The first active cell of each block in natural order, so that a map keeps to one layer. */
  private int[] pick() {
    Dimensions blocks = new Dimensions(count(0), count(1), count(2));
    boolean[] taken = new boolean[blocks.size()];
    int[] picked = new int[Math.min(sites.grid().cellCount(), blocks.size())];
    int found = 0;
    for (int natural = 0; natural < box.size(); natural++) {
      if (sites.isActive(natural)) {
        int block =
            blocks.index(
                box.i(natural) / stride[0], box.j(natural) / stride[1], box.k(natural) / stride[2]);
        if (!taken[block]) {
          taken[block] = true;
          picked[found++] = natural;
        }
      }
    }
    return Arrays.copyOf(picked, found);
  }

  /** The blocks' places and corners, ready to be written. */
  record Shapes(
      int[] size,
      int[] stride,
      double[] origin,
      byte[] pillars,
      byte[] naturals,
      Quantised depths) {
    void write(PageData out) throws IOException {
      out.integers("size", size);
      out.integers("stride", stride);
      out.json.writeFieldName("origin");
      out.json.writeArray(origin, 0, origin.length);
      out.binary("pillars", pillars);
      out.binary("naturals", naturals);
      out.json.writeFieldName("depths");
      depths.write(out);
    }
  }

  /** Pillars are measured from the first block's, so that single precision suits any map. */
  Shapes shapes(CornerPoints geometry, double unit) {
    Corners corners = new Corners(geometry);
    ByteBuffer naturals = PageData.buffer(Integer.BYTES * cells.length);
    double[] depths = new double[8 * cells.length];
    for (int at = 0; at < cells.length; at++) {
      int natural = cells[at];
      naturals.putInt(natural);
      outline(corners, natural, unit, depths, 8 * at);
    }
    double[] origin = corners.point(cells[0], 0);
    Arrays.setAll(origin, axis -> origin[axis] / unit);
    ByteBuffer pillars = PageData.buffer(PILLAR_BYTES * (count(0) + 1) * (count(1) + 1));
    for (int j = 0; j <= count(1); j++) {
      for (int i = 0; i <= count(0); i++) {
        int pillar =
            Math.min(i * stride[0], size[0]) + (size[0] + 1) * Math.min(j * stride[1], size[1]);
        for (int at = 0; at < 6; at++) {
          pillars.putFloat((float) (geometry.pillars()[6 * pillar + at] / unit - origin[at % 3]));
        }
      }
    }
    return new Shapes(
        size,
        stride,
        origin,
        PageData.base64(pillars),
        PageData.base64(naturals),
        Quantised.of(depths, 2));
  }

  private void outline(Corners corners, int natural, double unit, double[] depths, int at) {
    int i = box.i(natural);
    int j = box.j(natural);
    int k = box.k(natural);
    for (int corner = 0; corner < 8; corner++) {
      depths[at + corner] =
          corners.depth(
                  end(0, i, corner & 1), end(1, j, corner >> 1 & 1), end(2, k, corner >> 2), corner)
              / unit;
    }
  }

  /** The first (side 0) or last (side 1) index of the block that holds an index. */
  private int end(int axis, int index, int side) {
    return Math.min(index - index % stride[axis] + side * (stride[axis] - 1), size[axis] - 1);
  }
}
