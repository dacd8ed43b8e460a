package org.wellspring.physics.soil.galerkin;

import org.wellspring.physics.polynomial.Quadrature;
import org.wellspring.physics.soil.InitialHead;

/**
 * The soil's water at one time.
 *
 * @param heads the modes of the total head, by cell and continuum
 * @param water the moments (w V, v) that the next step starts from
 */
record Profile(Space space, double[] heads, double[] water) {
  /** The degree of the rule at whose points the initial heads are compared. */
  private static final int MISFIT_DEGREE = 16;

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
