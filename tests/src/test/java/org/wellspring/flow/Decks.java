package org.wellspring.flow;

import java.util.Locale;

/** Small METRIC decks, put together from their sections. */
final class Decks {
  private Decks() {}

  static String oilWater(
      String dimensions, String grid, String props, String solution, String schedule) {
    return deck("OIL\nWATER", dimensions, grid, props, solution, schedule);
  }

  static String deck(
      String phases,
      String dimensions,
      String grid,
      String props,
      String solution,
      String schedule) {
    return String.join(
        "\n",
        "RUNSPEC",
        "DIMENS",
        dimensions + " /",
        phases,
        "METRIC",
        "START",
        "1 JAN 2020 /",
        "GRID",
        grid,
        "PROPS",
        props,
        "SOLUTION",
        solution,
        "SCHEDULE",
        schedule,
        "END",
        "");
  }

  /** Equal cells with their top at 1000 m, a porosity of 0.2 and isotropic rock. */
  static String boxes(double dx, double dy, double dz, double permeability) {
    return String.format(
        Locale.ROOT,
        "EQUALS\n DX %s /\n DY %s /\n DZ %s /\n PORO 0.2 /\n PERMX %4$s /\n PERMY %4$s /\n PERMZ %4$s /\n TOPS 1000 4* 1 1 /\n/",
        dx,
        dy,
        dz,
        permeability);
  }

  /** krw = x^2, kro = (1 - x)^2 and pc = entry (1 - x), with x = (Sw - low) / (high - low). */
  static String quadraticCurves(double low, double high, double entry, int segments) {
    StringBuilder table = new StringBuilder("SWOF\n");
    for (int row = 0; row <= segments; row++) {
      double x = row / (double) segments;
      table
          .append(low + x * (high - low))
          .append(' ')
          .append(x * x)
          .append(' ')
          .append((1 - x) * (1 - x))
          .append(' ')
          .append(entry * (1 - x))
          .append('\n');
    }
    return table + "/\n";
  }

  /** Water of 1 cP, and oil, both with a volume factor of 1 at 100 bar. */
  static String liquids(double oilViscosity, double compressibility) {
    return String.format(
        Locale.ROOT,
        "PVTW\n100 1 %2$s 1 0 /\nPVCDO\n100 1 %2$s %1$s 0 /\nDENSITY\n800 1000 1 /\nROCK\n100 %2$s /\n",
        oilViscosity,
        compressibility);
  }
}
