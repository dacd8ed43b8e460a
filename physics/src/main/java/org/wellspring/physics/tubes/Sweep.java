package org.wellspring.physics.tubes;

import java.util.Arrays;
import org.wellspring.physics.hyperbolic.FluxFunction;

/**
 * The water that a pair of staggered steps passes along a run of cells.
 *
 * <p>Staggering mixes neighbours however little flows. So a cell whose flow is slow for the step
 * lends only a thin piece at each face to it, and the smearing stays in proportion to the flow.
 */
final class Sweep {
  /** The share of such a thin piece that the fastest wave crosses in both steps. */
  private static final double COURANT = 0.9;

  private static final double ROUND_OFF = 1e-12;

  // Of each cell; the caller fills them.
  final double[] pores;
  final double[] saturation;
  final FluxFunction[] flux;

  /** The share of water in what the other axes and the sources add to a cell, or take from it. */
  final double[] sideways;

  /** The volume that passes before each cell in both steps; the caller fills it between cells. */
  final double[] total;

  /** The result: the water in that volume. */
  final double[] water;

  private final Reconstruction reconstruction;
  private final Staggering staggering;
  private final double[] change;
  private final int[] edgeOfFace;
  private final boolean[] upwinded;
  private int pieces;

  Sweep(int most, Reconstruction reconstruction) {
    this.reconstruction = reconstruction;
    staggering = new Staggering(3 * most, reconstruction);
    pores = new double[most];
    saturation = new double[most];
    flux = new FluxFunction[most];
    sideways = new double[most];
    change = new double[most];
    total = new double[most + 1];
    water = new double[most + 1];
    edgeOfFace = new int[most];
    upwinded = new boolean[most];
  }

  /** Sweeps so many cells, whose fractional flow has at most this slope. */
  void advance(int count, double steepest) {
    double least = saturation[0];
    double most = least;
    for (int at = 1; at < count; at++) {
      least = Math.min(least, saturation[at]);
      most = Math.max(most, saturation[at]);
    }
    total[0] = 0;
    total[count] = 0;
    water[0] = 0;
    water[count] = 0;
    if (most - least < ROUND_OFF) {
      for (int face = 1; face < count; face++) {
        water[face] = upwind(face);
      }
      return;
    }
    divide(count, steepest / COURANT);
    staggering.advance(pieces);
    for (int face = 1; face < count; face++) {
      water[face] = staggering.passed[edgeOfFace[face]];
    }
    confine(count, least - ROUND_OFF, most + ROUND_OFF);
  }

  private void divide(int count, double reach) {
    reconstruction.limit(count, pores, saturation, change);
    pieces = 0;
    for (int at = 0; at < count; at++) {
      edgeOfFace[at] = pieces;
      double near = reach * Math.abs(total[at]) / pores[at];
      double far = reach * Math.abs(total[at + 1]) / pores[at];
      double thicker = Math.max(near, far);
      if (near + far + thicker > 1) {
        add(at, 0, 1, total[at], reconstruction.substeps());
        continue;
      }
      int substeps = (int) Math.ceil(thicker * reconstruction.substeps());
      if (at > 0) {
        add(at, 0, near, total[at], substeps);
      }
      add(at, near, 1 - near - far, total[at], substeps);
      if (at < count - 1) {
        add(at, 1 - far, far, total[at + 1], substeps);
      }
    }
    staggering.swept[pieces] = 0;
  }

  /** Adds a share of a cell, from some share on, and the volume that passes its near edge. */
  private void add(int cell, double from, double share, double passing, int substeps) {
    Staggering.Row row = staggering.pieces;
    row.width[pieces] = share * pores[cell];
    row.mean[pieces] = saturation[cell] + change[cell] * (from + 0.5 * share - 0.5);
    row.change[pieces] = share * change[cell];
    row.flux[pieces] = flux[cell];
    row.substeps[pieces] = substeps;
    staggering.swept[pieces++] = 0.5 * passing;
  }

  /** Upwinds the faces of any cell that would leave the range, as it may where flows meet. */
  private void confine(int count, double least, double most) {
    Arrays.fill(upwinded, 0, count, false);
    int at = 0;
    while (at < count) {
      double gain = water[at] - water[at + 1] - sideways[at] * (total[at] - total[at + 1]);
      double reached = saturation[at] + gain / pores[at];
      if (upwinded[at] || (reached >= least && reached <= most)) {
        at++;
        continue;
      }
      upwinded[at] = true;
      for (int face = Math.max(1, at); face <= Math.min(count - 1, at + 1); face++) {
        water[face] = upwind(face);
      }
      at = Math.max(0, at - 1);
    }
  }

  private double upwind(int face) {
    int from = total[face] > 0 ? face - 1 : face;
    return total[face] * flux[from].at(saturation[from]);
  }
}
