package org.wellspring.physics.well;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.wellspring.physics.segment.PipeLoss;
import org.wellspring.physics.segment.Segment;
import org.wellspring.physics.segment.Segments;
import org.wellspring.physics.segment.Valve;

/**
 * A segmented well's equations in each segment's pressure and flow, linearised at fixed mixtures:
 *
 * <pre>
 * flow = inflow from the rock + flows of its inlets - storing
 * pressure = its outlet's + column + friction or valve + gain in momentum flux</pre>
 *
 * In the top segment the control stands for the second. Segments are numbered from the toe, so that
 * elimination fills little. Flows are scaled by the well's conductance, which puts all in Pa.
 */
final class SegmentEquations {
  /** A connection that may not flow keeps this share of its slope, lest a branch float. */
  private static final double LEAK = 1e-9;

  private static final double NUDGE = 1e-6;

  private final Sandface face;
  private final SegmentFluid fluid;
  private final Segments segments;
  private final DMatrixSparseTriplet terms;
  private final DMatrixRMaj residual;
  private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
      LinearSolverFactory_DSCC.lu(FillReducing.NONE);

  /** Each connection's slope in its segment's balance, and in the control. */
  private final double[] inBalance;

  private final double[] inControl;

  /** The parcels a second that count as 1 Pa. */
  private double unit = 1;

  SegmentEquations(Sandface face, SegmentFluid fluid) {
    this.face = face;
    this.fluid = fluid;
    segments = face.setting.segments();
    terms = new DMatrixSparseTriplet(2 * fluid.count, 2 * fluid.count, 10 * fluid.count);
    residual = new DMatrixRMaj(2 * fluid.count, 1);
    inBalance = new double[face.count];
    inControl = new double[face.count];
  }

  /** The place of a segment's flow and of its balance. */
  private int flow(int s) {
    return 2 * (fluid.count - 1 - s);
  }

  /** The place of its pressure, and of the equation for that. */
  private int pressure(int s) {
    return flow(s) + 1;
  }

  /** Linearises about the published iterate; false if the result is singular. */
  boolean factor(OperatingPoint control, boolean[] draws, boolean[] open) {
    terms.reshape(2 * fluid.count, 2 * fluid.count);
    residual.zero();
    unit = Arrays.stream(face.conductance).sum() + Double.MIN_NORMAL;
    for (int s = 0; s < fluid.count; s++) {
      unit += fluid.storingByPressure(s);
    }
    addBalances(draws, open);
    addControl(control, draws, open);
    for (int s = 1; s < fluid.count; s++) {
      addPipe(s);
    }
    DMatrixSparseCSC matrix = DConvertMatrixStruct.convert(terms, (DMatrixSparseCSC) null);
    CommonOps_DSCC.duplicatesAdd(matrix, null);
    return solver.setA(matrix);
  }

  private void addBalances(boolean[] draws, boolean[] open) {
    for (int j = 0; j < face.count; j++) {
      int s = face.completion(j).segment();
      inBalance[j] =
          (open[j] ? 1 : LEAK)
              * fluid.parcelsIn(draws[j] ? face.drawing : face.giving, 3 * j)
              / unit;
      residual.data[flow(s)] -= inBalance[j] * (face.potential(j) - fluid.pressure[0]);
      terms.addItem(flow(s), pressure(s), inBalance[j]);
    }
    for (int s = 0; s < fluid.count; s++) {
      residual.data[flow(s)] += (fluid.flow[s] + fluid.storing(s)) / unit;
      terms.addItem(flow(s), flow(s), 1);
      terms.addItem(flow(s), pressure(s), fluid.storingByPressure(s) / unit + LEAK * LEAK);
      if (s > 0) {
        residual.data[flow(fluid.outlet[s])] -= fluid.flow[s] / unit;
        terms.addItem(flow(fluid.outlet[s]), flow(s), -1);
      }
    }
  }

  /** A rate is held as the sum over the rock and the storage, which is how the well is booked. */
  private void addControl(OperatingPoint control, boolean[] draws, boolean[] open) {
    Limit limit = control.limit();
    double[] weights = control.rateWeights(face);
    double[] slopes = new double[fluid.count];
    double sum = control.pressureWeight() + Double.MIN_NORMAL;
    slopes[0] = sum;
    for (int j = 0; j < face.count; j++) {
      inControl[j] = (open[j] ? 1 : LEAK) * face.coefficient(j, weights, draws[j]);
      slopes[face.completion(j).segment()] += inControl[j];
      sum += inControl[j];
    }
    for (int s = 0; s < fluid.count; s++) {
      double[] mixture = fluid.mixture[s];
      double slope =
          fluid.storingByPressure(s)
              * (weights[0] * mixture[0] + weights[1] * mixture[1] + weights[2] * mixture[2]);
      slopes[s] += slope;
      sum += slope;
    }
    for (int s = 0; s < fluid.count; s++) {
      terms.addItem(pressure(0), pressure(s), slopes[s] / sum);
    }
    for (int j = 0; j < face.count; j++) {
      inControl[j] /= sum;
    }
    residual.data[pressure(0)] =
        (limit == null
                ? fluid.pressure[0] - control.pressure()
                : -limit.excess(face, fluid.pressure[0]))
            / sum;
  }

