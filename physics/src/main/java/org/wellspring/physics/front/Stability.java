package org.wellspring.physics.front;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wellspring.physics.fluid.Flash;
import org.wellspring.physics.grid.Connections;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.reservoir.CellState;
import org.wellspring.physics.reservoir.ReservoirState;

/**
 * The longest explicit steps that keep upwinding monotone, from the steepest slopes of the curves.
 */
public final class Stability {
  /** More steps than this in one of the coupling's mean that it should be shorter. */
  private static final double MOST_STEPS = 1e6;

  private final Flood flood;
  private final Slopes[] slopes;

  /**
   * The largest derivatives by the saturation: of the fractional flow, of the mobility that gravity
   * meets, and of the flow that capillarity drives.
   */
  public record Slopes(double viscous, double gravity, double capillary) {}

  /** A step that the scheme cannot cover, and that should be tried again shorter. */
  public static final class TooLong extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooLong(String cause) {
      super(cause);
    }
  }

  public Stability(Flood flood) {
    this.flood = flood;
    slopes = new Slopes[flood.saturation.length];
    int[] kind = flood.shapes.kind;
    double[] fluidity = flood.fluidity;
    for (int cell = 0, at = 0; cell < slopes.length; cell++, at += 2) {
      boolean asLast =
          cell > 0
              && kind[cell] == kind[cell - 1]
              && fluidity[at] == fluidity[at - 2]
              && fluidity[at + 1] == fluidity[at - 1];
      slopes[cell] =
          asLast ? slopes[cell - 1] : flood.shapes.slopes(cell, fluidity[at], fluidity[at + 1]);
    }
  }

  /** About the longest explicit step that capillarity allows in a reservoir, in seconds. */
  public static double capillaryStep(ReservoirState state) {
    if (!state.reservoir().curves().hasCapillarity()) {
      return Double.POSITIVE_INFINITY;
    }
    Grid grid = state.reservoir().grid();
    Connections faces = grid.connections();
    double[] open = new double[grid.cellCount()];
    for (int face = 0; face < faces.count(); face++) {
      open[faces.first()[face]] += faces.transmissibility()[face];
      open[faces.second()[face]] += faces.transmissibility()[face];
    }
    CurveShapes shapes = new CurveShapes(state);
    CellState cursor = state.cursor();
    double fastest = 0;
    for (int cell = 0; cell < open.length; cell++) {
      Flash phases = state.read(cell, cursor).flash;
      Slopes most = shapes.slopes(cell, phases.water.fluidity, phases.oil.fluidity);
      fastest = Math.max(fastest, most.capillary * open[cell] / cursor.poreVolume);
    }
    return 1 / fastest;
  }

  /** Those of the cell's own curves and viscosities. */
  public Slopes slopes(int cell) {
    return slopes[cell];
  }

  /**
   * For each cell, one over its longest step. With capillarity it depends on the saturations: a dry
   * cell beside a wet one is stiffer than any smooth profile.
   */
  public double[] rates() {
    Connections faces = flood.domain.grid().connections();
    boolean capillary = flood.domain.reservoir().curves().hasCapillarity();
    Mobilities now = capillary ? new Mobilities(flood) : null;
    double[] rates = new double[slopes.length];
    Arrays.setAll(rates, cell -> slopes[cell].viscous * flood.draw[cell]);
    for (int face = 0; face < faces.count(); face++) {
      int a = faces.first()[face];
      int b = faces.second()[face];
      int upstream = flood.totalFlux[face] > 0 ? a : b;
      rates[upstream] += slopes[upstream].viscous * Math.abs(flood.totalFlux[face]);
      double t = Math.abs(faces.transmissibility()[face]);
      double head = flood.head(face);
      rates[a] += t * stiffness(a, b, head, now);
      rates[b] += t * stiffness(b, a, -head, now);
    }
    Arrays.setAll(rates, cell -> rates[cell] / flood.poreVolume[cell]);
    return rates;
  }

  /** The slope of the counter-current flow out of a cell, for a unit transmissibility. */
  private double stiffness(int cell, int other, double head, @Nullable Mobilities now) {
    double smooth = slopes[cell].gravity * Math.abs(head) + slopes[cell].capillary;
    if (now == null) {
      return smooth;
    }
    // At the present saturations
    double pull = head + now.capillary[other] - now.capillary[cell];
    double own = pull > 0 ? now.water[cell] : now.oil[cell];
    double met = pull > 0 ? now.oil[other] : now.water[other];
    double slope = pull > 0 ? now.waterSlope[cell] : now.oilSlope[cell];
    double share = met / (own + met + Double.MIN_NORMAL);
    return Math.max(
        smooth, share * (Math.abs(pull * slope) + own * Math.abs(now.capillarySlope[cell])));
  }

  /**
   * The number of equal steps for a rate, at a share of the longest.
   *
   * @throws TooLong if they are too many
   */
  public int steps(double rate, double courant) {
    double steps = Math.ceil(flood.seconds * rate / courant * (1 - 1e-9));
    if (!(steps <= MOST_STEPS)) {
      throw new TooLong("it would take " + (long) steps + " explicit steps");
    }
    return Math.max(1, (int) steps);
  }
}
