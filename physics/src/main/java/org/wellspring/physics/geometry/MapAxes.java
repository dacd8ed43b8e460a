package org.wellspring.physics.geometry;

/**
 * The place of a grid on a map. It changes no result, and is only handed on to viewers.
 *
 * @param unit of the map's coordinates, such as METRES; empty if it is not stated
 * @param points x and y of a point on the grid's y axis, of its origin, and of a point on its x
 *     axis
 */
public record MapAxes(String unit, double[] points) {}
