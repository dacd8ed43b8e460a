package org.wellspring.physics.grid;

/**
 * The active cells and their connections. Cells are numbered with the shortest axis fastest and the
 * longest slowest, so that a range of numbers is a compact slab.
 *
 * @param naturalIndex each active cell's place in natural order
 * @param activeIndex the number of each cell in natural order, or -1 where it is inactive
 * @param depth of each active cell's centre, in m, positive down
 * @param poreVolume of each active cell at the rock's reference pressure, in m3
 * @param continua with two, the upper half of the layers is the matrix and the lower its fractures
 */
public record Grid(
    Dimensions dimensions,
    int[] naturalIndex,
    int[] activeIndex,
    double[] depth,
    double[] poreVolume,
    Connections connections,
    Continua continua,
    MatrixBlocks blocks,
    Multipoint multipoint,
    FluxLaw law) {
  /** A grid with two-point fluxes. */
  public Grid(
      Dimensions dimensions,
      int[] naturalIndex,
      int[] activeIndex,
      double[] depth,
      double[] poreVolume,
      Connections connections,
      Continua continua,
      MatrixBlocks blocks) {
    this(
        dimensions,
        naturalIndex,
        activeIndex,
        depth,
        poreVolume,
        connections,
        continua,
        blocks,
        Multipoint.NONE,
        FluxLaw.USUAL);
  }

  public Grid with(Multipoint fluxes) {
    return new Grid(
        dimensions,
        naturalIndex,
        activeIndex,
        depth,
        poreVolume,
        connections,
        continua,
        blocks,
        fluxes,
        law);
  }

  public Grid with(FluxLaw other) {
    return new Grid(
        dimensions,
        naturalIndex,
        activeIndex,
        depth,
        poreVolume,
        connections,
        continua,
        blocks,
        multipoint,
        other);
  }

  /** Whether an active cell belongs to the matrix of fractured rock. */
  public boolean isMatrix(int cell) {
    return continua.isDual() && 2 * naturalIndex[cell] < dimensions.size();
  }

  public int cellCount() {
    return naturalIndex.length;
  }

  /** An active cell as messages name it, such as "cell (3,4,1)". */
  public String label(int cell) {
    return labelOfNatural(naturalIndex[cell]);
  }

  /** The same for a place in natural order. */
  public String labelOfNatural(int natural) {
    return "cell " + dimensions.label(natural);
  }
}
