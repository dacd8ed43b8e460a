package org.wellspring.physics.reservoir;

import org.wellspring.physics.grid.Connections;
import org.wellspring.physics.grid.FaceMobility;
import org.wellspring.physics.grid.FluxLaw;
import org.wellspring.physics.grid.Stencils;

/** The total flux by a {@link FluxLaw} other than the usual, for the pressure and for its check. */
public final class FaceFlows {
  /** What each connection's flux takes of the flows. Empty between matrix and fracture. */
  public final Stencils stencils;

  /** Each connection's sum over the phases of mobility x drop, in 1/s. */
  private final double[] flows;

  /** The derivative of each by the difference in pressure. */
  public final double[] slopes;

  /** The same sum of magnitudes. */
  public final double[] sizes;

  private final Domain domain;
  private final PhaseTable phases;
  private final FaceMobility mobility;

  public FaceFlows(Domain domain, PhaseTable phases) {
    this.domain = domain;
    this.phases = phases;
    FluxLaw law = domain.grid().law();
    mobility = law.mobility();
    stencils = law.stencils() != null ? law.stencils() : twoPoint(domain.grid().connections());
    flows = new double[domain.faces()];
    slopes = new double[flows.length];
    sizes = new double[flows.length];
  }

  private static Stencils twoPoint(Connections connections) {
    Stencils own = new Stencils(new int[connections.count()][], new double[connections.count()][]);
    int[] itself = {0};
    for (int face = 0; face < connections.count(); face++) {
      double t = connections.transmissibility()[face];
      own.offsets()[face] = t > 0 ? itself : new int[0];
      own.weights()[face] = t > 0 ? new double[] {t} : new double[0];
    }
    return own;
  }

  /** Evaluates the flows at the phases as they now stand. */
  public void measure(double[] pressure) {
    int[] first = domain.grid().connections().first();
    int[] second = domain.grid().connections().second();
    domain.forEachFace(
        face -> {
          int a = first[face] * phases.stride;
          int b = second[face] * phases.stride;
          double drop = pressure[first[face]] - pressure[second[face]];
          flows[face] = 0;
          slopes[face] = 0;
          sizes[face] = 0;
          add(face, drop + phases.waterDrive(a, b), a, b, PhaseTable.WATER_MOBILITY);
          add(face, drop + phases.oilDrive(a, b), a, b, PhaseTable.OIL_MOBILITY);
          if (phases.hasGas) {
            add(face, drop + phases.gasDrive(a, b), a, b, PhaseTable.GAS_MOBILITY);
          }
        });
  }

  /** Whether the law gives a connection's flux. */
  public boolean governs(int face) {
    return stencils.offsets()[face].length > 0;
  }

  /** From first to second, in m3/s. */
  public double flux(int face) {
    return stencils.shift(face, flows);
  }

  /** A phase has the share of a mean mobility that it has upstream, so one at rest adds nothing. */
  private void add(int face, double drop, int a, int b, int phase) {
    int up = PhaseTable.upstream(drop, a, b);
    double own = phases.values[up + phase];
    if (mobility != FaceMobility.UPSTREAM && own > 0) {
      double inA = phases.totalMobility(a);
      double inB = phases.totalMobility(b);
      double mean =
          mobility == FaceMobility.HARMONIC ? 2 * inA * inB / (inA + inB) : 0.5 * (inA + inB);
      own *= mean / (up == a ? inA : inB);
    }
    flows[face] += own * drop;
    slopes[face] += own;
    sizes[face] += own * Math.abs(drop);
  }
}
