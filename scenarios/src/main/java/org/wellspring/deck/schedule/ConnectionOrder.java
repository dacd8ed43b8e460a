package org.wellspring.deck.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.wellspring.physics.grid.Dimensions;

/** A way to line up a well's connections from its head to its toe. */
enum ConnectionOrder {
  /** Each is the nearest to the one before. */
  TRACK,
  DEPTH,
  INPUT;

  List<Connection> sort(List<Connection> connections, Dimensions grid, int headI, int headJ) {
    List<Connection> left = new ArrayList<>(connections);
    if (this != TRACK) {
      left.sort(
          Comparator.comparingDouble(
              one -> this == DEPTH ? one.completion().depth() : one.number()));
      return left;
    }
    List<Connection> track = new ArrayList<>();
    int i = headI;
    int j = headJ;
    double depth = Double.NEGATIVE_INFINITY;
    while (!left.isEmpty()) {
      Connection nearest = left.remove(nearest(left, grid, i, j, depth));
      track.add(nearest);
      i = grid.i(nearest.natural());
      j = grid.j(nearest.natural());
      depth = nearest.completion().depth();
    }
    return track;
  }

  /** The nearest in plan, and of those the nearest in depth; from the surface, the shallowest. */
  private static int nearest(
      List<Connection> candidates, Dimensions grid, int i, int j, double depth) {
    int best = 0;
    double bestPlan = Double.POSITIVE_INFINITY;
    double bestDrop = Double.POSITIVE_INFINITY;
    for (int at = 0; at < candidates.size(); at++) {
      Connection candidate = candidates.get(at);
      double di = grid.i(candidate.natural()) - i;
      double dj = grid.j(candidate.natural()) - j;
      double plan = di * di + dj * dj;
      double drop =
          Double.isInfinite(depth)
              ? candidate.completion().depth()
              : Math.abs(candidate.completion().depth() - depth);
      if (plan < bestPlan || (plan == bestPlan && drop < bestDrop)) {
        best = at;
        bestPlan = plan;
        bestDrop = drop;
      }
    }
    return best;
  }
}