  private void addPipe(int s) {
    int row = pressure(s);
    Segment segment = segments.all().get(s);
    Valve valve = segment.valve();
    if (valve != null && valve.constriction() == 0) {
      residual.data[row] = fluid.flow[s] / unit;
      terms.addItem(row, flow(s), 1);
      return;
    }
    int up = fluid.upstream(s);
    double nudge = Math.copySign(NUDGE * (Math.abs(fluid.flow[s]) + unit), fluid.flow[s]);
    double loss = loss(s, fluid.flow[s], up);
    residual.data[row] +=
        fluid.pressure[s] - fluid.pressure[fluid.outlet[s]] - fluid.column(s) - loss;
    terms.addItem(row, pressure(s), 1 - fluid.column(s) * fluid.compressibility[s]);
    terms.addItem(row, pressure(fluid.outlet[s]), -1);
    terms.addItem(row, pressure(up), loss * fluid.compressibility[up]);
    terms.addItem(row, flow(s), -unit * (loss(s, fluid.flow[s] + nudge, up) - loss) / nudge);
    addMomentumFlux(s, s, segment.area(), -1);
    addMomentumFlux(
        fluid.outlet[s],
        s,
        Math.max(segment.area(), segments.all().get(fluid.outlet[s]).area()),
        1);
  }

  /** The flows here are means over the time that the well stands too, but the losses are not. */
  private double massRate(double flow, int up) {
    return flow * fluid.mass[up] / face.efficiency();
  }

  private double loss(int s, double flow, int up) {
    return PipeLoss.of(segments, s, massRate(flow, up), fluid.density(up), fluid.viscosity[up]);
  }

  /** Enters the momentum flux of one segment in the pressure equation of another, or its own. */
  private void addMomentumFlux(int in, int of, double area, double sign) {
    if (segments.acceleration()
        && in > 0
        && segments.all().get(in).valve() == null
        && fluid.flow[of] != 0) {
      int up = fluid.upstream(of);
      double head =
          sign * PipeLoss.momentumFlux(massRate(fluid.flow[of], up), fluid.density(up), area);
      residual.data[pressure(in)] += head;
      terms.addItem(pressure(in), flow(of), unit * 2 * head / fluid.flow[of]);
      terms.addItem(pressure(in), pressure(up), -head * fluid.compressibility[up]);
    }
  }

  /**
   * Takes at most a share of Newton's step, and less where a pressure would lose most of itself.
   *
   * @return the largest change of the whole step, in Pa
   */
  double advance(double most) {
    DMatrixRMaj step = new DMatrixRMaj(2 * fluid.count, 1);
    solver.solve(residual, step);
    double share = most;
    double largest = 0;
    for (int s = 0; s < fluid.count; s++) {
      double fall = step.data[pressure(s)];
      double room =
          (fall > 0 ? 0.6 : 2) * Math.abs(fluid.pressure[s]) + (face.holdsGas() ? 0 : 1e5);
      share = Math.min(share, room / (Math.abs(fall) + Double.MIN_NORMAL));
      largest = Math.max(largest, Math.max(Math.abs(fall), Math.abs(step.data[flow(s)])));
    }
    for (int s = 0; s < fluid.count; s++) {
      fluid.pressure[s] -= share * step.data[pressure(s)];
      fluid.flow[s] -= share * unit * step.data[flow(s)];
    }
    return largest;
  }

  /** Eliminates the flows from the factored equations. */
  Sensitivity sensitivity() {
    int probes = face.probeCount();
    DMatrixRMaj causes = new DMatrixRMaj(2 * fluid.count, probes);
    for (int j = 0; j < face.count; j++) {
      causes.add(flow(face.completion(j).segment()), face.probe[j], inBalance[j]);
      causes.add(pressure(0), face.probe[j], inControl[j]);
    }
    DMatrixRMaj effects = causes.createLike();
    solver.solve(causes, effects);
    double[][] weights = new double[fluid.count][];
    double[][] storage = new double[fluid.count][3];
    for (int s = 0; s < fluid.count; s++) {
      weights[s] =
          Arrays.copyOfRange(effects.data, pressure(s) * probes, (pressure(s) + 1) * probes);
      for (int c = 0; c < 3; c++) {
        storage[s][c] = fluid.storingByPressure(s) * fluid.mixture[s][c];
      }
    }
    return new Sensitivity(weights, storage);
  }
}
