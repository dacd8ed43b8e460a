package org.wellspring.physics.reservoir;

import java.util.Map;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;

/**
 * The small misfit between fluids and pores that an accepted step leaves. The next pressure solve
 * drives it out, which in a much shorter step would show as a spike in the rates. Such a step is
 * therefore told of only its share, until as much time has passed as made the misfit.
 *
 * @param pressure at the accepted state
 * @param horizon the seconds over which the misfit is still to be spread
 * @param residual what the misfit added to the accepted residual
 */
public record Overfill(double[] pressure, double horizon, double residual) {
  private static final double MUCH_SHORTER = 0.25;

  // Volume errors come back as sources in the next step, so their mean must be small.
  private static final double WORST_WEIGHT = 0.5;
  private static final double MEAN_WEIGHT = 10;

  /** The residual of the worst and the mean misfit, as shares of the pores. */
  public static double residual(double worst, double mean) {
    return Math.max(WORST_WEIGHT * worst, MEAN_WEIGHT * mean);
  }

  public Overfill after(Step step, double[] newPressure, double newResidual) {
    return new Overfill(newPressure, Math.max(step.size(), horizon - step.size()), newResidual);
  }

  /** The amounts from which the pressure equation is to start. */
  public double[] startAmounts(Step step, Reservoir reservoir, double[] amounts, double[] rsLimit) {
    if (step.size() >= MUCH_SHORTER * horizon) {
      return amounts;
    }
    // What stays must leave the iteration room to converge.
    double stays =
        Math.min(
            1 - step.size() / horizon, 0.5 * step.tolerance() / (residual + Double.MIN_NORMAL));
    ReservoirState state = new ReservoirState(reservoir, pressure, amounts, rsLimit);
    CellState cursor = state.cursor();
    int components = reservoir.fluid().components();
    double[] told = amounts.clone();
    for (int cell = 0; cell < pressure.length; cell++) {
      double fitting = state.read(cell, cursor).poreVolume / cursor.flash.volume();
      for (int at = components * cell; at < components * (cell + 1); at++) {
        told[at] *= 1 + stays * (fitting - 1);
      }
    }
    return told;
  }

  public void save(Map<String, double[]> arrays) {
    arrays.put(Fields.PRESSURE, pressure);
    arrays.put("overfill", new double[] {horizon, residual});
  }

  public static Overfill of(Snapshot snapshot) {
    double[] values = snapshot.get("overfill");
    return new Overfill(snapshot.get(Fields.PRESSURE), values[0], values[1]);
  }
}
