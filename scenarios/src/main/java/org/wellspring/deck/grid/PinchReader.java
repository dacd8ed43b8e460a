package org.wellspring.deck.grid;

import static org.wellspring.deck.keyword.Section.GRID;
import static org.wellspring.scenario.Quantity.LENGTH;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Problems;
import org.wellspring.deck.syntax.Row;
import org.wellspring.input.Origin;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.geometry.GridBuilder;
import org.wellspring.physics.geometry.PinchOut;
import org.wellspring.physics.grid.Dimensions;

/** Decides which cells are connected across the inactive cells between them in a column. */
final class PinchReader {
  private static final String THRESHOLD = "threshold thickness";
  private static final double DEFAULT_THRESHOLD = 0.001;

  private final Deck deck;
  private final @Nullable Row options;
  private final boolean asked;
  private final double threshold;
  private final Tally tooThick;
  private final Tally tooWide;
  private final Tally acrossInactive;
  private final Tally unasked;
  private final Tally overVoid;

  PinchReader(Deck deck, Dimensions box) {
    this.deck = deck;
    options = deck.row("PINCH");
    asked = deck.has("PINCH") || deck.has("PINCHOUT");
    double fallback = asked ? DEFAULT_THRESHOLD * LENGTH.unit(deck.units()) : 0;
    threshold = options == null ? fallback : options.numberOr(THRESHOLD, fallback);
    tooThick = new Tally(box);
    tooWide = new Tally(box);
    acrossInactive = new Tally(box);
    unasked = new Tally(box);
    overVoid = new Tally(box);
  }

  static List<Keyword> keywords() {
    String purpose = "connects cells across pinched-out layers";
    return List.of(
        Keyword.of(
            "PINCH",
            GRID,
            Shape.RECORD,
            purpose,
            Item.number(THRESHOLD, LENGTH).notNegative(),
            Item.word("gap option", "GAP", "NOGAP"),
            Item.number("greatest gap", LENGTH).notNegative(),
            Item.word("transmissibility option", "TOPBOT").refusing("ALL"),
            Item.word("MULTZ option", "TOP", "ALL")),
        Keyword.of("PINCHOUT", GRID, Shape.FLAG, purpose));
  }

  void applyTo(GridBuilder builder, CornerPoints points, Pores pores) {
    boolean leastMultiplier = options != null && options.text("MULTZ option").equals("ALL");
    for (PinchOut run : PinchOut.findAll(points, pores.volume(), pores.cut())) {
      if (isBridged(run)) {
        builder.bridge(run.upper(), run.lower(), leastMultiplier);
        note(run);
      } else {
        overVoid.addIf(
            !run.hasCutCells() && run.thickestInactive() < 0 && deck.has("ZCORN"), run.upper());
      }
    }
    report();
  }

  private boolean isBridged(PinchOut run) {
    // A pore-volume cut-off takes the cells without thickness too.
    boolean closes = asked || deck.has("MINPV") || deck.has("MINPORV");
    return run.hasCutCells()
        ? run.thickestInactive() <= threshold
        : closes && !run.hasVoid() && run.gap() <= threshold;
  }

  private void note(PinchOut run) {
    if (options != null) {
      tooThick.addIf(
          options.text("gap option").equals("NOGAP") && run.thickestCut() > threshold, run.upper());
      tooWide.addIf(run.gap() > options.number("greatest gap"), run.upper());
    }
    acrossInactive.addIf(!run.hasCutCells() && run.gap() > 0, run.upper());
    unasked.addIf(!asked && !deck.has("NONNC"), run.upper());
  }

  private void report() {
    Problems problems = deck.problems();
    if (tooThick.any()) {
      problems.refuse(
          origin("PINCH"),
          "NOGAP where the pore-volume cut-off removes a cell thicker than the threshold, as below "
              + tooThick,
          "Use GAP to connect across such cells, or make them inactive with ACTNUM to seal them");
    }
    if (tooWide.any()) {
      problems.refuse(
          origin("PINCH"),
          "a greatest gap that a pinch-out exceeds, as below " + tooWide,
          "Default item 3 to connect across the gap, or seal it with MULTZ");
    }
    if (acrossInactive.any()) {
      problems.warning(
          origin("PINCH", "PINCHOUT"),
          "thin inactive cells are bridged, which OPM Flow 2022.10 does not do, below "
              + acrossInactive,
          "Lower the threshold if they are meant to seal");
    }
    if (unasked.any()) {
      problems.warning(
          origin("MINPV", "MINPORV", "MINPVV"),
          "cells that the pore-volume cut-off removes are bridged without PINCH, as in OPM Flow 2022.10, below "
              + unasked,
          "Add PINCH to confirm it, or make them inactive with ACTNUM to seal them");
    }
    if (overVoid.any()) {
      problems.warning(
          origin("ZCORN"),
          "a void stops the flow to the next layer below " + overVoid,
          "Give the two faces the same depths if they are meant to touch");
    }
  }

  private Origin origin(String... keywords) {
    for (String name : keywords) {
      Entry entry = deck.last(name);
      if (entry != null) {
        return entry.origin();
      }
    }
    return deck.origin(GRID, "GRID");
  }
}
