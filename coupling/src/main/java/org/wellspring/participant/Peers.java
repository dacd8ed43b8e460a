package org.wellspring.participant;

/**
 * The participants that solve the same physics on the other subdomains. A subdomain numbers the
 * cells that it owns first and its halo after them. Every peer makes the same calls in the same
 * order.
 */
public interface Peers {
  /** The peers of a subdomain that is the whole grid. */
  Peers NONE =
      new Peers() {
        @Override
        public void exchangeHalo(double[] field, int width) {}

        @Override
        public double sum(double value) {
          return value;
        }

        @Override
        public double max(double value) {
          return value;
        }
      };

  /** Fills the halo cells of a field, {@code width} values a cell, from their owners. */
  void exchangeHalo(double[] field, int width);

  /** The sum over all subdomains, added in a fixed order. */
  double sum(double value);

  /** The largest value over all subdomains. */
  double max(double value);
}
