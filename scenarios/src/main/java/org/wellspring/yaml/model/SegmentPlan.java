package org.wellspring.yaml.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wellspring.physics.mesh.Point;
import org.wellspring.physics.mesh.Trajectory;
import org.wellspring.physics.segment.Segment;
import org.wellspring.physics.segment.Segments;
import org.wellspring.physics.segment.Valve;
import org.wellspring.physics.well.Completion;
import org.wellspring.yaml.schema.Checker;
import org.wellspring.yaml.schema.Value;

/**
 * Divides a well into segments. A node stands at the middle of each connection, at each junction
 * and at each change of pipe. A valve is a segment of no length in the pipe, and the nozzles of a
 * connection are one beside it.
 */
final class SegmentPlan {
  private static final int MOST_SEGMENTS = 5000;

  private record Place(int hole, double distance) {}

  private final Value block;
  private final Holes holes;
  private final List<List<Completion>> open;
  private final List<Stretch> sections;
  private final List<Stretch> nozzles;
  private final List<Segment> segments = new ArrayList<>();
  private final Map<Place, Integer> nodes = new HashMap<>();
  private final Map<Place, Integer> inlets = new HashMap<>();
  private final Map<String, Integer> valves = new LinkedHashMap<>();
  private final Map<String, Double> openings = new HashMap<>();
  private int sideBranches;

  /**
   * Lays out the segments for all the connections that each hole ever has.
   *
   * @param climbs whether the pipe goes up to the reference depth; else only the hydrostatic head
   *     does
   */
  SegmentPlan(
      Value well, Holes holes, List<List<Completion>> open, double referenceDepth, boolean climbs) {
    block = well.get(SegmentKeys.KEY);
    this.holes = holes;
    this.open = open;
    sections = Stretch.read(block.get("sections"), holes);
    nozzles = Stretch.read(block.get("nozzles"), holes);
    for (Stretch fitted : nozzles) {
      if (open.get(fitted.hole()).stream()
          .noneMatch(each -> fitted.holds(fitted.hole(), each.distance()))) {
        throw new Refusal(
            fitted.block(),
            "no connection has its middle among these nozzles",
            "Move them to where the well is open");
      }
    }
    Trajectory stem = holes.all().get(0).path();
    double heel = stations(0).first();
    for (Completion each : open.get(0)) {
      heel =
          Math.min(
              heel, Math.max(stem.start(), each.distance() - 0.5 * CellLine.shape(each).length()));
    }
    double top = climbs ? reaching(stem, referenceDepth, heel) : heel;
    requireEffect(top);
    add(0, -1, top, referenceDepth, block.get("storage").number(), null);
    for (int hole = 0; hole < holes.all().size(); hole++) {
      Hole each = holes.all().get(hole);
      lay(
          hole,
          hole == 0
              ? 0
              : Objects.requireNonNull(nodes.get(new Place(each.parent(), each.path().start()))));
    }
  }

  /**
   * The measured depth at which a path first has a depth, or the heel if that comes sooner. Above
   * the path the hole is vertical.
   */
  private static double reaching(Trajectory path, double depth, double heel) {
    List<Point> points = path.points();
    if (depth <= points.get(0).depth()) {
      return path.start() - (points.get(0).depth() - depth);
    }
    for (int at = 1; at < points.size(); at++) {
      if (points.get(at).depth() >= depth) {
        double share =
            (depth - points.get(at - 1).depth())
                / (points.get(at).depth() - points.get(at - 1).depth());
        return Math.min(
            heel,
            path.distances()[at - 1] + share * (path.distances()[at] - path.distances()[at - 1]));
      }
    }
    return heel;
  }

