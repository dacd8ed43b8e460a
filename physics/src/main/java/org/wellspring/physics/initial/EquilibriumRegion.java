package org.wellspring.physics.initial;

/**
 * One record of EQUIL. Depths are in m and pressures in Pa.
 *
 * @param datumPressure that of the phase in whose zone the datum lies
 * @param waterContact of water with oil, or with gas in a case without oil
 * @param gasContact of gas with oil
 * @param accuracy item 9: 0 takes each cell's centre; N averages over 2|N| level slices, of equal
 *     weight if N is negative, and weighted by their volume in the tilted cell if it is positive
 */
public record EquilibriumRegion(
    double datumDepth,
    double datumPressure,
    Contact waterContact,
    Contact gasContact,
    RatioProfile dissolvedGas,
    RatioProfile vaporisedOil,
    int accuracy) {
  /** Where two phases meet; there the lighter one's pressure exceeds the other's by pc. */
  public record Contact(double depth, double pc) {}
}
