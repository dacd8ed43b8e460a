package org.wellspring.physics.soil.volumes;

import org.wellspring.physics.soil.MediumValues;

/**
 * The flow across a face for a unit of saturated conductance, with its slopes.
 *
 * <p>The relative conductivity k is the mean of both sides', which is of second order, wherever the
 * mesh resolves it. The mean is the upstream value less a correction. A minmod limiter keeps the
 * correction's flow within half of what the difference in suction drives, so that a steep k, as
 * near saturation for small n, cannot make heads oscillate.
 */
final class FaceFlux {
  double flow;
  double byFirst;
  double bySecond;

  /** One side of a face: its pressure head, k and dk/dpsi. */
  static final class End {
    double psi;
    double relative;
    double slope;

    void set(double head, MediumValues values, double saturatedConductivity) {
      psi = head;
      relative = values.conductivity / saturatedConductivity;
      slope = values.conductivitySlope / saturatedConductivity;
    }
  }

  /** Finds the flow from the first side to the second, which lies lower by {@code drop}. */
  void between(End first, End second, double drop) {
    double difference = first.psi - second.psi + drop;
    if (difference >= 0) {
      downstream(first, second, difference);
    } else {
      downstream(second, first, -difference);
      double byUpstream = byFirst;
      flow = -flow;
      byFirst = -bySecond;
      bySecond = -byUpstream;
    }
  }

  private void downstream(End up, End down, double difference) {
    flow = up.relative * difference;
    byFirst = up.slope * difference + up.relative;
    bySecond = -up.relative;
    double excess = (up.relative - down.relative) / 2;
    double suction = (Math.min(up.psi, 0) - Math.min(down.psi, 0)) / 2;
    if (Math.signum(excess) * Math.signum(suction) <= 0) {
      return;
    }
    if (Math.abs(excess * difference) <= Math.abs(up.relative * suction)) {
      flow -= excess * difference;
      byFirst -= up.slope / 2 * difference + excess;
      bySecond += down.slope / 2 * difference + excess;
    } else {
      flow -= up.relative * suction;
      byFirst -= up.slope * suction + (up.psi < 0 ? up.relative / 2 : 0);
      bySecond += down.psi < 0 ? up.relative / 2 : 0;
    }
  }
}
