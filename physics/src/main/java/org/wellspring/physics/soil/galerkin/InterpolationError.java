package org.wellspring.physics.soil.galerkin;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * Estimates how far degree p falls short in each cell. A polynomial of degree p + 1 is fitted by
 * least squares to the head in the cell and its neighbours; the error is the largest value of its
 * part beyond degree p, in either continuum.
 */
final class InterpolationError {
  /** The weight of a neighbour of another soil, at whose edge the head has a true kink. */
  private static final double FOREIGN = 1e-8;

  private final Space space;
  private final Element element;
  private final double[] heads;
  private final DMatrixRMaj normal;
  private final DMatrixRMaj moments;
  private final DMatrixRMaj fit;
  private final LinearSolverDense<DMatrixRMaj> solver;

  private InterpolationError(Space space, double[] heads) {
    this.space = space;
    this.heads = heads;
    element = space.element;
    normal = new DMatrixRMaj(element.tests, element.tests);
    moments = new DMatrixRMaj(element.tests, space.continua);
    fit = moments.createLike();
    solver = LinearSolverFactory_DDRM.chol(element.tests);
  }

  /** The error of each cell, in m. */
  static double[] of(Space space, double[] heads) {
    InterpolationError estimate = new InterpolationError(space, heads);
    return IntStream.range(0, space.cells.length).mapToDouble(estimate::inCell).toArray();
  }

  private double inCell(int cell) {
    CommonOps_DDRM.setIdentity(normal);
    moments.zero();
    for (int continuum = 0; continuum < space.continua; continuum++) {
      for (int i = 0; i < element.modes; i++) {
        moments.set(i, continuum, heads[(cell * space.continua + continuum) * element.modes + i]);
      }
    }
    for (int neighbour : space.mesh.neighbours(cell)) {
      if (neighbour >= 0) {
        addNeighbour(cell, neighbour);
      }
    }
    if (!solver.setA(normal)) {
      return 0;
    }
    solver.solve(moments, fit);
    return largestAt(element.everywhere);
  }

  private void addNeighbour(int cell, int neighbour) {
    Space.Cell own = space.cells[cell];
    Space.Cell other = space.cells[neighbour];
    double trust = own.material().equals(other.material()) ? 1 : FOREIGN;
    for (int at = 0; at < element.rule.size(); at++) {
      double[] point = other.shape().toSpace(element.rule.points()[at]);
      double[] values = element.basis.values(own.shape().toReference(point));
      double weight = trust * element.rule.weights()[at];
      for (int i = 0; i < values.length; i++) {
        for (int j = 0; j < values.length; j++) {
          normal.data[i * values.length + j] += weight * values[i] * values[j];
        }
      }
      for (int continuum = 0; continuum < space.continua; continuum++) {
        int entry = neighbour * space.continua + continuum;
        double head = element.combine(heads, entry, element.inside[at].values());
        for (int i = 0; i < values.length; i++) {
          moments.add(i, continuum, weight * head * values[i]);
        }
      }
    }
  }

  private double largestAt(Element.Sample[] samples) {
    double largest = 0;
    for (Element.Sample sample : samples) {
      for (int continuum = 0; continuum < space.continua; continuum++) {
        double beyond = 0;
        for (int i = element.modes; i < element.tests; i++) {
          beyond += fit.get(i, continuum) * sample.values()[i];
        }
        largest = Math.max(largest, Math.abs(beyond));
      }
    }
    return largest;
  }
}
