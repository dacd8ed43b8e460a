package org.wellspring.deck.runspec;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Problems;

/** Checks the set of phases, the options and the declarations of units. */
final class RunspecChecks {
  private static final Map<String, String> ADJUSTMENTS =
      Map.of(
          "QUIESC", "the initial pressures are not adjusted to keep the fluids at rest",
          "MOBILE", "critical saturations are not adjusted in cells that a contact cuts");

  private RunspecChecks() {}

  static void check(Deck deck) {
    checkPhases(deck);
    Problems problems = deck.problems();
    for (Entry entry : deck.entries()) {
      DualOptions.reportStray(deck, entry.name(), entry.origin());
      switch (entry.sound() ? entry.name() : "") {
        case "METRIC", "FIELD", "LAB" -> checkUnits(deck, entry, entry.name());
        case "FILEUNIT" -> checkUnits(deck, entry, entry.row().text("units"));
        case "EQLOPTS", "SATOPTS" -> checkOptions(entry, problems);
        case "OPTIONS" -> warnOfSwitches(entry, problems);
        default -> {}
      }
    }
  }

  private static void checkPhases(Deck deck) {
    if (deck.hasGap(Section.RUNSPEC)) {
      return;
    }
    Entry oil = deck.last("OIL");
    Entry gas = deck.last("GAS");
    if (!deck.has("WATER") && (oil == null || gas == null)) {
      Entry only = oil != null ? oil : gas;
      if (only == null) {
        deck.reportMissing("WATER", "the phases of the case: WATER, OIL, GAS");
      } else {
        deck.problems()
            .refuse(
                only.origin(),
                "a case with " + only.name() + " as its only phase",
                "Add WATER, with its properties and a contact below the grid");
      }
    }
    for (String mixing : List.of("DISGAS", "VAPOIL")) {
      Entry entry = deck.last(mixing);
      if (entry != null && (oil == null || gas == null)) {
        deck.problems()
            .error(
                entry.origin(),
                mixing + " needs both OIL and GAS",
                "Add " + (gas == null ? "GAS" : "OIL") + " to RUNSPEC, or remove " + mixing);
      }
    }
  }

  private static void checkUnits(Deck deck, Entry entry, String units) {
    if (!units.equals(deck.units().name())) {
      deck.problems()
          .error(
              entry.origin(),
              "the deck is in " + deck.units() + " units, but this says " + units,
              "Use one unit system throughout");
    }
  }

  private static void checkOptions(Entry entry, Problems problems) {
    for (String typed : entry.row().texts()) {
      String option = typed.toUpperCase(Locale.ROOT);
      String physics =
          switch (option) {
            case "HYSTER" -> "hysteresis";
            case "DIRECT" -> "directional relative permeability";
            case "IRREVERS", "IRREVER" -> "irreversible flow properties";
            case "SURFTENS" -> "varying surface tension";
            case "THPRES" -> "threshold pressures";
            default -> "this option";
          };
      String adjustment = entry.name().equals("EQLOPTS") ? ADJUSTMENTS.get(option) : null;
      if (adjustment != null) {
        problems.warning(
            entry.origin(),
            option + " has no effect: " + adjustment,
            "Expect a little flow at the start in cells that a contact cuts, or set EQUIL item 9 to 0");
      } else if (!option.isEmpty()) {
        problems.refuse(
            entry.origin(),
            physics + " (" + option + ")",
            "Remove the option if the case can do without it");
      }
    }
  }

  private static void warnOfSwitches(Entry entry, Problems problems) {
    List<String> switches = entry.row().texts();
    for (int at = 0; at < switches.size(); at++) {
      if (!switches.get(at).isEmpty() && !switches.get(at).equals("0")) {
        problems.warning(
            entry.origin(),
            "switch " + (at + 1) + " selects a behaviour of Eclipse and has no effect here",
            "Check that the case does not depend on it");
      }
    }
  }
}
