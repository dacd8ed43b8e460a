package org.wellspring.physics.reservoir;

import org.jspecify.annotations.Nullable;

/**
 * The large scratch arrays of a subdomain. Its pressure and its transport solve in turn, so they
 * share them: each holds this object's lock while it solves, and leaves nothing here that it needs.
 */
public final class Workspace {
  private final Reservoir reservoir;
  private @Nullable PhaseTable phases;
  private final double[][] arrays = new double[Use.values().length][0];

  /** An array, by what the pressure and the transport keep in it. */
  public enum Use {
    /** Partial volumes; volume factors. */
    COMPONENTS,
    /** The conductances of the faces; the fluidities of the liquids. */
    MOBILITY,
    /** The entries of the matrix; the components' fluxes. */
    COUPLINGS
  }

  Workspace(Reservoir reservoir) {
    this.reservoir = reservoir;
  }

  public synchronized PhaseTable phases() {
    if (phases == null) {
      phases = new PhaseTable(reservoir);
    }
    return phases;
  }

  /** An array of at least this length. It is the same one until a longer is asked for. */
  public synchronized double[] array(Use use, int length) {
    if (arrays[use.ordinal()].length < length) {
      arrays[use.ordinal()] = new double[length];
    }
    return arrays[use.ordinal()];
  }
}
