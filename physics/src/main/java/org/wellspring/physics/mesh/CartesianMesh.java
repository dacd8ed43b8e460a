package org.wellspring.physics.mesh;

import java.util.Arrays;
import org.wellspring.physics.geometry.Axis;
import org.wellspring.physics.geometry.BlockGeometry;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.geometry.Face;
import org.wellspring.physics.geometry.Fractures;
import org.wellspring.physics.geometry.GridBuilder;
import org.wellspring.physics.geometry.RockArrays;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.grid.Grid;

/** Boxes, which may differ in size along each axis. */
public record CartesianMesh(Spacing x, Spacing y, Spacing layers) implements Mesh {
  @Override
  public Dimensions dimensions() {
    return new Dimensions(x.cells(), y.cells(), layers.cells());
  }

  Spacing along(Axis axis) {
    return switch (axis) {
      case X -> x;
      case Y -> y;
      case Z -> layers;
    };
  }

  double width(int cell, Axis axis) {
    Dimensions size = dimensions();
    return switch (axis) {
      case X -> x.width(size.i(cell));
      case Y -> y.width(size.j(cell));
      case Z -> layers.width(size.k(cell));
    };
  }

  @Override
  public CornerPoints points() {
    double[] tops = new double[dimensions().size()];
    Arrays.fill(tops, layers.first());
    return BlockGeometry.toCornerPoints(
        dimensions(), widths(Axis.X), widths(Axis.Y), widths(Axis.Z), tops);
  }

  private double[] widths(Axis axis) {
    double[] widths = new double[dimensions().size()];
    Arrays.setAll(widths, cell -> width(cell, axis));
    return widths;
  }

  @Override
  public Grid grid(CornerPoints points, RockArrays rock, Fractures fractures) {
    boolean[] all = new boolean[points.dimensions().size()];
    Arrays.fill(all, true);
    return new GridBuilder(points, rock, all).fractured(fractures).build();
  }

  @Override
  public double[] centres(Axis axis) {
    return along(axis).middles();
  }

  @Override
  public int locate(Point point) {
    int i = x.locate(point.x());
    int j = y.locate(point.y());
    int k = layers.locate(point.depth());
    return i < 0 || j < 0 || k < 0 ? -1 : dimensions().index(i, j, k);
  }

  @Override
  public double area(int cell, Face side) {
    return width(cell, Axis.X)
        * width(cell, Axis.Y)
        * width(cell, Axis.Z)
        / width(cell, side.axis());
  }

  @Override
  public double halfTransmissibility(int cell, Face side, RockArrays rock) {
    return 2 * rock.permeability(side.axis())[cell] * area(cell, side) / width(cell, side.axis());
  }
}
