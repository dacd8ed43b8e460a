package org.wellspring.physics.geometry;

import java.util.Locale;
import java.util.OptionalDouble;
import org.ejml.data.DMatrix3;
import org.ejml.data.DMatrix3x3;
import org.ejml.dense.fixed.CommonOps_DDF3;
import org.wellspring.physics.grid.Dimensions;

/** The connection factor of a well that crosses a cell along an axis (Peaceman 1983). */
public final class Peaceman {
  /** A projection below this share of the cell is none. */
  private static final double ROUND_OFF = 1e-9;

  private final CornerPoints points;
  private final RockArrays rock;

  public Peaceman(CornerPoints points, RockArrays rock) {
    this.points = points;
    this.rock = rock;
  }

  /**
   * 2 pi Kh / (ln(r0/rw) + skin), in m3; zero where the cell passes nothing across the well.
   *
   * @param natural the cell, in natural order
   * @param diameter of the wellbore, in m
   * @param givenKh permeability times length, in m3, to use instead of the cell's
   * @param givenRadius the pressure-equivalent radius r0, in m, to use instead of the cell's
   * @throws IllegalArgumentException if the denominator is not positive
   */
  public double connectionFactor(
      int natural,
      Axis direction,
      double diameter,
      double skin,
      OptionalDouble givenKh,
      OptionalDouble givenRadius) {
    String place = "cell " + points.dimensions().label(natural);
    if (!(diameter > 0)) {
      throw new IllegalArgumentException("the well's diameter in " + place + " must be positive");
    }
    Crossing crossing = cross(natural, direction);
    double kh = givenKh.orElse(crossing.kh());
    if (kh == 0) {
      return 0;
    }
    double radius = givenRadius.orElse(crossing.radius());
    if (Double.isNaN(radius)) {
      throw new IllegalArgumentException(
          place
              + " has no permeability across the well, so it has no equivalent radius;"
              + " give that radius or the connection factor");
    }
    // As in OPM Flow, only the skin resists a well that is wider than r0.
    double resistance = Math.max(0, Math.log(2 * radius / diameter)) + skin;
    if (!(resistance > 0)) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "ln(r0/rw) + skin must be positive in %s, where r0 = %.3g m, rw = %.3g m and the skin"
                  + " is %.3g; raise the skin, narrow the well or give the connection factor",
              place,
              radius,
              diameter / 2,
              skin));
    }
    return 2 * Math.PI * kh / resistance;
  }

  /**
   * The factor of a straight piece in any direction: the root of the summed squares of the factors
   * for its projections on the cell's own axes.
   *
   * @param span from one end of the piece to the other, as x, y and depth
   */
  public double connectionFactor(int natural, double[] span, double diameter, double skin) {
    Hexahedron cell = shape(natural);
    DMatrix3x3 axes = new DMatrix3x3();
    for (int entry = 0; entry < 9; entry++) {
      axes.set(entry / 3, entry % 3, 2 * cell.arm(entry % 3, entry / 3));
    }
    CommonOps_DDF3.invert(axes, axes);
    DMatrix3 shares = new DMatrix3();
    CommonOps_DDF3.mult(axes, new DMatrix3(span[0], span[1], span[2]), shares);
    double factor = 0;
    for (Axis axis : Axis.values()) {
      double share = Math.abs(shares.get(axis.ordinal(), 0));
      if (share > ROUND_OFF) {
        OptionalDouble none = OptionalDouble.empty();
        factor =
            Math.hypot(factor, share * connectionFactor(natural, axis, diameter, skin, none, none));
      }
    }
    return factor;
  }

  private Hexahedron shape(int natural) {
    Dimensions dimensions = points.dimensions();
    CellColumn column = new CellColumn(points);
    column.load(dimensions.i(natural), dimensions.j(natural));
    Hexahedron cell = new Hexahedron();
    cell.load(column, dimensions.k(natural));
    return cell;
  }

  /**
   * What a cell offers a well.
   *
   * @param kh the mean permeability across the well times its net length, in m3
   * @param radius where steady radial flow has the cell's pressure, in m; NaN without permeability
   */
  public record Crossing(double kh, double radius) {}

  /** A cell, in natural order, as a well along an axis sees it. Net-to-gross shortens DZ. */
  public Crossing cross(int natural, Axis direction) {
    Hexahedron cell = shape(natural);
    double[] size = {
      cell.size(Axis.X), cell.size(Axis.Y), cell.size(Axis.Z) * rock.netToGross()[natural]
    };
    double[] perm = {rock.permX()[natural], rock.permY()[natural], rock.permZ()[natural]};
    int along = direction.ordinal();
    int a = (along + 1) % 3;
    int b = (along + 2) % 3;
    // r0 = 0.28 sqrt(Kb Da^2 + Ka Db^2) / (sqrt(Ka) + sqrt(Kb))
    double spread = Math.sqrt(perm[b] * size[a] * size[a] + perm[a] * size[b] * size[b]);
    return new Crossing(
        Math.sqrt(perm[a] * perm[b]) * size[along],
        0.28 * spread / (Math.sqrt(perm[a]) + Math.sqrt(perm[b])));
  }
}
