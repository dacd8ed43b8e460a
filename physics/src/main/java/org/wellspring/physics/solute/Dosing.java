package org.wellspring.physics.solute;

import java.util.Map;
import java.util.TreeMap;

/**
 * The concentration of what a well or a boundary injects, which changes in steps over time.
 *
 * @param byTime each concentration, by the time in s from which it holds; before the first it is 0
 */
public record Dosing(Map<Double, Double> byTime) {
  public static final Dosing NONE = new Dosing(Map.of());

  public Dosing {
    byTime = new TreeMap<>(byTime);
  }

  /** The mean between two times. */
  public double mean(double start, double end) {
    double level = 0;
    double mean = 0;
    for (Map.Entry<Double, Double> change : byTime.entrySet()) {
      if (change.getKey() >= end && change.getKey() > start) {
        break;
      }
      mean =
          change.getKey() <= start
              ? change.getValue()
              : mean + (change.getValue() - level) * (end - change.getKey()) / (end - start);
      level = change.getValue();
    }
    return mean;
  }
}
