package org.wellspring.physics.singular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.wellspring.participant.Workers;
import org.wellspring.physics.geometry.Face;

/**
 * The smooth part v of the pressure, and what the wells feel of it and of each other. Both are
 * linear in a state: the strengths of all wells in turn and, in a sealed box, the level of v.
 */
final class Remainder {
  /** The points around a bore at which v is averaged. */
  private static final int RING = 8;

  private final SteadyFlow flow;
  private final Laplacian laplacian;
  private final double widestCell;
  private final int[] offsets;
  private final double[] sidePressures;
  private final List<NodeRows> data = new ArrayList<>();
  private final List<List<BorePoint>> points;
  private final DMatrixRMaj neighbours;

  Remainder(SteadyFlow flow, Workers workers) {
    this.flow = flow;
    Lattice lattice = flow.lattice();
    widestCell = lattice.widestCell();
    List<Bore> wells = flow.wells();
    points = wells.stream().map(BorePoint::of).toList();
    offsets = new int[wells.size() + 1];
    for (int well = 0; well < wells.size(); well++) {
      offsets[well + 1] = offsets[well] + wells.get(well).nodes();
    }
    boolean[] fixed = new boolean[lattice.nodes()];
    sidePressures = new double[fixed.length];
    for (int node = 0; node < fixed.length; node++) {
      int sides = 0;
      for (Face side : Face.values()) {
        var pressure = flow.pressures().get(side);
        if (pressure != null && lattice.isOn(node, side)) {
          sidePressures[node] +=
              (pressure.applyAsDouble(lattice.position(node)) - sidePressures[node]) / ++sides;
        }
      }
      fixed[node] = sides > 0;
    }
    fixed[0] |= flow.pressures().isEmpty();
    laplacian = new Laplacian(lattice, fixed, workers);
    neighbours = new DMatrixRMaj(offsets[wells.size()], offsets[wells.size()]);
    wells.forEach(well -> data.add(new NodeRows(fixed.length, well.nodes())));
    workers.forEach(wells.size(), well -> tabulate(well, fixed));
  }

  private void tabulate(int well, boolean[] fixed) {
    SingularPart part = flow.singularPart(flow.wells().get(well));
    part.addLoads(data.get(well));
    for (int node = 0; node < fixed.length; node++) {
      if (fixed[node]) {
        data.get(well)
            .set(
                node,
                Arrays.stream(part.at(flow.lattice().position(node)))
                    .map(value -> -value)
                    .toArray());
      }
    }
    for (int other = 0; other < flow.wells().size(); other++) {
      if (other != well) {
        CommonOps_DDRM.insert(
            part.along(flow.wells().get(other)), neighbours, offsets[other], offsets[well]);
      }
    }
  }

  /** Where a well's strengths start in a state; past the last well, where the level stands. */
  int offset(int well) {
    return offsets[well];
  }

  int stateSize() {
    return neighbours.numRows + (flow.pressures().isEmpty() ? 1 : 0);
  }

  Laplacian laplacian() {
    return laplacian;
  }

  /** v at the nodes, with the sides at their pressures or else at zero. */
  double[] field(double[] state, boolean withSides) {
    double[] sum = withSides ? sidePressures.clone() : new double[sidePressures.length];
    for (int well = 0; well < data.size(); well++) {
      data.get(well).addProduct(state, offsets[well], sum);
    }
    double[] field = laplacian.solve(sum);
    double level = state.length > neighbours.numRows ? state[neighbours.numRows] : 0;
    Arrays.setAll(field, node -> field[node] + level);
    return field;
  }

  /** The mean pressure about each node of each well, less that well's own singular part. */
  double[] background(double[] state, double[] field) {
    double[] means = new double[neighbours.numRows];
    for (int row = 0; row < means.length; row++) {
      for (int column = 0; column < means.length; column++) {
        means[row] += neighbours.unsafe_get(row, column) * state[column];
      }
    }
    for (int well = 0; well < points.size(); well++) {
      Bore bore = flow.wells().get(well);
      for (BorePoint point : points.get(well)) {
        double value = aroundWall(field, bore, bore.axis().at(point.distance()));
        for (int end = 0; end < 2; end++) {
          means[offsets[well] + point.element() + end] += point.meanWeight(bore, end) * value;
        }
      }
    }
    return means;
  }

  /**
   * The mean of v around the wall. That of a smooth field grows as the square of the radius, but
   * the kinks of a trilinear one make it grow linearly within a cell. So it is scaled down from a
   * ring at least a cell wide.
   */
  private double aroundWall(double[] field, Bore bore, Vector3D centre) {
    double radius = Math.max(bore.radius(), widestCell);
    double ring = 0;
    for (int turn = 0; turn < RING; turn++) {
      ring +=
          flow.lattice()
                  .interpolate(
                      field, centre.add(radius, bore.axis().normal(2 * Math.PI * turn / RING)))
              / RING;
    }
    double onAxis = flow.lattice().interpolate(field, centre);
    double ratio = bore.radius() / radius;
    return onAxis + ratio * ratio * (ring - onAxis);
  }
}
