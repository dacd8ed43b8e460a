package org.wellspring.results.summary;

import org.wellspring.scenario.Quantity;
import org.wellspring.scenario.UnitSystem;

/** The unit of a summary vector: its size, and Eclipse's name for it in each unit system. */
public enum Unit {
  NONE(Quantity.NUMBER, "", "", ""),
  TIME(Quantity.TIME, "DAYS", "DAYS", "HOURS"),
  PRESSURE(Quantity.PRESSURE, "BARSA", "PSIA", "ATMA"),
  PRESSURE_DIFFERENCE(Quantity.PRESSURE, "BARS", "PSI", "ATM"),
  DENSITY(Quantity.DENSITY, "KG/M3", "LB/FT3", "G/CC"),
  VISCOSITY(Quantity.VISCOSITY, "CP", "CP", "CP"),
  LIQUID_VOLUME(Quantity.LIQUID_VOLUME, "SM3", "STB", "SCC"),
  GAS_VOLUME(Quantity.GAS_VOLUME, "SM3", "MSCF", "SCC"),
  RESERVOIR_VOLUME(Quantity.RESERVOIR_VOLUME, "RM3", "RB", "RCC"),
  LIQUID_RATE(Quantity.LIQUID_RATE, "SM3/DAY", "STB/DAY", "SCC/HR"),
  GAS_RATE(Quantity.GAS_RATE, "SM3/DAY", "MSCF/DAY", "SCC/HR"),
  RESERVOIR_RATE(Quantity.RESERVOIR_RATE, "RM3/DAY", "RB/DAY", "RCC/HR"),
  GAS_LIQUID_RATIO(Quantity.GAS_LIQUID_RATIO, "SM3/SM3", "MSCF/STB", "SCC/SCC"),
  LIQUID_GAS_RATIO(Quantity.LIQUID_GAS_RATIO, "SM3/SM3", "STB/MSCF", "SCC/SCC");

  private final Quantity quantity;
  private final String metric;
  private final String field;
  private final String lab;

  Unit(Quantity quantity, String metric, String field, String lab) {
    this.quantity = quantity;
    this.metric = metric;
    this.field = field;
    this.lab = lab;
  }

  /** In SI. */
  public double size(UnitSystem system) {
    return quantity.unit(system);
  }

  double fromSi(double value, UnitSystem system) {
    return value / quantity.unit(system);
  }

  public String label(UnitSystem system) {
    return switch (system) {
      case METRIC -> metric;
      case FIELD -> field;
      case LAB -> lab;
    };
  }
}
