package org.wellspring.physics.network;

import java.util.List;
import org.wellspring.physics.table.TimeSeries;

/**
 * The solute's passage through a network.
 *
 * @param pieces each after all that feed it
 * @param permeability of the walls, in m/s
 * @param solubility the matrix's concentration over the free one, at equilibrium
 * @param initial the free concentration at the start
 * @param feeds the free concentration at each of the flow's inlets
 */
public record Conduits(
    NetworkFlow flow,
    List<Piece> pieces,
    double permeability,
    double solubility,
    Binding binding,
    double initial,
    List<TimeSeries> feeds) {}
