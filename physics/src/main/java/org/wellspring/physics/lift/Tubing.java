package org.wellspring.physics.lift;

import java.util.OptionalDouble;

/**
 * What gives a well a tubing-head pressure.
 *
 * @param limit a producer's least or an injector's greatest, in Pa; empty if it is only reported
 */
public record Tubing(Lift lift, OptionalDouble limit) {}
