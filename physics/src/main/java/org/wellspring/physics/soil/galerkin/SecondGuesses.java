package org.wellspring.physics.soil.galerkin;

import java.util.ArrayList;
import java.util.List;
import org.wellspring.physics.soil.Medium;
import org.wellspring.physics.soil.PatchCondition;

/**
 * Other heads to start a failed iteration from. A full soil with no storage and no given head has a
 * singular Jacobian, which tells neither where it will drain nor that rain must run off.
 */
final class SecondGuesses {
  // The range in which a medium's air entry is sought, in m.
  private static final double LEAST_SUCTION = 0.01;
  private static final double MOST_SUCTION = 100;

  /** So far above a head limit, in m, the limit is sure to act. */
  private static final double OVERSHOOT = 1e-3;

  private SecondGuesses() {}

  static List<double[]> of(Profile start) {
    List<double[]> guesses = new ArrayList<>(draining(start));
    guesses.addAll(flooded(start.space()));
    return guesses;
  }

  /** Water at rest up to the highest head limit, if there is one. */
  private static List<double[]> flooded(Space space) {
    double level = Double.NEGATIVE_INFINITY;
    for (Space.Passage passage : space.passages) {
      if (passage.face().isBoundary()) {
        for (PatchCondition condition : space.soil.patches().get(passage.patch()).conditions()) {
          if (condition instanceof PatchCondition.Flux flux && Double.isFinite(flux.maxHead())) {
            level = Math.max(level, flux.maxHead() + passage.elevations()[0]);
          }
        }
      }
    }
    double[] rest = Profile.empty(space).heads();
    return Double.isFinite(level) ? List.of(raised(space, rest, level + OVERSHOOT)) : List.of();
  }

  /**
   * If the soil is full: its heads lowered until one point is unsaturated, and heads at which all
   * are.
   */
  private static List<double[]> draining(Profile start) {
    Space space = start.space();
    Element element = space.element;
    Profile everywhere = Profile.empty(space);
    double drop = Double.POSITIVE_INFINITY;
    for (int entry = 0; entry < space.entries(); entry++) {
      Space.Cell cell = space.cells[entry / space.continua];
      Medium medium = cell.material().media().get(entry % space.continua);
      double suction = LEAST_SUCTION;
      while (medium.at(-suction).capacity == 0 && suction < MOST_SUCTION) {
        suction *= 2;
      }
      for (int at = 0; at < element.rule.size(); at++) {
        double[] values = element.inside[at].values();
        double elevation = cell.elevations()[at];
        double psi = element.combine(start.heads(), entry, values) - elevation;
        if (medium.at(psi).capacity > 0) {
          return List.of();
        }
        drop = Math.min(drop, psi + suction);
        everywhere.add(entry, values, element.rule.weights()[at] * (elevation - suction), 0);
      }
    }
    return List.of(raised(space, start.heads(), -drop), everywhere.heads());
  }

  /** The first mode is the cell's mean. */
  private static double[] raised(Space space, double[] heads, double rise) {
    double[] result = heads.clone();
    for (int entry = 0; entry < space.entries(); entry++) {
      result[entry * space.element.modes] += rise;
    }
    return result;
  }
}
