package org.wellspring.physics.soil.volumes;

import java.util.Arrays;
import java.util.List;
import org.wellspring.participant.Step;
import org.wellspring.physics.linear.BlockMatrix;
import org.wellspring.physics.soil.MediumValues;
import org.wellspring.physics.soil.Soil;
import org.wellspring.physics.soil.WaterExchange;

/**
 * The equations of a step and their Jacobian: the gain in V, less the net inflow times the step,
 * both per volume of the unknown's continuum.
 */
final class WaterBalance {
  final SoilCells cells;
  final BlockMatrix jacobian;
  final List<OpenFace> openFaces;
  final MediumValues[] values;
  final double[] residual;

  /** By cell, from the fractures to the matrix, in m3/s. */
  final double[] exchange;

  private final int size;
  private final FaceFlux.End[] ends;
  private final FaceFlux flux = new FaceFlux();
  private final double[] weights;
  private double[] storedBefore = {};
  private double seconds;

  WaterBalance(SoilCells cells) {
    this.cells = cells;
    size = cells.continua;
    double[] entries = new double[cells.columns.length * size * size];
    jacobian = new BlockMatrix(size, cells.rowStart, cells.columns, entries);
    openFaces = OpenFace.of(cells);
    values = new MediumValues[cells.unknowns];
    ends = new FaceFlux.End[cells.unknowns];
    Arrays.setAll(values, i -> new MediumValues());
    Arrays.setAll(ends, i -> new FaceFlux.End());
    residual = new double[cells.unknowns];
    weights = new double[cells.unknowns];
    exchange = new double[cells.materials.length];
    for (FaceFlux.End end : ends) {
      end.psi = Double.NaN;
    }
  }

  void prepare(Step step, double[] stored) {
    storedBefore = stored;
    seconds = step.size();
    Arrays.setAll(weights, i -> step.size() / cells.volumes[i]);
    openFaces.forEach(face -> face.prepare(step));
  }

  /** Brings {@link #values} to these heads. Ahead of a front most of them have not moved. */
  void evaluateMedia(double[] psi) {
    for (int i = 0; i < psi.length; i++) {
      if (psi[i] != ends[i].psi) {
        cells.media[i].evaluate(psi[i], values[i]);
        ends[i].set(psi[i], values[i], cells.saturatedConductivities[i]);
      }
    }
  }

  void assemble(double[] psi) {
    evaluateMedia(psi);
    double[] entries = jacobian.values();
    Arrays.fill(entries, 0);
    for (int i = 0; i < psi.length; i++) {
      residual[i] = values[i].stored - storedBefore[i];
      entries[diagonal(i)] = values[i].capacity;
    }
    for (SoilCells.InnerFace face : cells.faces) {
      for (int c = 0; c < size; c++) {
        int a = face.first() * size + c;
        int b = face.second() * size + c;
        flux.between(ends[a], ends[b], face.drop());
        double leaving = weights[a] * face.conductances()[c];
        double entering = weights[b] * face.conductances()[c];
        residual[a] += leaving * flux.flow;
        residual[b] -= entering * flux.flow;
        entries[entry(cells.rowStart[face.first()], c)] += leaving * flux.byFirst;
        entries[entry(face.forward(), c)] = leaving * flux.bySecond;
        entries[entry(face.backward(), c)] = -entering * flux.byFirst;
        entries[entry(cells.rowStart[face.second()], c)] -= entering * flux.bySecond;
      }
    }
    for (OpenFace face : openFaces) {
      face.evaluate(ends[face.unknown], flux);
      residual[face.unknown] -= weights[face.unknown] * face.inflow;
      entries[diagonal(face.unknown)] -= weights[face.unknown] * face.slope;
    }
    for (int cell = 0; size == 2 && cell < exchange.length; cell++) {
      addExchange(cell, psi);
    }
  }

  private void addExchange(int cell, double[] psi) {
    int m = 2 * cell + Soil.MATRIX;
    int f = 2 * cell + Soil.FRACTURE;
    WaterExchange law = cells.materials[cell].exchange();
    double volume = cells.bulkVolumes[cell];
    double coefficient = volume * law.coefficient(values[m].conductivity, values[f].conductivity);
    double difference = psi[f] - psi[m];
    double byConductivity = volume * law.slope() * difference;
    double byMatrix = byConductivity * values[m].conductivitySlope - coefficient;
    double byFracture = byConductivity * values[f].conductivitySlope + coefficient;
    exchange[cell] = coefficient * difference;
    residual[m] -= weights[m] * exchange[cell];
    residual[f] += weights[f] * exchange[cell];
    double[] entries = jacobian.values();
    int block = diagonal(m);
    entries[block] -= weights[m] * byMatrix;
    entries[block + 1] -= weights[m] * byFracture;
    entries[block + 2] += weights[f] * byMatrix;
    entries[block + 3] += weights[f] * byFracture;
  }

  /** The volume that crosses the boundary in the step, either way. */
  double throughput() {
    return seconds * openFaces.stream().mapToDouble(face -> Math.abs(face.inflow)).sum();
  }

  /** Where the Jacobian holds an equation's slope with its own unknown. */
  int diagonal(int unknown) {
    return size == 1 ? cells.rowStart[unknown] : entry(cells.rowStart[unknown >> 1], unknown & 1);
  }

  private int entry(int block, int continuum) {
    return (block * size + continuum) * size + continuum;
  }
}
