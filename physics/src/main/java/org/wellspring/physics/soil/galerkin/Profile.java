package org.wellspring.physics.soil.galerkin;

import java.util.List;
import org.wellspring.physics.polynomial.Quadrature;
import org.wellspring.physics.soil.InitialHead;
import org.wellspring.physics.soil.Medium;

/**
 * The soil's water at one time.
 *
 * @param heads the modes of the total head, by cell and continuum
 * @param water the moments (w V, v) that the next step starts from
 */
record Profile(Space space, double[] heads, double[] water) {
  /** The degree of the rule at whose points the initial heads are compared. */
  private static final int MISFIT_DEGREE = 16;

  // The range in which a medium's air entry is sought, in m.
  private static final double LEAST_SUCTION = 0.01;
  private static final double MOST_SUCTION = 100;

  /** Projects the initial heads, and the water that they hold. */
  static Profile initial(Space space) {
    Element element = space.element;
    Profile profile = empty(space);
    for (int entry = 0; entry < space.entries(); entry++) {
      Space.Cell cell = space.cells[entry / space.continua];
      int continuum = entry % space.continua;
      InitialHead initial = space.soil.initial().get(continuum);
      for (int at = 0; at < element.rule.size(); at++) {
        double[] point = cell.shape().toSpace(element.rule.points()[at]);
        double psi = initial.at(Layout.x(point), Layout.ACROSS, Layout.z(point));
        double stored = cell.material().media().get(continuum).at(psi).stored;
        profile.add(
            entry,
            element.inside[at].values(),
            element.rule.weights()[at] * (psi + cell.elevations()[at]),
            cell.weights()[at] * cell.material().share(continuum) * stored);
      }
    }
    return profile;
  }

  /**
   * How far each cell's heads lie from the initial ones, in m. It sees what the projection has
   * lost.
   */
  double[] initialMisfits() {
    Quadrature fine = Quadrature.gauss(space.element.dimension, MISFIT_DEGREE);
    double[] misfits = new double[space.cells.length];
    for (double[] reference : fine.points()) {
      double[] values = space.element.basis.values(reference);
      for (int entry = 0; entry < space.entries(); entry++) {
        int cell = entry / space.continua;
        double[] point = space.cells[cell].shape().toSpace(reference);
        double z = Layout.z(point);
        double given =
            space.soil.initial().get(entry % space.continua).at(Layout.x(point), Layout.ACROSS, z);
        double psi = space.element.combine(heads, entry, values) - space.soil.elevation(z);
        misfits[cell] = Math.max(misfits[cell], Math.abs(psi - given));
      }
    }
    return misfits;
  }

  /**
   * First guesses for a soil that is saturated throughout and has no storage, whose own heads give
   * Newton's method no hint of where it will drain: the heads lowered until one point is just
   * unsaturated, and heads at which all are. Any other soil has none.
   */
  List<double[]> drainingHeads() {
    Element element = space.element;
    Profile everywhere = empty(space);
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
        double psi = element.combine(heads, entry, values) - elevation;
        if (medium.at(psi).capacity > 0) {
          return List.of();
        }
        drop = Math.min(drop, psi + suction);
        everywhere.add(entry, values, element.rule.weights()[at] * (elevation - suction), 0);
      }
    }
    double[] lowered = heads.clone();
    for (int entry = 0; entry < space.entries(); entry++) {
      lowered[entry * element.modes] -= drop;
    }
    return List.of(lowered, everywhere.heads);
  }

  static Profile empty(Space space) {
    return new Profile(
        space,
        new double[space.entries() * space.element.modes],
        new double[space.entries() * space.element.tests]);
  }

  /** Adds a quadrature point's weighted head and water, given the basis there. */
  void add(int entry, double[] values, double head, double volume) {
    for (int i = 0; i < space.element.modes; i++) {
      heads[entry * space.element.modes + i] += head * values[i];
    }
    space.element.addMoments(water, entry, volume, values);
  }

  /** An entry's water, in m3. */
  double volume(int entry) {
    return water[entry * space.element.tests];
  }
}
