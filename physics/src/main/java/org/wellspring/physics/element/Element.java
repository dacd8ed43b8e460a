package org.wellspring.physics.element;

import java.util.Arrays;
import org.wellspring.physics.solute.FaceFlow;
import org.wellspring.physics.solute.Nodes;
import org.wellspring.physics.solute.Solute;

/**
 * Integrates ∇Ni·(D ∇Nj − u Nj) over one cell at a time. That is the divergence form: its columns
 * sum to zero, whatever the flux density u.
 */
final class Element {
  /** Stands for the infinite Péclet number of a tracer that does not disperse. */
  static final double LARGEST_PECLET = 1e6;

  /** Of the last cell, by rows, in sm3/s. */
  final double[] matrix;

  private final Nodes nodes;
  private final Shapes shapes;
  private final Solute solute;
  private final Upwinding upwinding;
  private final int size;
  private final double[] widths;
  private final double[] density;
  private final double[] flux;

  /** By point: each function's slope along the streamline, and the damping of its departure. */
  private final double[][] along;

  private final double[] restDamping;
  private final double[] meanAlong;

  /**
   * Means over a cell. Dispersions are those along the flow, times the carrier's content.
   *
   * @param squaredFlux u²
   * @param passage |u|/h, with h the cell's length along the flow
   */
  record Flow(double physical, double added, double squaredFlux, double passage, double peclet) {}

  Element(Nodes nodes, Shapes shapes, Solute solute, Upwinding upwinding) {
    this.nodes = nodes;
    this.shapes = shapes;
    this.solute = solute;
    this.upwinding = upwinding;
    size = shapes.size;
    matrix = new double[size * size];
    widths = new double[nodes.dimension()];
    density = new double[nodes.dimension()];
    flux = new double[size];
    along = new double[size][size];
    restDamping = new double[size];
    meanAlong = new double[size];
  }

  /** Fills the matrix of a cell that holds so much carrier in each m3. */
  Flow integrate(int cell, FaceFlow faces, double content) {
    Arrays.fill(matrix, 0);
    Arrays.fill(meanAlong, 0);
    Arrays.setAll(widths, d -> nodes.width(cell, d));
    double volume = nodes.volume(cell);
    double physical = 0;
    double added = 0;
    double squaredFlux = 0;
    double passage = 0;
    double peclet = 0;
    for (int point = 0; point < size; point++) {
      double weight = shapes.weights[point];
      double squared = 0;
      double crossing = 0;
      for (int d = 0; d < widths.length; d++) {
        density[d] = faces.density(cell, nodes.axes()[d], shapes.points[point][d]);
        squared += density[d] * density[d];
        crossing = Math.max(crossing, Math.abs(density[d]) / widths[d]);
      }
      addGalerkin(point, volume * weight, content);
      double speed = Math.sqrt(squared);
      double dispersion = solute.longitudinal() * speed + solute.diffusion() * content;
      // |u| h, where h = |u|/crossing is the chord through the cell's centre.
      double sweep = speed > 0 ? squared / crossing : 0;
      double local = sweep > 0 ? sweep / dispersion : 0;
      Upwinding.Damping damping = upwinding.at(nodes.degree(), local);
      findStreamline(point, speed);
      restDamping[point] = volume * weight * sweep * damping.rest();
      physical += weight * dispersion;
      added += weight * sweep * damping.mean();
      squaredFlux += weight * squared;
      passage += weight * crossing;
      peclet += weight * Math.min(local, LARGEST_PECLET);
    }
    addSquare(volume * added, meanAlong);
    for (int point = 0; point < size; point++) {
      for (int i = 0; i < size; i++) {
        along[point][i] -= meanAlong[i];
      }
      addSquare(restDamping[point], along[point]);
    }
    return new Flow(physical, added, squaredFlux, passage, peclet);
  }

  private void addGalerkin(int point, double volume, double content) {
    double[][] slopes = shapes.slopes[point];
    for (int a = 0; a < widths.length; a++) {
      for (int j = 0; j < size; j++) {
        flux[j] = -density[a] * shapes.values[point][j];
      }
      for (int b = 0; b < widths.length; b++) {
        double conductance = solute.dispersion(a, b, density, content) / widths[b];
        for (int j = 0; j < size; j++) {
          flux[j] += conductance * slopes[b][j];
        }
      }
      addProduct(volume / widths[a], slopes[a], flux);
    }
  }

  private void findStreamline(int point, double speed) {
    for (int i = 0; i < size; i++) {
      double slope = 0;
      for (int d = 0; speed > 0 && d < widths.length; d++) {
        slope += density[d] / speed * shapes.slopes[point][d][i] / widths[d];
      }
      along[point][i] = slope;
      meanAlong[i] += shapes.weights[point] * slope;
    }
  }

  private void addSquare(double factor, double[] vector) {
    if (factor != 0) {
      addProduct(factor, vector, vector);
    }
  }

  private void addProduct(double factor, double[] rows, double[] columns) {
    for (int i = 0; i < size; i++) {
      double row = factor * rows[i];
      for (int j = 0; j < size; j++) {
        matrix[size * i + j] += row * columns[j];
      }
    }
  }
}
