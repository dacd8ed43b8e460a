package org.wellspring.physics.network;

/**
 * The medium around the conduits. They take none of its volume.
 *
 * @param initial the uniform concentration at the start
 */
public record Matrix(Lattice lattice, double diffusivity, Uptake uptake, double initial) {}
