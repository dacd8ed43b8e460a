package org.wellspring.physics.mesh;

import java.util.stream.IntStream;
import org.wellspring.physics.geometry.Axis;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.geometry.Face;
import org.wellspring.physics.geometry.Fractures;
import org.wellspring.physics.geometry.RockArrays;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.grid.Grid;

/** Level layers of cells that are all cut alike. Cells are counted in natural order. */
public sealed interface Mesh permits CartesianMesh, RadialMesh {
  Dimensions dimensions();

  Spacing layers();

  CornerPoints points();

  /**
   * The cells that have pores, and their connections. With fractures, the points and the rock hold
   * the mesh twice.
   */
  Grid grid(CornerPoints points, RockArrays rock, Fractures fractures);

  /** The coordinates of the cells' centres along an axis, in m. */
  double[] centres(Axis axis);

  /** The cell that holds a point, or -1. */
  int locate(Point point);

  /** The area of one side of a cell, in m2. */
  double area(int cell, Face side);

  /** The transmissibility between a cell's centre and one of its sides, in m3. */
  double halfTransmissibility(int cell, Face side, RockArrays rock);

  /** The cells along one side of the mesh. */
  default int[] cellsOn(Face side) {
    Dimensions size = dimensions();
    return IntStream.range(0, size.size())
        .filter(
            cell ->
                switch (side) {
                  case X_MINUS -> size.i(cell) == 0;
                  case X_PLUS -> size.i(cell) == size.nx() - 1;
                  case Y_MINUS -> size.j(cell) == 0;
                  case Y_PLUS -> size.j(cell) == size.ny() - 1;
                  case Z_MINUS -> size.k(cell) == 0;
                  case Z_PLUS -> size.k(cell) == size.nz() - 1;
                })
        .toArray();
  }

  /** The depth of the middle of one side of a cell, in m. */
  default double depth(int cell, Face side) {
    int k = dimensions().k(cell);
    return switch (side) {
      case Z_MINUS -> layers().edges()[k];
      case Z_PLUS -> layers().edges()[k + 1];
      default -> layers().middle(k);
    };
  }
}
