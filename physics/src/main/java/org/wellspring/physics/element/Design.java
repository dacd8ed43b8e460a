package org.wellspring.physics.element;

import java.util.OptionalDouble;

/**
 * What a scenario chooses of the elements.
 *
 * @param fixedInlet whether faces with inflow hold its concentration, and not just its flux
 * @param outlet the concentration that faces with outflow hold, if any
 */
record Design(
    int degree,
    Upwinding upwinding,
    boolean lumped,
    Stepping stepping,
    boolean fixedInlet,
    OptionalDouble outlet) {}
