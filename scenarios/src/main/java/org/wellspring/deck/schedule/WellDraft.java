package org.wellspring.deck.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wellspring.input.Origin;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.group.Group;
import org.wellspring.physics.group.GroupTree;
import org.wellspring.physics.well.Completion;
import org.wellspring.physics.well.Economics;
import org.wellspring.physics.well.Efficiency;
import org.wellspring.physics.well.Guide;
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
  ConnectionOrder order = ConnectionOrder.TRACK;
  @Nullable WellControl control;
  final TubingDraft tubing;

  /** The control mode of a well that runs on observed values; empty for any other. */
  String historyMode = "";

  Observed observed = Observed.NONE;
  double efficiency = 1;
  Function<WellControl, Guide> guide = any -> Guide.POTENTIAL;

  /** Only its limits and workover count; null until the well has had any. */
  @Nullable Economics economics;

  Status closedStatus = Status.SHUT;

  /** The last multiplier for the whole well, which is applied as time moves on. */
  double multiplier = 1;

  /** Whether a problem with one of its records has been reported, which may explain another. */
  boolean spoiled;

  /** By cell in natural order, from the wellhead to the toe once they have been ordered. */
  final Map<Integer, Connection> connections = new LinkedHashMap<>();

  final MatrixConnections inMatrix = new MatrixConnections();

  final SegmentDraft segments = new SegmentDraft();

  private final List<WellSetting> settings = new ArrayList<>();
  private Status status = Status.SHUT;
  private double opened;

  /** Whether it has ever had a THP limit. */
  private boolean mayDie;

  private boolean warnedOfNoConnection;

  WellDraft(String name, Origin origin) {
    this.name = name;
    this.origin = origin;
    tubing = new TubingDraft(origin);
  }

  void setStatus(Status newStatus, double time) {
    status = newStatus;
    opened = newStatus == Status.OPEN ? time : opened;
  }

  /** Lines up the connections from the wellhead to the toe. */
  void orderConnections(Dimensions grid) {
    List<Connection> ordered = order.sort(List.copyOf(connections.values()), grid, headI, headJ);
    connections.clear();
    for (List<Connection> branch : segments.branches(ordered)) {
      for (Connection connection : Perforations.oriented(branch)) {
        connections.put(connection.natural(), connection);
      }
    }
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

  /** Records how the well stands from a time on. Returns whether that changes any flow. */
  boolean commit(double time, GroupTree tree) {
    connections.replaceAll((cell, connection) -> connection.scaled(multiplier));
    multiplier = 1;
    mayDie |= tubing.limit.isPresent();
    if (segments.tree().exist()) {
      referenceDepth = segments.tree().all().get(0).depth();
    } else if (Double.isNaN(referenceDepth) && !connections.isEmpty()) {
      referenceDepth = connections.values().iterator().next().completion().depth();
    }
    if (!connections.isEmpty() && connections.values().stream().noneMatch(Connection::open)) {
      status = Status.SHUT; // and it stays shut until it is opened again, as in Eclipse
    }
    WellSetting last = settings.isEmpty() ? null : settings.get(settings.size() - 1);
    if (last != null && last.equals(setting(last.from(), tree))) {
      return false;
    }
    WellSetting next = setting(time, tree);
    settings.add(next);
    if (last == null || next.status() == Status.SHUT) {
      return next.status() != (last == null ? Status.SHUT : last.status());
    }
    boolean sharesAlike = last.group().equals(group) && last.guide().equals(next.guide());
    return !next.flowsLike(last) || (!sharesAlike && tree.hasLimits());
  }

  private WellSetting setting(double from, GroupTree tree) {
    List<Completion> open = new ArrayList<>();
    Map<Integer, Double> openedCells = new TreeMap<>();
    for (Connection connection : connections.values()) {
      if (connection.open() && connection.completion().index() > 0) {
        open.add(segments.placed(connection));
        openedCells.put(connection.completion().cell(), connection.since());
      }
    }
    double overall = efficiency;
    for (Group above : tree.lineage(group)) {
      overall *= above.efficiency();
    }
    boolean still =
        control == null
            || open.isEmpty()
            || overall == 0
            || (status == Status.STOPPED && !crossFlow);
    WellControl asked = Objects.requireNonNullElse(control, NO_CONTROL);
    return new WellSetting(
        from,
        group,
        still ? Status.SHUT : status,
        Double.isNaN(referenceDepth) ? 0 : referenceDepth,
        crossFlow,
        List.copyOf(open),
        segments.tree(),
        asked,
        new Efficiency(efficiency, overall),
        observed,
        historyMode.isEmpty() ? guide.apply(asked) : Guide.EXEMPT,
        economics == null
            ? mayDie ? Economics.unlimited(closedStatus, opened) : Economics.NONE
            : new Economics(
                economics.minimumRates(),
                economics.maximumRatios(),
                economics.workover(),
                closedStatus,
                new Economics.Openings(opened, Collections.unmodifiableMap(openedCells))));
  }

  Well toWell() {
    return new Well(name, List.copyOf(settings));
  }
}
