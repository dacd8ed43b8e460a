package org.wellspring.physics.boundary;

import java.util.Arrays;

/**
 * What has passed a boundary in one direction, for water, oil and gas.
 *
 * @param rates means over the last step, in surface m3/s
 * @param totals since the start, in surface m3
 */
public record Passage(double[] rates, double[] totals) {
  static final int SIZE = 6;

  public static Passage of(double[] field) {
    return new Passage(Arrays.copyOf(field, 3), Arrays.copyOfRange(field, 3, SIZE));
  }

  Passage after(double seconds, double[] newRates) {
    double[] sums = new double[3];
    Arrays.setAll(sums, component -> totals[component] + seconds * newRates[component]);
    return new Passage(newRates, sums);
  }

  double[] toField() {
    double[] field = Arrays.copyOf(rates, SIZE);
    System.arraycopy(totals, 0, field, 3, 3);
    return field;
  }
}
