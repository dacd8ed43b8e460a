package org.wellspring.deck.grid;

import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Numbers;
import org.wellspring.physics.geometry.CellColumn;
import org.wellspring.physics.geometry.CellMeasures;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.grid.Dimensions;

/** Finds corner-point cells that no rock could have the shape of. */
final class ShapeChecks {
  /** Depths that differ by less, in m, differ by rounding. */
  private static final double ROUNDING = 2e-3;

  private ShapeChecks() {}

  static void run(Deck deck, CornerPoints points, CellMeasures measures, boolean[] active) {
    Entry depths = deck.last("ZCORN");
    Entry pillars = deck.last("COORD");
    if (depths != null && pillars != null && depthsAreSound(deck, depths, points, active)) {
      checkHandedness(deck, pillars, points.dimensions(), measures.volume(), active);
    }
  }

  private static boolean depthsAreSound(
      Deck deck, Entry entry, CornerPoints points, boolean[] active) {
    Dimensions box = points.dimensions();
    CellColumn column = new CellColumn(points);
    Tally inverted = new Tally(box);
    Tally overlapping = new Tally(box);
    for (int top = 0; top < box.nx() * box.ny(); top++) {
      int i = box.i(top);
      int j = box.j(top);
      column.load(i, j);
      for (int k = 0; k < box.nz(); k++) {
        int cell = top + box.index(0, 0, k);
        double thickness = 0;
        double moved = 0;
        for (int corner = 0; corner < 8 && active[cell]; corner++) {
          double typed = points.depth(i, j, k, corner);
          thickness += (corner < 4 ? -0.25 : 0.25) * typed;
          moved = Math.max(moved, column.depth(k, corner) - typed);
        }
        inverted.addIf(thickness < -ROUNDING, cell);
        overlapping.addIf(moved > ROUNDING, cell);
      }
    }
    Numbers numbers = entry.numbers().get(0);
    if (inverted.any()) {
      deck.problems()
          .error(
              numbers.origin(place(box, inverted.first(), 4)),
              "the bottom lies above the top in " + inverted,
              "Give depths that grow downward and with K, or make such cells inactive");
    } else if (overlapping.any()) {
      deck.problems()
          .warning(
              numbers.origin(place(box, overlapping.first(), 0)),
              "a corner lies above the one before it on its pillar, and is lowered to meet it, in "
                  + overlapping,
              "Correct the depths so that cells do not overlap");
    }
    return !inverted.any();
  }

  /** Where a corner of a cell stands in ZCORN. */
  private static int place(Dimensions box, int cell, int corner) {
    int row =
        2 * box.j(cell) + (corner >> 1 & 1) + 2 * box.ny() * (2 * box.k(cell) + (corner >> 2));
    return 2 * box.i(cell) + (corner & 1) + 2 * box.nx() * row;
  }

  private static void checkHandedness(
      Deck deck, Entry entry, Dimensions box, double[] volume, boolean[] active) {
    double total = 0;
    for (int cell = 0; cell < volume.length; cell++) {
      total += active[cell] ? volume[cell] : 0;
    }
    Tally folded = new Tally(box);
    for (int cell = 0; cell < volume.length; cell++) {
      folded.addIf(
          active[cell] && volume[cell] * Math.signum(total) < -1e-12 * Math.abs(total), cell);
    }
    if (folded.any()) {
      int pillar = box.i(folded.first()) + (box.nx() + 1) * box.j(folded.first());
      deck.problems()
          .warning(
              entry.numbers().get(0).origin(6 * pillar),
              "crossing pillars turn the grid inside out in " + folded,
              "Correct the pillars, or make such cells inactive");
    }
  }
}
