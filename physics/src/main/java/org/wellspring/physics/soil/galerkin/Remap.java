package org.wellspring.physics.soil.galerkin;

import org.wellspring.physics.simplex.BisectedMesh;
import org.wellspring.physics.simplex.Simplex;
import org.wellspring.physics.soil.MediumValues;

/**
 * Carries a profile to another mesh. The water is sampled from the old heads at the points of the
 * finer of two overlapping cells, so that it stays within the curves' range, and then shifted so
 * that every old cell hands over exactly what it held. The projected heads are only a first guess.
 */
final class Remap {
  private final Profile from;
  private final Space source;
  private final Space target;
  private final Element element;
  private final Profile result;
  private final MediumValues medium = new MediumValues();

  // By old entry: the water that its samples hold, and their summed readiness to take more.
  private final double[] sampled;
  private final double[] readiness;

  private Remap(Profile from, Space target) {
    this.from = from;
    this.target = target;
    source = from.space();
    element = target.element;
    result = Profile.empty(target);
    sampled = new double[source.entries()];
    readiness = new double[source.entries()];
  }

  static Profile carry(Profile from, Space target) {
    if (from.space().equals(target)) {
      return from;
    }
    Remap remap = new Remap(from, target);
    BisectedMesh old = from.space().bisected;
    old.forEachOverlap(target.bisected, (own, other) -> remap.visit(own, other, false));
    old.forEachOverlap(target.bisected, (own, other) -> remap.visit(own, other, true));
    return remap.result;
  }

  private void visit(int old, int fresh, boolean deliver) {
    int gained =
        target.bisected.lineages().get(fresh).depth() - source.bisected.lineages().get(old).depth();
    if (gained == 0) {
      copy(from.heads(), old, result.heads(), fresh, element.modes);
      copy(from.water(), old, result.water(), fresh, element.tests);
      return;
    }
    Space.Cell fine = gained > 0 ? target.cells[fresh] : source.cells[old];
    Simplex shape = target.cells[fresh].shape();
    for (int at = 0; at < element.rule.size(); at++) {
      double[] point = fine.shape().toSpace(element.rule.points()[at]);
      double[] values = element.basis.values(shape.toReference(point));
      double part = element.rule.weights()[at] * fine.shape().measure() / shape.measure();
      for (int continuum = 0; continuum < source.continua; continuum++) {
        int entry = old * source.continua + continuum;
        double head = source.headAt(from.heads(), old, continuum, point);
        fine.material().media().get(continuum).evaluate(head - fine.elevations()[at], medium);
        double weight = fine.weights()[at] * fine.material().share(continuum);
        // As if the head rose evenly; the small constant serves rigid, saturated soil.
        double ready = weight * (medium.capacity + 1e-30);
        if (deliver) {
          double extra = (from.volume(entry) - sampled[entry]) * (ready / readiness[entry]);
          int to = fresh * source.continua + continuum;
          result.add(to, values, part * head, weight * medium.stored + extra);
        } else {
          sampled[entry] += weight * medium.stored;
          readiness[entry] += ready;
        }
      }
    }
  }

  private void copy(double[] values, int old, double[] output, int fresh, int width) {
    int length = width * source.continua;
    System.arraycopy(values, old * length, output, fresh * length, length);
  }
}
