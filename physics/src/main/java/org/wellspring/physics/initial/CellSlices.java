package org.wellspring.physics.initial;

import org.wellspring.physics.geometry.CellColumn;

/** The depths at which a cell is sampled, and their weights, which sum to one. Scratch. */
final class CellSlices {
  // The pillars in order round a column, and back to the first.
  private static final int[] RING = {0, 1, 3, 2, 0};

  private final int accuracy;
  private final double[] depths;
  private final double[] weights;

  /** Slices for a setting of {@link EquilibriumRegion#accuracy}. */
  CellSlices(int accuracy) {
    this.accuracy = accuracy;
    depths = new double[Math.max(1, 2 * Math.abs(accuracy))];
    weights = new double[depths.length];
  }

  int count() {
    return depths.length;
  }

  double depth(int slice) {
    return depths[slice];
  }

  double weight(int slice) {
    return weights[slice];
  }

  /** Cuts the cell in layer k. */
  void cut(CellColumn column, int k) {
    double top = column.top(k);
    double bottom = column.bottom(k);
    double highest = top;
    double lowest = bottom;
    for (int pillar = 0; accuracy > 0 && pillar < 4; pillar++) {
      highest = Math.min(highest, column.depth(k, pillar));
      lowest = Math.max(lowest, column.depth(k, 4 + pillar));
    }
    double thickness = (lowest - highest) / depths.length;
    boolean level = highest == top && lowest == bottom;
    for (int slice = 0; slice < depths.length; slice++) {
      depths[slice] = highest + (slice + 0.5) * thickness;
      weights[slice] = level ? 1.0 / depths.length : 0;
    }
    if (!level) {
      weighByVolume(column, k, thickness);
    }
  }

  /**
   * Takes the cell as four upright prisms about its centre line, each with a plane top and base.
   */
  private void weighByVolume(CellColumn column, int k, double thickness) {
    double top = column.top(k);
    double bottom = column.bottom(k);
    double middle = 0.5 * (top + bottom);
    double x = 0;
    double y = 0;
    for (int pillar = 0; pillar < 4; pillar++) {
      x += 0.25 * column.x(pillar, middle);
      y += 0.25 * column.y(pillar, middle);
    }
    double total = 0;
    for (int side = 0; side < 4; side++) {
      int p = RING[side];
      int q = RING[side + 1];
      double area =
          Math.abs(
              (column.x(p, middle) - x) * (column.y(q, middle) - y)
                  - (column.y(p, middle) - y) * (column.x(q, middle) - x));
      double before = 0;
      for (int slice = 0; slice < depths.length; slice++) {
        double z = depths[slice] + 0.5 * thickness;
        double height =
            meanDrop(z, top, column.depth(k, p), column.depth(k, q))
                - meanDrop(z, bottom, column.depth(k, 4 + p), column.depth(k, 4 + q));
        weights[slice] += area * (height - before);
        before = height;
      }
      total += area * before;
    }
    for (int slice = 0; slice < depths.length; slice++) {
      weights[slice] = total > 0 ? weights[slice] / total : 1.0 / depths.length;
    }
  }

  /** The mean of max(z - depth, 0) over a plane triangle with corners at depths p, q and r. */
  private static double meanDrop(double z, double p, double q, double r) {
    double a = Math.min(p, Math.min(q, r));
    double b = Math.max(Math.min(p, q), Math.min(Math.max(p, q), r));
    double c = Math.max(p, Math.max(q, r));
    if (z <= a) {
      return 0;
    }
    if (z <= b) {
      return (z - a) * (z - a) * (z - a) / (3 * (b - a) * (c - a));
    }
    double drop = z - (a + b + c) / 3;
    return z >= c ? drop : drop + (c - z) * (c - z) * (c - z) / (3 * (c - b) * (c - a));
  }
}
