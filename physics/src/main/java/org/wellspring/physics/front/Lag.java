package org.wellspring.physics.front;

import java.util.Arrays;
import org.wellspring.physics.grid.Connections;

/** The error of holding the mobilities, and so the total flux, through a step. */
final class Lag {
  /** Makes a step change the mobilities by about 2 % at the default step tolerance... */
  private static final double CHANGE_WEIGHT = 60;

  /** ...and flush about 2 % of the pores, since wells report their mean over it. */
  private static final double FLUSH_WEIGHT = 60;

  private Lag() {}

  /** The estimate for a flood that has moved on from some saturations. */
  static double error(Flood flood, double[] start) {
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
      double moved = flood.poreVolume[cell] * Math.abs(flood.saturation[cell] - start[cell]);
      double before = phases.at(cell, start[cell]).total();
      double after = phases.at(cell, flood.saturation[cell]).total();
      change += passing[cell] * 2 * Math.abs(after - before) / (after + before);
      flow += passing[cell];
      displaced += moved;
      pores += flood.poreVolume[cell];
    }
    double relative = change / (flow + 1e-9 * pores / flood.seconds);
    double flush =
        Math.min(flood.seconds * Arrays.stream(flood.draw).sum(), 10 * displaced) / pores;
    return Math.max(CHANGE_WEIGHT * relative * relative, FLUSH_WEIGHT * flush * flush);
  }
}
