package org.wellspring.yaml.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.RotationOrder;
import org.wellspring.physics.mesh.Mesh;
import org.wellspring.physics.mesh.RadialMesh;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/**
 * The permeability of each cell as a symmetric tensor, in m2.
 *
 * @param diagonal xx, yy and zz
 * @param cross xy, xz and yz; empty where all are zero
 */
record Permeability(List<double[]> diagonal, List<double[]> cross) {
  private static final Property DIAGONAL = new Property(Types.quantity("mD").atLeast(0));
  private static final Property ANY = new Property(Types.quantity("mD"));
  private static final Property POSITIVE = new Property(Types.quantity("mD").positive());
  private static final Property ANGLE = new Property(Types.number());
  private static final List<String> AXES = List.of("x", "y", "z");
  private static final int[][] PAIRS = {{0, 1}, {0, 2}, {1, 2}};

  /** How far two entries that mirror each other may differ, as by a change of unit. */
  private static final double ROUNDING = 1e-9;

  /** Its keys within {@code rock}. */
  static List<Key> keys() {
    Type axes =
        Types.block(
            AXES.stream()
                .map(axis -> Key.required(axis, DIAGONAL.type(), "along " + axis))
                .toList());
    Type rows = Types.list(Types.list(ANY.type()).exactly(3)).exactly(3);
    Type tensor = Types.block(Key.required("tensor", rows, "symmetric and positive definite"));
    Type rotated =
        Types.block(
            Key.required(
                "principal",
                Types.list(POSITIVE.type()).exactly(3),
                "along x, y and z before the rotation"),
            Key.required(
                "rotation",
                Types.list(ANGLE.type()).exactly(3),
                "in degrees about x, y and z: K = R diag(principal) R', with R = Rx Ry Rz"));
    return List.of(
        Key.required(
            "permeability",
            Types.either(DIAGONAL.type(), axes, tensor, rotated),
            "the same every way, or by axis, or a tensor"),
        Key.optional(
            "vertical-ratio",
            Types.number().atLeast(0),
            "makes the vertical permeability this share of a scalar one"),
        Key.optional(
                "cross-terms",
                Types.choice("refuse", "drop"),
                "what to do with a tensor's cross terms, which two-point fluxes cannot carry")
            .orElse("refuse"));
  }

  static Permeability read(Value rock, Mesh mesh, boolean twoPoint, Findings findings) {
    Value given = rock.get("permeability");
    if (given.isNumber() || !(given.has("x") || given.has("tensor") || given.has("principal"))) {
      double[] scalar = DIAGONAL.read(given, mesh);
      double ratio = rock.find("vertical-ratio").map(Value::number).orElse(1.0);
      double[] vertical = Arrays.stream(scalar).map(k -> ratio * k).toArray();
      return new Permeability(List.of(scalar, scalar, vertical), List.of());
    }
    Refusal.ifGiven(
        rock, "the permeability already has a vertical value", "Remove this", "vertical-ratio");
    Permeability read =
        given.has("x")
            ? new Permeability(
                AXES.stream().map(axis -> DIAGONAL.read(given.get(axis), mesh)).toList(), List.of())
            : given.has("tensor") ? tensor(given.get("tensor"), mesh) : rotated(given, mesh);
    if (mesh instanceof RadialMesh && !Arrays.equals(read.diagonal.get(0), read.diagonal.get(1))) {
      throw new Refusal(
          given,
          "a radial grid cannot carry a permeability that differs between x and y",
          "Make them equal, or use a Cartesian grid");
    }
    boolean drop = rock.get("cross-terms").text().equals("drop");
    if (!read.cross.isEmpty() && drop && !twoPoint) {
      throw new Refusal(rock.get("cross-terms"), "mpfa-o carries the cross terms", "Remove this");
    }
    if (!read.cross.isEmpty() && twoPoint) {
      if (!drop) {
        throw new Refusal(
            given,
            "the tensor has cross terms, which the two-point flux cannot carry",
            "Add '"
                + PressureBlock.MULTIPOINT
                + "' to the scenario, or 'cross-terms: drop' to rock");
      }
      findings.warn(
          given,
          "the tensor's cross terms are dropped, so flow follows its diagonal alone",
          "Use '" + PressureBlock.MULTIPOINT + "' to keep them");
    }
    return read;
  }

