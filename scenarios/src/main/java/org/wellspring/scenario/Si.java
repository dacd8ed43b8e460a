package org.wellspring.scenario;

/** Customary units in SI. */
public final class Si {
  public static final double HOUR = 3600;
  public static final double DAY = 24 * HOUR;
  public static final double FOOT = 0.3048;
  public static final double CUBIC_FOOT = FOOT * FOOT * FOOT;
  public static final double BARREL = 0.158987294928;
  public static final double POUND = 0.45359237;
  public static final double BAR = 1e5;
  public static final double PSI = 6894.757293168361;
  public static final double ATMOSPHERE = 101325;
  public static final double CENTIPOISE = 1e-3;
  public static final double MILLIDARCY = 1e-10 / ATMOSPHERE;

  private Si() {}
}
