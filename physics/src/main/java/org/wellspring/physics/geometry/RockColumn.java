package org.wellspring.physics.geometry;

import org.wellspring.physics.grid.Dimensions;

/** A column of cells with their rock: their half-cell transmissibilities. Scratch. */
final class RockColumn {
  final CellColumn shape;

  private final Dimensions dimensions;
  private final RockArrays rock;
  private final double[] poreVolume;
  private final Hexahedron cell = new Hexahedron();
  private final boolean[] porous;
  // K d / |d|^2 for each layer and axis, with d from the cell's centre to the face's centre.
  private final double[] conductances;
  private final int layerSize;
  private int topCell;

  RockColumn(CornerPoints points, RockArrays rock, double[] poreVolume) {
    this.rock = rock;
    this.poreVolume = poreVolume;
    dimensions = points.dimensions();
    shape = new CellColumn(points);
    porous = new boolean[dimensions.nz()];
    conductances = new double[9 * dimensions.nz()];
    layerSize = dimensions.nx() * dimensions.ny();
  }

  /** Moves to the column (i, j). */
  void load(int i, int j) {
    shape.load(i, j);
    topCell = dimensions.index(i, j, 0);
    for (int k = 0; k < porous.length; k++) {
      porous[k] = poreVolume[natural(k)] > 0;
      if (porous[k]) {
        measure(k);
      }
    }
  }

  private void measure(int k) {
    int natural = natural(k);
    double net = rock.netToGross()[natural];
    cell.load(shape, k);
    setConductance(k, 0, rock.permX()[natural] * net);
    setConductance(k, 1, rock.permY()[natural] * net);
    setConductance(k, 2, rock.permZ()[natural]);
  }

  private void setConductance(int k, int axis, double permeability) {
    double x = cell.arm(axis, 0);
    double y = cell.arm(axis, 1);
    double z = cell.arm(axis, 2);
    double scale = permeability / (x * x + y * y + z * z);
    int at = 9 * k + 3 * axis;
    conductances[at] = scale * x;
    conductances[at + 1] = scale * y;
    conductances[at + 2] = scale * z;
  }

  int natural(int k) {
    return topCell + k * layerSize;
  }

  int layerOf(int natural) {
    return natural / layerSize;
  }

  boolean hasPores(int k) {
    return porous[k];
  }

  /** K |A.d| / |d|^2, in m3. Opposite faces have opposite d, so the side does not matter. */
  double halfTransmissibility(int k, int axis, SharedFace face) {
    int at = 9 * k + 3 * axis;
    return Math.abs(
        conductances[at] * face.areaX
            + conductances[at + 1] * face.areaY
            + conductances[at + 2] * face.areaZ);
  }
}
