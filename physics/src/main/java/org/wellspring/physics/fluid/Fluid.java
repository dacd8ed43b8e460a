package org.wellspring.physics.fluid;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The fluids of a case. Every phase's properties are taken at the oil pressure.
 *
 * @param regionOfCell the index into {@code regions} for each active cell
 */
public record Fluid(Set<Phase> phases, List<FluidRegion> regions, int[] regionOfCell) {
  /** Kernels ask both collections cell by cell, so they are of the fastest kinds. */
  public Fluid {
    phases = EnumSet.copyOf(phases);
    regions = List.copyOf(regions);
  }

  public boolean has(Phase phase) {
    return phases.contains(phase);
  }

  /** Values a cell in a field of amounts: water and oil always, and gas where the case has it. */
  public int components() {
    return has(Phase.GAS) ? 3 : 2;
  }

  public FluidRegion of(int cell) {
    return regions.get(regionOfCell[cell]);
  }
}
