package org.wellspring.physics.geometry;

/**
 * The corners of the cells between four pillars. Corner c of a cell lies on pillar {@code c & 3};
 * bit 0 is set on the side of higher i, bit 1 of higher j, and bit 2 on the bottom. A corner that
 * lies above the one before it on its pillar is lowered to meet it, so cells never overlap.
 * Scratch: each thread keeps its own.
 */
public final class CellColumn {
  // In m. Any wider gap between two layers seals them.
  private static final double ROUND_OFF_GAP = 1e-6;

  private final CornerPoints points;
  private final double[] depths;
  // For each pillar: x and y at its first point, that point's depth, then dx/dz and dy/dz.
  private final double[] lines = new double[20];

  public CellColumn(CornerPoints points) {
    this.points = points;
    depths = new double[8 * points.dimensions().nz()];
  }

  /** Moves to the column (i, j). */
  public void load(int i, int j) {
    int nx = points.dimensions().nx();
    for (int pillar = 0; pillar < 4; pillar++) {
      loadLine(pillar, 6 * (i + (pillar & 1) + (nx + 1) * (j + (pillar >> 1))));
    }
    int layers = points.layers();
    if (points.stacked()) {
      loadLevels((layers + 1) * (i + nx * j), layers);
    } else {
      int surface = 4 * nx * points.dimensions().ny();
      for (int pillar = 0; pillar < 4; pillar++) {
        loadDepths(pillar, 2 * i + (pillar & 1) + 2 * nx * (2 * j + (pillar >> 1)), surface);
      }
    }
    if (points.dual()) {
      System.arraycopy(depths, 0, depths, 8 * layers, 8 * layers);
    }
  }

  private void loadLevels(int first, int layers) {
    double[] levels = points.depths();
    for (int at = 0; at < 8 * layers; at++) {
      depths[at] = levels[first + ((at + 4) >> 3)];
    }
  }

  private void loadLine(int pillar, int at) {
    double[] ends = points.pillars();
    double height = ends[at + 5] - ends[at + 2];
    System.arraycopy(ends, at, lines, 5 * pillar, 3);
    lines[5 * pillar + 3] = height == 0 ? 0 : (ends[at + 3] - ends[at]) / height;
    lines[5 * pillar + 4] = height == 0 ? 0 : (ends[at + 4] - ends[at + 1]) / height;
  }

  private void loadDepths(int pillar, int first, int stride) {
    double[] source = points.depths();
    double depth = source[first];
    int end = 8 * points.layers();
    for (int to = pillar, from = first; to < end; to += 4, from += stride) {
      if (source[from] > depth) {
        depth = source[from];
      }
      depths[to] = depth;
    }
  }

  /** The depth of a corner of the cell in layer k. */
  public double depth(int k, int corner) {
    return depths[8 * k + corner];
  }

  /** The mean depth of the four upper corners of the cell in layer k. */
  public double top(int k) {
    return meanOfFour(8 * k);
  }

  /** The mean depth of the four lower corners of the cell in layer k. */
  public double bottom(int k) {
    return meanOfFour(8 * k + 4);
  }

  /** Whether no void lies between the cell in layer k and the one below it. */
  boolean restsOnNext(int k) {
    return top(k + 1) - bottom(k) < ROUND_OFF_GAP;
  }

  private double meanOfFour(int at) {
    return 0.25 * ((depths[at] + depths[at + 1]) + (depths[at + 2] + depths[at + 3]));
  }

  /** Where a pillar passes a depth. */
  public double x(int pillar, double depth) {
    return lines[5 * pillar] + lines[5 * pillar + 3] * (depth - lines[5 * pillar + 2]);
  }

  /** Where a pillar passes a depth. */
  public double y(int pillar, double depth) {
    return lines[5 * pillar + 1] + lines[5 * pillar + 4] * (depth - lines[5 * pillar + 2]);
  }

  /** The eight corners of the cell in layer k, as all x, all y, then all depths. */
  void corners(int k, double[] out) {
    for (int corner = 0; corner < 8; corner++) {
      int line = 5 * (corner & 3);
      double depth = depths[8 * k + corner];
      double drop = depth - lines[line + 2];
      out[corner] = lines[line] + lines[line + 3] * drop;
      out[8 + corner] = lines[line + 1] + lines[line + 4] * drop;
      out[16 + corner] = depth;
    }
  }
}
