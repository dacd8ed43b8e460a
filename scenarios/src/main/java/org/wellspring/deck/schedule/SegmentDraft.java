package org.wellspring.deck.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.syntax.Problems;
import org.wellspring.input.Origin;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.segment.Segment;
import org.wellspring.physics.segment.Segments;
import org.wellspring.physics.well.Completion;

/** A well's segments as the schedule has described them so far, and its connections' places. */
final class SegmentDraft {
  /** Distances that differ by less count as equal, in m. */
  private static final double TIE = 1e-6;

  /**
   * Where a connection lies.
   *
   * @param segment its number
   * @param distance of its middle, along the well
   */
  record Place(int segment, int branch, double distance, double depth) {}

  /** Whether a problem with the segments has been reported. */
  boolean spoiled;

  /** Whether a problem with the places has been reported. */
  boolean incomplete;

  private Segments tree = Segments.NONE;
  private @Nullable Origin origin;
  private final Map<Integer, Integer> indexOfNumber = new HashMap<>();

  /** By cell in natural order. */
  private final Map<Integer, Place> places = new HashMap<>();

  Segments tree() {
    return tree;
  }

  void define(Segments segments, Origin keyword) {
    tree = segments;
    origin = keyword;
    for (int index = 0; index < tree.all().size(); index++) {
      indexOfNumber.put(tree.all().get(index).number(), index);
    }
  }

  void replace(Segment changed) {
    List<Segment> all = new ArrayList<>(tree.all());
    all.set(indexOf(changed.number()), changed);
    tree = new Segments(all, tree.friction(), tree.acceleration());
  }

  @Nullable Segment find(int number) {
    return indexOfNumber.containsKey(number) ? tree.all().get(indexOf(number)) : null;
  }

  private int indexOf(int number) {
    return Objects.requireNonNull(indexOfNumber.get(number));
  }

  Segment outletOf(Segment segment) {
    return tree.all().get(segment.outlet());
  }

  /** The segment of a branch whose node is nearest; of two, the one toward the wellhead. */
  @Nullable Segment nearest(int branch, double distance) {
    Segment best = null;
    double least = Double.POSITIVE_INFINITY;
    for (Segment segment : tree.all()) {
      double gap = Math.abs(segment.distance() - distance);
      if (segment.branch() == branch && gap < least - TIE) {
        best = segment;
        least = gap;
      }
    }
    return best;
  }

  /** On the line from a segment's node to the next on that side; level beside the top node. */
  double depthAt(Segment segment, double distance) {
    if (segment.outlet() < 0) {
      return segment.depth();
    }
    Segment other = outletOf(segment);
    int index = indexOf(segment.number());
    for (Segment inlet : tree.all()) {
      if (distance > segment.distance()
          && inlet.outlet() == index
          && inlet.branch() == segment.branch()) {
        other = inlet;
      }
    }
    double slope = (other.depth() - segment.depth()) / (other.distance() - segment.distance());
    return segment.depth() + slope * (distance - segment.distance());
  }

  void place(int natural, Place place) {
    places.put(natural, place);
  }

  /** As in OPM Flow, a connection that COMPDAT gives again keeps its segment but not its depth. */
  void reconnect(int natural, double cellDepth) {
    places.computeIfPresent(
        natural, (cell, old) -> new Place(old.segment, old.branch, old.distance, cellDepth));
  }

  /** Splits connections into branches, each from heel to toe; those without a place come last. */
  List<List<Connection>> branches(List<Connection> connections) {
    Place none = new Place(0, Integer.MAX_VALUE, 0, 0);
    Function<Connection, Place> place = one -> places.getOrDefault(one.natural(), none);
    Map<Integer, List<Connection>> branches = new TreeMap<>();
    connections.stream()
        .sorted(Comparator.comparingDouble(one -> place.apply(one).distance))
        .forEach(
            one ->
                branches
                    .computeIfAbsent(place.apply(one).branch, any -> new ArrayList<>())
                    .add(one));
    return List.copyOf(branches.values());
  }

  Completion placed(Connection connection) {
    Place place = places.get(connection.natural());
    return place == null
        ? connection.completion()
        : connection.completion().placed(indexOf(place.segment), place.distance, place.depth);
  }

  /** Reports the first open connection of a segmented well that has no place. */
  void checkPlaces(WellDraft well, Dimensions grid, Problems problems) {
    for (Connection connection : well.connections.values()) {
      if (origin != null
          && !spoiled
          && !incomplete
          && connection.open()
          && !places.containsKey(connection.natural())) {
        incomplete = true;
        problems.error(
            origin,
            "well "
                + well.name
                + " has segments, but its connection to cell "
                + grid.label(connection.natural())
                + " is in none",
            "List the cell in COMPSEGS, after its COMPDAT and before the next report step");
      }
    }
  }
}