  /** Refuses the sections and valves that no fluid of the model would pass. */
  private void requireEffect(double top) {
    for (Stretch section : sections) {
      if (!section.block().has("diameter") && !section.block().has("roughness")) {
        throw new Refusal(
            section.block(), "the section changes nothing", "Give it a diameter or a roughness");
      }
      if (section.hole() == 0 && section.end() <= top) {
        throw new Refusal(
            section.block(),
            "the section lies above the top node, at the measured depth " + Hole.show(top),
            "Give the well a 'reference-depth' above the section, so that its losses count");
      }
    }
    for (String name : block.get("valves").map().keySet()) {
      int hole = holes.indexOf(valve(name).get("branch"));
      double at = distanceOf(name);
      if (open.get(hole).stream().noneMatch(each -> each.distance() >= at)
          && holes.leaving(hole).noneMatch(branch -> branch.path().start() > at)) {
        throw new Refusal(
            valve(name).get("at"),
            "no connection lies behind the valve",
            "Move it toward the wellhead, or name its 'branch'");
      }
    }
  }

  /** The measured depths of a hole's connections, valves and junctions. */
  private NavigableSet<Double> stations(int hole) {
    NavigableSet<Double> stations = new TreeSet<>();
    open.get(hole).forEach(each -> stations.add(each.distance()));
    valvesIn(hole).forEach(name -> stations.add(distanceOf(name)));
    holes.leaving(hole).forEach(branch -> stations.add(branch.path().start()));
    return stations;
  }

  private List<String> valvesIn(int hole) {
    return block.get("valves").map().keySet().stream()
        .filter(name -> holes.indexOf(valve(name).get("branch")) == hole)
        .toList();
  }

  private Value valve(String name) {
    return block.get("valves").get(name);
  }

  private double distanceOf(String name) {
    return holes
        .all()
        .get(holes.indexOf(valve(name).get("branch")))
        .distance(valve(name).get("at"));
  }

  private void lay(int hole, int first) {
    NavigableSet<Double> stations = stations(hole);
    double last = stations.last();
    sections.stream()
        .filter(section -> section.hole() == hole)
        .flatMap(section -> Stream.of(section.start(), section.end()))
        .filter(at -> at > segments.get(first).distance() && at < last)
        .forEach(stations::add);
    List<String> chokes = valvesIn(hole);
    int node = first;
    for (double station : stations) {
      node = pipe(hole, node, station);
      // A branch that leaves at a valve does so on the wellhead's side of it.
      nodes.put(new Place(hole, station), node);
      for (String name : chokes) {
        if (distanceOf(name) == station) {
          node = choke(hole, node, name);
        }
      }
      inlets.put(new Place(hole, station), inlet(hole, node, station));
    }
    Segment toe = segments.get(node);
    double rest = (holes.all().get(hole).path().end() - last) * toe.area();
    segments.set(
        node,
        new Segment(
            toe.number(),
            toe.branch(),
            toe.outlet(),
            toe.distance(),
            toe.depth(),
            toe.diameter(),
            toe.roughness(),
            toe.area(),
            toe.volume() + rest,
            toe.valve()));
  }

  /** Adds pipe from a node down to a measured depth, and returns the node there. */
  private int pipe(int hole, int outlet, double end) {
    double start = segments.get(outlet).distance();
    // The top node may be off the path, so nothing else stands at it.
    double count =
        Math.max(
            outlet == 0 ? 1 : 0,
            Math.ceil((end - start) / block.get("max-length").number() - 1e-9));
    if (segments.size() + count > MOST_SEGMENTS) {
      throw new Refusal(
          block, "the well would have over " + MOST_SEGMENTS + " segments", "Raise max-length");
    }
    Trajectory path = holes.all().get(hole).path();
    int node = outlet;
    for (int step = 1; step <= count; step++) {
      double distance = step == count ? end : start + (end - start) * step / count;
      double depth = path.at(distance).depth() - Math.max(0, path.start() - distance);
      node =
          add(
              hole,
              node,
              distance,
              depth,
              area(diameter(hole, distance)) * (end - start) / count,
              null);
    }
    return node;
  }

  private int choke(int hole, int outlet, String name) {
    Segment pipe = segments.get(outlet);
    Value given = valve(name);
    if (given.get("diameter").number() > diameter(hole, pipe.distance())) {
      throw new Refusal(
          given.get("diameter"),
          "the valve is wider than its pipe",
          "Narrow it, or widen the pipe");
    }
    valves.put(name, segments.size());
    openings.put(name, given.get("opening").number());
    return add(hole, outlet, pipe.distance(), pipe.depth(), 0, throat(given, 1, pipe));
  }

