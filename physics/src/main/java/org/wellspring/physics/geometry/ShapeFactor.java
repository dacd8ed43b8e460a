package org.wellspring.physics.geometry;

/** The shape factor of a block that one, two or three sets of parallel fractures cut out. */
public enum ShapeFactor {
  /** Warren and Root (1963): 4 n (n + 2) / l^2, with l the harmonic mean of the n sides. */
  WARREN_ROOT,
  /** Kazemi et al. (1976): 4 sum(1 / L^2). */
  KAZEMI,
  /** Lim and Aziz (1995): pi^2 sum(1 / L^2), the rate at which the slowest mode decays. */
  LIM_AZIZ;

  /** In 1/m2, from the block's length across each set, in m. */
  public double of(double... sides) {
    int sets = sides.length;
    double sum = 0;
    double squares = 0;
    for (double side : sides) {
      sum += 1 / side;
      squares += 1 / (side * side);
    }
    return switch (this) {
      case WARREN_ROOT -> 4.0 * (sets + 2) * sum * sum / sets;
      case KAZEMI -> 4 * squares;
      case LIM_AZIZ -> Math.PI * Math.PI * squares;
    };
  }
}
