package org.wellspring.reservoir;

/**
 * What a {@link TransferLaw} is told of one cell of fractured rock, in SI. Valid during the call.
 */
public interface MatrixBlock {
  /** The seconds from the start of the run to the end of the step. */
  double time();

  /** The cell's bulk volume. */
  double volume();

  double shapeFactor();

  /** That of the matrix. */
  double permeability();

  /** The height of the blocks; 0 where the case has no gravity drainage. */
  double height();

  double gravity();

  Side matrix();

  Side fracture();

  /** The matrix or the fracture, at the end of the step. */
  interface Side {
    /** The oil pressure. */
    double pressure();

    /** The same at the start of the run. */
    double initialPressure();

    double saturation(Component phase);

    double density(Component phase);

    /**
     * The share of the height that a phase would fill if the phases lay apart: 0 at its least
     * saturation, and 1 where it has left only residual oil.
     */
    double fill(Component phase);
  }
}
