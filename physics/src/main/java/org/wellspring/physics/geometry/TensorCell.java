package org.wellspring.physics.geometry;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ejml.data.DMatrix3x3;
import org.ejml.dense.fixed.CommonOps_DDF3;

/**
 * A cell as multi-point fluxes see it: how it resists flow near each of its corners. The axes of
 * its permeability follow the bedding: x runs along i, y lies in the layer at a right angle to x,
 * and z is normal to the layer.
 */
final class TensorCell {
  /** An axis without permeability gets this share of the largest, so that the tensor inverts. */
  private static final double LEAST_PERMEABILITY = 1e-9;

  /** Three area vectors that span less than this share of a right-angled corner are flat. */
  private static final double FLAT = 1e-6;

  /** Corners that are closer than this share of the cell's thickness coincide. */
  private static final double SAME_DEPTH = 1e-3;

  /** Its number among the active cells. */
  final int number;

  private final double[] corners = new double[24];
  private final double thickness;

  // By the ordinal of a Face. Areas point towards the higher index on both sides.
  private final Vector3D[] areas = new Vector3D[6];
  private final double[] halves = new double[6];

  // K^-1 d for each axis, with d from the cell's centre to the centre of the plus face.
  private final Vector3D[] resisted = new Vector3D[3];

  /** The cell in layer k of a loaded column. */
  TensorCell(CellColumn column, int k, RockArrays rock, int natural, int number) {
    this.number = number;
    column.corners(k, corners);
    thickness = column.bottom(k) - column.top(k);
    Hexahedron shape = new Hexahedron();
    shape.load(column, k);
    Vector3D[] arms = new Vector3D[3];
    Arrays.setAll(arms, a -> new Vector3D(shape.arm(a, 0), shape.arm(a, 1), shape.arm(a, 2)));
    double handedness = Math.signum(shape.signedVolume());
    for (Face side : Face.values()) {
      int axis = side.axis().ordinal();
      Vector3D area = area(axis, side.ordinal() & 1).scalarMultiply(handedness);
      double net = side.axis() == Axis.Z ? 1 : rock.netToGross()[natural];
      areas[side.ordinal()] = area;
      halves[side.ordinal()] =
          net
              * rock.permeability(side.axis())[natural]
              * Math.abs(area.dotProduct(arms[axis]))
              / arms[axis].getNormSq();
    }
    DMatrix3x3 inverse = permeability(rock, natural);
    CommonOps_DDF3.invert(inverse, inverse);
    resist(arms, handedness, inverse);
  }

  private Vector3D area(int axis, int plus) {
    int origin = plus << axis;
    int u = 1 << ((axis + 1) % 3);
    int v = 1 << ((axis + 2) % 3);
    return between(origin, origin + u + v)
        .crossProduct(between(origin + u, origin + v))
        .scalarMultiply(0.5);
  }

  private Vector3D between(int from, int to) {
    return new Vector3D(
        corners[to] - corners[from],
        corners[8 + to] - corners[8 + from],
        corners[16 + to] - corners[16 + from]);
  }

  /** Net-to-gross scales the flow along the layer, and keeps the tensor symmetric. */
  static DMatrix3x3 permeability(RockArrays rock, int cell) {
    double net = rock.netToGross()[cell];
    double xx = net * rock.permX()[cell];
    double yy = net * rock.permY()[cell];
    double zz = rock.permZ()[cell];
    double least = LEAST_PERMEABILITY * Math.max(xx, Math.max(yy, zz));
    List<double[]> cross = rock.crossTerms();
    double xy = cross.isEmpty() ? 0 : net * cross.get(0)[cell];
    double xz = cross.isEmpty() ? 0 : Math.sqrt(net) * cross.get(1)[cell];
    double yz = cross.isEmpty() ? 0 : Math.sqrt(net) * cross.get(2)[cell];
    return new DMatrix3x3(
        Math.max(xx, least), xy, xz, xy, Math.max(yy, least), yz, xz, yz, Math.max(zz, least));
  }

  private void resist(Vector3D[] arms, double handedness, DMatrix3x3 inverse) {
    Vector3D normal = arms[0].crossProduct(arms[1]);
    Vector3D x = arms[0].scalarMultiply(1 / arms[0].getNorm());
    Vector3D z = normal.scalarMultiply(handedness / normal.getNorm());
    Vector3D y = z.crossProduct(x).scalarMultiply(handedness);
    for (int axis = 0; axis < 3; axis++) {
      double dx = arms[axis].dotProduct(x);
      double dy = axis > 0 ? arms[axis].dotProduct(y) : 0;
      double dz = axis > 1 ? arms[axis].dotProduct(z) : 0;
      resisted[axis] =
          new Vector3D(
              inverse.a11 * dx + inverse.a12 * dy + inverse.a13 * dz, x,
              inverse.a21 * dx + inverse.a22 * dy + inverse.a23 * dz, y,
              inverse.a31 * dx + inverse.a32 * dy + inverse.a33 * dz, z);
    }
  }

  /** The two-point transmissibility to the next cell along an axis, without multipliers. */
  double transmissibilityTo(TensorCell next, int axis) {
    return 1 / (1 / halves[2 * axis + 1] + 1 / next.halves[2 * axis]);
  }

  /** Whether the next cell along an axis shares the whole face. */
  boolean meets(TensorCell next, int axis) {
    int step = 1 << axis;
    double allowed = SAME_DEPTH * Math.min(thickness, next.thickness);
    for (int corner = 0; corner < 8; corner++) {
      if ((corner & step) == 0
          && Math.abs(corners[16 + corner + step] - next.corners[16 + corner]) > allowed) {
        return false;
      }
    }
    return true;
  }

  /**
   * Writes the 3 x 3 matrix, by rows and in 1/m3, that turns the flows through the three faces at a
   * corner into the pressure drops between the cell's centre and theirs, all towards higher
   * indices.
   *
   * @return false if the corner is too distorted, and has been given two-point resistances
   */
  boolean resistance(int corner, double[] out) {
    Vector3D x = areas[corner & 1];
    Vector3D y = areas[2 + ((corner >> 1) & 1)];
    Vector3D z = areas[4 + (corner >> 2)];
    Vector3D[] duals = {cross(y, z), cross(z, x), cross(x, y)};
    double span = dot(x, duals[0]);
    for (int at = 0; at < 9; at++) {
      out[at] = dot(resisted[at / 3], duals[at % 3]) / span;
    }
    if (span * span > FLAT * FLAT * x.getNormSq() * y.getNormSq() * z.getNormSq()
        && out[0] > 0
        && out[4] > 0
        && out[8] > 0) {
      return true;
    }
    Arrays.fill(out, 0);
    for (int axis = 0; axis < 3; axis++) {
      out[4 * axis] = 1 / halves[2 * axis + ((corner >> axis) & 1)];
    }
    return false;
  }

  // Vector3D's own products carry extra precision, at ten times the cost.
  private static double dot(Vector3D a, Vector3D b) {
    return a.getX() * b.getX() + a.getY() * b.getY() + a.getZ() * b.getZ();
  }

  private static Vector3D cross(Vector3D a, Vector3D b) {
    return new Vector3D(
        a.getY() * b.getZ() - a.getZ() * b.getY(),
        a.getZ() * b.getX() - a.getX() * b.getZ(),
        a.getX() * b.getY() - a.getY() * b.getX());
  }
}
