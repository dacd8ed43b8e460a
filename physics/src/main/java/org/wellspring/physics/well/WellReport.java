package org.wellspring.physics.well;

import java.util.Arrays;

/**
 * A well at the end of a step. Arrays hold surface volumes by {@code Phase}, then the reservoir
 * volume at {@link #RESERVOIR}; all are positive, in m3/s or m3.
 *
 * @param bottomHolePressure in Pa; 0 for a shut well
 * @param tubingHeadPressure in Pa; 0 for a well that does not flow, or has no lift table
 * @param stored what the wellbore has gained since the start, by {@code Phase}; it may be negative
 */
public record WellReport(
    Mode mode,
    double bottomHolePressure,
    double[] productionRates,
    double[] injectionRates,
    double[] produced,
    double[] injected,
    double tubingHeadPressure,
    double[] stored) {
  public static final int RESERVOIR = 3;
  public static final int SIZE = 22;

  /** The report of a well without tubing or storage. */
  public WellReport(
      Mode mode,
      double bottomHolePressure,
      double[] productionRates,
      double[] injectionRates,
      double[] produced,
      double[] injected) {
    this(
        mode,
        bottomHolePressure,
        productionRates,
        injectionRates,
        produced,
        injected,
        0,
        new double[3]);
  }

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
    GROUP,
    /** Its tubing-head pressure. */
    TUBING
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
        Arrays.copyOfRange(field, 14, 18),
        field[18],
        Arrays.copyOfRange(field, 19, 22));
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
    field[18] = tubingHeadPressure;
    System.arraycopy(stored, 0, field, 19, 3);
    return field;
  }
}
