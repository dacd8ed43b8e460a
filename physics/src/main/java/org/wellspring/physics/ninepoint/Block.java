package org.wellspring.physics.ninepoint;

/**
 * Four cells of a layer that are joined in a ring.
 *
 * @param cells south-west, south-east, north-west and north-east; east is rising i, north rising j
 * @param faces the connections on its south, north, west and east
 * @param alongX what each diagonal takes from each of the first two, in m3 of transmissibility
 * @param alongY the same for the last two
 */
record Block(int[] cells, int[] faces, double alongX, double alongY) {
  /** The conductance between opposite corners. */
  double diagonal() {
    return alongX + alongY;
  }
}
