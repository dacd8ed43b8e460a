package org.wellspring.physics.initial;

/**
 * One record of EQUIL. Depths are in m and pressures in Pa.
 *
 * @param datumPressure that of water if the datum is below the contact, and otherwise that of oil
 * @param waterContactPc oil pressure less water pressure at the water-oil contact
 * @param accuracy item 9: 0 takes each cell's centre; N averages over 2|N| level slices, of equal
 *     weight if N is negative, and weighted by their volume in the tilted cell if it is positive
 */
public record EquilibriumRegion(
    double datumDepth,
    double datumPressure,
    double waterContactDepth,
    double waterContactPc,
    int accuracy) {}
