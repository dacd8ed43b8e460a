package org.wellspring.physics.simplex;

import java.util.Arrays;

/**
 * An interval or a triangle, as the image of the reference simplex: x = last + Σ ξ_a (corner_a -
 * last). Face f lies opposite corner f.
 */
public final class Simplex {
  private final double[][] corners;
  private final int dimension;
  private final double measure;

  /** The gradient of each corner's barycentric coordinate; the first ones are those of ξ. */
  private final double[][] gradients;

  public Simplex(double[][] corners) {
    this.corners = corners;
    dimension = corners.length - 1;
    double[] last = corners[dimension];
    double ax = corners[0][0] - last[0];
    if (dimension == 1) {
      measure = Math.abs(ax);
      gradients = new double[][] {{1 / ax}, {-1 / ax}};
    } else {
      double ay = corners[0][1] - last[1];
      double bx = corners[1][0] - last[0];
      double by = corners[1][1] - last[1];
      double twice = ax * by - ay * bx;
      measure = Math.abs(twice) / 2;
      gradients =
          new double[][] {
            {by / twice, -bx / twice},
            {-ay / twice, ax / twice},
            {(ay - by) / twice, (bx - ax) / twice}
          };
    }
  }

  /** Its length or area. */
  public double measure() {
    return measure;
  }

  /** The leg of the reference simplex when that is scaled to the same measure. */
  public double size() {
    return dimension == 1 ? measure : Math.sqrt(2 * measure);
  }

  /** The derivative of a reference coordinate along an axis of space. */
  public double gradient(int coordinate, int axis) {
    return gradients[coordinate][axis];
  }

  /** The distance of a face from the corner opposite. */
  public double height(int face) {
    double[] gradient = gradients[face];
    return 1 / (dimension == 1 ? Math.abs(gradient[0]) : Math.hypot(gradient[0], gradient[1]));
  }

  /** The length of a triangle's side; 1 for the end of an interval. */
  public double faceMeasure(int face) {
    return dimension * measure / height(face);
  }

  /** The outward unit normal. */
  public double[] normal(int face) {
    double height = height(face);
    return Arrays.stream(gradients[face]).map(component -> -height * component).toArray();
  }

  public double[] centroid() {
    double[] middle = new double[dimension];
    Arrays.fill(middle, 1.0 / (dimension + 1));
    return toSpace(middle);
  }

  public double[] toSpace(double[] reference) {
    double[] point = corners[dimension].clone();
    for (int corner = 0; corner < dimension; corner++) {
      for (int axis = 0; axis < dimension; axis++) {
        point[axis] += reference[corner] * (corners[corner][axis] - corners[dimension][axis]);
      }
    }
    return point;
  }

  public double[] toReference(double[] point) {
    double[] reference = new double[dimension];
    for (int corner = 0; corner < dimension; corner++) {
      for (int axis = 0; axis < dimension; axis++) {
        reference[corner] += gradients[corner][axis] * (point[axis] - corners[dimension][axis]);
      }
    }
    return reference;
  }

  /** The point's least barycentric coordinate, which is negative outside. */
  public double depthOf(double[] point) {
    double least = 1;
    double rest = 1;
    for (double coordinate : toReference(point)) {
      least = Math.min(least, coordinate);
      rest -= coordinate;
    }
    return Math.min(least, rest);
  }

  /** The reference coordinates of a point on a face, which runs from the next corner onwards. */
  public static double[] onFace(int dimension, int face, double[] along) {
    double[] barycentric = new double[dimension + 1];
    double share = dimension == 1 ? 0 : along[0];
    barycentric[(face + 1) % (dimension + 1)] = 1 - share;
    barycentric[(face + 2) % (dimension + 1)] += share;
    return Arrays.copyOf(barycentric, dimension);
  }
}
