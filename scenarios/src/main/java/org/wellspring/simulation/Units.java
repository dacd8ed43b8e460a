package org.wellspring.simulation;

import org.wellspring.scenario.Si;

/**
 * Customary units in SI. Multiply to give a value and divide to read one: {@code 150 * BAR} is in
 * Pa, and {@code pressure / BAR} in bar.
 */
public final class Units {
  public static final double HOUR = Si.HOUR;
  public static final double DAY = Si.DAY;
  public static final double FOOT = Si.FOOT;
  public static final double BARREL = Si.BARREL;
  public static final double BAR = Si.BAR;
  public static final double PSI = Si.PSI;
  public static final double CENTIPOISE = Si.CENTIPOISE;
  public static final double MILLIDARCY = Si.MILLIDARCY;

  private Units() {}
}
