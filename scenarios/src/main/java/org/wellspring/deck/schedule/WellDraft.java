package org.wellspring.deck.schedule;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wellspring.input.Origin;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.well.Completion;
import org.wellspring.physics.well.Efficiency;
import org.wellspring.physics.well.Observed;
import org.wellspring.physics.well.Well;
import org.wellspring.physics.well.WellControl;
import org.wellspring.physics.well.WellSetting;
import org.wellspring.physics.well.WellSetting.Status;
import org.wellspring.scenario.Si;

/** A well as the schedule has described it so far, and the settings that it has had. */
final class WellDraft {
  private static final WellControl NO_CONTROL = new WellControl.Producer(Map.of(), Si.ATMOSPHERE);

  final String name;
  final Origin origin;
  String group = "FIELD";
  int headI;
  int headJ;

  /** NaN until it is given, or taken from the first connection. */
  double referenceDepth = Double.NaN;

  boolean crossFlow = true;
  Status status = Status.SHUT;
  @Nullable WellControl control;

  /** Whether a problem with one of its records has been reported, which may explain another. */
  boolean spoiled;

  /** By cell in natural order, from the wellhead to the toe once they have been ordered. */
  final Map<Integer, Connection> connections = new LinkedHashMap<>();

  private final List<WellSetting> settings = new ArrayList<>();
  private boolean warnedOfNoConnection;

  WellDraft(String name, Origin origin) {
    this.name = name;
    this.origin = origin;
  }

  /** Orders the connections so that each is the nearest to the one before, from the wellhead. */
  void orderAlongTrack(Dimensions grid) {
    List<Connection> left = new ArrayList<>(connections.values());
    connections.clear();
    int i = headI;
    int j = headJ;
    double depth = Double.NEGATIVE_INFINITY;
    while (!left.isEmpty()) {
      Connection nearest = left.remove(nearest(left, grid, i, j, depth));
      connections.put(nearest.natural(), nearest);
      i = grid.i(nearest.natural());
      j = grid.j(nearest.natural());
      depth = nearest.completion().depth();
    }
    defaultReferenceDepth();
  }

  void defaultReferenceDepth() {
    if (Double.isNaN(referenceDepth) && !connections.isEmpty()) {
      referenceDepth = connections.values().iterator().next().completion().depth();
    }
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

  /** Whether the well is asked to flow but has no way to; true only the first time. */
  boolean newlyLacksConnections() {
    boolean lacks = status != Status.SHUT && !spoiled && !warnedOfNoConnection;
    for (Connection connection : connections.values()) {
      lacks &= connection.completion().index() == 0;
    }
    warnedOfNoConnection |= lacks;
    return lacks;
  }

  /** Records how the well stands from a time on. Returns whether that is a change. */
  boolean commit(double time) {
    List<Completion> open = new ArrayList<>();
    boolean anyOpen = false;
    for (Connection connection : connections.values()) {
      anyOpen |= connection.open();
      if (connection.open() && connection.completion().index() > 0) {
        open.add(connection.completion());
      }
    }
    if (!anyOpen && !connections.isEmpty()) {
      status = Status.SHUT; // and it stays shut until it is opened again, as in Eclipse
    }
    boolean still = control == null || open.isEmpty() || (status == Status.STOPPED && !crossFlow);
    WellSetting last = settings.isEmpty() ? null : settings.get(settings.size() - 1);
    if (last != null && last.equals(setting(last.from(), still, open))) {
      return false;
    }
    settings.add(setting(time, still, open));
    return true;
  }

  private WellSetting setting(double from, boolean still, List<Completion> open) {
    return new WellSetting(
        from,
        group,
        still ? Status.SHUT : status,
        Double.isNaN(referenceDepth) ? 0 : referenceDepth,
        crossFlow,
        List.copyOf(open),
        Objects.requireNonNullElse(control, NO_CONTROL),
        Efficiency.FULL,
        Observed.NONE);
  }

  Well toWell() {
    return new Well(name, List.copyOf(settings));
  }
}
