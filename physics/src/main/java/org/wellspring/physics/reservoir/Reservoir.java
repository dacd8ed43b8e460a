package org.wellspring.physics.reservoir;

import org.wellspring.physics.fluid.Fluid;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.rock.Compaction;
import org.wellspring.physics.rock.SaturationFunctions;

/** Everything about a reservoir that stays the same through a run. Gravity is in m/s2. */
public record Reservoir(
    Grid grid, Fluid fluid, SaturationFunctions curves, Compaction compaction, double gravity) {
  public static final double STANDARD_GRAVITY = 9.80665;

  /** A cell's pore volume at a pressure, in m3. */
  public double poreVolume(int cell, double pressure) {
    return grid.poreVolume()[cell] * compaction.factor(cell, pressure);
  }
}
