package org.wellspring.physics.geometry;

import java.util.Arrays;
import org.wellspring.participant.Boxes;
import org.wellspring.participant.GridView;
import org.wellspring.physics.grid.Connections;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.grid.MatrixBlocks;

/** Describes a grid to plug-ins. */
public final class GridViews {
  private GridViews() {}

  public static GridView of(CornerPoints points, RockArrays rock, Grid grid) {
    Dimensions box = grid.dimensions();
    double[] centres = new double[3 * grid.cellCount()];
    double[] sizes = new double[centres.length];
    double[] bulk = new double[grid.cellCount()];
    double[] corners = new double[24];
    CellColumn column = new CellColumn(points);
    for (int top = 0; top < box.nx() * box.ny(); top++) {
      column.load(box.i(top), box.j(top));
      for (int k = 0; k < box.nz(); k++) {
        int natural = top + box.index(0, 0, k);
        int cell = grid.activeIndex()[natural];
        if (cell >= 0) {
          column.corners(k, corners);
          enclose(corners, 3 * cell, centres, sizes);
          // From the pores, so that edits of their volume carry over to the rock around them.
          double share = rock.porosity()[natural] * rock.netToGross()[natural];
          bulk[cell] = grid.poreVolume()[cell] / (share > 0 ? share : 1);
        }
      }
    }
    Connections connections = grid.connections();
    double[] areaOverDistance = new double[connections.count()];
    Arrays.setAll(areaOverDistance, face -> areaOverDistance(rock, grid, face));
    MatrixBlocks blocks = grid.blocks();
    for (int pair = 0; pair < blocks.count(); pair++) {
      areaOverDistance[blocks.connection()[pair]] =
          blocks.shapeFactor()[pair] * blocks.volume()[pair];
      // The two cells share one space, which must count once: the fractures are all void, and the
      // matrix has the rest.
      int matrix = blocks.matrix()[pair];
      int fracture = blocks.fracture(pair);
      bulk[fracture] = grid.poreVolume()[fracture];
      bulk[matrix] = Math.max(bulk[matrix] - bulk[fracture], grid.poreVolume()[matrix]);
    }
    return new GridView(
        new Boxes(centres, sizes),
        bulk,
        connections.first(),
        connections.second(),
        areaOverDistance);
  }

  private static void enclose(double[] corners, int at, double[] centres, double[] sizes) {
    for (int axis = 0; axis < 3; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int corner = 8 * axis; corner < 8 * axis + 8; corner++) {
        low = Math.min(low, corners[corner]);
        high = Math.max(high, corners[corner]);
      }
      centres[at + axis] = 0.5 * (low + high);
      sizes[at + axis] = high - low;
    }
  }

  /** Transmissibility over the harmonic mean permeability, which is exact for cells of one size. */
  private static double areaOverDistance(RockArrays rock, Grid grid, int face) {
    Dimensions box = grid.dimensions();
    int a = grid.naturalIndex()[grid.connections().first()[face]];
    int b = grid.naturalIndex()[grid.connections().second()[face]];
    double[] along =
        box.i(a) != box.i(b) ? rock.permX() : box.j(a) != box.j(b) ? rock.permY() : rock.permZ();
    double product = along[a] * along[b];
    return product > 0
        ? grid.connections().transmissibility()[face] * (along[a] + along[b]) / (2 * product)
        : 0;
  }
}
