package org.wellspring.physics.network;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Straight conduits between nodes. */
public record ConduitNetwork(List<Junction> nodes, List<Conduit> conduits) {
  /**
   * A node, with z upward.
   *
   * @param pressure NaN unless it is held
   * @param inflow the volume rate that is fed in, negative for one that is drawn off
   */
  public record Junction(String name, Vector3D at, double pressure, double inflow) {
    public boolean holdsPressure() {
      return !Double.isNaN(pressure);
    }

    public boolean isOpen() {
      return holdsPressure() || inflow != 0;
    }
  }

  /** A pipe between two nodes, given by their indices. */
  public record Conduit(int from, int to, double radius) {}

  public double length(Conduit conduit) {
    return nodes.get(conduit.from).at.distance(nodes.get(conduit.to).at);
  }

  /** For each node, the first node of the connected part that it lies in. */
  public int[] parts() {
    int[] parent = IntStream.range(0, nodes.size()).toArray();
    for (Conduit conduit : conduits) {
      int one = root(parent, conduit.from);
      int other = root(parent, conduit.to);
      parent[Math.max(one, other)] = Math.min(one, other);
    }
    return IntStream.range(0, parent.length).map(node -> root(parent, node)).toArray();
  }

  private static int root(int[] parent, int node) {
    int at = node;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
