package org.wellspring.physics.singular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.FastMath;
import org.wellspring.physics.geometry.Axis;
import org.wellspring.physics.geometry.Face;
import org.wellspring.physics.mesh.Spacing;
import org.wellspring.physics.polynomial.Quadrature;

/**
 * The exact potential of a well's strengths, and of those of its mirror images that lie too near
 * the box for the mesh to resolve. The remainder is then harmonic and smooth on the scale of a
 * cell.
 */
final class PotentialPart implements SingularPart {

  private final Bore well;
  private final Lattice lattice;
  private final Set<Face> open;
  private final List<Image> images = new ArrayList<>();

  private record Image(Line line, double sign) {}

  /** The coordinates of heel and toe along one axis. A side at a fixed pressure turns the sign. */
  private record Reflection(double heel, double toe, double sign) {}

  PotentialPart(Bore well, Lattice lattice, Set<Face> open) {
    this.well = well;
    this.lattice = lattice;
    this.open = open;
    for (Reflection x : reflections(Axis.X)) {
      for (Reflection y : reflections(Axis.Y)) {
        for (Reflection z : reflections(Axis.Z)) {
          Line line =
              Line.between(new Vector3D(x.heel, y.heel, z.heel), new Vector3D(x.toe, y.toe, z.toe));
          images.add(new Image(line, x.sign * y.sign * z.sign));
        }
      }
    }
  }

  /**
   * How far from the box images are kept: at least three cells. The remainder varies on this scale,
   * so it must not shrink with the cells, or refining them would gain nothing.
   */
  private double reach() {
    double[] sizes = IntStream.range(0, 3).mapToDouble(lattice::size).sorted().toArray();
    return Math.max(3 * lattice.widestCell(), Math.min(sizes[1] / 3, 100 * sizes[0]));
  }

  private List<Reflection> reflections(Axis axis) {
    Spacing span = lattice.axis(axis.ordinal());
    double reach = reach();
    Reflection own =
        new Reflection(
            well.axis().start().toArray()[axis.ordinal()],
            well.axis().end().toArray()[axis.ordinal()],
            1);
    List<Reflection> all = new ArrayList<>(List.of(own));
    for (int way = -1; way <= 1; way += 2) {
      double side = way > 0 ? span.last() : span.first();
      Reflection image = own;
      for (int count = 0; ; count++) {
        double mirror = side + way * count * (span.last() - span.first());
        Face face = (way > 0) == (count % 2 == 0) ? Face.plus(axis) : Face.minus(axis);
        image =
            new Reflection(
                2 * mirror - image.heel,
                2 * mirror - image.toe,
                open.contains(face) ? -image.sign : image.sign);
        if (Math.min(way * (image.heel - side), way * (image.toe - side)) > reach) {
          break;
        }
        all.add(image);
      }
    }
    return all;
  }

  @Override
  public double[] at(Vector3D point) {
    double[] values = new double[well.nodes()];
    for (Image image : images) {
      add(image, point, 1, values);
    }
    return values;
  }

  /** Adds the integral of each hat function over 4 pi times the distance. */
  private void add(Image image, Vector3D point, double factor, double[] sum) {
    double[] stations = well.stations().edges();
    double t = image.line.along(point);
    double r = Math.max(well.radius(), image.line.across(point));
    double scale = factor * image.sign / (4 * Math.PI);
    double lastDistance = 0;
    double lastAngle = 0;
    for (int node = 0; node < stations.length; node++) {
      double x = stations[node] - t;
      double distance = Math.sqrt(x * x + r * r);
      double angle = Math.copySign(FastMath.log((Math.abs(x) + distance) / r), x);
      if (node > 0) {
        double whole = angle - lastAngle;
        double rising =
            (distance - lastDistance - (stations[node - 1] - t) * whole)
                / (stations[node] - stations[node - 1]);
        sum[node - 1] += scale * (whole - rising);
        sum[node] += scale * rising;
      }
      lastDistance = distance;
      lastAngle = angle;
    }
  }

  /** The remainder takes back what this part lets through the sealed sides. */
  @Override
  public void addLoads(NodeRows loads) {
    Quadrature rule = Quadrature.gauss(1, 3);
    for (Face side : Face.values()) {
      if (open.contains(side)) {
        continue;
      }
      double[] normal = new double[3];
      normal[side.axis().ordinal()] = Lattice.isUpper(side) ? 1 : -1;
      Vector3D outward = new Vector3D(normal);
      List<Image> unpaired = unpaired(side);
      for (int cell : lattice.mesh().cellsOn(side)) {
        int origin = lattice.origin(cell);
        lattice.sample(
            origin,
            rule,
            side,
            (local, point, area) -> {
              double[] slopes = slopes(unpaired, point, outward);
              for (int corner = 0; corner < Lattice.CORNERS; corner++) {
                double weight = area * Lattice.shape(corner, local);
                if (weight > 0) {
                  double[] row = loads.row(lattice.corner(origin, corner));
                  Arrays.setAll(row, node -> row[node] - weight * slopes[node]);
                }
              }
            });
      }
    }
  }

  /** The images whose mirror image in a side is not kept. The others send nothing through it. */
  private List<Image> unpaired(Face side) {
    int axis = side.axis().ordinal();
    Spacing span = lattice.axis(axis);
    double mirror = Lattice.isUpper(side) ? span.last() : span.first();
    double[] middles =
        images.stream().mapToDouble(image -> middle(image, axis)).distinct().toArray();
    double slack = 1e-9 * (span.last() - span.first());
    return images.stream()
        .filter(
            image ->
                Arrays.stream(middles)
                    .noneMatch(other -> Math.abs(other + middle(image, axis) - 2 * mirror) < slack))
        .toList();
  }

  private static double middle(Image image, int axis) {
    return image.line.at(image.line.length() / 2).toArray()[axis];
  }

  /** By central differences: these images are several cells away. */
  private double[] slopes(List<Image> distant, Vector3D point, Vector3D direction) {
    double step = 1e-3 * lattice.widestCell();
    double[] slopes = new double[well.nodes()];
    for (Image image : distant) {
      add(image, point.add(step, direction), 0.5 / step, slopes);
      add(image, point.add(-step, direction), -0.5 / step, slopes);
    }
    return slopes;
  }
}
