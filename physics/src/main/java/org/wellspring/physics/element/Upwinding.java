package org.wellspring.physics.element;

/** How much dispersion an element adds along the streamline. */
sealed interface Upwinding {
  /**
   * Added dispersions, as shares of the speed times the element's length along the flow.
   *
   * @param mean acts on the element's mean gradient, and is what spreads a smooth front
   * @param rest acts on the gradient's departure from that mean
   */
  record Damping(double mean, double rest) {}

  /** For elements of a degree, at a grid Péclet number that may be infinite. */
  Damping at(int degree, double peclet);

  /** A share of full upwinding, which adds half the distance between nodes to the dispersivity. */
  record Given(double factor) implements Upwinding {
    @Override
    public Damping at(int degree, double peclet) {
      return new Damping(factor / (2 * degree), factor / (2 * degree));
    }
  }

  /** The weights that make steady flow along a line exact at the nodes. */
  record Optimal() implements Upwinding {
    /** Below this the closed forms cancel to rounding, and their leading terms serve. */
    private static final double SMALL = 1e-2;

    @Override
    public Damping at(int degree, double peclet) {
      if (degree == 1) {
        double alpha = langevin(peclet / 2);
        return new Damping(alpha / 2, alpha / 2);
      }
      double beta = langevin(peclet / 4);
      if (peclet < SMALL) {
        return new Damping(0, beta / 4);
      }
      double alpha =
          2 * StrictMath.tanh(peclet / 2) * (1 + 3 * beta / peclet + 12 / (peclet * peclet))
              - 12 / peclet
              - beta;
      return conservative(alpha, beta, peclet);
    }

    /**
     * The weights of a quadratic element's corners (α) and midside (β) sum to one only if α = 2β,
     * so they lose mass. Eliminating the midside node shows that they scale the speed by 1 + (α −
     * 2β) t/3 and raise D by u h t/3, with t = 1/(β + 4/Pg). Dividing D by that scale instead gives
     * the same steady nodal values, and conserves mass.
     */
    private static Damping conservative(double alpha, double beta, double peclet) {
      double third = 1 / (3 * (beta + 4 / peclet));
      double scale = 1 + (alpha - 2 * beta) * third;
      return new Damping((1 / peclet + third) * (1 / scale - 1), beta / 4);
    }

    /** coth x − 1/x. */
    private static double langevin(double x) {
      return x < SMALL ? x / 3 * (1 - x * x / 15) : 1 / StrictMath.tanh(x) - 1 / x;
    }
  }
}
