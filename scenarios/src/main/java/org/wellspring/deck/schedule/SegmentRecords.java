package org.wellspring.deck.schedule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Problems;
import org.wellspring.deck.syntax.Row;
import org.wellspring.input.Origin;
import org.wellspring.physics.segment.Segment;
import org.wellspring.physics.segment.Segments;

/** Builds a well's tree from one WELSEGS. Earlier segments stay, unless they are given again. */
final class SegmentRecords {
  /** How far a depth change may exceed its length, as typed figures are rounded. */
  private static final double ROUNDING = 1.01;

  private final WellDraft well;
  private final Problems problems;

  /** By number: the segments' outlets, and the records of those that this keyword gives. */
  private final Map<Integer, Integer> outlets = new TreeMap<>();

  private final Map<Integer, Row> records = new HashMap<>();
  private final Map<Integer, Segment> earlier = new HashMap<>();
  private final List<Segment> ordered = new ArrayList<>();

  SegmentRecords(WellDraft well, Problems problems) {
    this.well = well;
    this.problems = problems;
    for (Segment segment : well.segments.tree().all()) {
      if (segment.outlet() >= 0) {
        earlier.put(segment.number(), segment);
        outlets.put(segment.number(), well.segments.outletOf(segment).number());
      }
    }
  }

  /** Gives the well its new tree. Returns false after reporting why there is none. */
  boolean read(Entry entry) {
    int errors = problems.errors();
    Row head = entry.row();
    entry.rows().stream().skip(1).forEach(this::list);
    if (problems.errors() == errors) {
      checkOutlets();
    }
    if (problems.errors() == errors) {
      descend(head);
    }
    if (problems.errors() == errors && ordered.size() <= outlets.size()) {
      reportLoop(head);
    }
    if (problems.errors() > errors) {
      return false;
    }
    String losses = head.text("pressure losses; H-- needs quotes");
    well.segments.define(
        new Segments(ordered, losses.contains("F"), losses.contains("A")), head.origin());
    return true;
  }

  private static int last(Row row) {
    return row.integer(row.has("last segment") ? "last segment" : "first segment");
  }

  private void list(Row row) {
    int first = row.integer("first segment");
    if (last(row) < first) {
      problems.error(
          row.origin(),
          "the segments run backwards, from " + first + " to " + last(row),
          "Give the one nearest to the wellhead first, with the lowest number");
    } else if (row.number("roughness") >= row.number("diameter")) {
      problems.error(
          row.origin(),
          "the roughness is no less than the diameter",
          "Check items 7 and 8, which are both lengths");
    }
    for (int number = first; number <= last(row); number++) {
      Row before = records.put(number, row);
      if (before != null) {
        problems.error(
            row.origin(),
            name(number) + " is already defined on line " + before.origin().line(),
            "Give each segment its own number");
        return;
      }
      outlets.put(number, number == first ? row.integer("outlet") : number - 1);
    }
  }

  private void checkOutlets() {
    outlets.forEach(
        (number, outlet) -> {
          Row row = records.get(number);
          if (row != null && outlet != 1 && !outlets.containsKey(outlet)) {
            problems.error(
                row.origin("outlet"),
                name(number) + " flows into segment " + outlet + ", which is not defined",
                "Correct item 4, or define that segment");
          }
        });
  }

  /** Lists the segments that the top one leads to, each after its outlet. */
  private void descend(Row head) {
    Map<Integer, List<Integer>> inlets = new HashMap<>();
    outlets.forEach(
        (number, outlet) -> inlets.computeIfAbsent(outlet, any -> new ArrayList<>()).add(number));
    boolean absolute = head.text("kind of lengths and depths").equals("ABS");
    ordered.add(
        new Segment(
            1,
            1,
            -1,
            head.number("length"),
            head.number("depth"),
            0,
            0,
            0,
            head.number("volume"),
            null));
    for (int outlet = 0; outlet < ordered.size(); outlet++) {
      for (int number : inlets.getOrDefault(ordered.get(outlet).number(), List.of())) {
        Row row = records.get(number);
        Segment segment = row == null ? kept(number, outlet) : typed(number, outlet, row, absolute);
        if (isPossible(segment, (row == null ? head : row).origin(), absolute)) {
          ordered.add(segment);
        }
      }
    }
  }

  private Segment kept(int number, int outlet) {
    Segment old = Objects.requireNonNull(earlier.get(number));
    return new Segment(
        number,
        old.branch(),
        outlet,
        old.distance(),
        old.depth(),
        old.diameter(),
        old.roughness(),
        old.area(),
        old.volume(),
        old.valve());
  }

  /** Under ABS a range's length and depth are those of its last node, and its nodes are even. */
  private Segment typed(int number, int outlet, Row row, boolean absolute) {
    Segment above = ordered.get(outlet);
    int left = last(row) - number + 1;
    double length =
        absolute ? (row.number("length") - above.distance()) / left : row.number("length");
    double drop = absolute ? (row.number("depth") - above.depth()) / left : row.number("depth");
    double diameter = row.number("diameter");
    double area = row.numberOr("area", Math.PI * diameter * diameter / 4);
    Segment old = earlier.get(number);
    return new Segment(
        number,
        row.integer("branch"),
        outlet,
        above.distance() + length,
        above.depth() + drop,
        diameter,
        row.number("roughness"),
        area,
        row.numberOr("volume", area * length),
        old == null ? null : old.valve());
  }

  private boolean isPossible(Segment segment, Origin origin, boolean absolute) {
    Segment outlet = ordered.get(segment.outlet());
    double length = segment.distance() - outlet.distance();
    String remedy =
        absolute
            ? "Under ABS, give the distance along the well and the depth of each node"
            : "Under INC, give each segment's own length and change in depth";
    if (length <= 0) {
      problems.error(
          origin,
          name(segment.number())
              + " lies no further along the well than its outlet, segment "
              + outlet.number(),
          remedy);
    } else if (Math.abs(segment.depth() - outlet.depth()) > ROUNDING * length) {
      problems.error(
          origin, name(segment.number()) + " changes in depth by more than its length", remedy);
    } else {
      return true;
    }
    return false;
  }

  /** Follows the outlets from a segment that the top one does not lead to, until one repeats. */
  private void reportLoop(Row head) {
    Set<Integer> cutOff = new TreeSet<>(outlets.keySet());
    ordered.forEach(segment -> cutOff.remove(segment.number()));
    Set<Integer> passed = new LinkedHashSet<>();
    int number = cutOff.iterator().next();
    while (passed.add(number)) {
      number = Objects.requireNonNull(outlets.get(number));
    }
    List<Integer> path = List.copyOf(passed);
    List<Integer> loop = path.subList(path.indexOf(number), path.size());
    Row row = loop.stream().map(records::get).filter(Objects::nonNull).findFirst().orElse(head);
    problems.error(
        row.origin(),
        "the segments of well "
            + well.name
            + " form a loop: "
            + loop.stream().map(one -> one + " into ").collect(Collectors.joining())
            + number,
        "Give outlets (item 4) that lead to segment 1");
  }

  private String name(int number) {
    return "segment " + number + " of well " + well.name;
  }
}
