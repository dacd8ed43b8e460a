package org.wellspring.deck.keyword;

/** The sections of a deck, in the order in which they must come. */
public enum Section {
  RUNSPEC,
  GRID,
  EDIT,
  PROPS,
  REGIONS,
  SOLUTION,
  SUMMARY,
  SCHEDULE
}
