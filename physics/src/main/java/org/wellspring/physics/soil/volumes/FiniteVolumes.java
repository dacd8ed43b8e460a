package org.wellspring.physics.soil.volumes;

import java.util.List;
import java.util.Optional;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Port;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;
import org.wellspring.physics.soil.MediumValues;
import org.wellspring.physics.soil.Soil;
import org.wellspring.physics.soil.SoilField;
import org.wellspring.physics.soil.SoilMaterial;
import org.wellspring.physics.soil.SoilSolver;
import org.wellspring.physics.soil.WaterExchange;

/** Richards flow in mixed form, with both continua and their exchange in one Newton iteration. */
public final class FiniteVolumes implements SoilSolver {
  private final Soil soil;
  private final SoilCells cells;
  private final WaterBalance balance;
  private final Newton newton;
  private final List<PointHeads> points;
  private SoilState accepted;
  private SoilState trial;

  public FiniteVolumes(Soil soil) {
    this.soil = soil;
    cells = new SoilCells(soil);
    balance = new WaterBalance(cells);
    newton = new Newton(balance);
    points = soil.points().stream().map(point -> new PointHeads(soil.domain(), point)).toList();
    accepted = SoilState.initial(cells);
    trial = accepted;
  }

  @Override
  public List<Port> ports() {
    return SoilField.ports(soil);
  }

  @Override
  public Outcome solve(Step step, Inputs in, Outputs out) {
    double[] psi = accepted.psi().clone();
    balance.prepare(step, accepted.stored());
    boolean solved = newton.solve(psi, accepted.stored());
    int worst = newton.worst();
    if (!solved) {
      return new Outcome.Failed(cells.label(worst), cause(psi), Math.abs(balance.residual[worst]));
    }
    trial = accepted.after(step.size(), psi, balance);
    publish(trial, out);
    double error = trial.errorSince(accepted, step.size(), cells);
    return new Outcome.Solved(0, error, "", newton.linearIterations());
  }

  private String cause(double[] psi) {
    return balance.openFaces.stream()
        .map(face -> face.impossibleDemand(psi[face.unknown]))
        .flatMap(Optional::stream)
        .findFirst()
        .orElse("the water balance does not converge");
  }

  @Override
  public void publish(Outputs out) {
    publish(accepted, out);
  }

  private void publish(SoilState state, Outputs out) {
    double[] psi = state.psi();
    int continua = cells.continua;
    balance.evaluateMedia(psi);
    MediumValues[] values = balance.values;
    double[] storage = new double[continua];
    double[] contents = new double[psi.length];
    for (int i = 0; i < psi.length; i++) {
      storage[i % continua] += cells.volumes[i] * state.stored()[i];
      contents[i] = values[i].content;
    }
    double[] exchange = new double[cells.materials.length];
    for (int cell = 0; continua == 2 && cell < exchange.length; cell++) {
      int m = 2 * cell + Soil.MATRIX;
      int f = 2 * cell + Soil.FRACTURE;
      WaterExchange law = cells.materials[cell].exchange();
      exchange[cell] =
          law.coefficient(values[m].conductivity, values[f].conductivity) * (psi[f] - psi[m]);
    }
    out.put(SoilField.STORAGE.port(), storage);
    out.put(SoilField.INFLOW.port(), state.inflow());
    out.put(SoilField.RUNOFF.port(), state.runoff());
    out.put(SoilField.EXCHANGED.port(), state.exchanged());
    out.put(SoilField.UNKNOWNS.port(), new double[] {psi.length});
    out.put(SoilField.HEAD.port(), psi);
    out.put(SoilField.CONTENT.port(), contents);
    out.put(SoilField.EXCHANGE.port(), exchange);
    publishPoints(psi, out);
  }

  private void publishPoints(double[] psi, Outputs out) {
    int continua = cells.continua;
    double[] heads = new double[points.size() * continua];
    double[] contents = new double[heads.length];
    for (int i = 0; i < heads.length; i++) {
      Soil.ObservationPoint point = soil.points().get(i / continua);
      SoilMaterial material = soil.materialAt(point.x(), point.y(), point.z());
      heads[i] = points.get(i / continua).at(psi, continua, i % continua);
      contents[i] = material.media().get(i % continua).at(heads[i]).content;
    }
    out.put(SoilField.POINT_HEAD.port(), heads);
    out.put(SoilField.POINT_CONTENT.port(), contents);
  }

  @Override
  public void accept(Step step) {
    accepted = trial;
  }

  @Override
  public Snapshot snapshot() {
    return accepted.snapshot();
  }

  @Override
  public void restore(Snapshot snapshot) {
    accepted = SoilState.of(snapshot);
    trial = accepted;
  }
}
