package org.wellspring.physics.soil.galerkin;

import org.wellspring.physics.soil.MediumValues;
import org.wellspring.physics.soil.Soil;
import org.wellspring.physics.soil.SoilDomain;
import org.wellspring.physics.soil.SoilMaterial;

/** Pressure heads and water contents by place and continuum, and the exchange by place. */
final class Readings {
  final double[] heads;
  final double[] contents;
  final double[] exchange;
  private final Profile profile;
  private final Space space;
  private final MediumValues[] media = {new MediumValues(), new MediumValues()};
  private final double[] psi = new double[2];

  private Readings(Profile profile, int places) {
    this.profile = profile;
    space = profile.space();
    heads = new double[places * space.continua];
    contents = new double[heads.length];
    exchange = new double[places];
  }

  /** The means over the cells of the soil's domain. */
  static Readings onDomain(Profile profile) {
    Space space = profile.space();
    SoilDomain domain = space.soil.domain();
    Readings readings = new Readings(profile, domain.cells());
    for (int index = 0; index < space.cells.length; index++) {
      Space.Cell cell = space.cells[index];
      int box = space.bisected.lineages().get(index).root() / space.element.dimension;
      double volume = domain.volume(box);
      for (int at = 0; at < cell.weights().length; at++) {
        double[] values = space.element.inside[at].values();
        readings.add(box, cell.weights()[at] / volume, index, values, cell.elevations()[at]);
      }
    }
    return readings;
  }

  static Readings atCorners(Profile profile) {
    Space space = profile.space();
    int corners = space.element.dimension + 1;
    Readings readings = new Readings(profile, corners * space.cells.length);
    for (int place = 0; place < readings.exchange.length; place++) {
      int vertex = space.mesh.corners(place / corners)[place % corners];
      readings.addPoint(place, place / corners, space.mesh.vertices()[vertex]);
    }
    return readings;
  }

  static Readings atObservations(Profile profile) {
    Soil soil = profile.space().soil;
    Readings readings = new Readings(profile, soil.points().size());
    for (int place = 0; place < readings.exchange.length; place++) {
      double[] point =
          Layout.point(soil, soil.points().get(place).x(), soil.points().get(place).z());
      readings.addPoint(place, profile.space().mesh.locate(point), point);
    }
    return readings;
  }

  private void addPoint(int place, int cell, double[] point) {
    double[] values = space.element.basis.values(space.mesh.shape(cell).toReference(point));
    add(place, 1, cell, values, space.soil.elevation(Layout.z(point)));
  }

  private void add(int place, double weight, int cell, double[] values, double elevation) {
    SoilMaterial material = space.cells[cell].material();
    for (int continuum = 0; continuum < space.continua; continuum++) {
      int entry = cell * space.continua + continuum;
      psi[continuum] = space.element.combine(profile.heads(), entry, values) - elevation;
      material.media().get(continuum).evaluate(psi[continuum], media[continuum]);
      heads[place * space.continua + continuum] += weight * psi[continuum];
      contents[place * space.continua + continuum] += weight * media[continuum].content;
    }
    if (space.continua == 2) {
      double rate = material.exchange().coefficient(media[0].conductivity, media[1].conductivity);
      exchange[place] += weight * rate * (psi[Soil.FRACTURE] - psi[Soil.MATRIX]);
    }
  }
}
