package org.wellspring.physics.well;

/** A well's connection to an active cell: inflow is {@code index} (m3) x mobility x drawdown. */
public record Completion(int cell, double index, double depth) {}