  /** The segment that a connection flows into: the pipe's, or that of its nozzles. */
  private int inlet(int hole, int node, double distance) {
    Optional<Value> fitted = Stretch.at(nozzles, hole, distance);
    Optional<Completion> here =
        open.get(hole).stream().filter(each -> each.distance() == distance).findFirst();
    if (fitted.isEmpty() || here.isEmpty()) {
      return node;
    }
    Segment pipe = segments.get(node);
    double count = CellLine.shape(here.get()).length() / fitted.get().get("spacing").number();
    // As in a deck, each is a branch of its own.
    sideBranches++;
    segments.add(
        new Segment(
            segments.size() + 1,
            holes.all().size() + sideBranches,
            node,
            pipe.distance(),
            pipe.depth(),
            pipe.diameter(),
            pipe.roughness(),
            pipe.area(),
            0,
            throat(fitted.get(), count, pipe)));
    return segments.size() - 1;
  }

  private static Valve throat(Value given, double count, Segment pipe) {
    return new Valve(
        given.get("coefficient").number(),
        count * area(given.get("diameter").number()),
        0,
        pipe.diameter(),
        pipe.roughness(),
        pipe.area());
  }

  private int add(
      int hole, int outlet, double distance, double depth, double volume, @Nullable Valve valve) {
    double diameter = diameter(hole, distance);
    Value roughness = ofPipe("roughness", hole, distance).orElseThrow();
    if (roughness.number() >= diameter / 2) {
      throw new Refusal(
          roughness,
          "the roughness fills the pipe",
          "Give the height of the wall's bumps, such as 0.015 mm");
    }
    segments.add(
        new Segment(
            segments.size() + 1,
            hole + 1,
            outlet,
            distance,
            depth,
            diameter,
            roughness.number(),
            area(diameter),
            volume,
            valve));
    return segments.size() - 1;
  }

  private Optional<Value> ofPipe(String key, int hole, double distance) {
    return Stretch.at(sections, hole, distance)
        .flatMap(section -> section.find(key))
        .or(() -> block.find(key));
  }

  private double diameter(int hole, double distance) {
    return ofPipe("diameter", hole, distance)
        .or(() -> holes.all().get(hole).block().find("diameter"))
        .or(() -> holes.all().get(0).block().find("diameter"))
        .map(Value::number)
        .orElseGet(
            () ->
                2
                    * CellLine.shape(
                            Stream.concat(
                                    open.get(hole).stream(), open.stream().flatMap(List::stream))
                                .findFirst()
                                .orElseThrow())
                        .radius());
  }

  private static double area(double diameter) {
    return Math.PI * diameter * diameter / 4;
  }

  /** The connections of all holes in one list, each in its segment. */
  List<Completion> place(List<List<Completion>> connections) {
    List<Completion> placed = new ArrayList<>();
    for (int hole = 0; hole < connections.size(); hole++) {
      for (Completion each : connections.get(hole)) {
        placed.add(
            each.placed(
                Objects.requireNonNull(inlets.get(new Place(hole, each.distance()))),
                each.distance(),
                each.depth()));
      }
    }
    return List.copyOf(placed);
  }

  void adjust(String name, Value opening) {
    if (!valves.containsKey(name)) {
      throw new Refusal(
          opening,
          "the well has no valve " + name,
          Checker.suggest(name, valves.keySet(), "Define it under the well's segments"));
    }
    openings.put(name, opening.number());
  }

  /** The segments, with the valves as they were last adjusted. */
  Segments segments() {
    List<Segment> all = new ArrayList<>(segments);
    valves.forEach(
        (name, index) ->
            all.set(
                index,
                all.get(index)
                    .with(throat(valve(name), openings.getOrDefault(name, 1.0), all.get(index)))));
    return new Segments(all, block.get("friction").flag(), block.get("acceleration").flag());
  }
}
