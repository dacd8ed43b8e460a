package org.wellspring.physics.fluid;

/** The fluids of one PVT region, with their surface densities in kg/m3. */
public record FluidRegion(
    PhasePvt water,
    PhasePvt oil,
    PhasePvt gas,
    double waterDensity,
    double oilDensity,
    double gasDensity) {}
