package org.wellspring.physics.solute;

import java.util.BitSet;
import org.wellspring.physics.mesh.Rectilinear;

/**
 * The carrier's rates through all faces of a lattice's cells, those of boundaries included. Inside
 * a cell each part of the flux is linear along its own axis (Pollock 1988).
 *
 * <p>Side 2a of a cell is its near face along axis a, and side 2a + 1 its far face.
 *
 * @param rates six for each cell, by side, in sm3/s and positive along the axis
 * @param sides for each source, the side of its cells through which it acts, or {@link #INSIDE}
 */
public record FaceFlow(Rectilinear lattice, double[] rates, int[] sides) {
  /**
   * A well, or a boundary along an axis that the lattice does not span: it acts all over a cell.
   */
  public static final int INSIDE = -1;

  public static FaceFlow of(Rectilinear lattice, FlowStep flow) {
    double[] rates = new double[6 * lattice.places().length];
    for (int axis : lattice.spanned()) {
      for (int cell = 0; cell < lattice.places().length; cell++) {
        rates[6 * cell + 2 * axis] = lattice.backward(flow.flux(), axis, cell);
        rates[6 * cell + 2 * axis + 1] = lattice.forward(flow.flux(), axis, cell);
      }
    }
    int[] sides = new int[flow.sources().size()];
    for (int index = 0; index < sides.length; index++) {
      Source source = flow.sources().get(index);
      int side = source.boundary() ? sideOf(lattice, source.cells()) : INSIDE;
      sides[index] = side;
      for (int entry = 0; side != INSIDE && entry < source.cells().length; entry++) {
        double in = source.supplied()[entry] + source.returned()[entry] - source.drawn()[entry];
        rates[6 * source.cells()[entry] + side] += side % 2 == 0 ? in : -in;
      }
    }
    return new FaceFlow(lattice, rates, sides);
  }

  public double rate(int cell, int side) {
    return rates[6 * cell + side];
  }

  /** The flux density along an axis at a local coordinate from 0 to 1, in sm3/s for each m2. */
  public double density(int cell, int axis, double local) {
    double area = 1;
    for (int other = 0; other < 3; other++) {
      area *= other == axis ? 1 : lattice.width(other, lattice.index(other, cell));
    }
    return ((1 - local) * rate(cell, 2 * axis) + local * rate(cell, 2 * axis + 1)) / area;
  }

  /**
   * A boundary tells only its cells. Its side is the edge of the lattice on which they all lie, and
   * of which they make up all that conducts, in the layers that they reach.
   */
  private static int sideOf(Rectilinear lattice, int[] cells) {
    BitSet own = new BitSet();
    BitSet layers = new BitSet();
    for (int cell : cells) {
      own.set(cell);
      layers.set(lattice.index(2, cell));
    }
    for (int axis : lattice.spanned()) {
      for (int far = 0; far < 2; far++) {
        boolean fits = true;
        for (int cell = 0; fits && cell < lattice.places().length; cell++) {
          boolean onEdge = lattice.index(axis, cell) == far * (lattice.count(axis) - 1);
          boolean due =
              onEdge && layers.get(lattice.index(2, cell)) && conducts(lattice, cell, axis);
          fits = own.get(cell) ? onEdge : !due;
        }
        if (fits) {
          return 2 * axis + far;
        }
      }
    }
    return INSIDE;
  }

  private static boolean conducts(Rectilinear lattice, int cell, int axis) {
    int[] place = {lattice.index(0, cell), lattice.index(1, cell), lattice.index(2, cell)};
    place[axis]--;
    int before = lattice.cell(place[0], place[1], place[2]);
    return lattice.faces()[axis][cell] >= 0 || (before >= 0 && lattice.faces()[axis][before] >= 0);
  }
}
