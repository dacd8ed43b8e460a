package org.wellspring.physics.singular;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.FastMath;
import org.wellspring.physics.geometry.Face;
import org.wellspring.physics.mesh.Spacing;
import org.wellspring.physics.polynomial.Quadrature;

/**
 * The splitting of Gjerde, Kumar and Nordbotten (2020) without a cut-off: g is the strength at the
 * same axial coordinate, or at the nearer end. G's line runs on for ever past an end that lies on a
 * side.
 */
public final class AxialPart implements SingularPart {
  private final Bore well;
  private final Lattice lattice;
  private final double size;
  private final boolean endlessHeel;
  private final boolean endlessToe;

  public AxialPart(Bore well, Lattice lattice) {
    this.well = well;
    this.lattice = lattice;
    size = IntStream.range(0, 3).mapToDouble(lattice::size).max().orElseThrow();
    endlessHeel = isOnSide(well.axis().start());
    endlessToe = isOnSide(well.axis().end());
  }

  private boolean isOnSide(Vector3D point) {
    return Arrays.stream(Face.values())
        .anyMatch(side -> lattice.distance(point, side) < 1e-9 * size);
  }

  /** G k/mu at an axial coordinate t and a distance r. */
  public double green(double t, double r) {
    return (half(endlessHeel, t, r) + half(endlessToe, well.axis().length() - t, r))
        / (4 * Math.PI);
  }

  private double half(boolean endless, double toEnd, double r) {
    return endless ? FastMath.log(size / r) : FastMath.asinh(toEnd / r);
  }

  private double greenSlope(double t, double r) {
    double rest = well.axis().length() - t;
    return ((endlessHeel ? 0 : 1 / Math.sqrt(t * t + r * r))
            - (endlessToe ? 0 : 1 / Math.sqrt(rest * rest + r * r)))
        / (4 * Math.PI);
  }

  @Override
  public double[] at(Vector3D point) {
    Spacing stations = well.stations();
    double t = well.axis().along(point);
    double green = green(t, Math.max(well.radius(), well.axis().across(point)));
    double within = Math.max(0, Math.min(stations.last(), t));
    int element = stations.locate(within);
    double share = (within - stations.edges()[element]) / stations.width(element);
    double[] values = new double[well.nodes()];
    values[element] = (1 - share) * green;
    values[element + 1] = share * green;
    return values;
  }

  /** (grad g . grad G, phi) - (G grad g, grad phi). */
  @Override
  public void addLoads(NodeRows loads) {
    Quadrature far = Quadrature.gauss(1, 3);
    Quadrature near = Quadrature.gauss(1, 11);
    double reach = 2 * lattice.widestCell();
    for (int cell = 0; cell < lattice.cells(); cell++) {
      int origin = lattice.origin(cell);
      Quadrature rule = well.axis().distance(lattice.position(origin)) < reach ? near : far;
      lattice.sample(
          origin,
          rule,
          null,
          (local, point, weight) -> addLoad(origin, local, point, weight, loads));
    }
  }

  private void addLoad(int origin, double[] local, Vector3D point, double weight, NodeRows loads) {
    double t = well.axis().along(point);
    int element = well.stations().locate(t);
    if (element < 0) {
      return;
    }
    double[] widths = lattice.widths(origin);
    double[] direction = well.axis().direction().toArray();
    // A Gauss point may fall on a slanted axis.
    double r = Math.max(well.axis().across(point), 1e-3 * widths[0]);
    double green = green(t, r);
    double slope = greenSlope(t, r);
    for (int corner = 0; corner < Lattice.CORNERS; corner++) {
      double shapeSlope = 0;
      for (int axis = 0; axis < 3; axis++) {
        shapeSlope +=
            (2 * (corner >> axis & 1) - 1)
                * direction[axis]
                / widths[axis]
                * Lattice.factor(corner, (axis + 1) % 3, local)
                * Lattice.factor(corner, (axis + 2) % 3, local);
      }
      double load =
          weight
              * (slope * Lattice.shape(corner, local) - green * shapeSlope)
              / well.stations().width(element);
      double[] row = loads.row(lattice.corner(origin, corner));
      row[element] -= load;
      row[element + 1] += load;
    }
  }
}
