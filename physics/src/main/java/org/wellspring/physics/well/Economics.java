package org.wellspring.physics.well;

import java.util.Map;
import org.wellspring.physics.well.WellControl.Rate;

/**
 * When a producer stops paying, and what is done then.
 *
 * @param minimumRates in m3/s; below any of them the well is closed
 * @param maximumRatios above any of them it is worked over
 * @param closedStatus how a closed well stands
 */
public record Economics(
    Map<Rate, Double> minimumRates,
    Map<Ratio, Double> maximumRatios,
    Workover workover,
    WellSetting.Status closedStatus,
    Openings openings) {
  public static final Economics NONE =
      new Economics(
          Map.of(), Map.of(), Workover.NONE, WellSetting.Status.SHUT, new Openings(0, Map.of()));

  /** For a well without limits that may die, and that was last opened at a time. */
  public static Economics unlimited(WellSetting.Status closedStatus, double opened) {
    return new Economics(
        Map.of(), Map.of(), Workover.NONE, closedStatus, new Openings(opened, Map.of()));
  }

  /** The openings that may undo a closure at a limit. */
  Openings openingsAtLimits() {
    return minimumRates.isEmpty() && maximumRatios.isEmpty() ? NONE.openings : openings;
  }

  /** One surface rate over another. */
  public enum Ratio {
    WATER_CUT("water cut", Rate.WATER, Rate.LIQUID),
    GAS_OIL("gas-oil ratio", Rate.GAS, Rate.OIL),
    WATER_GAS("water-gas ratio", Rate.WATER, Rate.GAS),
    GAS_LIQUID("gas-liquid ratio", Rate.GAS, Rate.LIQUID);

    final String label;
    private final Rate above;
    private final Rate below;

    Ratio(String label, Rate above, Rate below) {
      this.label = label;
      this.above = above;
      this.below = below;
    }

    double in(double[] rates) {
      return above.in(rates) > 0 ? above.in(rates) / Math.max(below.in(rates), 0) : 0;
    }
  }

  /** What is closed when a ratio is too high. */
  public enum Workover {
    NONE,
    WORST_CONNECTION,
    WORST_CONNECTION_AND_BEYOND,
    WELL
  }

  /**
   * When the schedule last opened the well, and its connection to each cell, in seconds. An opening
   * undoes what the limits closed up to then.
   */
  public record Openings(double well, Map<Integer, Double> cells) {}
}
