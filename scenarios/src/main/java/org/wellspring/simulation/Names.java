package org.wellspring.simulation;

import java.util.Collection;
import org.wellspring.input.Spelling;

/** Refuses a name that a simulation does not have. */
final class Names {
  private Names() {}

  static String require(String kind, String name, Collection<String> known) {
    if (!known.contains(name)) {
      throw new IllegalArgumentException(
          "there is no "
              + kind
              + " "
              + name
              + ". "
              + Spelling.suggest(name, known, "There are: " + known));
    }
    return name;
  }
}
