package org.wellspring.yaml.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wellspring.yaml.schema.Value;

/** A part of a hole that an item of a list describes, such as a section of pipe. */
record Stretch(int hole, double start, double end, Value block) {
  /** The items of a list, which must not overlap. */
  static List<Stretch> read(Value list, Holes holes) {
    List<Stretch> stretches = new ArrayList<>();
    for (Value block : list.list()) {
      int index = holes.indexOf(block.get("branch"));
      double[] ends =
          block
              .find("between")
              .map(holes.all().get(index)::interval)
              .orElse(new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY});
      if (stretches.stream()
          .anyMatch(other -> other.hole == index && other.start < ends[1] && ends[0] < other.end)) {
        throw new Refusal(
            block,
            "it overlaps an earlier item",
            "Give each its own branch, or its own interval in 'between'");
      }
      stretches.add(new Stretch(index, ends[0], ends[1], block));
    }
    return stretches;
  }

  /** The item that describes the hole just above a measured depth. */
  static Optional<Value> at(List<Stretch> stretches, int hole, double distance) {
    return stretches.stream()
        .filter(each -> each.holds(hole, distance))
        .map(Stretch::block)
        .findFirst();
  }

  boolean holds(int inHole, double distance) {
    return hole == inHole && distance > start && distance <= end;
  }
}
