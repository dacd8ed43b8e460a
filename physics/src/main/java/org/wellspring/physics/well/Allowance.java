package org.wellspring.physics.well;

/** The rate limit that the group control sets a well, in m3/s; infinite for none. */
public record Allowance(WellControl.Rate kind, double rate) {
  public static final int SIZE = 2;
  public static final Allowance UNLIMITED =
      new Allowance(WellControl.Rate.RESERVOIR, Double.POSITIVE_INFINITY);

  public static String fieldOf(String well) {
    return "allowance/" + well;
  }

  static Allowance of(double[] field) {
    return new Allowance(WellControl.Rate.values()[(int) field[0]], field[1]);
  }

  public double[] toField() {
    return new double[] {kind.ordinal(), rate};
  }
}
