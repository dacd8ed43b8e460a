package org.wellspring.physics.grid;

import java.util.Arrays;
import java.util.List;

/**
 * A grid's multi-point fluxes through a run.
 *
 * @param sides the open boundaries, whose faces are numbered in this order after the connections
 * @param eras in order of time; a new one starts when a boundary turns from a pressure to a rate,
 *     or back
 */
public record Multipoint(List<Side> sides, List<Era> eras) {
  /** Two-point fluxes. */
  public static final Multipoint NONE = new Multipoint(List.of(), List.of());

  /** A boundary, and the cell behind each of its faces. */
  public record Side(String name, int[] cells) {}

  /** Stencils, and the seconds from the start at which they take over. */
  public record Era(double from, Stencils stencils) {}

  public boolean exists() {
    return !eras.isEmpty();
  }

  /** The cell behind each outer face. */
  public int[] outerCells() {
    return sides.stream().flatMapToInt(side -> Arrays.stream(side.cells())).toArray();
  }

  /** The stencils of a step that starts at a time. */
  public Stencils at(double time) {
    return eras.get(eraAt(time)).stencils();
  }

  /** The number of that step's era. */
  public int eraAt(double time) {
    int current = 0;
    for (int era = 0; era < eras.size(); era++) {
      current = eras.get(era).from() <= time ? era : current;
    }
    return current;
  }
}
