package org.wellspring.physics.soil.galerkin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wellspring.physics.polynomial.Quadrature;
import org.wellspring.physics.simplex.BisectedMesh;
import org.wellspring.physics.simplex.Face;
import org.wellspring.physics.simplex.Lineage;
import org.wellspring.physics.simplex.Simplex;
import org.wellspring.physics.simplex.SimplexMesh;
import org.wellspring.physics.soil.Soil;
import org.wellspring.physics.soil.SoilMaterial;

/** The piecewise polynomials on one mesh, with the geometry of their quadrature points. */
final class Space {
  /**
   * A cell's material, the volume of each point inside, and the elevations of those on its sides
   * too.
   */
  record Cell(
      Simplex shape, SoilMaterial material, double volume, double[] weights, double[] elevations) {}

  /**
   * A face that water may cross, with the area and elevation of each of its points.
   *
   * @param normal out of the face's first cell
   * @param height the lesser height of its cells above it
   * @param patch -1 for an inner face
   */
  record Passage(
      Face face,
      double[] normal,
      double height,
      int patch,
      double[] weights,
      double[] elevations) {}

  final Soil soil;
  final Element element;
  final BisectedMesh bisected;
  final SimplexMesh mesh;
  final int continua;
  final Cell[] cells;
  final List<Passage> passages = new ArrayList<>();
  final double volume;

  Space(Soil soil, Element element, BisectedMesh bisected) {
    this.soil = soil;
    this.element = element;
    this.bisected = bisected;
    mesh = bisected.mesh();
    continua = soil.continua();
    cells = new Cell[mesh.cellCount()];
    Arrays.setAll(cells, cell -> cell(mesh.shape(cell)));
    volume = Arrays.stream(cells).mapToDouble(Cell::volume).sum();
    mesh.faces().forEach(this::addPassage);
  }

  /** The space with these cells, or finer ones where conformity needs them. */
  Space on(List<Lineage> wanted) {
    if (wanted.equals(bisected.lineages())) {
      return this;
    }
    BisectedMesh other = BisectedMesh.of(bisected.base(), wanted);
    return other.lineages().equals(bisected.lineages()) ? this : new Space(soil, element, other);
  }

  /** The number of pairs of a cell and a continuum. */
  int entries() {
    return cells.length * continua;
  }

  /** A continuum's total head at any point, from the polynomial of a cell. */
  double headAt(double[] heads, int cell, int continuum, double[] point) {
    double[] values = element.basis.values(mesh.shape(cell).toReference(point));
    return element.combine(heads, cell * continua + continuum, values);
  }

  private Cell cell(Simplex shape) {
    Quadrature rule = element.rule;
    double[] weights = new double[rule.size()];
    for (int at = 0; at < weights.length; at++) {
      double[] point = shape.toSpace(rule.points()[at]);
      weights[at] = rule.weights()[at] * shape.measure() * soil.domain().weight(Layout.x(point));
    }
    double[] elevations = new double[element.everywhere.length];
    Arrays.setAll(
        elevations, at -> soil.elevation(Layout.z(shape.toSpace(element.everywhere[at].point()))));
    double[] centre = shape.centroid();
    SoilMaterial material = soil.materialAt(Layout.x(centre), Layout.ACROSS, Layout.z(centre));
    double bulk = shape.measure() * soil.domain().weight(Layout.x(centre));
    return new Cell(shape, material, bulk, weights, elevations);
  }

  private void addPassage(Face face) {
    Simplex shape = mesh.shape(face.cell());
    double[] normal = shape.normal(face.side());
    double height = shape.height(face.side());
    int patch = -1;
    if (face.isBoundary()) {
      patch = Layout.patch(soil, pointOn(face, new double[] {0.5}), normal);
      if (patch < 0) {
        return;
      }
    } else {
      height = Math.min(height, mesh.shape(face.neighbour()).height(face.neighbourSide()));
    }
    Quadrature rule = element.faceRule;
    double[] weights = new double[rule.size()];
    double[] elevations = new double[rule.size()];
    double area = shape.faceMeasure(face.side());
    for (int at = 0; at < weights.length; at++) {
      double[] point = pointOn(face, rule.points()[at]);
      weights[at] = rule.weights()[at] * area * soil.domain().weight(Layout.x(point));
      elevations[at] = soil.elevation(Layout.z(point));
    }
    passages.add(new Passage(face, normal, height, patch, weights, elevations));
  }

  private double[] pointOn(Face face, double[] along) {
    return mesh.shape(face.cell()).toSpace(Simplex.onFace(element.dimension, face.side(), along));
  }
}
