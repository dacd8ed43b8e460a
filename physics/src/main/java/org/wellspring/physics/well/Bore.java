package org.wellspring.physics.well;

import java.util.List;

/**
 * The inside of a well during one attempt. Solving it sets the heads and mixtures of its sandface.
 */
sealed interface Bore permits Wellbore, SegmentedBore {
  /** The first solve of an attempt, which has no heads to start from. */
  OperatingPoint solveWithHead(List<Limit> limits, boolean blocked);

  /** Finds where the well runs, with its cells as they stand. */
  OperatingPoint solve(List<Limit> limits, boolean blocked);

  /**
   * How the pressures of the last solve follow those of the cells.
   *
   * @param draws the direction in which each connection is taken to flow
   * @param open whether it is taken to flow at all
   */
  Sensitivity sensitivity(OperatingPoint point, boolean[] draws, boolean[] open);
}
