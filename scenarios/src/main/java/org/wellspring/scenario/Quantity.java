package org.wellspring.scenario;

/** A kind of quantity, and the size in SI of its unit in each {@link UnitSystem}. */
public enum Quantity {
  NUMBER(1, 1, 1),
  LENGTH(1, Si.FOOT, 0.01),
  AREA(1, Si.FOOT * Si.FOOT, 1e-4),
  VOLUME(1, Si.CUBIC_FOOT, 1e-6),
  SHAPE_FACTOR(1, 1 / (Si.FOOT * Si.FOOT), 1e4),
  TIME(Si.DAY, Si.DAY, Si.HOUR),
  PRESSURE(Si.BAR, Si.PSI, Si.ATMOSPHERE),
  COMPRESSIBILITY(NUMBER, PRESSURE),
  DENSITY(1, Si.POUND / Si.CUBIC_FOOT, 1000),
  VISCOSITY(Si.CENTIPOISE, Si.CENTIPOISE, Si.CENTIPOISE),
  PERMEABILITY(Si.MILLIDARCY, Si.MILLIDARCY, Si.MILLIDARCY),
  PERMEABILITY_THICKNESS(Si.MILLIDARCY, Si.MILLIDARCY * Si.FOOT, Si.MILLIDARCY * 0.01),
  LIQUID_VOLUME(1, Si.BARREL, 1e-6),
  GAS_VOLUME(1, 1000 * Si.CUBIC_FOOT, 1e-6),
  RESERVOIR_VOLUME(1, Si.BARREL, 1e-6),
  LIQUID_RATE(LIQUID_VOLUME, TIME),
  GAS_RATE(GAS_VOLUME, TIME),
  RESERVOIR_RATE(RESERVOIR_VOLUME, TIME),
  GAS_LIQUID_RATIO(GAS_VOLUME, LIQUID_VOLUME),
  LIQUID_GAS_RATIO(LIQUID_VOLUME, GAS_VOLUME),
  GAS_VOLUME_FACTOR(RESERVOIR_VOLUME, GAS_VOLUME),
  /** Viscosity times reservoir rate over pressure. */
  TRANSMISSIBILITY(
      Si.CENTIPOISE / (Si.DAY * Si.BAR),
      Si.CENTIPOISE * Si.BARREL / (Si.DAY * Si.PSI),
      Si.CENTIPOISE * 1e-6 / (Si.HOUR * Si.ATMOSPHERE));

  private final double metric;
  private final double field;
  private final double lab;

  Quantity(double metric, double field, double lab) {
    this.metric = metric;
    this.field = field;
    this.lab = lab;
  }

  Quantity(Quantity numerator, Quantity denominator) {
    this(
        numerator.metric / denominator.metric,
        numerator.field / denominator.field,
        numerator.lab / denominator.lab);
  }

  /** The SI value of one unit: multiply to read, divide to write. */
  public double unit(UnitSystem system) {
    return switch (system) {
      case METRIC -> metric;
      case FIELD -> field;
      case LAB -> lab;
    };
  }
}
