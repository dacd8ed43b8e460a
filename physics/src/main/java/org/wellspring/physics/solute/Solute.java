package org.wellspring.physics.solute;

/**
 * How a tracer spreads, sticks and decays. With the carrier's flux density u, its content θ and the
 * capacity κ (θ and what the rock holds): ∂(κ c)/∂t + ∇·(u c − D ∇c) + λ κ c = sources.
 *
 * @param longitudinal the dispersivity along the flow, in m
 * @param transverse the dispersivity across it, in m
 * @param diffusion in the pores, in m2/s
 * @param retardation κ/θ where the carrier fills the pores; schemes find it in {@link
 *     FlowStep#capacity}
 * @param decay λ, in 1/s, of the dissolved and the sorbed tracer alike
 */
public record Solute(
    double longitudinal, double transverse, double diffusion, double retardation, double decay) {
  public static final Solute IDEAL = new Solute(0, 0, 0, 1, 0);

  public boolean spreads() {
    return longitudinal > 0 || transverse > 0 || diffusion > 0;
  }

  /** Entry (a, b) of D = (θ d + αT |u|) I + (αL − αT) u uᵀ/|u|, for u in any dimension. */
  public double dispersion(int a, int b, double[] u, double content) {
    double squared = 0;
    for (double part : u) {
      squared += part * part;
    }
    double speed = Math.sqrt(squared);
    double along = speed > 0 ? (longitudinal - transverse) * u[a] * u[b] / speed : 0;
    return a == b ? along + transverse * speed + content * diffusion : along;
  }

  /** The share that is left after a time. */
  public double surviving(double time) {
    return decay == 0 ? 1 : StrictMath.exp(-decay * time);
  }
}
