package org.wellspring.checkpoint;

import java.util.function.LongSupplier;

/** Tells from the wall clock when the next checkpoint is due. */
public final class Pace {
  /** The interval that follows the cost of saving. */
  public static final double AUTOMATIC = -1;

  public static final double NEVER = Double.POSITIVE_INFINITY;

  /** Saving takes at most this share of the time, which leaves room for a slow save. */
  private static final double SHARE = 0.025;

  /** In seconds. The first save also loads its code, and a shorter run is quickly repeated. */
  private static final double SHORTEST = 10;

  private final double interval;
  private final LongSupplier nanoClock;
  private long since;
  private double wait;

  /** The interval is in seconds from the end of one save to the start of the next. */
  public Pace(double interval, LongSupplier nanoClock) {
    this.interval = interval;
    this.nanoClock = nanoClock;
    saved(0);
  }

  public boolean isDue() {
    return (nanoClock.getAsLong() - since) * 1e-9 >= wait;
  }

  /** A save that took so many seconds has just ended. */
  public void saved(double seconds) {
    since = nanoClock.getAsLong();
    wait = interval == AUTOMATIC ? Math.max(SHORTEST, seconds / SHARE) : interval;
  }
}
