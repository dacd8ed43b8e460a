package org.wellspring.physics.reservoir;

/**
 * How the phases trade places in each pair, linearised in saturation. Beside capillary pressure,
 * water or gas is driven out of the matrix, against oil, by the head
 *
 * <pre>offset + byMatrix S[matrix] - byFracture S[fracture],</pre>
 *
 * with S its own saturation. Neither slope is negative.
 */
public record ExchangeDrive(int components, double[] values) {
  /** The phases that have a head, as the methods number them. Gas has one only where it exists. */
  public static final int WATER = 0;

  public static final int GAS = 1;

  public static int size(int components, int pairs) {
    return pairs * (3 * components - 2);
  }

  /** The pair's transmissibility, in m3. */
  public double conductance(int pair) {
    return values[size(components, pair)];
  }

  public double offset(int pair, int phase) {
    return values[size(components, pair) + 1 + 3 * phase];
  }

  public double byMatrix(int pair, int phase) {
    return values[size(components, pair) + 2 + 3 * phase];
  }

  public double byFracture(int pair, int phase) {
    return values[size(components, pair) + 3 + 3 * phase];
  }

  public void setConductance(int pair, double conductance) {
    values[size(components, pair)] = conductance;
  }

  public void setHead(int pair, int phase, double offset, double byMatrix, double byFracture) {
    int at = size(components, pair) + 1 + 3 * phase;
    values[at] = offset;
    values[at + 1] = byMatrix;
    values[at + 2] = byFracture;
  }
}
