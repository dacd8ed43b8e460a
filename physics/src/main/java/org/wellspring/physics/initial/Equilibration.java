package org.wellspring.physics.initial;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wellspring.physics.geometry.CellColumn;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.reservoir.PhaseFields;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.reservoir.ReservoirState;

/** Puts a reservoir in gravity-capillary equilibrium, region by region, as EQUIL asks. */
public final class Equilibration {
  private final Reservoir reservoir;
  private final Grid grid;
  private final List<EquilibriumRegion> regions;
  private final int[] regionOfCell;
  private final @Nullable GivenWater given;
  private final CellColumn column;
  private final LayerTwins twins;

  private Equilibration(
      Reservoir reservoir,
      CornerPoints points,
      List<EquilibriumRegion> regions,
      int[] regionOfCell,
      @Nullable GivenWater given) {
    this.given = given;
    this.reservoir = reservoir;
    this.regions = regions;
    this.regionOfCell = regionOfCell;
    grid = reservoir.grid();
    column = new CellColumn(points);
    twins = new LayerTwins(reservoir, regionOfCell, points.stacked() && given == null);
  }

  /**
   * The state at rest. A region's columns hold the fluids of its first cell in natural order.
   *
   * @param regionOfCell the index into {@code regions} for each active cell
   * @param given if not null, the state's reservoir has curves that are scaled to hold this water
   * @throws IllegalArgumentException if a pressure comes out not positive
   */
  public static ReservoirState solve(
      Reservoir reservoir,
      CornerPoints points,
      List<EquilibriumRegion> regions,
      int[] regionOfCell,
      @Nullable GivenWater given) {
    return new Equilibration(reservoir, points, regions, regionOfCell, given).fill();
  }

  /** The depths that a region's cells span, and the first of those cells in natural order. */
  private static final class Extent {
    double top = Double.POSITIVE_INFINITY;
    double bottom = Double.NEGATIVE_INFINITY;
    int firstNatural = Integer.MAX_VALUE;
  }

  /** Work on an active cell, which is layer k of the loaded column. */
  private interface CellVisitor {
    void visit(int cell, int k);
  }

  private void forEachCell(CellVisitor visitor) {
    Dimensions dimensions = grid.dimensions();
    int layer = dimensions.nx() * dimensions.ny();
    for (int top = 0; top < layer; top++) {
      column.load(dimensions.i(top), dimensions.j(top));
      for (int k = 0; k < dimensions.nz(); k++) {
        int cell = grid.activeIndex()[top + k * layer];
        if (cell >= 0) {
          visitor.visit(cell, k);
        }
      }
    }
  }

  private ReservoirState fill() {
    RegionSampler[] samplers = samplers();
    double[] pcowFactors = new double[given == null ? 0 : grid.cellCount()];
    PhaseFields fields = new PhaseFields(grid.cellCount());
    forEachCell(
        (cell, k) -> {
          if (twins.copy(cell, column, k, fields)) {
            return;
          }
          RegionSampler sampler = samplers[regionOfCell[cell]];
          sampler.sample(cell, column, k, fields);
          if (given != null) {
            pcowFactors[cell] = sampler.pcowFactor;
          }
          requirePositive(fields.pressure()[cell], cell);
        });
    return ReservoirState.ofPhases(given == null ? reservoir : scaled(pcowFactors), fields);
  }

  private Reservoir scaled(double[] pcowFactors) {
    return new Reservoir(
        grid,
        reservoir.fluid(),
        reservoir.curves().withPcowFactors(pcowFactors),
        reservoir.compaction(),
        reservoir.gravity());
  }

  private void requirePositive(double pressure, int cell) {
    if (pressure > 0 && Double.isFinite(pressure)) {
      return;
    }
    throw new IllegalArgumentException(
        String.format(
            Locale.ROOT,
            "equilibration region %d gives %s a pressure of %.4g bar; check the datum's depth and"
                + " pressure against the depth of the grid",
            regionOfCell[cell] + 1,
            grid.label(cell),
            pressure / 1e5));
  }

  /** A sampler for each region that has cells. */
  private RegionSampler[] samplers() {
    Extent[] extents = new Extent[regions.size()];
    Arrays.setAll(extents, region -> new Extent());
    forEachCell(
        (cell, k) -> {
          Extent extent = extents[regionOfCell[cell]];
          extent.firstNatural = Math.min(extent.firstNatural, grid.naturalIndex()[cell]);
          double shift = grid.depth()[cell] - 0.5 * (column.top(k) + column.bottom(k));
          for (int pillar = 0; pillar < 4; pillar++) {
            extent.top = Math.min(extent.top, column.depth(k, pillar) + shift);
            extent.bottom = Math.max(extent.bottom, column.depth(k, 4 + pillar) + shift);
          }
        });
    RegionSampler[] samplers = new RegionSampler[extents.length];
    for (int region = 0; region < extents.length; region++) {
      if (extents[region].firstNatural != Integer.MAX_VALUE) {
        samplers[region] = sampler(regions.get(region), extents[region]);
      }
    }
    return samplers;
  }

  private RegionSampler sampler(EquilibriumRegion region, Extent extent) {
    int firstCell = grid.activeIndex()[extent.firstNatural];
    return new RegionSampler(
        reservoir,
        region,
        given,
        new DepthSampler(reservoir, region, firstCell, extent.top, extent.bottom));
  }
}
