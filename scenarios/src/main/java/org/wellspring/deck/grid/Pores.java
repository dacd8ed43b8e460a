package org.wellspring.deck.grid;

import static org.wellspring.deck.keyword.Section.EDIT;
import static org.wellspring.deck.keyword.Section.GRID;
import static org.wellspring.scenario.Quantity.LENGTH;
import static org.wellspring.scenario.Quantity.RESERVOIR_VOLUME;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.arrays.CellArrays;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.runspec.DualOptions;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;

/**
 * The pore volume and depth of every cell, after the EDIT section and the cut-off.
 *
 * @param volume in m3; zero in an inactive cell
 * @param cut the cells that have pores, but too few to stay active
 */
record Pores(double[] volume, double[] depth, boolean[] cut) {
  /** In the deck's unit of reservoir volume. */
  private static final String DEFAULT_CUT_OFF = "1e-6";

  static List<Keyword> keywords() {
    Item least = Item.number("least pore volume", RESERVOIR_VOLUME).notNegative();
    String purpose = "makes cells of little pore volume inactive";
    return List.of(
        Keyword.of("MINPV", GRID, Shape.RECORD, purpose, least.orElse(DEFAULT_CUT_OFF)),
        Keyword.of("MINPORV", GRID, Shape.RECORD, purpose, least.orElse(DEFAULT_CUT_OFF)),
        Keyword.cells("MINPVV", GRID, least.orElse("0")),
        Keyword.cells("PORV", EDIT, Item.number("pore volume", RESERVOIR_VOLUME).notNegative()),
        Keyword.cells("DEPTH", EDIT, Item.number("depth of the centre", LENGTH)));
  }

  /**
   * The pores, or null if a problem has been reported.
   *
   * @param computed the pore volumes before the EDIT section, which this may change
   * @param flagged the cells that ACTNUM leaves active
   */
  static @Nullable Pores read(
      Deck deck, CellArrays arrays, double[] computed, double[] centres, boolean[] flagged) {
    double[] volume = edited(arrays, "PORV", computed, flagged);
    double[] depth = edited(arrays, "DEPTH", centres, flagged);
    double[] own = arrays.isGiven("MINPVV") ? arrays.take("MINPVV", flagged, 0) : null;
    if (volume == null || depth == null) {
      return null;
    }
    if (arrays.isGiven("DEPTH") && DualOptions.continua(deck).isDual()) {
      FractureShapes.levelWithMatrix(deck, arrays, centres, depth, flagged);
    }
    double cutOff = Double.parseDouble(DEFAULT_CUT_OFF) * RESERVOIR_VOLUME.unit(deck.units());
    for (Entry entry : deck.entries()) {
      if (entry.sound() && (entry.name().equals("MINPV") || entry.name().equals("MINPORV"))) {
        cutOff = entry.row().number("least pore volume");
      }
    }
    boolean[] cut = new boolean[volume.length];
    for (int cell = 0; cell < volume.length; cell++) {
      double least = own != null && own[cell] > 0 ? own[cell] : cutOff;
      // A volume that equals the cut-off but for rounding stays.
      cut[cell] = flagged[cell] && volume[cell] > 0 && volume[cell] < least * (1 - 1e-12);
      volume[cell] = flagged[cell] && !cut[cell] ? volume[cell] : 0;
    }
    return new Pores(volume, depth, cut);
  }

  private static double @Nullable [] edited(
      CellArrays arrays, String name, double[] computed, boolean[] flagged) {
    if (!arrays.isGiven(name)) {
      return computed;
    }
    arrays.startFrom(Map.of(name, computed));
    return arrays.take(name, flagged, 0);
  }

  boolean[] active() {
    boolean[] active = new boolean[volume.length];
    for (int cell = 0; cell < active.length; cell++) {
      active[cell] = volume[cell] > 0;
    }
    return active;
  }
}
