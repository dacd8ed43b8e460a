package org.wellspring.physics.segment;

/**
 * A valve or a nozzle, in SI. It takes the place of its segment's friction and acceleration: the
 * mixture loses rho v^2 / (2 Cv^2) in the constriction, and the friction of the pipe that is given
 * here.
 *
 * @param coefficient Cv
 * @param constriction its open area; zero when it is shut
 */
public record Valve(
    double coefficient,
    double constriction,
    double pipeLength,
    double pipeDiameter,
    double pipeRoughness,
    double pipeArea) {}
