package org.wellspring.physics.front;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.wellspring.physics.grid.Connections;
import org.wellspring.physics.rock.SaturationFunctions;

/**
 * The longest explicit steps that keep upwinding monotone, from the steepest slopes of the curves.
 */
public final class Stability {
  private static final int SAMPLES = 400;

  /** More steps than this in one of the coupling's mean that it should be shorter. */
  private static final double MOST_STEPS = 1e6;

  private final Flood flood;
  private final Map<Integer, Slopes> byRegion = new HashMap<>();

  /**
   * The largest derivatives by the saturation: of the fractional flow, of the mobility that gravity
   * meets, and of the flow that capillarity drives.
   */
  public record Slopes(double viscous, double gravity, double capillary) {}

  /** A step that no sensible number of explicit ones can cover. */
  public static final class TooLong extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooLong(double steps) {
      super("it would take " + (long) steps + " explicit steps");
    }
  }

  public Stability(Flood flood) {
    this.flood = flood;
  }

  /** Those of the cell's region, taken where its mobile range is narrowest. */
  public Slopes slopes(int cell) {
    if (byRegion.isEmpty()) {
      SaturationFunctions curves = flood.domain.reservoir().curves();
      Map<Integer, Integer> narrowest = new HashMap<>();
      for (int other = 0; other < flood.saturation.length; other++) {
        narrowest.merge(
            curves.region(other), other, (a, b) -> range(curves, b) < range(curves, a) ? b : a);
      }
      narrowest.forEach((region, at) -> byRegion.put(region, sample(at)));
    }
    return Objects.requireNonNull(byRegion.get(flood.domain.reservoir().curves().region(cell)));
  }

  /** For each cell, one over its longest step. */
  public double[] rates() {
    Connections faces = flood.domain.grid().connections();
    double[] out = flood.draw.clone();
    double[] head = new double[out.length];
    double[] open = new double[out.length];
    for (int face = 0; face < faces.count(); face++) {
      int a = faces.first()[face];
      int b = faces.second()[face];
      double t = faces.transmissibility()[face];
      out[flood.totalFlux[face] > 0 ? a : b] += Math.abs(flood.totalFlux[face]);
      head[a] += t * Math.abs(flood.head(face));
      head[b] += t * Math.abs(flood.head(face));
      open[a] += t;
      open[b] += t;
    }
    for (int cell = 0; cell < out.length; cell++) {
      Slopes most = slopes(cell);
      out[cell] =
          (most.viscous * out[cell] + most.gravity * head[cell] + most.capillary * open[cell])
              / flood.poreVolume[cell];
    }
    return out;
  }

  /**
   * The number of equal steps for a rate, at a share of the longest.
   *
   * @throws TooLong if they are too many
   */
  public int steps(double rate, double courant) {
    double steps = Math.ceil(flood.seconds * rate / courant * (1 - 1e-9));
    if (!(steps <= MOST_STEPS)) {
      throw new TooLong(steps);
    }
    return Math.max(1, (int) steps);
  }

  private static double range(SaturationFunctions curves, int cell) {
    return curves.maxWater(cell) - curves.minWater(cell);
  }

  private Slopes sample(int cell) {
    TwoPhase phases = flood.phases();
    double viscous = 1;
    double gravity = 0;
    double capillary = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      double water = phases.at(cell, (sample + 0.5) / SAMPLES).fraction();
      double oil = 1 - water;
      viscous = Math.max(viscous, Math.abs(phases.fractionSlope()));
      gravity =
          Math.max(
              gravity, Math.max(phases.waterSlope * oil * oil, -phases.oilSlope * water * water));
      capillary = Math.max(capillary, Math.abs(phases.oil * water * phases.capillarySlope));
    }
    return new Slopes(viscous, gravity, capillary);
  }
}
