package org.wellspring.physics.geometry;

/**
 * One cell as the trilinear image of the cube [-1, 1]^3: r = r0 + a u + b v + c w + d uv + e uw + f
 * vw + g uvw. The vectors a, b and c lead from the cell's centre to the centres of its plus faces.
 * Scratch: each thread keeps its own.
 */
final class Hexahedron {
  // Bits 0, 1 and 2 of a term's number say whether it holds u, v and w.
  private static final int U = 1;
  private static final int V = 2;
  private static final int W = 4;

  // Eight terms for x, eight for y and eight for depth.
  private final double[] terms = new double[24];

  void load(CellColumn column, int k) {
    column.corners(k, terms);
    expand(0);
    expand(8);
    expand(16);
  }

  /** Replaces eight corner values by the coefficients of the terms, g aside. */
  private void expand(int at) {
    double[] t = terms;
    double sum0 = t[at + 4] + t[at];
    double sum1 = t[at + 5] + t[at + 1];
    double sum2 = t[at + 6] + t[at + 2];
    double sum3 = t[at + 7] + t[at + 3];
    double rise0 = t[at + 4] - t[at];
    double rise1 = t[at + 5] - t[at + 1];
    double rise2 = t[at + 6] - t[at + 2];
    double rise3 = t[at + 7] - t[at + 3];
    t[at] = 0.125 * ((sum0 + sum1) + (sum2 + sum3));
    t[at + U] = 0.125 * ((sum1 - sum0) + (sum3 - sum2));
    t[at + V] = 0.125 * ((sum2 - sum0) + (sum3 - sum1));
    t[at + U + V] = 0.125 * ((sum3 - sum2) - (sum1 - sum0));
    t[at + W] = 0.125 * ((rise0 + rise1) + (rise2 + rise3));
    t[at + U + W] = 0.125 * ((rise1 - rise0) + (rise3 - rise2));
    t[at + V + W] = 0.125 * ((rise2 - rise0) + (rise3 - rise1));
  }

  double centreDepth() {
    return terms[16];
  }

  /** A component (x, y or depth) of the vector from the centre to an axis's plus face. */
  double arm(int axis, int component) {
    return terms[8 * component + (1 << axis)];
  }

  /** The exact integral of the Jacobian, whose sign is the handedness. */
  double signedVolume() {
    double twist = triple(U, U + V, U + W) + triple(U + V, V, V + W) + triple(U + W, V + W, W);
    return 8 * (triple(U, V, W) + twist / 3);
  }

  private double triple(int p, int q, int r) {
    double[] t = terms;
    return t[p] * (t[8 + q] * t[16 + r] - t[16 + q] * t[8 + r])
        + t[8 + p] * (t[16 + q] * t[r] - t[q] * t[16 + r])
        + t[16 + p] * (t[q] * t[8 + r] - t[8 + q] * t[r]);
  }

  /** DX or DY, measured on the map between the centres of opposite faces, or the vertical DZ. */
  double size(Axis axis) {
    int index = axis.ordinal();
    return 2 * (axis == Axis.Z ? arm(index, 2) : Math.hypot(arm(index, 0), arm(index, 1)));
  }
}
