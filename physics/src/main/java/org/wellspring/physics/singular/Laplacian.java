package org.wellspring.physics.singular;

import java.util.Arrays;
import org.wellspring.participant.Workers;
import org.wellspring.physics.linear.Convergence;
import org.wellspring.physics.linear.MultigridSolver;
import org.wellspring.physics.linear.SparseMatrix;

/** The stiffness matrix (grad v, grad phi) of a lattice, with some nodes fixed, and its solver. */
final class Laplacian {
  private static final int STENCIL = 27;
  private static final int CENTRE = 13;
  private static final double TOLERANCE = 1e-10;

  private final boolean[] fixed;
  private final int[] offsets = new int[STENCIL];
  private final double[] stencils;
  private final MultigridSolver solver;
  private int iterations;
  private boolean failed;

  Laplacian(Lattice lattice, boolean[] fixed, Workers workers) {
    this.fixed = fixed;
    Arrays.setAll(
        offsets,
        at -> at % 3 - 1 + (at / 3 % 3 - 1) * lattice.stride(1) + (at / 9 - 1) * lattice.stride(2));
    stencils = new double[STENCIL * fixed.length];
    for (int cell = 0; cell < lattice.cells(); cell++) {
      int origin = lattice.origin(cell);
      double[] element = element(lattice.widths(origin));
      for (int row = 0; row < Lattice.CORNERS; row++) {
        int centre = STENCIL * lattice.corner(origin, row) + CENTRE;
        for (int column = 0; column < Lattice.CORNERS; column++) {
          stencils[centre + place(column) - place(row)] += element[row ^ column];
        }
      }
    }
    solver = new MultigridSolver(freePart(), 0, workers);
  }

  private static int place(int corner) {
    return (corner & 1) + 3 * (corner >> 1 & 1) + 9 * (corner >> 2);
  }

  /**
   * The entry between two corners, by the axes along which they differ. It is exact on a cube. On a
   * flat cell the rule moves toward the trapezoidal one, just far enough that no coupling is
   * positive, as multigrid needs.
   */
  private static double[] element(double[] widths) {
    double volume = widths[0] * widths[1] * widths[2];
    double[] conductance = Arrays.stream(widths).map(width -> volume / (width * width)).toArray();
    double weakest = Arrays.stream(conductance).min().orElseThrow();
    double mixed = 0.5 * weakest / Arrays.stream(conductance).sum();
    double[] mass = {0.5 - mixed, mixed};
    double[] entries = new double[Lattice.CORNERS];
    for (int apart = 0; apart < entries.length; apart++) {
      for (int axis = 0; axis < 3; axis++) {
        entries[apart] +=
            (1 - 2 * (apart >> axis & 1))
                * conductance[axis]
                * mass[apart >> (axis + 1) % 3 & 1]
                * mass[apart >> (axis + 2) % 3 & 1];
      }
    }
    return entries;
  }

  private SparseMatrix freePart() {
    int[] starts = new int[fixed.length + 1];
    int[] columns = new int[stencils.length];
    double[] values = new double[stencils.length];
    int count = 0;
    for (int node = 0; node < fixed.length; node++) {
      columns[count] = node;
      values[count++] = stencils[STENCIL * node + CENTRE];
      for (int at = 0; at < STENCIL && !fixed[node]; at++) {
        double value = stencils[STENCIL * node + at];
        if (at != CENTRE && value != 0 && !fixed[node + offsets[at]]) {
          columns[count] = node + offsets[at];
          values[count++] = value;
        }
      }
      starts[node + 1] = count;
    }
    return new SparseMatrix(
        fixed.length, starts, Arrays.copyOf(columns, count), Arrays.copyOf(values, count));
  }

  /** The field for these data: its value at each fixed node, and the load at every other. */
  double[] solve(double[] data) {
    double[] loads = new double[data.length];
    for (int node = 0; node < data.length; node++) {
      loads[node] = fixed[node] ? 0 : data[node];
      for (int at = 0; at < STENCIL && !fixed[node]; at++) {
        double value = stencils[STENCIL * node + at];
        if (value != 0 && fixed[node + offsets[at]]) {
          loads[node] -= value * data[node + offsets[at]];
        }
      }
    }
    double[] field = new double[data.length];
    Convergence outcome = solver.solve(loads, field, TOLERANCE, 0);
    iterations += outcome.iterations();
    // On very flat cells round-off stops the solver short of its tolerance.
    failed |=
        !(outcome.residualNorm()
            <= 1e3 * TOLERANCE * Math.sqrt(Arrays.stream(loads).map(load -> load * load).sum()));
    Arrays.setAll(field, node -> fixed[node] ? data[node] : field[node]);
    return field;
  }

  /** The iterations of all solves so far. */
  int iterations() {
    return iterations;
  }

  boolean hasFailed() {
    return failed;
  }
}
