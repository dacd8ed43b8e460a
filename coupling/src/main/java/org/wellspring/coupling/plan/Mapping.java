package org.wellspring.coupling.plan;

/** How a field passes from one set of boxes to another. */
public enum Mapping {
  /** Keeps the sum, as a rate or an amount needs. */
  CONSERVATIVE,

  /** Keeps a constant, as a pressure or a temperature needs. */
  CONSISTENT
}
