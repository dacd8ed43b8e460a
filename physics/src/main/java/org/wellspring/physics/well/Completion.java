package org.wellspring.physics.well;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A well's connection to an active cell: inflow is {@code index} (m3) x the cell's mobility x
 * drawdown. A well may have several in one cell.
 *
 * @param sensed the cell whose pressure gives the drawdown: the same cell, unless the inflow of a
 *     piece of the well is spread over those around it
 * @param depth at which the well's pressure is held against that of the sensed cell
 * @param segment its index in the well's segments; 0 in a well that has none
 * @param distance of its middle from the wellhead, along the well, in m; NaN where that is unknown
 */
public record Completion(
    int cell,
    double index,
    int sensed,
    double depth,
    int segment,
    double distance,
    @Nullable Perforation perforation) {
  /** A connection of which no more is known. */
  public Completion(int cell, double index, double depth) {
    this(cell, index, cell, depth, 0, Double.NaN, null);
  }

  public Completion scaled(double factor) {
    return new Completion(
        cell,
        factor * index,
        sensed,
        depth,
        segment,
        distance,
        perforation == null ? null : perforation.scaled(factor));
  }

  public Completion placed(int inSegment, double atDistance, double atDepth) {
    return new Completion(cell, index, sensed, atDepth, inSegment, atDistance, perforation);
  }

  public Completion shaped(Perforation shape) {
    return new Completion(cell, index, sensed, depth, segment, distance, shape);
  }

  /** Whether both are parts of the inflow of one piece. */
  boolean sharesPieceWith(Completion other) {
    return sensed == other.sensed
        && segment == other.segment
        && Double.compare(distance, other.distance) == 0
        && Objects.equals(perforation, other.perforation);
  }

  /** The part of this completion's inflow that a cell nearby gives. */
  public Completion spread(int toCell, double partIndex) {
    return new Completion(toCell, partIndex, sensed, depth, segment, distance, perforation);
  }
}
