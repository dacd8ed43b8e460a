package org.wellspring.physics.well;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Port;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;
import org.wellspring.physics.reservoir.Fields;

/** A well's side of the group control: it offers rates, and is given an allowance. */
final class GroupLink {
  private final String well;
  private final double gravity;

  /** The pressure in the well's cells at the last accepted step; empty if it was shut then. */
  private double[] accepted = {};

  private double[] latest = {};

  GroupLink(String well, double gravity) {
    this.well = well;
    this.gravity = gravity;
  }

  List<Port> ports() {
    return List.of(
        new Port.Output(Offer.fieldOf(well), "SI", Offer.SIZE),
        new Port.Input(Allowance.fieldOf(well), "SI", Allowance.SIZE));
  }

  /** The well's own limits and its allowance. */
  List<Limit> limits(Sandface face, Inputs in) {
    double[] meanState = in.get(Fields.MEAN_STATE);
    List<Limit> limits = Limit.of(face, meanState);
    Allowance allowance = Allowance.of(in.get(Allowance.fieldOf(well)));
    if (Double.isFinite(allowance.rate())) {
      limits.add(
          Limit.of(WellReport.Mode.GROUP, allowance.kind(), allowance.rate(), face, meanState));
    }
    return limits;
  }

  /** Makes the offer of a well, which has no sandface if it is shut. */
  void offer(@Nullable Sandface face, Step step, Inputs in, Outputs out) {
    if (face == null) {
      latest = new double[0];
      double[] none = new double[4];
      out.put(Offer.fieldOf(well), new Offer(WellReport.Mode.SHUT, none, none, none).toField());
      return;
    }
    double[] pressure = in.get(Fields.PRESSURE);
    double[] meanState = in.get(Fields.MEAN_STATE);
    face.loadPressure(pressure);
    face.loadAmounts(in);
    double[] volumes = MeanVolumes.perSurfaceVolume(face, meanState);
    Wellbore bore = new Wellbore(face, gravity);
    OperatingPoint point =
        step.iteration() == 0
            ? bore.solveWithHead(limits(face, in), true)
            : bore.solve(limits(face, in), true);
    double[] present = rates(face, point, volumes);
    double[] capacity = rates(face, bore.solve(Limit.of(face, meanState), true), volumes);
    // A well's share lowers its cells' pressure, so a potential at the predicted one would swing.
    face.loadPressure(accepted.length == 0 ? pressure : accepted);
    double[] potential = rates(face, bore.solve(List.of(), true), volumes);
    boolean outdated = potential[WellReport.RESERVOIR] < 0.5 * capacity[WellReport.RESERVOIR];
    out.put(
        Offer.fieldOf(well),
        new Offer(point.mode(), present, capacity, outdated ? capacity : potential).toField());
  }

  private static double[] rates(Sandface face, OperatingPoint point, double[] volumes) {
    double[] rates = new double[4];
    if (point.mode() == WellReport.Mode.STOPPED) {
      return rates;
    }
    if (face.setting.control() instanceof WellControl.Injector injector) {
      int phase = injector.phase().ordinal();
      rates[phase] = -Limit.stopped(face).excess(face, point.pressure()) / face.volumeFactor[phase];
    } else {
      for (int j = 0; j < face.count; j++) {
        double drawdown = face.allowedDrawdown(j, point.pressure());
        for (int c = 0; c < 3; c++) {
          rates[c] += face.coefficient(j, c, drawdown > 0) * drawdown;
        }
      }
    }
    for (int c = 0; c < 3; c++) {
      rates[c] = Math.max(rates[c], 0) / face.efficiency();
      rates[WellReport.RESERVOIR] += volumes[c] * rates[c];
    }
    return rates;
  }

  void settle(Inputs in) {
    latest = in.get(Fields.PRESSURE);
  }

  void accept() {
    accepted = latest;
  }

  void save(Map<String, double[]> arrays) {
    arrays.put("cell-pressure", accepted);
  }

  void restore(Snapshot snapshot) {
    accepted = snapshot.get("cell-pressure");
  }
}
