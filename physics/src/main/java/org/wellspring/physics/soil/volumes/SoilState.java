package org.wellspring.physics.soil.volumes;

import java.util.Arrays;
import java.util.Map;
import org.wellspring.participant.Snapshot;
import org.wellspring.physics.soil.InitialHead;
import org.wellspring.physics.soil.SoilDomain;
import org.wellspring.physics.soil.SoilField;

/**
 * The soil at one time. No array changes once the state is made.
 *
 * @param rates dV/dt over the step that led here, by unknown
 * @param lowest the least V so far, by unknown
 * @param inflow by patch and continuum, since the start, as is {@code runoff}
 * @param exchanged one value
 */
record SoilState(
    double[] psi,
    double[] stored,
    double[] rates,
    double[] lowest,
    double[] highest,
    double[] inflow,
    double[] runoff,
    double[] exchanged) {
  /** A change in water content that is too small to steer the steps. */
  private static final double NEGLIGIBLE = 1e-8;

  static SoilState initial(SoilCells cells) {
    SoilDomain domain = cells.soil.domain();
    double[] psi = new double[cells.unknowns];
    double[] stored = new double[cells.unknowns];
    for (int i = 0; i < psi.length; i++) {
      int cell = i / cells.continua;
      InitialHead head = cells.soil.initial().get(i % cells.continua);
      psi[i] = head.at(domain.centre(cell, 0), domain.centre(cell, 1), domain.centre(cell, 2));
      stored[i] = cells.media[i].at(psi[i]).stored;
    }
    double[] none = new double[SoilField.INFLOW.size(cells.soil)];
    return new SoilState(
        psi, stored, new double[psi.length], stored, stored, none, none, new double[1]);
  }

  /** The state after a step, whose balance holds at these heads. */
  SoilState after(double seconds, double[] heads, WaterBalance balance) {
    SoilState next =
        new SoilState(
            heads,
            new double[heads.length],
            new double[heads.length],
            new double[heads.length],
            new double[heads.length],
            inflow.clone(),
            runoff.clone(),
            new double[] {exchanged[0] + seconds * Arrays.stream(balance.exchange).sum()});
    for (int i = 0; i < heads.length; i++) {
      next.stored[i] = balance.values[i].stored;
      next.rates[i] = (next.stored[i] - stored[i]) / seconds;
      next.lowest[i] = Math.min(lowest[i], next.stored[i]);
      next.highest[i] = Math.max(highest[i], next.stored[i]);
    }
    for (OpenFace face : balance.openFaces) {
      next.inflow[face.account] += seconds * face.inflow;
      next.runoff[face.account] += seconds * face.runoff;
    }
    return next;
  }

  /**
   * The water that the step from an earlier state has misplaced, dt/2 times the change of dV/dt, in
   * per cent of the range that the cells' storage has covered so far. The worse continuum counts.
   */
  double errorSince(SoilState before, double seconds, SoilCells cells) {
    double worst = 0;
    for (int c = 0; c < cells.continua; c++) {
      double misplaced = 0;
      double range = 0;
      for (int i = c; i < psi.length; i += cells.continua) {
        misplaced += cells.volumes[i] * Math.abs(rates[i] - before.rates[i]) * seconds / 2;
        range += cells.volumes[i] * (highest[i] - lowest[i] + NEGLIGIBLE);
      }
      worst = Math.max(worst, 100 * misplaced / range);
    }
    return worst;
  }

  Snapshot snapshot() {
    return new Snapshot(
        Map.of(
            "psi", psi,
            "stored", stored,
            "rates", rates,
            "lowest", lowest,
            "highest", highest,
            "inflow", inflow,
            "runoff", runoff,
            "exchanged", exchanged));
  }

  static SoilState of(Snapshot snapshot) {
    return new SoilState(
        snapshot.get("psi"),
        snapshot.get("stored"),
        snapshot.get("rates"),
        snapshot.get("lowest"),
        snapshot.get("highest"),
        snapshot.get("inflow"),
        snapshot.get("runoff"),
        snapshot.get("exchanged"));
  }
}
