package org.wellspring.deck.keyword;

/** Caps on the size of a deck, far above real use, past which it is refused at once. */
public final class Limits {
  /** Also the cap on a repeat count and on the length of an array. */
  public static final int CELLS = 100_000_000;

  public static final int RECORD_ITEMS = 10_000;
  public static final int TABLE_VALUES = 1_000_000;
  public static final int REGIONS = 100_000;
  public static final int REPORT_STEPS = 1_000_000;
  public static final int INCLUDE_DEPTH = 64;
  public static final int INCLUDES = 50_000;

  /** Problems beyond this many are counted, not listed. */
  public static final int PROBLEMS = 500;

  private Limits() {}
}
