package org.wellspring.physics.soil.galerkin;

import org.wellspring.physics.soil.MediumValues;

/** One cell's view of a point on a face. Conductivities include the continuum's share. */
final class Trace {
  private final Space space;
  private final Element element;
  private final Conductivities limiter;
  private final MediumValues medium = new MediumValues();

  int cell;
  double[] values = {};

  /** The basis's derivatives along the face's normal. */
  final double[] slopes;

  double head;
  double headSlope;
  double conductivity;

  /** The conductivity's derivatives by the cell's modes. */
  final double[] conductivitySlopes;

  /** The derivatives of some term by this cell's modes. */
  final double[] derivatives;

  Trace(Space space, Conductivities limiter) {
    this.limiter = limiter;
    conductivitySlopes = new double[space.element.modes];
    this.space = space;
    element = space.element;
    slopes = new double[element.tests];
    derivatives = new double[element.modes];
  }

  void moveTo(int owner, int side, int at, double[] normal) {
    cell = owner;
    Element.Sample sample = element.onFaces[side][at];
    values = sample.values();
    element.derive(sample, space.cells[cell].shape(), normal, slopes);
  }

  void read(double[] heads, int continuum, double elevation) {
    int entry = cell * space.continua + continuum;
    head = element.combine(heads, entry, values);
    headSlope = element.combine(heads, entry, slopes);
    space.cells[cell].material().media().get(continuum).evaluate(head - elevation, medium);
    limiter.limit(entry, medium, values);
    double share = share(continuum);
    conductivity = share * limiter.value;
    for (int j = 0; j < conductivitySlopes.length; j++) {
      conductivitySlopes[j] = share * limiter.slope * limiter.values[j];
    }
  }

  double conductivityAt(int continuum, double psi) {
    space.cells[cell].material().media().get(continuum).evaluate(psi, medium);
    return share(continuum) * medium.conductivity;
  }

  double share(int continuum) {
    return space.cells[cell].material().share(continuum);
  }

  /** Turns a term's derivatives by the head, its normal slope and K into {@link #derivatives}. */
  void chain(double byHead, double bySlope, double byConductivity) {
    for (int j = 0; j < derivatives.length; j++) {
      derivatives[j] =
          byHead * values[j] + bySlope * slopes[j] + byConductivity * conductivitySlopes[j];
    }
  }
}
