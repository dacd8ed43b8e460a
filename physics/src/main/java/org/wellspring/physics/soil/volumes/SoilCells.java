package org.wellspring.physics.soil.volumes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.wellspring.physics.soil.Medium;
import org.wellspring.physics.soil.Side;
import org.wellspring.physics.soil.Soil;
import org.wellspring.physics.soil.SoilDomain;
import org.wellspring.physics.soil.SoilMaterial;

/** The cells of a soil, and the faces between them. */
final class SoilCells {
  final Soil soil;
  final int continua;
  final int unknowns;
  final SoilMaterial[] materials;
  final double[] bulkVolumes;

  // By unknown.
  final Medium[] media;
  final double[] volumes;
  final double[] saturatedConductivities;

  /** A row holds its own cell, then its neighbours. */
  final int[] rowStart;

  final int[] columns;
  final List<InnerFace> faces = new ArrayList<>();

  /**
   * A face between two cells.
   *
   * @param forward the matrix entry in the first cell's row and the second's column
   * @param drop the first cell's elevation less the second's
   * @param conductances saturated flow for a unit difference in head, by continuum
   */
  record InnerFace(
      int first, int second, int forward, int backward, double drop, double[] conductances) {}

  SoilCells(Soil soil) {
    this.soil = soil;
    SoilDomain domain = soil.domain();
    int cells = domain.cells();
    continua = soil.continua();
    unknowns = cells * continua;
    materials = new SoilMaterial[cells];
    bulkVolumes = new double[cells];
    media = new Medium[unknowns];
    volumes = new double[unknowns];
    saturatedConductivities = new double[unknowns];
    rowStart = new int[cells + 1];
    for (int cell = 0; cell < cells; cell++) {
      materials[cell] =
          soil.materialAt(domain.centre(cell, 0), domain.centre(cell, 1), domain.centre(cell, 2));
      bulkVolumes[cell] = domain.volume(cell);
      for (int c = 0; c < continua; c++) {
        int i = cell * continua + c;
        media[i] = materials[cell].media().get(c);
        volumes[i] = materials[cell].share(c) * bulkVolumes[cell];
        saturatedConductivities[i] = media[i].at(0).conductivity;
      }
      rowStart[cell + 1] = rowStart[cell] + 1;
      for (Side side : Side.values()) {
        rowStart[cell + 1] += touches(cell, side) ? 0 : 1;
      }
    }
    columns = new int[rowStart[cells]];
    connect();
  }

  private void connect() {
    SoilDomain domain = soil.domain();
    int[] next = new int[materials.length];
    for (int cell = 0; cell < next.length; cell++) {
      columns[rowStart[cell]] = cell;
      next[cell] = rowStart[cell] + 1;
    }
    for (int cell = 0; cell < next.length; cell++) {
      for (Side side : List.of(Side.RIGHT, Side.BACK, Side.TOP)) {
        if (touches(cell, side)) {
          continue;
        }
        int axis = side.axis();
        int other = cell + domain.stride(axis);
        double[] conductances = new double[continua];
        for (int c = 0; c < continua; c++) {
          conductances[c] =
              area(cell, side) / (resistance(cell, c, axis) + resistance(other, c, axis));
        }
        double drop = soil.elevation(domain.centre(cell, 2) - domain.centre(other, 2));
        columns[next[cell]] = other;
        columns[next[other]] = cell;
        faces.add(new InnerFace(cell, other, next[cell]++, next[other]++, drop, conductances));
      }
    }
  }

  /** Whether a cell lies at a side of the domain. */
  boolean touches(int cell, Side side) {
    int last = soil.domain().count(side.axis()) - 1;
    return soil.domain().index(cell, side.axis()) == (side.outward() < 0 ? 0 : last);
  }

  /** A coordinate of the middle of a cell's face. */
  double faceCentre(int cell, Side side, int axis) {
    SoilDomain domain = soil.domain();
    return axis == side.axis()
        ? domain.planes(axis)[domain.index(cell, axis) + (side.outward() + 1) / 2]
        : domain.centre(cell, axis);
  }

  double area(int cell, Side side) {
    SoilDomain domain = soil.domain();
    return domain.width(cell, (side.axis() + 1) % 3)
        * domain.width(cell, (side.axis() + 2) % 3)
        * domain.weight(faceCentre(cell, side, 0));
  }

  /** The saturated resistance of a unit of bulk area, from a cell's centre to its face. */
  double resistance(int cell, int continuum, int axis) {
    double conductivity = saturatedConductivities[cell * continua + continuum];
    return soil.domain().width(cell, axis) / (2 * materials[cell].share(continuum) * conductivity);
  }

  /** Such as "fractures of cell (3,1,12)", with layers counted from the top. */
  String label(int unknown) {
    SoilDomain domain = soil.domain();
    int cell = unknown / continua;
    String owner = unknown % continua == Soil.FRACTURE ? "fractures of " : "matrix of ";
    return String.format(
        Locale.ROOT,
        "%scell (%d,%d,%d), %.4g m deep",
        continua == 1 ? "" : owner,
        domain.index(cell, 0) + 1,
        domain.index(cell, 1) + 1,
        domain.count(2) - domain.index(cell, 2),
        -domain.centre(cell, 2));
  }
}
