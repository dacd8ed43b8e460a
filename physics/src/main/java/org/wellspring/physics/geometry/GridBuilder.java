package org.wellspring.physics.geometry;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.grid.Grid;

/** Derives the active cells and their connections from corner points and rock. */
public final class GridBuilder {
  private final CornerPoints points;
  private final Dimensions dimensions;
  private final RockArrays rock;
  private final boolean[] active;
  private final Map<Face, double[]> multipliers = new EnumMap<>(Face.class);

  /** Arrays are in natural order. A cell without pore volume is inactive, whatever it is marked. */
  public GridBuilder(CornerPoints points, RockArrays rock, boolean[] active) {
    this.points = points;
    this.rock = rock;
    this.active = active;
    dimensions = points.dimensions();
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
   * The grid, in SI.
   *
   * @throws IllegalArgumentException if no active cell has pore volume
   */
  public Grid build() {
    double[] poreVolume = new double[dimensions.size()];
    double[] depth = new double[dimensions.size()];
    ConnectionList connections = sweep(poreVolume, depth);
    int[] activeIndex = new int[dimensions.size()];
    int[] naturalIndex = number(poreVolume, activeIndex);
    if (naturalIndex.length == 0) {
      throw new IllegalArgumentException(
          "no active cell has pore volume; check ACTNUM, PORO, NTG, and that depth grows with k");
    }
    return new Grid(
        dimensions,
        naturalIndex,
        activeIndex,
        gather(depth, naturalIndex),
        gather(poreVolume, naturalIndex),
        connections.renumbered(activeIndex, naturalIndex.length));
  }

  /** Measures each column once, and keeps it until its last neighbour has passed. */
  private ConnectionList sweep(double[] outPoreVolume, double[] outDepth) {
    int nx = dimensions.nx();
    int marked = 0;
    for (boolean isActive : active) {
      marked += isActive ? 1 : 0;
    }
    ConnectionList connections = new ConnectionList(3 * marked);
    ColumnConnector connector = new ColumnConnector(dimensions.nz(), multipliers, connections);
    RockColumn[] row = new RockColumn[nx];
    RockColumn column = new RockColumn(points, rock, active);
    for (int j = 0; j < dimensions.ny(); j++) {
      for (int i = 0; i < nx; i++) {
        column.load(i, j, outPoreVolume, outDepth);
        connector.connectLayers(column);
        if (i > 0) {
          connector.connectColumns(row[i - 1], column, Axis.X);
        }
        if (j > 0) {
          connector.connectColumns(row[i], column, Axis.Y);
        }
        RockColumn spare = j > 0 ? row[i] : new RockColumn(points, rock, active);
        row[i] = column;
        column = spare;
      }
    }
    return connections;
  }

  /** Numbers the cells with pores, shortest axis fastest, and returns their natural indices. */
  private int[] number(double[] poreVolume, int[] outActiveIndex) {
    int[] lengths = {dimensions.nz(), dimensions.nx(), dimensions.ny()};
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
          int natural = s * strides[slow] + m * strides[middle] + f * strides[fast];
          outActiveIndex[natural] = -1;
          if (poreVolume[natural] > 0) {
            outActiveIndex[natural] = count;
            naturalIndex[count++] = natural;
          }
        }
      }
    }
    return count == naturalIndex.length ? naturalIndex : Arrays.copyOf(naturalIndex, count);
  }

  private static double[] gather(double[] values, int[] indices) {
    double[] gathered = new double[indices.length];
    for (int n = 0; n < indices.length; n++) {
      gathered[n] = values[indices[n]];
    }
    return gathered;
  }
}
