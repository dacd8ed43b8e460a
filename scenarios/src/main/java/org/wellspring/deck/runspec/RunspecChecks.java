package org.wellspring.deck.runspec;

import java.util.List;
import java.util.Locale;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Problems;

/** Checks the options and the declarations of units, which put nothing into a scenario. */
final class RunspecChecks {
  private RunspecChecks() {}

  static void check(Deck deck) {
    Problems problems = deck.problems();
    for (Entry entry : deck.entries()) {
      switch (entry.sound() ? entry.name() : "") {
        case "METRIC", "FIELD", "LAB" -> checkUnits(deck, entry, entry.name());
        case "FILEUNIT" -> checkUnits(deck, entry, entry.row().text("units"));
        case "EQLOPTS", "SATOPTS" -> refuseOptions(entry, problems);
        case "OPTIONS" -> warnOfSwitches(entry, problems);
        default -> {}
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

  private static void refuseOptions(Entry entry, Problems problems) {
    for (String typed : entry.row().texts()) {
      String option = typed.toUpperCase(Locale.ROOT);
      String physics =
          switch (option) {
            case "HYSTER" -> "hysteresis";
            case "DIRECT" -> "directional relative permeability";
            case "IRREVERS", "IRREVER" -> "irreversible flow properties";
            case "SURFTENS" -> "varying surface tension";
            case "THPRES" -> "threshold pressures";
            case "QUIESC" -> "pressure corrections that force a quiet start";
            case "MOBILE" -> "the mobile-fluid correction";
            default -> "this option";
          };
      if (!option.isEmpty()) {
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
