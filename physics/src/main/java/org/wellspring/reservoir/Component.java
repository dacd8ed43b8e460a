package org.wellspring.reservoir;

import java.util.Locale;

/** A fluid as it is at the surface, and the phase of the same name. */
public enum Component {
  WATER,
  OIL,
  GAS;

  /** The name in lower case, as in the names of ports. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
