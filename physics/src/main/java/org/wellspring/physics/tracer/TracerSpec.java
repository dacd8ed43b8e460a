package org.wellspring.physics.tracer;

import java.util.Map;
import org.wellspring.physics.solute.Dosing;
import org.wellspring.reservoir.Component;

/**
 * Where a tracer is and comes from. Concentrations are per surface volume of the carrier.
 *
 * @param initial the concentration in each cell
 * @param injected by the name of the well
 * @param boundary the concentration of what flows in through boundaries
 */
public record TracerSpec(
    Component carrier, double[] initial, Map<String, Dosing> injected, double boundary) {}
