package org.wellspring.physics.initial;

/**
 * Water saturations that an equilibrium must honour (SWATINIT), by scaling each cell's oil-water
 * capillary pressure.
 *
 * @param saturation for each active cell
 * @param largestPc for each saturation region, the most that a curve may be scaled to, in Pa
 */
public record GivenWater(double[] saturation, double[] largestPc) {}
