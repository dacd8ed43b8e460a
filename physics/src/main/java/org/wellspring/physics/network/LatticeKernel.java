package org.wellspring.physics.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wellspring.physics.polynomial.Quadrature;

/**
 * A weighted sum of heat kernels on a lattice. Each is a product of one factor an axis that depends
 * on the distance alone, so no matrix between cells is ever stored.
 */
final class LatticeKernel {
  private static final Quadrature IN_TIME = Quadrature.gauss(1, 7);
  private static final Quadrature ALONG = Quadrature.gauss(1, 3);

  /** The ratio of the widths at the two ends of a panel in time. */
  private static final double PANEL = 3;

  private final Lattice lattice;
  private final List<Term> terms = new ArrayList<>();

  private record Term(double weight, double width, double[][] shares) {}

  private LatticeKernel(Lattice lattice) {
    this.lattice = lattice;
  }

  private void add(double weight, double width) {
    terms.add(
        new Term(
            weight,
            width,
            IntStream.range(0, 3)
                .mapToObj(
                    axis ->
                        HeatKernel.cellToCells(
                            lattice.edges()[axis], lattice.counts()[axis], width))
                .toArray(double[][]::new)));
  }

  /** Where solute is once the kernel has reached a width: Secomb's V G. */
  static LatticeKernel after(Lattice lattice, double width) {
    LatticeKernel kernel = new LatticeKernel(lattice);
    kernel.add(1, width);
    return kernel;
  }

  /**
   * The mean of that over the time to reach the width, as for a steady source: Secomb's V H / dt.
   */
  static LatticeKernel during(Lattice lattice, double width) {
    LatticeKernel kernel = new LatticeKernel(lattice);
    double upper = width;
    while (upper > 0) {
      double lower = upper > lattice.shortestEdge() / 2 ? upper / PANEL : 0;
      for (int k = 0; k < IN_TIME.size(); k++) {
        double at = lower + (upper - lower) * IN_TIME.points()[k][0];
        kernel.add(2 * at * (upper - lower) * IN_TIME.weights()[k] / (width * width), at);
      }
      upper = lower;
    }
    return kernel;
  }

  /** The share that stays in its own cell. */
  double self() {
    return terms.stream()
        .mapToDouble(t -> t.weight * t.shares[0][0] * t.shares[1][0] * t.shares[2][0])
        .sum();
  }

  double[] apply(double[] field) {
    int[] cells = lattice.cells();
    double[] box = new double[lattice.boxSize()];
    for (int at = 0; at < cells.length; at++) {
      box[cells[at]] = field[at];
    }
    double[] sum = new double[cells.length];
    double[] one = new double[box.length];
    double[] other = new double[box.length];
    for (Term term : terms) {
      blurSlowestAxis(box, term.shares[2], lattice.counts()[2], one);
      blurSlowestAxis(one, term.shares[1], lattice.counts()[1], other);
      blurSlowestAxis(other, term.shares[0], lattice.counts()[0], one);
      for (int at = 0; at < cells.length; at++) {
        sum[at] += term.weight * one[cells[at]];
      }
    }
    return sum;
  }

  /** That axis is the fastest in the result, so that three passes restore the order. */
  private static void blurSlowestAxis(double[] field, double[] shares, int count, double[] result) {
    double[] plane = new double[field.length / count];
    for (int to = 0; to < count; to++) {
      Arrays.fill(plane, 0);
      for (int from = Math.max(0, to - shares.length + 1);
          from < Math.min(count, to + shares.length);
          from++) {
        double share = shares[Math.abs(to - from)];
        int offset = from * plane.length;
        for (int at = 0; at < plane.length; at++) {
          plane[at] += share * field[offset + at];
        }
      }
      for (int at = 0; at < plane.length; at++) {
        result[at * count + to] = plane[at];
      }
    }
  }

  /**
   * The share that each cell gets of solute from a piece.
   *
   * @param radius of the ring that it starts from, which counts by its variance; zero for the axis
   */
  float[] from(Piece piece, double radius) {
    double[] box = new double[lattice.boxSize()];
    double[] direction = piece.direction().toArray();
    for (Term term : terms) {
      double[] widths =
          Arrays.stream(direction)
              .map(d -> Math.sqrt(term.width * term.width + radius * radius * (1 - d * d)))
              .toArray();
      int panels =
          (int) Math.ceil(piece.length() / Math.max(term.width, lattice.shortestEdge() / 2));
      for (int panel = 0; panel < panels; panel++) {
        for (int k = 0; k < ALONG.size(); k++) {
          double[] point = piece.at((panel + ALONG.points()[k][0]) / panels).toArray();
          spread(point, widths, term.weight * ALONG.weights()[k] / panels, box);
        }
      }
    }
    float[] shares = new float[lattice.size()];
    for (int at = 0; at < shares.length; at++) {
      shares[at] = (float) box[lattice.cells()[at]];
    }
    return shares;
  }

  private void spread(double[] point, double[] widths, double weight, double[] box) {
    int[] counts = lattice.counts();
    HeatKernel.Spread[] along = new HeatKernel.Spread[3];
    Arrays.setAll(
        along,
        axis ->
            HeatKernel.pointToCells(
                point[axis] - lattice.origin()[axis],
                lattice.edges()[axis],
                counts[axis],
                widths[axis]));
    double[] row = along[0].shares();
    for (int k = 0; k < along[2].shares().length; k++) {
      for (int j = 0; j < along[1].shares().length; j++) {
        double share = weight * along[2].shares()[k] * along[1].shares()[j];
        int offset =
            ((along[2].first() + k) * counts[1] + along[1].first() + j) * counts[0]
                + along[0].first();
        for (int i = 0; i < row.length; i++) {
          box[offset + i] += share * row[i];
        }
      }
    }
  }
}
