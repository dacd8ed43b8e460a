package org.wellspring.physics.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wellspring.physics.grid.Connections;
import org.wellspring.physics.grid.Continua;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.grid.MatrixBlocks;
import org.wellspring.physics.grid.Picks;

/** Derives the active cells and their connections from corner points and rock. */
public final class GridBuilder {
  private final CornerPoints points;
  private final Dimensions dimensions;
  private final RockArrays rock;
  private final double[] poreVolume;
  private final double[] depth;
  private final Map<Integer, ColumnConnector.Bridge> bridges = new HashMap<>();
  private final Map<Face, double[]> multipliers = new EnumMap<>(Face.class);
  private Fractures fractures = Fractures.NONE;

  /** Arrays are in natural order. A cell without pore volume is inactive, whatever it is marked. */
  public GridBuilder(CornerPoints points, RockArrays rock, boolean[] active) {
    this(points, rock, active, CellMeasures.of(points));
  }

  private GridBuilder(CornerPoints points, RockArrays rock, boolean[] active, CellMeasures cells) {
    this(points, rock, cells.poreVolume(rock.porosity(), rock.netToGross(), active), cells.depth());
  }

  /** Takes each cell's pore volume and depth as given. The cells with pore volume are active. */
  public GridBuilder(CornerPoints points, RockArrays rock, double[] poreVolume, double[] depth) {
    this.points = points;
    this.rock = rock;
    this.poreVolume = poreVolume;
    this.depth = depth;
    dimensions = points.dimensions();
  }

  /**
   * Connects two cells of a column across the inactive cells between them, as if they touched.
   *
   * @param leastMultiplier whether the least multiplier of the bottoms on the way applies, not that
   *     of the upper cell
   */
  public GridBuilder bridge(int upper, int lower, boolean leastMultiplier) {
    bridges.put(upper, new ColumnConnector.Bridge(lower, leastMultiplier));
    return this;
  }

  /**
   * Scales all flow through one side of each cell, across faults too. Repeated calls compound.
   *
   * @param factors one for each cell, in natural order
   */
  public GridBuilder multiply(Face face, double[] factors) {
    double[] product = factors.clone();
    double[] earlier = multipliers.put(face, product);
    if (earlier != null) {
      Arrays.setAll(product, cell -> factors[cell] * earlier[cell]);
    }
    return this;
  }

  /**
   * Makes the lower half of the layers the fractures of the upper. The corner points must be {@link
   * CornerPoints#doubled}, and the rock must cover both halves, with the fractures' porosity and
   * permeability taken over the bulk volume.
   */
  public GridBuilder fractured(Fractures blocks) {
    fractures = blocks;
    return this;
  }

  /**
   * The grid, in SI.
   *
   * @throws IllegalArgumentException if no active cell has pore volume
   */
  public Grid build() {
    if (points.dual() != fractures.continua().isDual()) {
      throw new IllegalStateException("doubled corner points and fractures go together");
    }
    int[] activeIndex = new int[dimensions.size()];
    int[] naturalIndex = number(activeIndex);
    if (naturalIndex.length == 0) {
      throw new IllegalArgumentException(
          "no active cell has pore volume; check ACTNUM, PORO, NTG, MINPV, and that depth grows with k");
    }
    ConnectionList found = sweep(naturalIndex.length);
    int[] matrix =
        points.dual() ? BlockPairs.matrixCells(naturalIndex, dimensions.size() / 2) : new int[0];
    for (int cell : matrix) {
      found.add(naturalIndex[cell], naturalIndex[cell + 1], 0);
    }
    Connections connections = found.renumbered(activeIndex, naturalIndex.length);
    return new Grid(
        dimensions,
        naturalIndex,
        activeIndex,
        Picks.of(depth, 1, naturalIndex),
        Picks.of(poreVolume, 1, naturalIndex),
        connections,
        fractures.continua(),
        points.dual()
            ? BlockPairs.describe(matrix, naturalIndex, connections, points, rock, fractures)
            : MatrixBlocks.NONE);
  }

  /** Measures each column once, and keeps it until its last neighbour has passed. */
  private ConnectionList sweep(int cells) {
    int nx = dimensions.nx();
    ConnectionList connections = new ConnectionList(3 * cells);
    List<ColumnConnector> connectors = new ArrayList<>();
    int layers = points.layers();
    int first = fractures.continua() == Continua.DUAL_POROSITY ? layers : 0;
    for (int top = first; top < dimensions.nz(); top += layers) {
      connectors.add(new ColumnConnector(top, top + layers, multipliers, bridges, connections));
    }
    RockColumn[] row = new RockColumn[nx];
    RockColumn column = new RockColumn(points, rock, poreVolume);
    for (int j = 0; j < dimensions.ny(); j++) {
      for (int i = 0; i < nx; i++) {
        column.load(i, j);
        for (ColumnConnector connector : connectors) {
          connector.connectLayers(column);
          if (i > 0) {
            connector.connectColumns(row[i - 1], column, Axis.X);
          }
          if (j > 0) {
            connector.connectColumns(row[i], column, Axis.Y);
          }
        }
        RockColumn spare = j > 0 ? row[i] : new RockColumn(points, rock, poreVolume);
        row[i] = column;
        column = spare;
      }
    }
    return connections;
  }

  /**
   * Numbers the cells with pores, shortest axis fastest and each fracture right after its matrix,
   * and returns their natural indices.
   */
  private int[] number(int[] outActiveIndex) {
    int[] lengths = {points.layers(), dimensions.nx(), dimensions.ny()};
    int places = lengths[0] * lengths[1] * lengths[2];
    int[] strides = {dimensions.nx() * dimensions.ny(), 1, dimensions.nx()};
    int fast = 0;
    int slow = 2;
    for (int axis = 0; axis < 3; axis++) {
      fast = lengths[axis] < lengths[fast] ? axis : fast;
      slow = lengths[2 - axis] > lengths[slow] ? 2 - axis : slow;
    }
    int middle = 3 - fast - slow;
    int[] naturalIndex = new int[poreVolume.length];
    int count = 0;
    for (int s = 0; s < lengths[slow]; s++) {
      for (int m = 0; m < lengths[middle]; m++) {
        for (int f = 0; f < lengths[fast]; f++) {
          int place = s * strides[slow] + m * strides[middle] + f * strides[fast];
          for (int natural = place; natural < poreVolume.length; natural += places) {
            outActiveIndex[natural] = -1;
            if (poreVolume[natural] > 0) {
              outActiveIndex[natural] = count;
              naturalIndex[count++] = natural;
            }
          }
        }
      }
    }
    return count == naturalIndex.length ? naturalIndex : Arrays.copyOf(naturalIndex, count);
  }
}
