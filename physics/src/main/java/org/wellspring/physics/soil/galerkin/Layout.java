package org.wellspring.physics.soil.galerkin;

import org.wellspring.physics.simplex.SimplexMesh;
import org.wellspring.physics.soil.Side;
import org.wellspring.physics.soil.Soil;
import org.wellspring.physics.soil.SoilDomain;

/** How a soil's box maps to the mesh, whose points are (z) in a column and otherwise (x, z). */
final class Layout {
  /** The middle of an axis that the shape lacks. */
  static final double ACROSS = 0.5;

  private Layout() {}

  static int dimension(Soil soil) {
    return switch (soil.domain().shape()) {
      case COLUMN -> 1;
      case SECTION, AXISYMMETRIC -> 2;
      case BOX -> throw new IllegalArgumentException("the Galerkin method has no 3D form");
    };
  }

  /** Cell c of this mesh lies in the domain's cell c / dimension. */
  static SimplexMesh baseMesh(Soil soil) {
    SoilDomain domain = soil.domain();
    return dimension(soil) == 1
        ? SimplexMesh.line(domain.z())
        : SimplexMesh.rectangles(domain.x(), domain.z());
  }

  /** The domain's larger extent. */
  static double length(Soil soil) {
    double[] x = soil.domain().x();
    double[] z = soil.domain().z();
    return Math.max(dimension(soil) == 1 ? 0 : x[x.length - 1] - x[0], z[z.length - 1] - z[0]);
  }

  static double[] point(Soil soil, double x, double z) {
    return dimension(soil) == 1 ? new double[] {z} : new double[] {x, z};
  }

  static double x(double[] point) {
    return point.length == 1 ? ACROSS : point[0];
  }

  static double z(double[] point) {
    return point[point.length - 1];
  }

  /** The patch at the middle of a boundary face, or -1. */
  static int patch(Soil soil, double[] middle, double[] normal) {
    SoilDomain domain = soil.domain();
    if (Math.abs(z(normal)) > 0.5) {
      Side side = z(normal) > 0 ? Side.TOP : Side.BOTTOM;
      return soil.patchAt(side, x(middle), ACROSS, domain.z()[z(normal) > 0 ? domain.count(2) : 0]);
    }
    Side side = normal[0] > 0 ? Side.RIGHT : Side.LEFT;
    return soil.patchAt(side, domain.x()[normal[0] > 0 ? domain.count(0) : 0], ACROSS, z(middle));
  }
}
