package org.wellspring.physics.pressure;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.wellspring.participant.Inputs;
import org.wellspring.physics.grid.Subdomain;
import org.wellspring.physics.linear.SparseMatrix;
import org.wellspring.physics.reservoir.SourceResponse;

/**
 * Where one source's terms stand in the pressure's matrix. Each of its nodes has a row after those
 * of the cells: that keeps a long well sparse, and shows multigrid one more unknown where it would
 * see a dense block.
 */
final class SourceRows {
  private final int[] cells;
  private final SourceResponse joints;
  private final int firstRow;
  private final int[] toNode;
  private final int[] toSensed;
  private final int[] ofTerm;
  private final double[] conductances;

  /** The square of the volume rates, and the rate that a rise of all pressures by 1 Pa draws. */
  double squares;

  double anchoring;

  /** The sum of the volume rates. */
  double net;

  SourceRows(int components, Inputs.Part part, int firstRow) {
    this.firstRow = firstRow;
    cells = part.entries();
    joints = new SourceResponse(components, cells.length, part.values());
    toNode = new int[cells.length];
    toSensed = new int[cells.length];
    ofTerm = new int[joints.terms()];
    conductances = new double[joints.nodes()];
  }

  int endRow() {
    return firstRow + conductances.length;
  }

  IntStream rows() {
    return IntStream.range(firstRow, endRow());
  }

  /** The subdomain that answers for its nodes. */
  int owner(Subdomain subdomain) {
    return cells.length == 0 ? subdomain.rank() : subdomain.owner(cells[0]);
  }

  boolean touches(Subdomain subdomain, int rank) {
    return Arrays.stream(cells).anyMatch(cell -> subdomain.owner(cell) == rank);
  }

  private SourceResponse responseOf(Inputs.Part part) {
    return new SourceResponse(joints.components(), cells.length, part.values());
  }

  /** Asks for each place in the matrix that it needs, by row and column. */
  void place(IntBinaryOperator places) {
    for (int entry = 0; entry < cells.length; entry++) {
      toNode[entry] = places.applyAsInt(cells[entry], firstRow + joints.node(entry));
      int sensed = cells[joints.sensed(entry)];
      toSensed[entry] = sensed == cells[entry] ? -1 : places.applyAsInt(cells[entry], sensed);
    }
    for (int term = 0; term < ofTerm.length; term++) {
      ofTerm[term] =
          places.applyAsInt(firstRow + joints.termNode(term), cells[joints.termEntry(term)]);
    }
  }

  /** Enters a response with the same joints, in the volumes of its cells. */
  void add(Inputs.Part part, double[] partialVolumes, SparseMatrix matrix, double[] rhs) {
    SourceResponse response = responseOf(part);
    int components = response.components();
    double[] values = matrix.values();
    int[] rowStart = matrix.rowStart();
    Arrays.fill(conductances, 0);
    squares = 0;
    net = 0;
    for (int entry = 0; entry < cells.length; entry++) {
      int cell = cells[entry];
      double rate = 0;
      double conductance = 0;
      for (int c = 0; c < components; c++) {
        rate += partialVolumes[components * cell + c] * response.rate(entry, c);
        conductance += partialVolumes[components * cell + c] * response.conductance(entry, c);
      }
      conductance = Math.max(conductance, 0);
      rhs[cell] -= rate;
      if (toSensed[entry] < 0) {
        values[rowStart[cell]] += conductance;
      } else {
        values[toSensed[entry]] = conductance;
      }
      values[toNode[entry]] = -conductance;
      conductances[response.node(entry)] += conductance;
      squares += rate * rate;
      net += rate;
    }
    // Scaled like a cell's row, which makes the matrix symmetric for a well on volume control.
    anchoring = 0;
    for (int node = 0; node < conductances.length; node++) {
      rhs[firstRow + node] = 0;
      values[rowStart[firstRow + node]] = conductances[node] > 0 ? conductances[node] : values[0];
      anchoring += conductances[node];
    }
    for (int term = 0; term < ofTerm.length; term++) {
      int node = response.termNode(term);
      values[ofTerm[term]] = -values[rowStart[firstRow + node]] * response.weight(term);
      anchoring -= conductances[node] * response.weight(term);
    }
    anchoring = Math.max(anchoring, 0);
  }
}
