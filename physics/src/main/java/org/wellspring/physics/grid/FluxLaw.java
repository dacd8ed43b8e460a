package org.wellspring.physics.grid;

import org.jspecify.annotations.Nullable;

/**
 * How the total flux follows from the pressures. Each connection has a flow, mobility x drop, and
 * its flux is that times its transmissibility unless there are {@code stencils}. Either way, it is
 * the transmissibility through which gravity and capillarity part the phases.
 *
 * @param stencils each connection's flux as a sum over the flows of several, with weights in m3
 */
public record FluxLaw(FaceMobility mobility, @Nullable Stencils stencils) {
  public static final FluxLaw USUAL = new FluxLaw(FaceMobility.UPSTREAM, null);

  /** Whether every phase passes by its own drop and upstream mobility. */
  public boolean isUsual() {
    return mobility == FaceMobility.UPSTREAM && stencils == null;
  }
}
