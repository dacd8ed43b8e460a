package org.wellspring.participant;

/**
 * The reservoir's active cells and their connections, in SI. A field of the cells, or of the
 * connections, lists them in this order.
 *
 * @param first the cell that a positive flux leaves, for each connection
 * @param second the cell that it enters
 * @param areaOverDistance each connection's open area over the distance between its cells, in m:
 *     times a conductivity and a difference, it gives a diffusive flux. It is 0 on the diagonals of
 *     a nine-point scheme, which carry flow alone.
 */
public record GridView(
    Boxes boxes, double[] bulkVolume, int[] first, int[] second, double[] areaOverDistance) {
  public int cells() {
    return bulkVolume.length;
  }

  public int connections() {
    return first.length;
  }
}
