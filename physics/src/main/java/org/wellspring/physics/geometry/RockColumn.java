package org.wellspring.physics.geometry;

import org.wellspring.physics.grid.Dimensions;

/** A column of cells with their rock: pore volumes and half-cell transmissibilities. Scratch. */
final class RockColumn {
  final CellColumn shape;

  private final Dimensions dimensions;
  private final RockArrays rock;
  private final boolean[] active;
  private final Hexahedron cell = new Hexahedron();
  private final double[] poreVolumes;
  // K d / |d|^2 for each layer and axis, with d from the cell's centre to the face's centre.
  private final double[] conductances;
  private final int layerSize;
  private int topCell;

  RockColumn(CornerPoints points, RockArrays rock, boolean[] active) {
    this.rock = rock;
    this.active = active;
    dimensions = points.dimensions();
    shape = new CellColumn(points);
    poreVolumes = new double[dimensions.nz()];
    conductances = new double[9 * dimensions.nz()];
    layerSize = dimensions.nx() * dimensions.ny();
  }

  /** Moves to the column (i, j), and writes its cells' pore volumes and depths in natural order. */
  void load(int i, int j, double[] outPoreVolume, double[] outDepth) {
    shape.load(i, j);
    topCell = dimensions.index(i, j, 0);
    for (int k = 0; k < poreVolumes.length; k++) {
      poreVolumes[k] = 0;
      if (active[natural(k)]) {
        measure(k);
        outPoreVolume[natural(k)] = poreVolumes[k];
        outDepth[natural(k)] = cell.centreDepth();
      }
    }
  }

  private void measure(int k) {
    int natural = natural(k);
    double net = rock.netToGross()[natural];
    cell.load(shape, k);
    poreVolumes[k] = cell.volume() * rock.porosity()[natural] * net;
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

  boolean hasPores(int k) {
    return poreVolumes[k] > 0;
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
