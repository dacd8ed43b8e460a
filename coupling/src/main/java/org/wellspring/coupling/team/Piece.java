package org.wellspring.coupling.team;

/**
 * The entries of a whole field, such as its cells, that one subdomain holds.
 *
 * @param whole the number of entries in the whole field
 * @param entries the place in the whole of each one held
 * @param owned how many of them, from the first, it answers for; the rest are copies
 */
public record Piece(int whole, int[] entries, int owned) {}
