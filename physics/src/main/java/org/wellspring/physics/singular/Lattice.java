package org.wellspring.physics.singular;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.wellspring.physics.geometry.Face;
import org.wellspring.physics.mesh.CartesianMesh;
import org.wellspring.physics.mesh.Point;
import org.wellspring.physics.mesh.Spacing;
import org.wellspring.physics.polynomial.Quadrature;

/** Trilinear elements on a mesh of boxes. Bit a of a cell's corner says its side along axis a. */
public record Lattice(CartesianMesh mesh) {
  static final int CORNERS = 8;

  /** Takes a Gauss point: its place in the unit cell and in space, and its volume or area. */
  public interface Sampler {
    void take(double[] local, Vector3D point, double weight);
  }

  public Spacing axis(int axis) {
    return axis == 0 ? mesh.x() : axis == 1 ? mesh.y() : mesh.layers();
  }

  double size(int axis) {
    return axis(axis).last() - axis(axis).first();
  }

  public int cells() {
    return mesh.dimensions().size();
  }

  public boolean contains(Vector3D point) {
    return mesh.locate(new Point(point.getX(), point.getY(), point.getZ())) >= 0;
  }

  /** The distance of a point from a side. */
  public double distance(Vector3D point, Face side) {
    int axis = side.axis().ordinal();
    return Math.abs(
        point.toArray()[axis] - (isUpper(side) ? axis(axis).last() : axis(axis).first()));
  }

  static boolean isUpper(Face side) {
    return side == Face.plus(side.axis());
  }

  int nodes() {
    return stride(3);
  }

  int stride(int axis) {
    return axis == 0 ? 1 : stride(axis - 1) * axis(axis - 1).edges().length;
  }

  int plane(int node, int axis) {
    return node / stride(axis) % axis(axis).edges().length;
  }

  Vector3D position(int node) {
    return new Vector3D(
        axis(0).edges()[plane(node, 0)],
        axis(1).edges()[plane(node, 1)],
        axis(2).edges()[plane(node, 2)]);
  }

  boolean isOn(int node, Face side) {
    int axis = side.axis().ordinal();
    return plane(node, axis) == (isUpper(side) ? axis(axis).cells() : 0);
  }

  /** The node at a cell's lowest corner, which stands for the cell. */
  int origin(int cell) {
    int row = cell / axis(0).cells();
    return cell % axis(0).cells()
        + row % axis(1).cells() * stride(1)
        + row / axis(1).cells() * stride(2);
  }

  int corner(int origin, int corner) {
    return origin + (corner & 1) + (corner >> 1 & 1) * stride(1) + (corner >> 2) * stride(2);
  }

  double[] widths(int origin) {
    return new double[] {
      axis(0).width(plane(origin, 0)),
      axis(1).width(plane(origin, 1)),
      axis(2).width(plane(origin, 2))
    };
  }

  double widestCell() {
    return IntStream.range(0, 3)
        .mapToObj(this::axis)
        .flatMapToDouble(axis -> IntStream.range(0, axis.cells()).mapToDouble(axis::width))
        .max()
        .orElseThrow();
  }

  /** The factor along one axis of a corner's shape function. */
  static double factor(int corner, int axis, double[] local) {
    return (corner >> axis & 1) == 0 ? 1 - local[axis] : local[axis];
  }

  static double shape(int corner, double[] local) {
    return factor(corner, 0, local) * factor(corner, 1, local) * factor(corner, 2, local);
  }

  /** Visits the Gauss points of a cell, or of one of its sides. */
  void sample(int origin, Quadrature rule, @Nullable Face side, Sampler sampler) {
    double[] widths = widths(origin);
    double[] low = position(origin).toArray();
    int count = rule.size() * rule.size() * (side == null ? rule.size() : 1);
    for (int at = 0; at < count; at++) {
      double[] local = new double[3];
      double[] point = new double[3];
      double weight = 1;
      for (int axis = 0, rest = at; axis < 3; axis++) {
        if (side != null && side.axis().ordinal() == axis) {
          local[axis] = isUpper(side) ? 1 : 0;
        } else {
          local[axis] = rule.points()[rest % rule.size()][0];
          weight *= rule.weights()[rest % rule.size()] * widths[axis];
          rest /= rule.size();
        }
        point[axis] = low[axis] + local[axis] * widths[axis];
      }
      sampler.take(local, new Vector3D(point), weight);
    }
  }

  /** The L2 norm of a function over the box. */
  public double norm(ToDoubleFunction<Vector3D> function) {
    Quadrature rule = Quadrature.gauss(1, 5);
    double[] sum = {0};
    for (int cell = 0; cell < cells(); cell++) {
      sample(
          origin(cell),
          rule,
          null,
          (local, point, weight) -> {
            double value = function.applyAsDouble(point);
            sum[0] += weight * value * value;
          });
    }
    return Math.sqrt(sum[0]);
  }

  /** A nodal field at a point, or at the nearest point of the box. */
  double interpolate(double[] field, Vector3D point) {
    double[] local = point.toArray();
    int origin = 0;
    for (int axis = 0; axis < 3; axis++) {
      Spacing planes = axis(axis);
      double inside = Math.max(planes.first(), Math.min(planes.last(), local[axis]));
      int cell = planes.locate(inside);
      local[axis] = (inside - planes.edges()[cell]) / planes.width(cell);
      origin += cell * stride(axis);
    }
    double value = 0;
    for (int corner = 0; corner < CORNERS; corner++) {
      value += shape(corner, local) * field[corner(origin, corner)];
    }
    return value;
  }
}
