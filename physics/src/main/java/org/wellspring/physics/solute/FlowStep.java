package org.wellspring.physics.solute;

import java.util.List;
import org.wellspring.participant.Step;

/**
 * The carrier during one step of the flow. Rates are constant, so amounts change linearly. The
 * sources and their cells are the same in every step.
 *
 * @param before the carrier in each cell at the start, in sm3
 * @param after the same at the end
 * @param sorbing the carrier that would hold as much tracer as each cell's rock does, in sm3
 * @param flux through each connection, in sm3/s
 */
public record FlowStep(
    Step step,
    double[] before,
    double[] after,
    double[] sorbing,
    double[] flux,
    List<Source> sources) {

  /** A cell's carrier a share of the way through the step, in sm3. It may be zero. */
  public double carrier(int cell, double share) {
    return Math.max(0, (1 - share) * before[cell] + share * after[cell]);
  }

  /** A cell's tracer for each unit of concentration, in sm3: this is where retardation enters. */
  public double capacity(int cell, double share) {
    return carrier(cell, share) + sorbing[cell];
  }
}
