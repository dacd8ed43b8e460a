package org.wellspring.physics.tracking;

import org.wellspring.physics.front.Flood;

/** The volume rates into and out of each cell through one step, in m3/s. */
final class Currents {
  /** For each cell, the larger of all that enters and all that leaves. */
  final double[] throughput;

  /** For each cell, what sources feed it, and the share of water in that. */
  final double[] injection;

  final double[] injectedFlow;

  private final double[] outflow;

  // For each cell and axis
  private final double[] fed;
  private final double[] drawn;

  Currents(Plane plane, Flood flood) {
    int cells = plane.cells();
    throughput = new double[cells];
    injection = new double[cells];
    injectedFlow = new double[cells];
    outflow = new double[Plane.SIDES * cells];
    fed = new double[2 * cells];
    drawn = new double[2 * cells];
    for (int cell = 0; cell < cells; cell++) {
      injection[cell] = flood.waterIn(cell) + flood.oilIn(cell);
      injectedFlow[cell] = injection[cell] > 0 ? flood.waterIn(cell) / injection[cell] : 0;
      double in = injection[cell];
      double out = flood.draw[cell];
      for (int side = 0; side < Plane.SIDES; side++) {
        if (plane.neighbour(cell, side) >= 0) {
          double rate = plane.outward(cell, side) * flood.totalFlux[plane.face(cell, side)];
          outflow[Plane.SIDES * cell + side] = rate;
          in += Math.max(0, -rate);
          out += Math.max(0, rate);
        }
      }
      throughput[cell] = Math.max(in, out);
      share(cell, injection[cell], 1, fed);
      share(cell, flood.draw[cell], -1, drawn);
    }
  }

  /** A source works in each sweep as far as it balances that sweep's faces. */
  private void share(int cell, double rate, int sign, double[] byAxis) {
    double first = Math.max(0, sign * (out(cell, 0) + out(cell, 1)));
    double second = Math.max(0, sign * (out(cell, 2) + out(cell, 3)));
    byAxis[2 * cell + 1] = second > 0 ? rate * (second / (first + second)) : 0;
    byAxis[2 * cell] = rate - byAxis[2 * cell + 1];
  }

  /** Through a side; negative inward. */
  double out(int cell, int side) {
    return outflow[Plane.SIDES * cell + side];
  }

  /** The part of the injection that belongs to the sweep along an axis. */
  double fed(int cell, int axis) {
    return fed[2 * cell + axis];
  }

  /** The same of what sources draw. */
  double drawn(int cell, int axis) {
    return drawn[2 * cell + axis];
  }
}
