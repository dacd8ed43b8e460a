package org.wellspring.physics.solute;

/**
 * What a well, or one direction of a boundary, does with the carrier during a step. Rates are in
 * sm3/s for each of its cells, and none is negative.
 *
 * @param account its place in the {@link Books}
 * @param supplied fresh carrier, which has the concentration of the dosing
 * @param returned by cross-flow, which has the concentration of the mixture of all that it draws
 */
public record Source(
    int account,
    boolean boundary,
    Dosing dosing,
    int[] cells,
    double[] drawn,
    double[] supplied,
    double[] returned) {

  /** The carrier that leaves the reservoir for good. */
  public double produced() {
    double in = 0;
    double back = 0;
    for (int entry = 0; entry < cells.length; entry++) {
      in += drawn[cells.length - 1 - entry];
      back += returned[entry];
    }
    // A stopped well returns all that it draws, but for rounding.
    return in - back > 1e-9 * in ? in - back : 0;
  }
}
