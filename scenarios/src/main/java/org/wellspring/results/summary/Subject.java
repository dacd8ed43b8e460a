package org.wellspring.results.summary;

/**
 * The field, or one group, well, region or block.
 *
 * @param name as it follows the colon in a column's name; empty for the field
 * @param index of the well, the region or the active cell, from 0
 * @param number Eclipse's number for a region or a block, from 1; otherwise 0
 */
public record Subject(Level level, String name, int index, int number) {
  static final Subject FIELD = new Subject(Level.FIELD, "", 0, 0);
}
