package org.wellspring.deck.props;

import static org.wellspring.deck.props.CurveKeywords.SGFN;
import static org.wellspring.deck.props.CurveKeywords.SGOF;
import static org.wellspring.deck.props.CurveKeywords.SGWFN;
import static org.wellspring.deck.props.CurveKeywords.SLGOF;
import static org.wellspring.deck.props.CurveKeywords.SOF2;
import static org.wellspring.deck.props.CurveKeywords.SOF3;
import static org.wellspring.deck.props.CurveKeywords.SWFN;
import static org.wellspring.deck.props.CurveKeywords.SWOF;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.physics.rock.PhaseSystem;

/** Picks the saturation tables that describe a case's phases from those that its deck gives. */
final class TableChoice {
  private TableChoice() {}

  /** The sets of tables that describe the phases, the usual one first. */
  private static List<List<CurveKeywords>> sets(PhaseSystem system) {
    return switch (system) {
      case OIL_WATER -> List.of(List.of(SWOF), List.of(SWFN, SOF2), List.of(SWFN, SOF3));
      case OIL_GAS ->
          List.of(List.of(SGOF), List.of(SLGOF), List.of(SGFN, SOF2), List.of(SGFN, SOF3));
      case GAS_WATER -> List.of(List.of(SWFN, SGFN), List.of(SGWFN));
      case THREE_PHASE ->
          List.of(List.of(SWOF, SGOF), List.of(SWOF, SLGOF), List.of(SWFN, SGFN, SOF3));
    };
  }

  /** The tables to read, or null if a problem has been reported. */
  static @Nullable Map<CurveKeywords, Entry> of(Deck deck, PhaseSystem system) {
    Map<CurveKeywords, Entry> given = given(deck);
    List<CurveKeywords> best = sets(system).get(0);
    for (List<CurveKeywords> set : sets(system)) {
      best = fit(set, given) > fit(best, given) ? set : best;
    }
    int errors = deck.problems().errors();
    boolean complete = given.keySet().containsAll(best);
    for (Map.Entry<CurveKeywords, Entry> table : given.entrySet()) {
      if (!best.contains(table.getKey()) && !deck.hasGap(Section.RUNSPEC)) {
        reportSurplus(deck, system, table.getKey(), table.getValue(), best, complete);
      }
    }
    if (deck.problems().errors() > errors) {
      return null;
    }
    boolean anyGiven = given.keySet().stream().anyMatch(best::contains);
    for (CurveKeywords table : anyGiven ? best : best.subList(0, 1)) {
      if (!given.containsKey(table)) {
        deck.reportMissing(table.name(), anyGiven ? table.name() : alternatives(system));
      }
    }
    given.keySet().retainAll(best);
    return complete ? given : null;
  }

  static Map<CurveKeywords, Entry> given(Deck deck) {
    Map<CurveKeywords, Entry> given = new EnumMap<>(CurveKeywords.class);
    for (CurveKeywords table : CurveKeywords.values()) {
      Entry entry = deck.last(table.name());
      if (entry != null) {
        given.put(table, entry);
      }
    }
    return given;
  }

  /** A complete set beats any other; among the rest, the more tables given the better. */
  private static long fit(List<CurveKeywords> set, Map<CurveKeywords, Entry> given) {
    long present = set.stream().filter(given::containsKey).count();
    return present == set.size() ? Long.MAX_VALUE : present;
  }

  private static void reportSurplus(
      Deck deck,
      PhaseSystem system,
      CurveKeywords table,
      Entry entry,
      List<CurveKeywords> chosen,
      boolean complete) {
    boolean fitsPhases = sets(system).stream().anyMatch(set -> set.contains(table));
    if (fitsPhases) {
      deck.problems()
          .error(
              entry.origin(),
              table.isFirstFamily() == chosen.get(0).isFirstFamily()
                  ? "the same curves are given twice"
                  : "the two families of saturation tables are mixed",
              "Give only " + alternatives(system));
    } else if (complete) {
      deck.problems()
          .warning(
              entry.origin(),
              "the table is not used in a case of " + system.phases(),
              "Remove it, or check the phases in RUNSPEC");
    } else {
      deck.problems()
          .error(
              entry.origin(),
              "the table does not suit a case of " + system.phases(),
              "Give " + alternatives(system) + ", or check the phases in RUNSPEC");
    }
  }

  private static String alternatives(PhaseSystem system) {
    return sets(system).stream()
        .map(set -> set.stream().map(Enum::name).collect(Collectors.joining(" + ")))
        .collect(Collectors.joining(", or "));
  }
}
