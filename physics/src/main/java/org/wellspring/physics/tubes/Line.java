package org.wellspring.physics.tubes;

/**
 * Connected cells along an axis.
 *
 * @param faces the connection after each cell but the last
 * @param senses 1 where a connection's positive flux runs along the line, and else -1
 */
record Line(int[] cells, int[] faces, int[] senses) {}
