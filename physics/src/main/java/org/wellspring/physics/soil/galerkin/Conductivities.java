package org.wellspring.physics.soil.galerkin;

import org.wellspring.physics.soil.MediumValues;

/**
 * The conductivity as the flow terms see it: never below a share of the largest in the same cell.
 * That damps the oscillation of a front which a cell cannot resolve, and has no effect elsewhere.
 */
final class Conductivities {
  private static final double SHARE = 0.1;

  private final Space space;
  private final MediumValues medium = new MediumValues();

  // By entry: the floor, its derivative by the head at the wettest point, and the basis there.
  private final double[] floors;
  private final double[] floorSlopes;
  private final double[][] wettest;

  /** The result of {@link #limit}, whose derivative by mode j is {@code slope * values[j]}. */
  double value;

  double slope;
  double[] values = {};

  Conductivities(Space space) {
    this.space = space;
    floors = new double[space.entries()];
    floorSlopes = new double[space.entries()];
    wettest = new double[space.entries()][];
  }

  /** Finds the floors for these heads. */
  void update(double[] heads) {
    Element element = space.element;
    for (int entry = 0; entry < floors.length; entry++) {
      Space.Cell cell = space.cells[entry / space.continua];
      double highest = Double.NEGATIVE_INFINITY;
      wettest[entry] = element.everywhere[0].values();
      for (int at = 0; at < element.everywhere.length; at++) {
        double[] basis = element.everywhere[at].values();
        double psi = element.combine(heads, entry, basis) - cell.elevations()[at];
        if (psi > highest) {
          highest = psi;
          wettest[entry] = basis;
        }
      }
      cell.material().media().get(entry % space.continua).evaluate(highest, medium);
      floors[entry] = SHARE * medium.conductivity;
      floorSlopes[entry] = SHARE * medium.conductivitySlope;
    }
  }

  /** Takes the medium's values at a point of an entry, and the basis there. */
  void limit(int entry, MediumValues point, double[] basis) {
    boolean floored = point.conductivity < floors[entry];
    value = floored ? floors[entry] : point.conductivity;
    slope = floored ? floorSlopes[entry] : point.conductivitySlope;
    values = floored ? wettest[entry] : basis;
  }
}
