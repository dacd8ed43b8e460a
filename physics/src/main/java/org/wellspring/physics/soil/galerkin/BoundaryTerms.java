package org.wellspring.physics.soil.galerkin;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wellspring.physics.soil.PatchCondition;

/**
 * The integrals over patches. A given head acts as the far side of a face. A head limit replaces
 * the given flux, point by point, by the one that this head would draw.
 */
final class BoundaryTerms {
  private final Space space;
  private final Trace trace;
  private final double penalty;
  private final int theta;

  // The point in hand.
  private int continuum;
  private double elevation;
  private double stiffness;

  /** An outward flux, with its derivatives by the head, the head's normal slope and K. */
  private record Outflow(double flux, double byHead, double bySlope, double byConductivity) {
    static final Outflow NONE = new Outflow(0, 0, 0, 0);
  }

  BoundaryTerms(Space space, Conductivities limiter, GalerkinMethod method) {
    this.space = space;
    trace = new Trace(space, limiter);
    // One cell bears the whole of the consistency term here, not half.
    penalty = 2 * method.penalty() * method.spaceDegree() * method.spaceDegree();
    theta = method.form().theta;
  }

  void add(
      Space.Passage passage,
      double[] heads,
      Forcing.Instant now,
      Terms terms,
      @Nullable SlabMatrix matrix) {
    List<PatchCondition> conditions = space.soil.patches().get(passage.patch()).conditions();
    stiffness = penalty / passage.height();
    for (int at = 0; at < passage.weights().length; at++) {
      trace.moveTo(passage.face().cell(), passage.face().side(), at, passage.normal());
      elevation = passage.elevations()[at];
      double weight = passage.weights()[at];
      for (continuum = 0; continuum < space.continua; continuum++) {
        trace.read(heads, continuum, elevation);
        int slot = passage.patch() * space.continua + continuum;
        PatchCondition condition = conditions.get(continuum);
        Outflow outflow = Outflow.NONE;
        if (condition instanceof PatchCondition.Head given) {
          double psi = given.pressureHead(now.time(), elevation);
          outflow = drawnBy(psi);
          addAdjoint(trace.head - psi - elevation, weight, terms, matrix);
        } else if (condition instanceof PatchCondition.Flux given) {
          double inflow = trace.share(continuum) * now.inflows()[slot];
          outflow = limited(given, inflow);
          terms.runoff[slot] += weight * Math.max(0, inflow + outflow.flux);
        } else if (condition instanceof PatchCondition.FreeDrainage) {
          double fall = -space.soil.elevation(Layout.z(passage.normal()));
          outflow = new Outflow(fall * trace.conductivity, 0, 0, fall);
        }
        terms.inflow[slot] -= weight * outflow.flux;
        addOutflow(outflow, weight, terms, matrix);
      }
    }
  }

  /** The flux under a pressure head beyond the boundary. */
  private Outflow drawnBy(double psi) {
    double jump = trace.head - psi - elevation;
    double sigma = stiffness * (trace.conductivity + trace.conductivityAt(continuum, psi)) / 2;
    return new Outflow(
        sigma * jump - trace.conductivity * trace.headSlope,
        sigma,
        -trace.conductivity,
        stiffness * jump / 2 - trace.headSlope);
  }

  private Outflow limited(PatchCondition.Flux given, double inflow) {
    if (Double.isFinite(given.maxHead())) {
      Outflow ponded = drawnBy(given.maxHead());
      if (ponded.flux > -inflow) {
        return ponded;
      }
    }
    if (Double.isFinite(given.minHead()) && inflow < 0) {
      Outflow dried = drawnBy(given.minHead());
      if (dried.flux < -inflow) {
        return dried.flux > 0 ? dried : Outflow.NONE;
      }
    }
    return new Outflow(-inflow, 0, 0, 0);
  }

  private void addOutflow(
      Outflow outflow, double weight, Terms terms, @Nullable SlabMatrix matrix) {
    int entry = trace.cell * space.continua + continuum;
    space.element.addMoments(terms.loss, entry, weight * outflow.flux, trace.values);
    if (matrix != null) {
      trace.chain(outflow.byHead, outflow.bySlope, outflow.byConductivity);
      int block = matrix.block(trace.cell, trace.cell);
      matrix.addLoss(block, continuum, continuum, weight, trace.values, trace.derivatives);
    }
  }

  /** -θ K grad v.n (H - given). */
  private void addAdjoint(double jump, double weight, Terms terms, @Nullable SlabMatrix matrix) {
    int entry = trace.cell * space.continua + continuum;
    double factor = -theta * weight;
    space.element.addMoments(terms.loss, entry, factor * trace.conductivity * jump, trace.slopes);
    if (matrix != null) {
      trace.chain(trace.conductivity, 0, jump);
      int block = matrix.block(trace.cell, trace.cell);
      matrix.addLoss(block, continuum, continuum, factor, trace.slopes, trace.derivatives);
    }
  }
}
