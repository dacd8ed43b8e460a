package org.wellspring.physics.soil.galerkin;

/** The dual norms of a slab's residual in the test spaces (p, q), (p + 1, q) and (p, q + 1). */
final class ResidualEstimates {
  private final TimeElement time;
  private final double duration;
  private final DualNorm algebraic;
  private final DualNorm spatial;
  private final DualNorm temporal;

  ResidualEstimates(Element element, TimeElement time, double duration) {
    this.time = time;
    this.duration = duration;
    algebraic = new DualNorm(element.basis, element.modes, time.legendre, time.size());
    spatial = new DualNorm(element.basis, element.tests, time.legendre, time.size());
    temporal = new DualNorm(element.basis, element.modes, time.legendre, time.size() + 1);
  }

  /** etaA. */
  double algebraic(Slab slab, Slab.Iterate iterate) {
    return measure(algebraic, slab, byLegendre(iterate));
  }

  /** etaS. */
  double spatial(Slab slab, Slab.Iterate iterate) {
    return measure(spatial, slab, byLegendre(iterate));
  }

  /** etaT. The slab's own rule cannot see degree q + 1, so a finer one tests with it. */
  double temporal(Slab slab, Slab.Iterate iterate) {
    int top = time.size();
    double[][] residuals = byLegendre(iterate);
    double[] extra = residuals[top];
    addGain(extra, time.legendre.values(new double[] {1})[top], iterate.lastWater(), slab);
    for (int at = 0; at < time.finerRule.size(); at++) {
      double[] share = time.finerRule.points()[at];
      double weight = time.finerRule.weights()[at];
      double[] heads = time.interpolate(iterate.heads(), share[0]);
      Terms terms = slab.assembler().terms(heads, slab.forcing().at(share[0]), null);
      addGain(extra, -weight * time.legendre.derivatives(share, 0)[top], terms.water, slab);
      double seconds = weight * slab.forcing().size() * time.legendre.values(share)[top];
      for (int i = 0; i < extra.length; i++) {
        extra[i] += seconds * terms.loss[i];
      }
    }
    return measure(temporal, slab, residuals);
  }

  /** The norm of what the step changes in the stored water. */
  double change(Slab slab, Slab.Iterate iterate) {
    double[][] gain = new double[time.size()][slab.before().length];
    addGain(gain[0], 1, iterate.lastWater(), slab);
    return measure(algebraic, slab, gain);
  }

  private static void addGain(double[] sum, double factor, double[] water, Slab slab) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * (water[i] - slab.before()[i]);
    }
  }

  private double measure(DualNorm norm, Slab slab, double[][] residuals) {
    return norm.of(slab.space(), residuals, duration / slab.forcing().size());
  }

  /** The residuals against Legendre's polynomials up to degree q, and zeros for the next. */
  private double[][] byLegendre(Slab.Iterate iterate) {
    double[][] result = new double[time.size() + 1][iterate.lastWater().length];
    for (int point = 0; point < time.size(); point++) {
      double[] values = time.legendre.values(new double[] {time.basis.point(point)});
      double[] residual = iterate.residuals()[point];
      for (int mode = 0; mode < time.size(); mode++) {
        for (int i = 0; i < residual.length; i++) {
          result[mode][i] += values[mode] * residual[i];
        }
      }
    }
    return result;
  }
}
