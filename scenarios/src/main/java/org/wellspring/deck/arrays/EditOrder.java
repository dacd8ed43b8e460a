package org.wellspring.deck.arrays;

import java.util.HashSet;
import java.util.Set;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Problems;
import org.wellspring.input.Origin;

/** How multipliers combine in the EDIT section, with warnings where simulators differ on it. */
final class EditOrder {
  private final Problems problems;
  private final Set<String> overwritten = new HashSet<>();
  private boolean poresMultipliedInGrid;

  EditOrder(Problems problems) {
    this.problems = problems;
  }

  /** Listed values replace the earlier ones, but for transmissibility multipliers in EDIT. */
  static Operation ofListed(Entry entry) {
    return entry.section() == Section.EDIT && entry.name().matches("MULT[XYZ]-?")
        ? Operation.MULTIPLY
        : Operation.EQUALS;
  }

  void note(Keyword target, Entry entry, Operation operation, Origin origin) {
    String name = target.name();
    if (entry.section() != Section.EDIT) {
      poresMultipliedInGrid |= name.equals("MULTPV");
    } else if (CellArrays.isComputed(target) && operation != Operation.MULTIPLY) {
      overwritten.add(name);
    } else if (name.startsWith("MULT")) {
      String scaled = name.equals("MULTPV") ? "PORV" : "TRAN" + name.charAt(4);
      if (overwritten.contains(scaled)) {
        problems.warning(
            origin,
            name + " acts before the edits of " + scaled + " above, so not on the values they set",
            "Use MULTIPLY on " + scaled + " to scale those too");
      }
      if (name.equals("MULTPV") && poresMultipliedInGrid && operation == Operation.EQUALS) {
        problems.warning(
            origin,
            "this replaces the MULTPV of GRID, as in OPM Flow 2022.10",
            "Use MULTIPLY on PORV if both are meant");
      }
    }
  }
}
