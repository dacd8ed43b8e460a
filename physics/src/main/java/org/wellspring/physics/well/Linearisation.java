package org.wellspring.physics.well;

import java.util.Arrays;
import org.wellspring.physics.reservoir.SourceFlow;
import org.wellspring.physics.reservoir.SourceResponse;

/**
 * A well's inflow as straight lines about an operating point, each connection's direction fixed.
 */
final class Linearisation {
  final OperatingPoint point;

  /**
   * The bottom-hole pressure, and each connection's drawdown (zero if closed), as last recovered.
   */
  double pressure;

  final double[] drawdown;
  private final Sandface face;
  private final boolean[] draws;
  private final boolean[] open;
  private final Sensitivity sensitivity;
  private final double[] basePressure;
  private final double[] baseHead;
  private final double[] baseStoring;

  Linearisation(Sandface face, Bore bore, OperatingPoint point) {
    this.face = face;
    this.point = point;
    pressure = point.pressure();
    basePressure = face.probePressure.clone();
    baseHead = face.head.clone();
    baseStoring = face.storing.clone();
    drawdown = new double[face.count];
    draws = new boolean[face.count];
    open = new boolean[face.count];
    boolean hopeful = point.reversed() && point.limit() == null;
    boolean closed = point.isSealed(face);
    for (int j = 0; j < face.count; j++) {
      double difference = face.potential(j) - pressure;
      draws[j] = (hopeful || difference == 0) ? !face.injects() : difference > 0;
      open[j] = !closed && face.allows(draws[j]);
      drawdown[j] = open[j] ? difference : 0;
    }
    sensitivity = bore.sensitivity(point, draws, open);
  }

  /** Each segment that has a connection is a node of the response. */
  SourceResponse response(Entries entries, int components) {
    double[][] weights = sensitivity.weights();
    int[] nodeOf = new int[weights.length];
    Arrays.fill(nodeOf, -1);
    int nodes = 0;
    for (int j = 0; j < face.count; j++) {
      int segment = face.completion(j).segment();
      nodeOf[segment] = nodeOf[segment] < 0 ? nodes++ : nodeOf[segment];
    }
    SourceResponse response = entries.blank(components, nodes);
    int[] probes = entries.probes();
    for (int j = 0; j < face.count; j++) {
      for (int c = 0; open[j] && c < components; c++) {
        double conductance = face.coefficient(j, c, draws[j]);
        response.set(face.entry[j], c, conductance * drawdown[j], conductance);
      }
      response.attach(face.entry[j], probes[face.probe[j]], nodeOf[face.completion(j).segment()]);
    }
    for (int segment = 0; segment < weights.length; segment++) {
      int node = nodeOf[segment];
      for (int probe = 0; node >= 0 && probe < probes.length; probe++) {
        response.setTerm(
            node * probes.length + probe, node, probes[probe], weights[segment][probe]);
      }
    }
    return response;
  }

  /** Follows the lines to the cell pressures now loaded, just as the pressure equation did. */
  void recover() {
    double[][] weights = sensitivity.weights();
    double[] rise = new double[weights.length];
    System.arraycopy(baseStoring, 0, face.storing, 0, 3);
    for (int segment = 0; segment < rise.length; segment++) {
      for (int probe = 0; probe < basePressure.length; probe++) {
        rise[segment] +=
            weights[segment][probe] * (face.probePressure[probe] - basePressure[probe]);
      }
      for (int c = 0; c < 3; c++) {
        face.storing[c] += sensitivity.storage()[segment][c] * rise[segment];
      }
    }
    pressure = point.pressure() + rise[0];
    for (int j = 0; j < face.count; j++) {
      face.head[j] = baseHead[j] + (rise[face.completion(j).segment()] - rise[0]);
      drawdown[j] = open[j] ? face.potential(j) - pressure : 0;
    }
  }

  /** The net reservoir volume rate toward the surface. */
  double netInflow() {
    double sum = -face.volume(face.storing);
    for (int j = 0; j < face.count; j++) {
      sum += face.coefficient(j, face.volumeFactor, drawdown[j] > 0) * drawdown[j];
    }
    return sum;
  }

  /**
   * Writes the recovered flows; returns the share of each component in the wellbore's pool that is
   * not given back.
   */
  double[] write(SourceFlow flow) {
    for (int j = 0; j < face.count; j++) {
      drawdown[j] = face.allows(drawdown[j] > 0) ? drawdown[j] : 0;
    }
    return face.setting.segments().exist()
        ? Allotment.bySegment(face, point, drawdown, flow)
        : Allotment.mixed(face, point, drawdown, flow);
  }
}
