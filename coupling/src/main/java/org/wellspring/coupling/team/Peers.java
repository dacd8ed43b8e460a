package org.wellspring.coupling.team;

import java.util.Arrays;

/**
 * A member's line to the others of its team. Arrays between two members arrive in the order sent,
 * and nobody changes one after sending it. All make the same collective calls in the same order.
 */
public interface Peers {
  /** The line of a member that has the whole grid. */
  Peers NONE =
      new Peers() {
        @Override
        public int rank() {
          return 0;
        }

        @Override
        public int count() {
          return 1;
        }

        @Override
        public void send(int to, double[] values) {
          throw new IllegalArgumentException("there is no subdomain " + to);
        }

        @Override
        public double[] receive(int from) {
          throw new IllegalArgumentException("there is no subdomain " + from);
        }
      };

  /** The number of its own subdomain, from 0. */
  int rank();

  int count();

  /** Never waits. Between nodes, what is sent before one {@link #receive} travels together. */
  void send(int to, double[] values);

  /**
   * Waits for the next array from a subdomain.
   *
   * @throws java.util.concurrent.CancellationException if the run is stopped meanwhile
   */
  double[] receive(int from);

  /** The first half of {@link #gather}. */
  default void broadcast(double[] part) {
    for (int to = 0; to < count(); to++) {
      if (to != rank()) {
        send(to, part);
      }
    }
  }

  /** The second half of {@link #gather}. */
  default double[][] collect(double[] own) {
    double[][] parts = new double[count()][];
    for (int from = 0; from < parts.length; from++) {
      parts[from] = from == rank() ? own : receive(from);
    }
    return parts;
  }

  /** Every subdomain's part, by rank. Collective. */
  default double[][] gather(double... part) {
    broadcast(part);
    return collect(part);
  }

  /** The sums of some values over all subdomains, added by rank. Collective. */
  default double[] sum(double... values) {
    double[][] parts = gather(values);
    double[] sums = parts[0].clone();
    for (int from = 1; from < parts.length; from++) {
      for (int i = 0; i < sums.length; i++) {
        sums[i] += parts[from][i];
      }
    }
    return sums;
  }

  /** The largest of each value over all subdomains, or NaN if one is. Collective. */
  default double[] max(double... values) {
    double[] largest = values.clone();
    for (double[] part : gather(values)) {
      Arrays.setAll(largest, i -> Math.max(largest[i], part[i]));
    }
    return largest;
  }

  /** Whether something holds in any subdomain. Collective. */
  default boolean any(boolean holds) {
    return max(holds ? 1 : 0)[0] > 0;
  }
}
