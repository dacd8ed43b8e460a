package org.wellspring.physics.singular;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ejml.data.DMatrixRMaj;

/**
 * The part g G of the pressure that belongs to one well. It is linear in the well's strengths: the
 * rates q mu/k at its nodes, in Pa.
 */
sealed interface SingularPart permits AxialPart, PotentialPart {
  /** Its value for a unit strength at each node. Inside the bore it is that at the wall. */
  double[] at(Vector3D point);

  /** Adds what it leaves to the remainder: for each node of the lattice, a load per strength. */
  void addLoads(NodeRows loads);

  /** Its means about the nodes of a well, this one or another, with a column for each strength. */
  default DMatrixRMaj along(Bore target) {
    DMatrixRMaj means = new DMatrixRMaj(target.nodes(), at(target.axis().start()).length);
    for (BorePoint point : BorePoint.of(target)) {
      double[] values = at(target.axis().at(point.distance()));
      for (int end = 0; end < 2; end++) {
        for (int node = 0; node < values.length; node++) {
          means.add(point.element() + end, node, point.meanWeight(target, end) * values[node]);
        }
      }
    }
    return means;
  }
}
