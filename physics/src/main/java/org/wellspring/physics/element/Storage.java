package org.wellspring.physics.element;

import java.util.function.IntToDoubleFunction;
import org.wellspring.physics.solute.FaceFlow;
import org.wellspring.physics.solute.Nodes;

/** Relates the concentrations at the nodes to what the cells hold. */
record Storage(Nodes nodes, Shapes shapes) {
  /** This share of every cell counts as carrier, so that the nodes of dry cells have equations. */
  private static final double FILM = 1e-12;

  /** An amount of a cell, in sm3, with its film. */
  double wetted(int cell, double amount) {
    return amount + FILM * nodes.volume(cell);
  }

  /** Gives each node its share of an amount in each cell. */
  double[] spread(IntToDoubleFunction amount) {
    double[] shares = shapes.over(FaceFlow.INSIDE).shares();
    double[] spread = new double[nodes.count()];
    for (int cell = 0; cell < nodes.cells(); cell++) {
      double whole = amount.applyAsDouble(cell);
      for (int local = 0; local < shares.length; local++) {
        spread[nodes.node(cell, local)] += shares[local] * whole;
      }
    }
    return spread;
  }

  /** The mean concentration on a side of a cell, or {@link FaceFlow#INSIDE} it. */
  double mean(double[] concentration, int cell, int side) {
    double[] shares = shapes.over(side).shares();
    double mean = 0;
    for (int local = 0; local < shares.length; local++) {
      mean += shares[local] * concentration[nodes.node(cell, local)];
    }
    return mean;
  }
}
