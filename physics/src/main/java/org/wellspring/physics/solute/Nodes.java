package org.wellspring.physics.solute;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wellspring.physics.mesh.Rectilinear;

/**
 * The nodes of continuous Lagrange elements on the cells of a lattice, along the axes that it
 * spans. Cells share nodes only through open faces, so a sealed face has nodes on either side.
 *
 * <p>Direction d is the lattice's axis {@code axes[d]}. Local coordinates run from 0 to 1, and a
 * cell's nodes are numbered with direction 0 fastest.
 *
 * @param degree 1 for linear and bilinear elements, 2 for quadratic ones
 * @param ofCells the nodes of each cell in turn
 */
public record Nodes(Rectilinear lattice, int[] axes, int degree, int count, int[] ofCells) {
  /** Numbers the nodes in the order of the lattice's places. */
  public static Nodes of(Rectilinear lattice, int degree) {
    int[] axes = lattice.spanned();
    int each = power(degree + 1, axes.length);
    int[] root = IntStream.range(0, each * lattice.places().length).toArray();
    for (int d = 0; d < axes.length; d++) {
      int stride = power(degree + 1, d);
      for (int[] line : lattice.lines(axes[d])) {
        for (int at = 1; at < line.length; at++) {
          for (int local = 0; local < each; local++) {
            if (local / stride % (degree + 1) == 0) {
              int shared = find(root, each * line[at - 1] + local + degree * stride);
              root[find(root, each * line[at] + local)] = shared;
            }
          }
        }
      }
    }
    int[] ofCells = new int[root.length];
    Arrays.fill(ofCells, -1);
    int count = 0;
    for (int cell : lattice.cells()) {
      for (int local = 0; cell >= 0 && local < each; local++) {
        int first = find(root, each * cell + local);
        if (ofCells[first] < 0) {
          ofCells[first] = count++;
        }
        ofCells[each * cell + local] = ofCells[first];
      }
    }
    return new Nodes(lattice, axes, degree, count, ofCells);
  }

  public int dimension() {
    return axes.length;
  }

  public int cells() {
    return lattice.places().length;
  }

  public int perCell() {
    return ofCells.length / cells();
  }

  public int node(int cell, int local) {
    return ofCells[perCell() * cell + local];
  }

  /** A local node's place along a direction, from 0 to the degree. */
  public int place(int local, int direction) {
    return local / power(degree + 1, direction) % (degree + 1);
  }

  /** In m. */
  public double width(int cell, int direction) {
    return lattice.width(axes[direction], lattice.index(axes[direction], cell));
  }

  /** Where a local coordinate lies along a direction, in m. */
  public double position(int cell, int direction, double local) {
    int axis = axes[direction];
    return lattice.planes()[axis][lattice.index(axis, cell)] + local * width(cell, direction);
  }

  /** That of the cell's box, in m3. */
  public double volume(int cell) {
    double volume = 1;
    for (int axis = 0; axis < 3; axis++) {
      volume *= lattice.width(axis, lattice.index(axis, cell));
    }
    return volume;
  }

  private static int find(int[] root, int start) {
    int at = start;
    while (root[at] != at) {
      at = root[at];
    }
    return at;
  }

  private static int power(int base, int exponent) {
    return exponent == 0 ? 1 : base * power(base, exponent - 1);
  }
}
