package org.wellspring.physics.well;

import java.util.Arrays;
import java.util.List;
import org.wellspring.physics.fluid.FluidRegion;

/** The fluid inside a well: the mixture that it passes to the rock, and the head that it makes. */
final class Wellbore {
  private static final int MAX_MIXING = 30;
  private static final int HEAD_PASSES = 3;

  private final Sandface face;
  private final double gravity;
  private final double[] mixture = new double[3];

  Wellbore(Sandface face, double gravity) {
    this.face = face;
    this.gravity = gravity;
  }

  /** Finds the operating point together with the head, which depends on what flows where. */
  OperatingPoint solveWithHead(List<Limit> limits, boolean blocked) {
    double middle = face.cellPressure[0];
    weigh(middle, false);
    for (int pass = 0; pass < HEAD_PASSES; pass++) {
      weigh(solve(limits, blocked).pressure(), true);
    }
    return solve(limits, blocked);
  }

  /** Finds the operating point together with the mixture, at the present head. */
  OperatingPoint solve(List<Limit> limits, boolean blocked) {
    restingMixture(mixture);
    face.loadMixture(mixture);
    OperatingPoint point = OperatingPoint.of(face, limits, blocked);
    for (int pass = 0; pass < MAX_MIXING && remix(point.pressure()) > 1e-10; pass++) {
      face.loadMixture(mixture);
      point = OperatingPoint.of(face, limits, blocked);
    }
    return point;
  }

  /** What the well holds before anything flows: its injectant, or what its cells would give. */
  private void restingMixture(double[] out) {
    Arrays.fill(out, 0);
    if (face.setting.control() instanceof WellControl.Injector injector) {
      out[injector.phase().ordinal()] = 1;
      return;
    }
    for (int at = 0; at < face.drawing.length; at++) {
      out[at % 3] += face.drawing[at];
    }
  }

  /** Mixes what cross-flow brings in; returns the change in composition, by volume. */
  private double remix(double pressure) {
    double[] pool = new double[3];
    double given = 0;
    for (int j = 0; j < face.count; j++) {
      double drawdown = face.allowedDrawdown(j, pressure);
      given -= face.coefficient(j, face.volumeFactor, false) * Math.min(drawdown, 0);
      for (int c = 0; c < 3; c++) {
        pool[c] += face.coefficient(j, c, true) * Math.max(drawdown, 0);
      }
    }
    double drawn = volume(pool);
    if (given == 0 || drawn == 0) {
      return 0;
    }
    if (face.setting.control() instanceof WellControl.Injector injector && given > drawn) {
      int phase = injector.phase().ordinal();
      pool[phase] += (given - drawn) / face.volumeFactor[phase];
    }
    double before = volume(mixture);
    double after = volume(pool);
    double change = 0;
    for (int c = 0; c < 3; c++) {
      change += Math.abs(pool[c] / after - mixture[c] / before) * face.volumeFactor[c];
    }
    System.arraycopy(pool, 0, mixture, 0, 3);
    return change;
  }

  private double volume(double[] amounts) {
    return amounts[0] * face.volumeFactor[0]
        + amounts[1] * face.volumeFactor[1]
        + amounts[2] * face.volumeFactor[2];
  }

  /** Sets the head. Above each connection flows the sum of it and all that lie beyond it. */
  private void weigh(double pressure, boolean flowing) {
    double[] passing = new double[3];
    double[] held = new double[3];
    double[] density = new double[face.count];
    double traffic = 0;
    for (int j = face.count - 1; j >= 0; j--) {
      double drawdown = flowing ? face.allowedDrawdown(j, pressure) : 0;
      traffic += face.conductance[j] * Math.abs(drawdown);
      for (int c = 0; c < 3; c++) {
        passing[c] += face.coefficient(j, c, drawdown > 0) * drawdown;
        held[c] = Math.abs(passing[c]);
      }
      if (volume(held) <= 1e-6 * traffic) {
        restingMixture(held);
      }
      // A trial pressure far below the cell's is no place to weigh gas.
      double above = j == 0 ? 0 : face.head[j - 1];
      double local = flowing ? pressure + 0.5 * (above + face.head[j]) : face.cellPressure[j];
      density[j] = density(held, j, Math.max(local, 0.01 * face.cellPressure[j]));
    }
    double depth = face.setting.referenceDepth();
    double head = 0;
    for (int j = 0; j < face.count; j++) {
      head += density[j] * gravity * (face.completion(j).depth() - depth);
      depth = face.completion(j).depth();
      face.head[j] = head;
    }
  }

  private double density(double[] amounts, int j, double pressure) {
    FluidRegion fluid = face.fluid();
    double volume = face.volumeOf(amounts, j, pressure);
    double mass =
        amounts[0] * fluid.waterDensity()
            + amounts[1] * fluid.oilDensity()
            + amounts[2] * fluid.gasDensity();
    return volume > 0 ? mass / volume : 0;
  }
}
