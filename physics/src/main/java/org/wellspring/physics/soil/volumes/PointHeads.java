package org.wellspring.physics.soil.volumes;

import java.util.Arrays;
import org.wellspring.physics.soil.Soil;
import org.wellspring.physics.soil.SoilDomain;

/** Heads at a point: linear between the cells' centres, and level beyond the outermost ones. */
final class PointHeads {
  private final int[] corners = new int[8];
  private final double[] weights = new double[8];

  PointHeads(SoilDomain domain, Soil.ObservationPoint point) {
    double[] position = {point.x(), point.y(), point.z()};
    Arrays.fill(weights, 1);
    for (int axis = 0; axis < 3; axis++) {
      int stride = domain.stride(axis);
      int low = 0;
      while (low + 2 < domain.count(axis)
          && domain.centre((low + 1) * stride, axis) < position[axis]) {
        low++;
      }
      int high = Math.min(low + 1, domain.count(axis) - 1);
      double from = domain.centre(low * stride, axis);
      double to = domain.centre(high * stride, axis);
      double share = high == low ? 0 : (position[axis] - from) / (to - from);
      // Continuing a wetting front's slope would give heads that are nowhere in the soil.
      share = Math.max(0, Math.min(1, share));
      for (int corner = 0; corner < corners.length; corner++) {
        boolean upper = (corner >> axis & 1) == 1;
        corners[corner] += (upper ? high : low) * stride;
        weights[corner] *= upper ? share : 1 - share;
      }
    }
  }

  double at(double[] psi, int continua, int continuum) {
    double head = 0;
    for (int corner = 0; corner < corners.length; corner++) {
      head += weights[corner] * psi[corners[corner] * continua + continuum];
    }
    return head;
  }
}
