package org.wellspring.physics.segment;

import java.util.List;

/**
 * A well's segments: the top one first, and each after its outlet. The top one's node is the
 * reference depth of the well. The hydrostatic head always counts.
 */
public record Segments(List<Segment> all, boolean friction, boolean acceleration) {
  /** Those of a well with one bottom-hole pressure, and no losses. */
  public static final Segments NONE = new Segments(List.of(), false, false);

  public Segments {
    all = List.copyOf(all);
    for (int index = 0; index < all.size(); index++) {
      int outlet = all.get(index).outlet();
      if (outlet >= index || (outlet < 0 && index > 0)) {
        throw new IllegalArgumentException(
            "segment " + all.get(index).number() + " stands before its outlet");
      }
    }
  }

  public boolean exist() {
    return !all.isEmpty();
  }

  /** The distance between a segment's node and its outlet's. */
  public double length(int index) {
    Segment segment = all.get(index);
    return index == 0 ? 0 : segment.distance() - all.get(segment.outlet()).distance();
  }
}
