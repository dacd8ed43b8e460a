package org.wellspring.physics.ellam;

import java.util.Arrays;
import org.wellspring.physics.solute.FaceFlow;
import org.wellspring.physics.solute.FlowStep;
import org.wellspring.physics.solute.Nodes;
import org.wellspring.physics.solute.Solute;

/**
 * The medium that the flow makes, between two shares of its step.
 *
 * @param faces the rates of that step
 */
record CarrierMedium(
    Nodes nodes, Solute solute, FlowStep flow, FaceFlow faces, double from, double to)
    implements Medium {
  /** A cell without carrier gets this share of its volume, so that its nodes have an equation. */
  private static final double EMPTY = 1e-12;

  static double floored(Nodes nodes, int cell, double capacity) {
    return Math.max(capacity, EMPTY * nodes.volume(cell));
  }

  @Override
  public double capacity(int cell, double share) {
    return floored(nodes, cell, flow.capacity(cell, (1 - share) * from + share * to));
  }

  @Override
  public double velocity(int cell, double[] local, int direction) {
    return density(cell, local, direction) * nodes.volume(cell) / capacity(cell, 0.5);
  }

  @Override
  public double dispersion(int cell, double[] local, int a, int b) {
    if (!solute.spreads()) {
      return 0;
    }
    double[] flux = new double[nodes.dimension()];
    Arrays.setAll(flux, direction -> density(cell, local, direction));
    return solute.dispersion(a, b, flux, flow.carrier(cell, to) / nodes.volume(cell));
  }

  @Override
  public double decay() {
    return solute.decay();
  }

  private double density(int cell, double[] local, int direction) {
    return faces.density(cell, nodes.axes()[direction], local[direction]);
  }
}
