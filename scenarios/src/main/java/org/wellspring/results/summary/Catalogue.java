package org.wellspring.results.summary;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Every summary vector that can be computed. A mnemonic is a level's initial and a measure. */
final class Catalogue {
  private final Map<String, Measure> measures = new HashMap<>();

  /** Defines a measure, under names that are separated by spaces, for the levels with initials. */
  void define(String initials, String names, Unit unit, Measure.Formula formula) {
    for (int level = 0; level < initials.length(); level++) {
      char initial = initials.charAt(level);
      for (String synonym : names.split(" ", -1)) {
        if (measures.put(initial + synonym, new Measure(unit, formula)) != null) {
          throw new IllegalArgumentException(initial + synonym + " is defined twice");
        }
      }
    }
  }

  Optional<Measure> find(String mnemonic) {
    return Optional.ofNullable(measures.get(mnemonic));
  }
}
