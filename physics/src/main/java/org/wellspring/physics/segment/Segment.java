package org.wellspring.physics.segment;

import org.jspecify.annotations.Nullable;

/**
 * A stretch of a well. Its pressure is that of its node, at the end that lies further from the
 * wellhead. Sizes are in SI.
 *
 * @param number as the user counts segments; the top one is 1
 * @param branch as the user counts branches; the main stem is 1
 * @param outlet the index in {@link Segments#all} of the next segment toward the wellhead; -1 for
 *     the top one
 * @param distance of the node from the wellhead, along the well
 * @param depth of the node
 * @param area of the cross-section that is open to flow
 * @param volume of fluid that it stores
 */
public record Segment(
    int number,
    int branch,
    int outlet,
    double distance,
    double depth,
    double diameter,
    double roughness,
    double area,
    double volume,
    @Nullable Valve valve) {
  public Segment with(Valve fitted) {
    return new Segment(
        number, branch, outlet, distance, depth, diameter, roughness, area, volume, fitted);
  }
}
