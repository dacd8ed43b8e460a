package org.wellspring.reservoir;

/**
 * How fluid passes between a block of matrix and the fractures around it. Each phase leaves the
 * matrix at the volume rate
 *
 * <pre>conductance x mobility x (matrix pressure - fracture pressure + head),</pre>
 *
 * with the phase's own pressures, and its mobility on the side that it comes from. A law may be
 * called from several threads at once, and keeps nothing from one call to the next.
 */
public interface TransferLaw {
  /** In m3, never negative. By default that of Warren and Root (1963). */
  default double conductance(MatrixBlock block) {
    return block.shapeFactor() * block.permeability() * block.volume();
  }

  /**
   * What else drives a phase out of the matrix, in Pa. By default, the weight of columns that stand
   * at different heights on the two sides (Gilman and Kazemi 1988).
   */
  default double head(Component phase, MatrixBlock block) {
    if (block.height() == 0) {
      return 0;
    }
    double water = imbalance(Component.WATER, block);
    double gas = -imbalance(Component.GAS, block);
    return switch (phase) {
      case WATER -> gas - water;
      case OIL -> water + gas;
      case GAS -> water - gas;
    };
  }

  /** Half the weight, over that of oil, by which a phase's column is greater in the fracture. */
  private static double imbalance(Component phase, MatrixBlock block) {
    MatrixBlock.Side matrix = block.matrix();
    MatrixBlock.Side fracture = block.fracture();
    double contrast =
        0.5
            * (matrix.density(phase)
                - matrix.density(Component.OIL)
                + fracture.density(phase)
                - fracture.density(Component.OIL));
    return 0.5
        * block.gravity()
        * block.height()
        * contrast
        * (fracture.fill(phase) - matrix.fill(phase));
  }
}
