package org.wellspring.physics.soil.galerkin;

import org.jspecify.annotations.Nullable;
import org.wellspring.physics.soil.MediumValues;
import org.wellspring.physics.soil.Soil;
import org.wellspring.physics.soil.WaterExchange;

/** The integrals over cells: (w V, v), (w K grad H, grad v) and the exchange. */
final class CellTerms {
  private final Space space;
  private final Element element;
  private final Conductivities conductivity;
  private final MediumValues[] media = {new MediumValues(), new MediumValues()};
  private final double[] head = new double[2];
  private final double[][] axes;
  private final double[][] gradients;
  private final double[] trial;

  CellTerms(Space space, Conductivities conductivity) {
    this.conductivity = conductivity;
    this.space = space;
    element = space.element;
    axes = element.dimension == 1 ? new double[][] {{1}} : new double[][] {{1, 0}, {0, 1}};
    gradients = new double[element.dimension][element.tests];
    trial = new double[element.modes];
  }

  void add(double[] heads, Terms terms, @Nullable SlabMatrix matrix) {
    for (int cell = 0; cell < space.cells.length; cell++) {
      for (int at = 0; at < element.inside.length; at++) {
        for (int axis = 0; axis < axes.length; axis++) {
          element.derive(
              element.inside[at], space.cells[cell].shape(), axes[axis], gradients[axis]);
        }
        for (int continuum = 0; continuum < space.continua; continuum++) {
          addFlow(cell, at, continuum, heads, terms, matrix);
        }
        if (space.continua == 2) {
          addExchange(cell, at, terms, matrix);
        }
      }
    }
  }

  private void addFlow(
      int cell, int at, int continuum, double[] heads, Terms terms, @Nullable SlabMatrix matrix) {
    Space.Cell geometry = space.cells[cell];
    double[] values = element.inside[at].values();
    int entry = cell * space.continua + continuum;
    MediumValues medium = media[continuum];
    head[continuum] = element.combine(heads, entry, values);
    double psi = head[continuum] - geometry.elevations()[at];
    geometry.material().media().get(continuum).evaluate(psi, medium);
    double weight = geometry.weights()[at] * geometry.material().share(continuum);
    element.addMoments(terms.water, entry, weight * medium.stored, values);
    conductivity.limit(entry, medium, values);
    for (double[] gradient : gradients) {
      double slope = element.combine(heads, entry, gradient);
      element.addMoments(terms.loss, entry, weight * conductivity.value * slope, gradient);
      if (matrix != null) {
        for (int j = 0; j < trial.length; j++) {
          trial[j] =
              conductivity.value * gradient[j]
                  + conductivity.slope * slope * conductivity.values[j];
        }
        matrix.addLoss(matrix.block(cell, cell), continuum, continuum, weight, gradient, trial);
      }
    }
    if (matrix != null) {
      matrix.addWater(matrix.block(cell, cell), continuum, weight * medium.capacity, values);
    }
  }

  /** G = aw (Hf - Hm), at the point whose heads and media have just been found. */
  private void addExchange(int cell, int at, Terms terms, @Nullable SlabMatrix matrix) {
    WaterExchange law = space.cells[cell].material().exchange();
    double weight = space.cells[cell].weights()[at];
    double[] values = element.inside[at].values();
    double gap = head[Soil.FRACTURE] - head[Soil.MATRIX];
    double coefficient =
        law.coefficient(media[Soil.MATRIX].conductivity, media[Soil.FRACTURE].conductivity);
    double flow = weight * coefficient * gap;
    terms.exchange += flow;
    element.addMoments(terms.loss, 2 * cell + Soil.FRACTURE, flow, values);
    element.addMoments(terms.loss, 2 * cell + Soil.MATRIX, -flow, values);
    if (matrix != null && coefficient > 0) {
      int block = matrix.block(cell, cell);
      for (int by = 0; by < 2; by++) {
        double direct = by == Soil.FRACTURE ? coefficient : -coefficient;
        double slope = weight * (direct + law.slope() * media[by].conductivitySlope * gap);
        matrix.addLoss(block, Soil.FRACTURE, by, slope, values, values);
        matrix.addLoss(block, Soil.MATRIX, by, -slope, values, values);
      }
    }
  }
}
