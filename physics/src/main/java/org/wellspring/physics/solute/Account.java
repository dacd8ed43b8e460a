package org.wellspring.physics.solute;

/**
 * What a tracer records of each well, and of all boundaries together, in the order of its books.
 */
public enum Account {
  /** Of the carrier, at the surface, in sm3/s. */
  CARRIER_PRODUCTION,
  CARRIER_INJECTION,
  /** Of the tracer, at the end of the step, in kg/s. */
  PRODUCTION,
  INJECTION,
  /** Of the tracer, since the start, in kg. */
  PRODUCED,
  INJECTED;

  public static final int WIDTH = 6;

  /** The field that holds a tracer's books: these values for each well, then for the boundaries. */
  public static String fieldOf(String tracer) {
    return tracer + "-books";
  }

  /** The place of this value for a well in the books. */
  public int of(int well) {
    return WIDTH * well + ordinal();
  }

  /** The sum over the first so many wells. */
  public double sum(double[] books, int wells) {
    double sum = 0;
    for (int well = 0; well < wells; well++) {
      sum += books[of(well)];
    }
    return sum;
  }
}
