package org.wellspring.physics.tracer;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The concentration of what a well or a boundary injects, which changes in steps over time. */
public final class Dosing {
  public static final Dosing NONE = new Dosing(Map.of());

  private final NavigableMap<Double, Double> byTime;

  /** Takes each concentration by the time in s from which it holds. Before the first it is 0. */
  public Dosing(Map<Double, Double> byTime) {
    this.byTime = new TreeMap<>(byTime);
  }

  /** The mean between two times. */
  double mean(double start, double end) {
    Map.Entry<Double, Double> before = byTime.floorEntry(start);
    double level = before == null ? 0 : before.getValue();
    double mean = level;
    for (Map.Entry<Double, Double> change : byTime.subMap(start, false, end, false).entrySet()) {
      mean += (change.getValue() - level) * (end - change.getKey()) / (end - start);
      level = change.getValue();
    }
    return mean;
  }
}
