package org.wellspring.physics.well;

import java.util.Arrays;

/**
 * What a well tells the group control. Rates are its own, laid out as in a {@link WellReport}.
 *
 * @param mode the limit that binds under its present allowance
 * @param present its rates there
 * @param capacity its rates at its own limits
 * @param potential its rates at its pressure limit alone
 */
public record Offer(WellReport.Mode mode, double[] present, double[] capacity, double[] potential) {
  public static final int SIZE = 13;

  public static String fieldOf(String well) {
    return "offer/" + well;
  }

  public static Offer of(double[] field) {
    return new Offer(
        WellReport.Mode.values()[(int) field[0]],
        Arrays.copyOfRange(field, 1, 5),
        Arrays.copyOfRange(field, 5, 9),
        Arrays.copyOfRange(field, 9, 13));
  }

  double[] toField() {
    double[] field = new double[SIZE];
    field[0] = mode.ordinal();
    System.arraycopy(present, 0, field, 1, 4);
    System.arraycopy(capacity, 0, field, 5, 4);
    System.arraycopy(potential, 0, field, 9, 4);
    return field;
  }
}
