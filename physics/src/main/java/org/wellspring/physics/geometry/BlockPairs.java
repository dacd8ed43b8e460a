package org.wellspring.physics.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wellspring.physics.grid.Connections;
import org.wellspring.physics.grid.MatrixBlocks;

/** Pairs each matrix cell with the fracture cell in the same place. */
final class BlockPairs {
  private BlockPairs() {}

  /** The matrix cells whose fractures are active too, in rising order. */
  static int[] matrixCells(int[] naturalIndex, int places) {
    return IntStream.range(0, naturalIndex.length - 1)
        .filter(cell -> naturalIndex[cell + 1] == naturalIndex[cell] + places)
        .toArray();
  }

  static MatrixBlocks describe(
      int[] matrix,
      int[] naturalIndex,
      Connections connections,
      CornerPoints points,
      RockArrays rock,
      Fractures fractures) {
    double[] volume = CellMeasures.of(points.places()).volume();
    int[] places = Arrays.stream(matrix).map(cell -> naturalIndex[cell]).toArray();
    return new MatrixBlocks(
        matrix,
        locate(matrix, connections),
        Arrays.stream(places).mapToDouble(at -> fractures.shapeFactor()[at]).toArray(),
        Arrays.stream(places).mapToDouble(at -> rock.permX()[at]).toArray(),
        Arrays.stream(places).mapToDouble(at -> Math.abs(volume[at])).toArray(),
        Arrays.stream(places).mapToDouble(at -> fractures.height()[at]).toArray());
  }

  /** The same blocks among other connections. */
  static MatrixBlocks relocated(MatrixBlocks blocks, Connections connections) {
    return new MatrixBlocks(
        blocks.matrix(),
        locate(blocks.matrix(), connections),
        blocks.shapeFactor(),
        blocks.permeability(),
        blocks.volume(),
        blocks.height());
  }

  /** The fracture has the next number, so its connection is the first that a matrix cell has. */
  private static int[] locate(int[] matrix, Connections connections) {
    int[] found = new int[matrix.length];
    for (int pair = 0, at = 0; pair < matrix.length; pair++) {
      while (connections.first()[at] < matrix[pair]) {
        at++;
      }
      found[pair] = at;
    }
    return found;
  }
}
