package org.wellspring.coupling.team;

/**
 * Which entries a subdomain trades with which others. If one lists another, the other lists it.
 *
 * @param neighbours their ranks, in rising order
 * @param sent for each, the own entries that it holds copies of; may be empty
 * @param received for each, where the copies of its entries stand, in the order that it sends them
 */
public record Halo(int[] neighbours, int[][] sent, int[][] received) {
  public static final Halo NONE = new Halo(new int[0], new int[0][], new int[0][]);

  /** Fills the copies in a field from their owners. Collective. */
  public void exchange(Peers peers, double[] field) {
    send(peers, field);
    receive(peers, field);
  }

  /** The first half of {@link #exchange}. */
  public void send(Peers peers, double[] field) {
    for (int k = 0; k < neighbours.length; k++) {
      int[] entries = sent[k];
      double[] values = new double[entries.length];
      for (int i = 0; i < entries.length; i++) {
        values[i] = field[entries[i]];
      }
      peers.send(neighbours[k], values);
    }
  }

  /** The second half of {@link #exchange}. */
  public void receive(Peers peers, double[] field) {
    for (int k = 0; k < neighbours.length; k++) {
      int[] entries = received[k];
      double[] values = peers.receive(neighbours[k]);
      for (int i = 0; i < entries.length; i++) {
        field[entries[i]] = values[i];
      }
    }
  }
}
