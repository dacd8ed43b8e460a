package org.wellspring.physics.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wellspring.physics.grid.Connections;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.grid.Grid;

/** Small grids and rocks for tests. */
public final class TestGrids {
  static final double MILLIDARCY = 9.869232667e-16;

  /** One cP m3/(day bar), in m3. */
  static final double METRIC_TRANSMISSIBILITY = 1e-3 / 86400 / 1e5;

  private TestGrids() {}

  public static double[] filled(int count, double value) {
    double[] values = new double[count];
    Arrays.fill(values, value);
    return values;
  }

  /** Cells of 100 m by 50 m, with one top for each column. */
  public static CornerPoints blocks(Dimensions dimensions, double dz, double... tops) {
    int n = dimensions.size();
    return BlockGeometry.toCornerPoints(
        dimensions, filled(n, 100), filled(n, 50), filled(n, dz), tops);
  }

  /** The same cells with a ZCORN, whose depths a test may change. */
  public static CornerPoints withCorners(CornerPoints blocks) {
    Dimensions box = blocks.dimensions();
    double[] surface = new double[4 * box.nx() * box.ny()];
    double[] depths = new double[8 * box.size()];
    for (int at = 0; at < 2 * box.nz(); at++) {
      blocks.surface(at, surface);
      System.arraycopy(surface, 0, depths, at * surface.length, surface.length);
    }
    return new CornerPoints(box, blocks.pillars(), depths);
  }

  /** Porosity 0.2, 100 mD along the layers and 10 mD across them. */
  static RockArrays rock(double... netToGross) {
    int n = netToGross.length;
    double[] along = filled(n, 100 * MILLIDARCY);
    return new RockArrays(filled(n, 0.2), netToGross, along, along, filled(n, 10 * MILLIDARCY));
  }

  static boolean[] allActive(int count) {
    boolean[] active = new boolean[count];
    Arrays.fill(active, true);
    return active;
  }

  public static GridBuilder builder(CornerPoints points) {
    int n = points.dimensions().size();
    return new GridBuilder(points, rock(filled(n, 1)), allActive(n));
  }

  /** Between two cells in natural order, in metric units; zero if they are not connected. */
  static double transmissibility(Grid grid, int natural, int other) {
    int a = grid.activeIndex()[natural];
    int b = grid.activeIndex()[other];
    Connections connections = grid.connections();
    return IntStream.range(0, connections.count())
        .filter(n -> connections.first()[n] == Math.min(a, b))
        .filter(n -> connections.second()[n] == Math.max(a, b))
        .mapToDouble(n -> connections.transmissibility()[n] / METRIC_TRANSMISSIBILITY)
        .sum();
  }
}
