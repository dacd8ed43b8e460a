package org.wellspring.deck.runspec;

import java.util.List;
import java.util.Set;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Row;
import org.wellspring.input.Origin;
import org.wellspring.physics.grid.Continua;

/** The switches of fractured rock, and the check that its keywords do not stand without them. */
public final class DualOptions {
  private static final Set<String> DEPENDENT =
      Set.of(
          "GRAVDR",
          "NODPPM",
          "DPGRID",
          "SIGMA",
          "SIGMAV",
          "LX",
          "LY",
          "LZ",
          "LTOSIGMA",
          "MULTSIG",
          "MULTSIGV",
          "DZMTRX",
          "DZMTRXV",
          "DZMATRIX");

  private DualOptions() {}

  static List<Keyword> keywords() {
    return List.of(
        flag("DUALPORO", "dual porosity: a matrix that flows only to its fractures"),
        flag("DUALPERM", "dual permeability: a matrix that also flows from cell to cell"),
        flag("GRAVDR", "gravity drainage of the matrix blocks"),
        flag("NODPPM", "fracture permeability is not multiplied by fracture porosity")
            .alsoIn(Section.GRID));
  }

  private static Keyword flag(String name, String purpose) {
    return Keyword.of(name, Section.RUNSPEC, Shape.FLAG, purpose);
  }

  public static Continua continua(Deck deck) {
    if (deck.has("DUALPERM")) {
      return Continua.DUAL_PERMEABILITY;
    }
    return deck.has("DUALPORO") ? Continua.DUAL_POROSITY : Continua.SINGLE;
  }

  /** Reports a keyword of fractured rock in a deck that has no fractures. */
  public static void reportStray(Deck deck, String name, Origin origin) {
    if (DEPENDENT.contains(name) && !continua(deck).isDual() && !deck.hasGap(Section.RUNSPEC)) {
      deck.problems()
          .error(
              origin,
              name + " describes fractured rock, but the deck has one continuum",
              "Add DUALPORO or DUALPERM to RUNSPEC and double NZ, or remove " + name);
    }
  }

  /** Whether the layers can be shared between the continua, after reporting it if not. */
  static boolean layersFit(Deck deck, Row sizes) {
    int layers = sizes.integer("NZ");
    if (layers % 2 == 0 || !continua(deck).isDual()) {
      return true;
    }
    deck.problems()
        .error(
            sizes.origin(),
            (deck.has("DUALPERM") ? "DUALPERM" : "DUALPORO")
                + " needs an even number of layers, but NZ is "
                + layers,
            "Give twice the layers of the rock: first those of the matrix, then those of its"
                + " fractures");
    return false;
  }
}
