package org.wellspring.physics.ninepoint;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.wellspring.physics.geometry.CellColumn;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.geometry.RockArrays;
import org.wellspring.physics.grid.Connections;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.grid.Grid;

/**
 * Finds the blocks of a two-point grid. Each is taken as uniform rock that conducts no better than
 * its weakest face. So a diagonal closes with any face around it, and a pressure that is linear, or
 * flow along layers, meets the two-point resistance. Scratch for one thread.
 */
final class Blocks {
  /**
   * Anisotropy up to this ratio counts as a stretch of the cells. What is beyond it counts as tight
   * faces, since the thetas of stretched cells never vanish.
   */
  private static final double MOST_ANISOTROPY = 10;

  private final Grid grid;
  private final RockArrays rock;
  private final NinePoint scheme;
  private final CellColumn southWest;
  private final CellColumn northEast;
  private int loaded = -1;

  Blocks(Grid grid, CornerPoints points, RockArrays rock, NinePoint scheme) {
    this.grid = grid;
    this.rock = rock;
    this.scheme = scheme;
    southWest = new CellColumn(points);
    northEast = new CellColumn(points);
  }

  void forEach(Consumer<Block> task) {
    Dimensions box = grid.dimensions();
    for (int j = 0; j < box.ny(); j++) {
      for (int i = 0; i < box.nx(); i++) {
        for (int k = 0; k < box.nz(); k++) {
          at(i, j, k).ifPresent(task);
        }
      }
    }
  }

  /** The block with this south-west cell, unless a cell or a connection of it is missing. */
  Optional<Block> at(int i, int j, int k) {
    Dimensions box = grid.dimensions();
    if (i < 0 || j < 0 || i + 1 >= box.nx() || j + 1 >= box.ny()) {
      return Optional.empty();
    }
    int corner = box.index(i, j, k);
    int[] places = {corner, corner + 1, corner + box.nx(), corner + box.nx() + 1};
    int[] cells = new int[4];
    Arrays.setAll(cells, at -> grid.activeIndex()[places[at]]);
    Connections all = grid.connections();
    int[] faces = {
      all.find(cells[0], cells[1]),
      all.find(cells[2], cells[3]),
      all.find(cells[0], cells[2]),
      all.find(cells[1], cells[3])
    };
    if ((faces[0] | faces[1] | faces[2] | faces[3]) < 0) {
      return Optional.empty();
    }
    double z = aspect(i, j, k) * Math.sqrt(anisotropy(places));
    if (!(z > 0 && Double.isFinite(z))) {
      return Optional.empty();
    }
    // In uniform rock the transmissibilities are L z along x and L / z along y.
    double[] t = all.transmissibility();
    double weakest =
        Math.min(Math.min(t[faces[0]], t[faces[1]]) / z, Math.min(t[faces[2]], t[faces[3]]) * z);
    NinePoint.Theta theta = scheme.theta(z);
    Block block = new Block(cells, faces, theta.x() * weakest * z, theta.y() * weakest / z);
    return block.diagonal() > 0 ? Optional.of(block) : Optional.empty();
  }

  /** The block's length along j over that along i, through its middle. */
  private double aspect(int i, int j, int k) {
    int column = grid.dimensions().index(i, j, 0);
    if (column != loaded) {
      southWest.load(i, j);
      northEast.load(i + 1, j + 1);
      loaded = column;
    }
    double depth = southWest.top(k);
    return span(1, 2, depth) / span(2, 1, depth);
  }

  /** From a pillar of the south-west column to one of the north-east column. */
  private double span(int from, int to, double depth) {
    double x = northEast.x(to, depth) - southWest.x(from, depth);
    double y = northEast.y(to, depth) - southWest.y(from, depth);
    return Math.sqrt(x * x + y * y);
  }

  /** kx / ky */
  private double anisotropy(int[] places) {
    double x = 0;
    double y = 0;
    for (int natural : places) {
      x += rock.permX()[natural];
      y += rock.permY()[natural];
    }
    return x == y ? 1 : Math.max(1 / MOST_ANISOTROPY, Math.min(MOST_ANISOTROPY, x / y));
  }
}
