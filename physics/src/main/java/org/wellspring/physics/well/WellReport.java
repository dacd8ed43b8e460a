package org.wellspring.physics.well;

import java.util.Arrays;

/**
 * A well at the end of a step. Arrays hold surface volumes by {@code Phase}, then the reservoir
 * volume at {@link #RESERVOIR}; all are positive, in m3/s or m3.
 *
 * @param bottomHolePressure in Pa; 0 for a shut well
 */
public record WellReport(
    Mode mode,
    double bottomHolePressure,
    double[] productionRates,
    double[] injectionRates,
    double[] produced,
    double[] injected) {
  public static final int RESERVOIR = 3;
  public static final int SIZE = 18;

  /** The limit that binds, or why none does. */
  public enum Mode {
    SHUT,
    STOPPED,
    PRESSURE,
    WATER,
    OIL,
    GAS,
    LIQUID,
    RESERVOIR,
    /** Its share of a group's limit. */
    GROUP
  }

  /** The name of the field in which a well publishes its report. */
  public static String fieldOf(String well) {
    return "well/" + well;
  }

  /** Reads that field. */
  public static WellReport of(double[] field) {
    return new WellReport(
        Mode.values()[(int) field[0]],
        field[1],
        Arrays.copyOfRange(field, 2, 6),
        Arrays.copyOfRange(field, 6, 10),
        Arrays.copyOfRange(field, 10, 14),
        Arrays.copyOfRange(field, 14, 18));
  }

  /** Writes that field. */
  public double[] toField() {
    double[] field = new double[SIZE];
    field[0] = mode.ordinal();
    field[1] = bottomHolePressure;
    System.arraycopy(productionRates, 0, field, 2, 4);
    System.arraycopy(injectionRates, 0, field, 6, 4);
    System.arraycopy(produced, 0, field, 10, 4);
    System.arraycopy(injected, 0, field, 14, 4);
    return field;
  }
}
