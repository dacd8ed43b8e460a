package org.wellspring.physics.boundary;

import java.util.function.Function;

/** What has passed a boundary each way, up to a report time. */
public record BoundaryReport(Passage in, Passage out) {
  /** Reads it from the fields of a report, by their names. */
  public static BoundaryReport of(String boundary, Function<String, double[]> fields) {
    return new BoundaryReport(
        Passage.of(fields.apply(Direction.IN.fieldOf(boundary))),
        Passage.of(fields.apply(Direction.OUT.fieldOf(boundary))));
  }
}
