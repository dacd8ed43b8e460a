package org.wellspring.physics.singular;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Port;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;

/**
 * The participant that owns one well, on linear elements. It reads the background pressure, adds
 * its own singular part, and solves for its strengths, pressures and axial flows. It answers with
 * its strengths as a linear function of the background.
 *
 * <p>Flows are divided by k/mu. They are the one into the heel, the mean in each element, and the
 * one out of the toe.
 */
public final class BoreFlow implements Participant {
  static final String BACKGROUND = "background";
  static final String OFFSET = "offset";
  static final String SLOPES = "slopes";
  static final String PRESSURE = "pressure";
  static final String OUTFLOW = "outflow";
  static final String RATE = "rate";

  private final SteadyFlow flow;
  private final Bore well;
  private final int nodes;
  private final int flows;
  private final int size;
  private DMatrixRMaj linearPart = new DMatrixRMaj(0, 0);

  /** Each unknown's derivatives by the background, and last its value where that is zero. */
  private final DMatrixRMaj response;

  public BoreFlow(SteadyFlow flow, Bore well) {
    this.flow = flow;
    this.well = well;
    nodes = well.nodes();
    flows = 2 * nodes;
    size = 3 * nodes + 1;
    response = new DMatrixRMaj(size, nodes + 1);
  }

  @Override
  public List<Port> ports() {
    return List.of(
        new Port.Input(well.port(BACKGROUND), "Pa", nodes),
        new Port.Output(well.port(OFFSET), "Pa", nodes),
        new Port.Output(well.port(SLOPES), "1", nodes * nodes),
        new Port.Output(well.port(PRESSURE), "Pa", nodes),
        new Port.Output(well.port(OUTFLOW), "m2/s", nodes),
        new Port.Output(well.port(RATE), "m3/s", 1));
  }

  @Override
  public void begin(Step step, Outputs out) {
    if (linearPart.numRows == 0) {
      linearPart = assemble();
    }
    linearise(new double[size]);
    publish(out);
  }

  /** Rows: the inflow law and the balance at each node, then the heel, each element and the toe. */
  private DMatrixRMaj assemble() {
    DMatrixRMaj matrix = new DMatrixRMaj(size, size);
    CommonOps_DDRM.insert(flow.singularPart(well).along(well), matrix, 0, 0);
    for (BorePoint point : BorePoint.of(well)) {
      double skin = well.skin().applyAsDouble(point.distance()) / (2 * Math.PI);
      double leak = well.leak().applyAsDouble(point.distance());
      for (int pair = 0; pair < 4; pair++) {
        int row = point.element() + pair / 2;
        int column = point.element() + pair % 2;
        double mean = point.meanWeight(well, pair / 2) * point.hat(pair % 2);
        matrix.add(row, column, skin * mean);
        matrix.add(row, nodes + column, -mean);
        matrix.add(nodes + row, column, leak * mean * well.share(row));
      }
    }
    for (int node = 0; node < nodes; node++) {
      matrix.set(nodes + node, flows + node, -1);
      matrix.set(nodes + node, flows + node + 1, 1);
      if (node > 0) {
        matrix.set(flows + node, nodes + node - 1, -1);
        matrix.set(flows + node, nodes + node, 1);
      }
    }
    matrix.set(flows, well.heel().holdsPressure() ? nodes : flows, 1);
    matrix.set(size - 1, well.toe().holdsPressure() ? flows - 1 : size - 1, 1);
    return matrix;
  }

  /** Eliminates the well's unknowns, with friction linearised about a state. */
  private void linearise(double[] state) {
    DMatrixRMaj matrix = linearPart.copy();
    DMatrixRMaj sources = new DMatrixRMaj(size, nodes + 1);
    for (int node = 0; node < nodes; node++) {
      sources.set(node, node, -1);
    }
    for (int element = 0; element < nodes - 1; element++) {
      int row = flows + 1 + element;
      double length = well.stations().width(element);
      double rate = state[row] * flow.mobility();
      double change = 1e-6 * Math.abs(rate) + 1e-12;
      double gradient = well.friction().applyAsDouble(rate);
      double slope = (well.friction().applyAsDouble(rate + change) - gradient) / change;
      matrix.set(row, row, length * slope * flow.mobility());
      sources.set(row, nodes, length * (slope * rate - gradient));
    }
    sources.set(flows, nodes, target(well.heel()));
    sources.set(size - 1, nodes, target(well.toe()));
    if (!CommonOps_DDRM.solve(matrix, sources, response)) {
      response.fill(Double.NaN);
    }
  }

  private double target(Bore.End end) {
    return end.holdsPressure() ? end.value() : end.value() / flow.mobility();
  }

  private double[] respond(double[] background) {
    double[] state = new double[size];
    for (int row = 0; row < size; row++) {
      state[row] = response.get(row, nodes);
      for (int node = 0; node < nodes; node++) {
        state[row] += response.get(row, node) * background[node];
      }
    }
    return state;
  }

  private void publish(Outputs out) {
    out.put(well.port(OFFSET), CommonOps_DDRM.extract(response, 0, nodes, nodes, nodes + 1).data);
    out.put(well.port(SLOPES), CommonOps_DDRM.extract(response, 0, nodes, 0, nodes).data);
  }

  /** One Newton step. The residual is how far it moves the well from what the rock has assumed. */
  @Override
  public Outcome solve(Step step, Inputs in, Outputs out) {
    double[] background = in.get(well.port(BACKGROUND));
    double[] assumed = respond(background);
    linearise(assumed);
    double[] state = respond(background);
    publish(out);
    out.put(well.port(PRESSURE), Arrays.copyOfRange(state, nodes, flows));
    out.put(
        well.port(OUTFLOW),
        Arrays.stream(state, 0, nodes).map(value -> value * flow.mobility()).toArray());
    out.put(well.port(RATE), new double[] {state[flows] * flow.mobility()});
    double change = 0;
    double scale = Double.MIN_NORMAL;
    for (int node = 0; node < nodes; node++) {
      change =
          Math.max(
              change,
              Math.abs(state[node] - assumed[node])
                  + Math.abs(state[nodes + node] - assumed[nodes + node]));
      // A well at rest is measured against its pressure, whose round-off is all that moves it.
      scale = Math.max(scale, Math.abs(state[node]) + 1e-3 * Math.abs(state[nodes + node]));
    }
    return new Outcome.Solved(change / scale, 0, "well " + well.name(), 0);
  }

  /** Steady flow has no history. */
  @Override
  public void accept(Step step) {}

  @Override
  public Snapshot snapshot() {
    return new Snapshot(Map.of());
  }

  @Override
  public void restore(Snapshot snapshot) {}
}
