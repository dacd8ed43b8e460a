package org.wellspring.physics.soil.galerkin;

import org.wellspring.physics.polynomial.RadauBasis;
import org.wellspring.physics.soil.Patch;
import org.wellspring.physics.soil.PatchCondition;
import org.wellspring.physics.soil.Soil;
import org.wellspring.physics.table.TimeSeries;

/** The boundary data within a step. Given inflows are shifted so that they sum exactly over it. */
record Forcing(Soil soil, RadauBasis rule, double start, double end) {
  /** A time, and the given inflows then, by patch and continuum. */
  record Instant(double time, double[] inflows) {}

  double size() {
    return end - start;
  }

  /** The data at a share of the step. */
  Instant at(double share) {
    double[] inflows = new double[soil.patches().size() * soil.continua()];
    for (int slot = 0; slot < inflows.length; slot++) {
      Patch patch = soil.patches().get(slot / soil.continua());
      if (patch.conditions().get(slot % soil.continua()) instanceof PatchCondition.Flux flux) {
        TimeSeries series = flux.inflow();
        inflows[slot] = series.at(time(share)) + series.mean(start, end);
        for (int point = 0; point < rule.size(); point++) {
          inflows[slot] -= rule.weight(point) * series.at(time(rule.point(point)));
        }
      }
    }
    return new Instant(time(share), inflows);
  }

  private double time(double share) {
    return end - (1 - share) * size();
  }
}
