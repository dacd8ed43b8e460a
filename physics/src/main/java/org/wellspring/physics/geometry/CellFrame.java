package org.wellspring.physics.geometry;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.ejml.data.DMatrix3x3;
import org.wellspring.physics.grid.Dimensions;

/**
 * A cell as a parallelepiped, in x, y and depth.
 *
 * @param edges between the middles of opposite faces, along i, j and k
 */
public record CellFrame(Vector3D centre, List<Vector3D> edges) {

  public static CellFrame of(CornerPoints points, int natural) {
    Dimensions size = points.dimensions();
    CellColumn column = new CellColumn(points);
    column.load(size.i(natural), size.j(natural));
    double[] corners = new double[24];
    column.corners(size.k(natural), corners);
    Vector3D centre = Vector3D.ZERO;
    Vector3D[] edges = {Vector3D.ZERO, Vector3D.ZERO, Vector3D.ZERO};
    for (int corner = 0; corner < 8; corner++) {
      Vector3D at = new Vector3D(corners[corner], corners[8 + corner], corners[16 + corner]);
      centre = centre.add(0.125, at);
      for (int axis = 0; axis < 3; axis++) {
        edges[axis] = edges[axis].add(((corner >> axis) & 1) == 0 ? -0.25 : 0.25, at);
      }
    }
    return new CellFrame(centre, List.of(edges));
  }

  public double volume() {
    return Math.abs(edges.get(0).crossProduct(edges.get(1)).dotProduct(edges.get(2)));
  }

  /**
   * The cell's permeability in x, y and depth, in m2. The rock's own axes follow the bedding, and
   * net-to-gross scales the flow along it.
   */
  public RealMatrix permeability(RockArrays rock, int natural) {
    DMatrix3x3 tensor = TensorCell.permeability(rock, natural);
    RealMatrix own = MatrixUtils.createRealMatrix(3, 3);
    for (int entry = 0; entry < 9; entry++) {
      own.setEntry(entry / 3, entry % 3, tensor.get(entry / 3, entry % 3));
    }
    Vector3D x = edges.get(0).normalize();
    Vector3D y = edges.get(1).subtract(edges.get(1).dotProduct(x), x).normalize();
    Vector3D normal = x.crossProduct(y);

    RealMatrix bedding =
        MatrixUtils.createRealMatrix(
            new double[][] {
              x.toArray(),
              y.toArray(),
              normal.scalarMultiply(Math.copySign(1, normal.dotProduct(edges.get(2)))).toArray()
            });
    return bedding.transpose().multiply(own).multiply(bedding);
  }
}
