package org.wellspring.physics.well;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Port;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;
import org.wellspring.physics.reservoir.Fields;

/** A well's side of the group control: it offers rates, and is given an allowance. */
final class GroupLink {
  private final String well;

  /** The pressure in the well's cells at the last accepted step; empty if it was shut then. */
  private double[] accepted = {};

  private double[] latest = {};

  GroupLink(String well) {
    this.well = well;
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

  void offerNothing(Outputs out) {
    latest = new double[0];
    double[] none = new double[4];
    out.put(Offer.fieldOf(well), new Offer(WellReport.Mode.SHUT, none, none, none).toField());
  }

  void offer(Sandface face, Bore bore, Step step, Inputs in, Outputs out) {
    double[] pressure = in.get(Fields.PRESSURE);
    double[] meanState = in.get(Fields.MEAN_STATE);
    face.loadPressure(pressure);
    face.loadAmounts(in);
    double[] volumes = MeanVolumes.perSurfaceVolume(face, meanState);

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
    if (point.mode() == WellReport.Mode.STOPPED) {
      return new double[4];
    }
    double[] rates = Arrays.copyOf(face.surfaceRates(point.pressure()), 4);
    for (int c = 0; c < 3; c++) {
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
