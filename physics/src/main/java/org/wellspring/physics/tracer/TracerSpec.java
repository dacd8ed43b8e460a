package org.wellspring.physics.tracer;

import java.util.Map;
import org.wellspring.reservoir.Component;

/**
 * What defines a tracer. Concentrations are per surface volume of the carrier.
 *
 * @param initial the concentration in each cell
 * @param injected by the name of the well
 * @param boundary the concentration of what flows in through boundaries
 * @param tolerance the time error that a step may make, as a share of the tracer that it moves
 */
public record TracerSpec(
    Component carrier,
    double[] initial,
    Map<String, Dosing> injected,
    double boundary,
    double tolerance) {
  public static final double DEFAULT_TOLERANCE = 0.01;
}
