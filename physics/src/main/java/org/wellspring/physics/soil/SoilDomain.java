package org.wellspring.physics.soil;

import java.util.Arrays;

/**
 * A box of soil, cut into cells by planes. Cell (i, j, k) has the number i + nx (j + ny k), and k
 * counts up from the bottom. An axis that the shape lacks runs from 0 to 1 m, so a column's volumes
 * are per square metre and a section's per metre. The planes include every edge of a zone or patch.
 *
 * @param x the planes' positions, increasing; radii if the shape is axisymmetric
 * @param z increasing, from minus the depth to 0
 */
public record SoilDomain(Shape shape, double[] x, double[] y, double[] z) {
  /** The axes along which water moves. */
  public enum Shape {
    /** Along z. */
    COLUMN,
    /** Along x and z. */
    SECTION,
    /** Along the radius x and z; volumes are those of whole rings. */
    AXISYMMETRIC,
    /** Along x, y and z. */
    BOX
  }

  /** A column of equal cells. */
  public static SoilDomain column(double depth, int cells) {
    return new SoilDomain(Shape.COLUMN, even(0, 1, 1), even(0, 1, 1), even(-depth, 0, cells));
  }

  /** The planes that cut a span into equal cells. */
  public static double[] even(double from, double to, int cells) {
    double[] planes = new double[cells + 1];
    Arrays.setAll(planes, i -> i == cells ? to : from + (to - from) * i / cells);
    return planes;
  }

  /** The planes along an axis: 0 for x, 1 for y, 2 for z. */
  public double[] planes(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  /** The number of cells along an axis. */
  public int count(int axis) {
    return planes(axis).length - 1;
  }

  public int cells() {
    return count(0) * count(1) * count(2);
  }

  /** What a cell's number gains with one step along an axis. */
  public int stride(int axis) {
    return axis == 0 ? 1 : axis == 1 ? count(0) : count(0) * count(1);
  }

  /** A cell's place along an axis, from 0. */
  public int index(int cell, int axis) {
    return cell / stride(axis) % count(axis);
  }

  public double centre(int cell, int axis) {
    int i = index(cell, axis);
    return (planes(axis)[i] + planes(axis)[i + 1]) / 2;
  }

  public double width(int cell, int axis) {
    int i = index(cell, axis);
    return planes(axis)[i + 1] - planes(axis)[i];
  }

  public double volume(int cell) {
    return width(cell, 0) * width(cell, 1) * width(cell, 2) * weight(centre(cell, 0));
  }

  /** The factor on every integral at an x: the circumference if axisymmetric, and otherwise 1. */
  public double weight(double at) {
    return shape == Shape.AXISYMMETRIC ? 2 * Math.PI * at : 1;
  }
}
