package org.wellspring.physics.fluid;

import java.util.List;
import java.util.Optional;

/**
 * How fast oil may take up gas (DRSDT). Each limit holds until the next; before the first, none.
 */
public record Dissolution(List<Limit> limits) {
  public static final Dissolution UNLIMITED = new Dissolution(List.of());

  /**
   * One setting.
   *
   * @param from seconds from the start; exactly 0 or the end of a period
   * @param rate the fastest rise of Rs, in 1/s
   * @param freeGasOnly whether it holds only in cells that have free gas
   */
  public record Limit(double from, double rate, boolean freeGasOnly) {}

  /** The limit in force during a step that starts at a time. */
  public Optional<Limit> at(double time) {
    Limit current = null;
    for (Limit limit : limits) {
      current = limit.from() <= time ? limit : current;
    }
    return Optional.ofNullable(current);
  }
}
