package org.wellspring.physics.geometry;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * The O-method (Aavatsmark 2002) around one vertex, where up to eight cells meet in twelve quarters
 * of faces. Pressure is linear in each cell, and continuous at the centres of the faces. With the
 * flows q through the quarters as unknowns, that reads R q = drops; a sealed quarter is left out.
 * Bit a of an octant is set for the cell on the higher side along axis a. Scratch.
 */
final class InteractionRegion {
  private static final int QUARTERS = 12;
  private static final int SEALED = -1;

  /** A matrix this close to the last one has the same inverse, as on a uniform grid. */
  private static final double SAME = 1e-13;

  private final int[] face = new int[QUARTERS];
  private final double[] sign = new double[QUARTERS];
  private final double[] transmissibility = new double[QUARTERS];
  private final double[] multiplier = new double[QUARTERS];
  private final boolean[] fed = new boolean[QUARTERS];
  private final double[] block = new double[9];
  private final DMatrixRMaj resistance = new DMatrixRMaj(QUARTERS, QUARTERS);
  private final DMatrixRMaj inverted = new DMatrixRMaj(QUARTERS, QUARTERS);
  private final DMatrixRMaj conductance = new DMatrixRMaj(QUARTERS, QUARTERS);
  private final LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(QUARTERS);

  /** The quarter that an octant's cell touches along an axis. */
  static int quarter(int octant, int axis) {
    return 4 * axis + ((octant >> ((axis + 1) % 3)) & 1) + 2 * ((octant >> ((axis + 2) % 3)) & 1);
  }

  /** Starts anew, with every quarter sealed. */
  void clear() {
    Arrays.fill(face, SEALED);
    Arrays.fill(fed, false);
    resistance.zero();
  }

  /**
   * Opens a quarter of a face.
   *
   * @param forward whether the face's drop and flux count towards the higher index
   * @param whole the face's two-point transmissibility
   * @param factor the multiplier that this includes
   */
  void open(int quarter, int number, boolean forward, double whole, double factor) {
    face[quarter] = number;
    sign[quarter] = forward ? 1 : -1;
    transmissibility[quarter] = whole;
    multiplier[quarter] = factor;
  }

  /** Marks an open quarter whose flux is given, as its transmissibility times its drop. */
  void feed(int quarter) {
    fed[quarter] = true;
  }

  /** Adds a cell, once the quarters are open. Returns false if it acts by two points only. */
  boolean add(int octant, TensorCell cell) {
    boolean sound = cell.resistance(7 - octant, block);
    boolean conducts = false;
    for (int a = 0; a < 3; a++) {
      int row = quarter(octant, a);
      for (int b = 0; b < 3 && face[row] != SEALED; b++) {
        int column = quarter(octant, b);
        if (face[column] != SEALED) {
          resistance.data[QUARTERS * row + column] += block[3 * a + b];
          conducts = true;
        }
      }
    }
    return sound || !conducts;
  }

  /** Gives each open face its quarter of a stencil. */
  void solve(StencilCollector stencils) {
    for (int quarter = 0; quarter < QUARTERS; quarter++) {
      complete(quarter);
    }
    if (!isAsBefore()) {
      inverted.setTo(resistance);
      solver.setA(resistance);
      solver.invert(conductance);
    }
    boolean regular = !org.ejml.dense.row.MatrixFeatures_DDRM.hasUncountable(conductance);
    for (int row = 0; row < QUARTERS; row++) {
      if (face[row] == SEALED) {
        continue;
      }
      for (int column = 0; column < QUARTERS && regular && !fed[row]; column++) {
        if (face[column] != SEALED) {
          double weight =
              sign[row]
                  * sign[column]
                  * conductance.data[QUARTERS * row + column]
                  / transmissibility[row];
          stencils.add(face[row], face[column], 0.25 * (row == column ? weight - 1 : weight));
        }
      }
      stencils.finishQuarter(face[row]);
    }
  }

  /** A multiplier below 1 is a thin barrier in the face, and one above 1 widens the face. */
  private void complete(int quarter) {
    double[] values = resistance.data;
    int diagonal = (QUARTERS + 1) * quarter;
    if (face[quarter] == SEALED) {
      values[diagonal] = 1;
    } else if (fed[quarter]) {
      Arrays.fill(values, QUARTERS * quarter, QUARTERS * (quarter + 1), 0);
      values[diagonal] = 1 / transmissibility[quarter];
    } else if (multiplier[quarter] < 1) {
      values[diagonal] /= multiplier[quarter];
    } else {
      for (int row = 0; row < QUARTERS; row++) {
        values[QUARTERS * row + quarter] /= multiplier[quarter];
      }
    }
  }

  private boolean isAsBefore() {
    for (int at = 0; at < QUARTERS * QUARTERS; at++) {
      if (!(Math.abs(resistance.data[at] - inverted.data[at])
          <= SAME * Math.abs(inverted.data[at]))) {
        return false;
      }
    }
    return true;
  }
}
