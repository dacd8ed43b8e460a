package org.wellspring.physics.geometry;

/**
 * The area vector of the surface where two cells touch; its sign is arbitrary. Scratch: each thread
 * keeps its own.
 */
final class SharedFace {
  double areaX;
  double areaY;
  double areaZ;

  // The outline's corners as x, y and depth: two ends and a kink on each of two edges.
  private final double[] outline = new double[18];
  private int filled;

  // A side face is the surface (1 - s) P(z) + s Q(z) between pillars P and Q, for s in [0, 1].
  private int pillarP;
  private int pillarQ;
  private double from;
  private double to;

  /** Measures the bottom of the cell in layer k. */
  void measureBottom(CellColumn column, int k) {
    filled = 0;
    addOnPillar(column, 0, column.depth(k, 4));
    addOnPillar(column, 1, column.depth(k, 5));
    addOnPillar(column, 3, column.depth(k, 7));
    addOnPillar(column, 2, column.depth(k, 6));
    sumArea();
  }

  /**
   * Measures what the plus side of cell a shares with the minus side of cell b in the next column.
   *
   * @param step the corner bit of the axis between the columns: 1 for i, 2 for j
   * @return whether the cells touch
   */
  boolean measureSide(CellColumn near, int a, CellColumn far, int b, int step) {
    pillarP = 0;
    pillarQ = 3 - step;
    double topAp = near.depth(a, step);
    double topAq = near.depth(a, 3);
    double bottomAp = near.depth(a, 4 + step);
    double bottomAq = near.depth(a, 7);
    double topBp = far.depth(b, pillarP);
    double topBq = far.depth(b, pillarQ);
    double bottomBp = far.depth(b, 4 + pillarP);
    double bottomBq = far.depth(b, 4 + pillarQ);
    filled = 0;
    if (topAp == topBp && topAq == topBq && bottomAp == bottomBp && bottomAq == bottomBq) {
      addOnPillar(far, pillarP, topAp);
      addOnPillar(far, pillarQ, topAq);
      addOnPillar(far, pillarQ, bottomAq);
      addOnPillar(far, pillarP, bottomAp);
    } else {
      from = 0;
      to = 1;
      keepPositive(bottomAp - topBp, bottomAq - topBq);
      keepPositive(bottomBp - topAp, bottomBq - topAq);
      if (from >= to) {
        return false;
      }
      addEdge(far, topAp, topAq, topBp, topBq, true);
      addEdge(far, bottomAp, bottomAq, bottomBp, bottomBq, false);
    }
    sumArea();
    return true;
  }

  /** Narrows [from, to] to where a height that is linear in s is positive. */
  private void keepPositive(double atP, double atQ) {
    if (atP <= 0 && atQ <= 0) {
      to = 0;
    } else if (atP < 0) {
      from = Math.max(from, atP / (atP - atQ));
    } else if (atQ < 0) {
      to = Math.min(to, atP / (atP - atQ));
    }
  }

  /** Walks out along the deeper of two tops, or back along the shallower of two bottoms. */
  private void addEdge(CellColumn column, double ap, double aq, double bp, double bq, boolean top) {
    double crossing = (bp - ap) / ((bp - ap) - (bq - aq));
    for (int stop = 0; stop < 3; stop++) {
      if (stop != 1 || (crossing > from && crossing < to)) {
        double s = stop == 1 ? crossing : (stop == 0) == top ? from : to;
        double a = ap + s * (aq - ap);
        double b = bp + s * (bq - bp);
        addBetweenPillars(column, s, top ? Math.max(a, b) : Math.min(a, b));
      }
    }
  }

  private void addOnPillar(CellColumn column, int pillar, double depth) {
    outline[filled++] = column.x(pillar, depth);
    outline[filled++] = column.y(pillar, depth);
    outline[filled++] = depth;
  }

  private void addBetweenPillars(CellColumn column, double s, double depth) {
    double x = column.x(pillarP, depth);
    double y = column.y(pillarP, depth);
    outline[filled++] = x + s * (column.x(pillarQ, depth) - x);
    outline[filled++] = y + s * (column.y(pillarQ, depth) - y);
    outline[filled++] = depth;
  }

  /** Sums a fan of triangles about the first corner. */
  private void sumArea() {
    double[] p = outline;
    double x = 0;
    double y = 0;
    double z = 0;
    for (int at = 3; at + 3 < filled; at += 3) {
      double ux = p[at] - p[0];
      double uy = p[at + 1] - p[1];
      double uz = p[at + 2] - p[2];
      double vx = p[at + 3] - p[0];
      double vy = p[at + 4] - p[1];
      double vz = p[at + 5] - p[2];
      x += uy * vz - uz * vy;
      y += uz * vx - ux * vz;
      z += ux * vy - uy * vx;
    }
    areaX = 0.5 * x;
    areaY = 0.5 * y;
    areaZ = 0.5 * z;
  }
}
