package org.wellspring.coupling.mapping;

import java.util.Arrays;
import org.wellspring.coupling.plan.Mapping;
import org.wellspring.participant.Boxes;

/**
 * A sparse linear map between two sets of boxes. A conservative one shares each source box among
 * the targets that it overlaps; a consistent one averages each target over the sources that it
 * overlaps. Either goes by volume, and a box that overlaps none takes the nearest.
 *
 * @param partners for each box whose weights sum to one, the boxes of the other set
 * @param weights those of the partners
 */
public record Transfer(
    boolean conservative, Boxes from, Boxes to, int[][] partners, double[][] weights) {
  public static Transfer of(Mapping mapping, Boxes from, Boxes to) {
    boolean conservative = mapping == Mapping.CONSERVATIVE;
    Boxes rows = conservative ? from : to;
    BoxTree tree = new BoxTree(conservative ? to : from);
    int[][] partners = new int[rows.count()][];
    double[][] weights = new double[rows.count()][];
    for (int row = 0; row < partners.length; row++) {
      Box box = Box.of(rows, row);
      int[] found = tree.overlapping(box);
      if (found.length == 0) {
        partners[row] = new int[] {tree.nearest(box)};
        weights[row] = new double[] {1};
      } else {
        double[] shared = Arrays.stream(found).mapToDouble(i -> box.overlap(tree.box(i))).toArray();
        double total = Arrays.stream(shared).sum();
        partners[row] = found;
        weights[row] = Arrays.stream(shared).map(volume -> volume / total).toArray();
      }
    }
    return new Transfer(conservative, from, to, partners, weights);
  }

  /** Maps a field with the same number of values for each box. */
  public double[] apply(double[] values) {
    int width = values.length / from.count();
    double[] result = new double[width * to.count()];
    for (int row = 0; row < partners.length; row++) {
      int[] others = partners[row];
      for (int c = 0; c < width; c++) {
        if (conservative) {
          for (int k = 0; k < others.length; k++) {
            result[width * others[k] + c] += weights[row][k] * values[width * row + c];
          }
        } else {
          // Built from differences, so that a constant stays exact.
          double first = values[width * others[0] + c];
          double change = 0;
          for (int k = 1; k < others.length; k++) {
            change += weights[row][k] * (values[width * others[k] + c] - first);
          }
          result[width * row + c] = first + change;
        }
      }
    }
    return result;
  }
}
