package org.wellspring.physics.ellam;

import java.util.List;
import org.wellspring.physics.solute.Nodes;

/**
 * Steps of ELLAM with linear or bilinear hats, after Kube (2004). Gauss points of the old level and
 * of the inflow are carried forward, and their tracer is shared among the hats where they end. The
 * hats sum to one, so mass is exact at any Courant number. It remembers nothing between steps, and
 * serves one thread.
 */
public final class Ellam {
  private final Layout layout;
  private final int trackingSubsteps;
  private final Departures departures;
  private final Projection projection;

  /**
   * How a step is taken.
   *
   * @param gaussPoints along each direction of a cell
   * @param trackingSubsteps of the midpoint rule, or 0 for exact paths; see {@link Paths}
   * @param volumeCorrection see {@link Projection}
   */
  public record Settings(int gaussPoints, int trackingSubsteps, boolean volumeCorrection) {}

  /**
   * The end of a step.
   *
   * @param nodal the concentration at each node
   * @param drawn the mass that left through each gate
   */
  public record Result(double[] nodal, double[] drawn, double decayed, boolean converged) {}

  /** For nodes of degree 1 in one or two dimensions, and gates that all differ. */
  public Ellam(Nodes nodes, List<Gate> gates, Settings settings) {
    layout = new Layout(nodes, gates);
    trackingSubsteps = settings.trackingSubsteps();
    departures = new Departures(layout, settings.gaussPoints());
    projection = new Projection(layout, settings.volumeCorrection());
  }

  public Result step(double[] nodal, Medium medium, Throughflow flow, double dt) {
    Arrivals arrivals = new Arrivals(layout);
    Paths paths = new Paths(layout, medium, flow.out(), arrivals, dt, trackingSubsteps);
    departures.sendResidents(nodal, medium, paths, dt);
    departures.sendInflow(flow, medium, paths, dt);
    return projection.solve(arrivals, medium, flow.out(), dt);
  }

  /** The mean concentration over a gate. */
  public double atGate(double[] nodal, int gate) {
    return projection.atGate(nodal, gate);
  }
}
