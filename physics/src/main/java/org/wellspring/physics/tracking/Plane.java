package org.wellspring.physics.tracking;

import java.util.Arrays;
import org.wellspring.physics.mesh.Rectilinear;

/**
 * A lattice of one or two dimensions. Its own axes are 0 and 1, and a cell's sides are numbered
 * twice the axis, plus one for the far side.
 */
final class Plane {
  static final int SIDES = 4;

  final Rectilinear lattice;

  /** The axes that fluid moves along: 1 or 2. */
  final int dimensions;

  private final int[] axes;
  private final int[] neighbours;
  private final int[] faces;

  Plane(Rectilinear lattice) {
    this.lattice = lattice;
    int[] spanned = lattice.spanned();
    dimensions = Math.max(1, spanned.length);
    int along = spanned.length == 0 ? 0 : spanned[0];
    // A line of cells is drawn as a vertical section.
    axes = spanned.length == 2 ? spanned : new int[] {along, along == 2 ? 0 : 2};
    neighbours = new int[SIDES * cells()];
    faces = new int[neighbours.length];
    Arrays.fill(neighbours, -1);
    for (int axis = 0; axis < dimensions; axis++) {
      for (int[] line : lattice.lines(axes[axis])) {
        for (int at = 1; at < line.length; at++) {
          int far = SIDES * line[at - 1] + 2 * axis + 1;
          int near = SIDES * line[at] + 2 * axis;
          neighbours[far] = line[at];
          neighbours[near] = line[at - 1];
          faces[far] = lattice.faces()[axes[axis]][line[at - 1]];
          faces[near] = faces[far];
        }
      }
    }
  }

  int cells() {
    return lattice.places().length;
  }

  /** The lattice's number for an axis. */
  int axis(int axis) {
    return axes[axis];
  }

  /** The cell beyond a side, or -1 where that is sealed. */
  int neighbour(int cell, int side) {
    return neighbours[SIDES * cell + side];
  }

  /** The cell -1, 0 or 1 steps along an axis. A sealed side is a mirror. */
  int reflected(int cell, int axis, int step) {
    int next = step == 0 ? -1 : neighbour(cell, 2 * axis + (step > 0 ? 1 : 0));
    return next < 0 ? cell : next;
  }

  /** The connection on an open side. */
  int face(int cell, int side) {
    return faces[SIDES * cell + side];
  }

  /** 1 if a positive flux leaves through an open side, and -1 if it enters. */
  int outward(int cell, int side) {
    return lattice.first()[face(cell, side)] == cell ? 1 : -1;
  }
}