  private static Permeability tensor(Value rows, Mesh mesh) {
    List<double[]> diagonal = new ArrayList<>();
    List<double[]> cross = new ArrayList<>();
    for (int at = 0; at < 3; at++) {
      diagonal.add(ANY.read(entry(rows, at, at), mesh));
      int row = PAIRS[at][0];
      int column = PAIRS[at][1];
      double[] upper = ANY.read(entry(rows, row, column), mesh);
      double[] lower = ANY.read(entry(rows, column, row), mesh);
      if (IntStream.range(0, upper.length)
          .anyMatch(
              cell -> Math.abs(upper[cell] - lower[cell]) > ROUNDING * Math.abs(upper[cell]))) {
        throw new Refusal(
            entry(rows, column, row),
            "the tensor is not symmetric",
            "Make "
                + AXES.get(column)
                + AXES.get(row)
                + " equal "
                + AXES.get(row)
                + AXES.get(column));
      }
      cross.add(upper);
    }
    Permeability tensor = new Permeability(diagonal, cross);
    for (int cell = 0; cell < mesh.dimensions().size(); cell++) {
      if (!tensor.isPositiveDefinite(cell)) {
        throw new Refusal(
            rows,
            "the tensor is not positive definite in cell " + mesh.dimensions().label(cell),
            "Keep the diagonal positive, and the cross terms small beside it");
      }
    }
    return tensor.simplified();
  }

  private static Permeability rotated(Value given, Mesh mesh) {
    List<double[]> principal =
        given.get("principal").list().stream().map(k -> POSITIVE.read(k, mesh)).toList();
    List<double[]> angles =
        given.get("rotation").list().stream().map(angle -> ANGLE.read(angle, mesh)).toList();
    int cells = mesh.dimensions().size();
    double[][] diagonal = new double[3][cells];
    double[][] cross = new double[3][cells];
    for (int cell = 0; cell < cells; cell++) {
      double[][] turn =
          new Rotation(
                  RotationOrder.XYZ,
                  RotationConvention.VECTOR_OPERATOR,
                  Math.toRadians(angles.get(0)[cell]),
                  Math.toRadians(angles.get(1)[cell]),
                  Math.toRadians(angles.get(2)[cell]))
              .getMatrix();
      for (int axis = 0; axis < 3; axis++) {
        double k = principal.get(axis)[cell];
        for (int at = 0; at < 3; at++) {
          diagonal[at][cell] += k * turn[at][axis] * turn[at][axis];
          cross[at][cell] += k * turn[PAIRS[at][0]][axis] * turn[PAIRS[at][1]][axis];
        }
      }
      for (int at = 0; at < 3; at++) { // a right angle leaves round-off
        double scale = Math.sqrt(diagonal[PAIRS[at][0]][cell] * diagonal[PAIRS[at][1]][cell]);
        cross[at][cell] = Math.abs(cross[at][cell]) > ROUNDING * scale ? cross[at][cell] : 0;
      }
    }
    return new Permeability(List.of(diagonal), List.of(cross)).simplified();
  }

  private Permeability simplified() {
    boolean aligned = cross.stream().flatMapToDouble(Arrays::stream).allMatch(k -> k == 0);
    return aligned ? new Permeability(diagonal, List.of()) : this;
  }

  private static Value entry(Value rows, int row, int column) {
    return rows.list().get(row).list().get(column);
  }

  /** Sylvester's criterion: every leading minor is positive. */
  private boolean isPositiveDefinite(int cell) {
    double xx = diagonal.get(0)[cell];
    double yy = diagonal.get(1)[cell];
    double xy = cross.get(0)[cell];
    double xz = cross.get(1)[cell];
    double yz = cross.get(2)[cell];
    double minor = xx * yy - xy * xy;
    double whole = diagonal.get(2)[cell] * minor - xx * yz * yz - yy * xz * xz + 2 * xy * xz * yz;
    return xx > 0 && minor > 0 && whole > 0;
  }
}
