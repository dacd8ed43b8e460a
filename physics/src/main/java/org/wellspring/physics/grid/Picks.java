package org.wellspring.physics.grid;

import java.util.Arrays;

/** Copies some entries of a field, such as the cells of a subdomain, in the order given. */
public final class Picks {
  private Picks() {}

  public static int[] of(int[] values, int[] entries) {
    return Arrays.stream(entries).map(entry -> values[entry]).toArray();
  }

  /** The same for a field with {@code width} values an entry. */
  public static double[] of(double[] values, int width, int[] entries) {
    double[] picked = new double[width * entries.length];
    Arrays.setAll(picked, at -> values[width * entries[at / width] + at % width]);
    return picked;
  }
}
