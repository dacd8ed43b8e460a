package org.wellspring.results.summary;

/**
 * The field, or one group, well, region, block or segment.
 *
 * @param name as it follows the colon in a column's name; empty for the field
 * @param index of the well, the region or the active cell, from 0
 * @param number Eclipse's number for a region, a block or a segment, from 1; otherwise 0
 */
public record Subject(Level level, String name, int index, int number) {
  static final Subject FIELD = new Subject(Level.FIELD, "", 0, 0);

  /** The name of the well or group that it is or belongs to; empty for any other subject. */
  public String owner() {
    return switch (level) {
      case WELL, GROUP -> name;
      case SEGMENT -> name.substring(0, name.lastIndexOf(':'));
      default -> "";
    };
  }
}
