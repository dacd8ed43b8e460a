package org.wellspring.scenario;

/** The unit conventions of Eclipse decks. */
public enum UnitSystem {
  METRIC,
  FIELD,
  LAB
}
