package org.wellspring.physics.well;

import java.util.List;

/** The inside of a well without segments: one mixture that it passes to the rock, and a head. */
final class Wellbore implements Bore {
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
  @Override
  public OperatingPoint solveWithHead(List<Limit> limits, boolean blocked) {
    double middle = face.cellPressure[0];
    weigh(middle, false);
    for (int pass = 0; pass < HEAD_PASSES; pass++) {
      weigh(solve(limits, blocked).pressure(), true);
    }
    return solve(limits, blocked);
  }

  /** Finds the operating point together with the mixture, at the present head. */
  @Override
  public OperatingPoint solve(List<Limit> limits, boolean blocked) {
    face.restingMixture(mixture);
    face.loadMixture(mixture);
    OperatingPoint point = OperatingPoint.of(face, limits, blocked);
    for (int pass = 0; pass < MAX_MIXING && remix(point.pressure()) > 1e-10; pass++) {
      face.loadMixture(mixture);
      point = OperatingPoint.of(face, limits, blocked);
    }
    return point;
  }

  @Override
  public Sensitivity sensitivity(OperatingPoint point, boolean[] draws, boolean[] open) {
    double[] rateWeights = point.rateWeights(face);
    double[] weights = new double[face.probeCount()];
    double sum = point.pressureWeight();
    for (int j = 0; j < face.count; j++) {
      double slope = open[j] ? face.coefficient(j, rateWeights, draws[j]) : 0;
      weights[face.probe[j]] += slope;
      sum += slope;
    }
    for (int probe = 0; probe < weights.length; probe++) {
      weights[probe] = sum > 0 ? weights[probe] / sum : 0;
    }
    return new Sensitivity(new double[][] {weights}, new double[1][3]);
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
    double drawn = face.volume(pool);
    if (given == 0 || drawn == 0) {
      return 0;
    }
    if (face.setting.control() instanceof WellControl.Injector injector && given > drawn) {
      int phase = injector.phase().ordinal();
      pool[phase] += (given - drawn) / face.volumeFactor[phase];
    }
    double before = face.volume(mixture);
    double after = face.volume(pool);
    double change = 0;
    for (int c = 0; c < 3; c++) {
      change += Math.abs(pool[c] / after - mixture[c] / before) * face.volumeFactor[c];
    }
    System.arraycopy(pool, 0, mixture, 0, 3);
    return change;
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
      if (face.volume(held) <= 1e-6 * traffic) {
        face.restingMixture(held);
      }
      // A trial pressure far below the cell's is no place to weigh gas.
      double above = j == 0 ? 0 : face.head[j - 1];
      double local = flowing ? pressure + 0.5 * (above + face.head[j]) : face.cellPressure[j];
      density[j] = density(held, j, Math.max(local, 0.01 * face.cellPressure[j]));
    }
    face.topGradient = density[0] * gravity;
    double depth = face.setting.referenceDepth();
    double head = 0;
    for (int j = 0; j < face.count; j++) {
      head += density[j] * gravity * (face.completion(j).depth() - depth);
      depth = face.completion(j).depth();
      face.head[j] = head;
    }
  }

  private double density(double[] amounts, int j, double pressure) {
    double volume = face.split(amounts, j, pressure).volume();
    return volume > 0 ? face.mass(amounts) / volume : 0;
  }
}
