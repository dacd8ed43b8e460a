package org.wellspring.physics.front;

import java.util.Arrays;
import java.util.Map;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;
import org.wellspring.physics.grid.Connections;
import org.wellspring.physics.reservoir.Fields;

/**
 * The error of holding the mobilities, and so the total flux, through a step.
 *
 * @param flux the total flux of the last accepted step
 * @param seconds its length; 0 before the first
 */
record Lag(double[] flux, double seconds) {
  static final Lag NONE = new Lag(new double[0], 0);

  /** Makes a step change the mobilities by about 2 % at the default step tolerance... */
  private static final double CHANGE_WEIGHT = 60;

  /** ...flush about 2 % of the pores, since wells report their mean over it... */
  private static final double FLUSH_WEIGHT = 60;

  /**
   * ...and change the total flux by 20 %. Where gravity drives that, longer steps make it swing.
   */
  private static final double SWING_WEIGHT = 0.6;

  /** A swing counts against all flow in the step, plus this share of the pores. */
  private static final double CALM = 2e-4;

  /** The estimate for a flood that has moved on from some saturations. */
  double error(Step step, Flood flood, double[] start) {
    Connections faces = flood.domain.grid().connections();
    double[] passing = flood.draw.clone();
    for (int face = 0; face < faces.count(); face++) {
      passing[flood.totalFlux[face] > 0 ? faces.first()[face] : faces.second()[face]] +=
          Math.abs(flood.totalFlux[face]);
    }
    TwoPhase phases = flood.phases();
    double change = 0;
    double flow = 0;
    double displaced = 0;
    double pores = 0;
    for (int cell = 0; cell < start.length; cell++) {
      double before = phases.at(cell, start[cell]).total();
      double after = phases.at(cell, flood.saturation[cell]).total();
      change += passing[cell] * 2 * Math.abs(after - before) / (after + before);
      flow += passing[cell];
      displaced += flood.poreVolume[cell] * Math.abs(flood.saturation[cell] - start[cell]);
      pores += flood.poreVolume[cell];
    }
    double relative = change / (flow + 1e-9 * pores / flood.seconds);
    double drawn = flood.seconds * Arrays.stream(flood.draw).sum();
    double flush = Math.max(displaced, Math.min(drawn, 10 * displaced)) / pores;
    double swing = swing(step, flood.totalFlux) / (flow + CALM * pores / flood.seconds);
    return Math.max(
        CHANGE_WEIGHT * relative * relative,
        Math.max(FLUSH_WEIGHT * flush * flush, SWING_WEIGHT * swing * swing));
  }

  /** How much the total flux will change through a step, if it goes on as in the last. */
  private double swing(Step step, double[] now) {
    if (seconds == 0 || step.restart()) {
      return 0;
    }
    double sum = 0;
    for (int face = 0; face < now.length; face++) {
      sum += Math.abs(now[face] - flux[face]);
    }
    return sum * Math.min(3, step.size() / seconds);
  }

  void save(Map<String, double[]> arrays) {
    arrays.put(Fields.TOTAL_FLUX, flux);
    arrays.put("last-step", new double[] {seconds});
  }

  static Lag of(Snapshot snapshot) {
    return new Lag(snapshot.get(Fields.TOTAL_FLUX), snapshot.get("last-step")[0]);
  }
}
