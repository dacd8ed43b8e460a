package org.wellspring.physics.geometry;

import org.wellspring.physics.grid.Dimensions;

/** The shape of every cell, active or not, laid out as Eclipse's COORD and ZCORN, in m. */
public record CornerPoints(Dimensions dimensions, double[] pillars, double[] cornerDepths) {}
