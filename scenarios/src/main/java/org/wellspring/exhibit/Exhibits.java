package org.wellspring.exhibit;

import java.util.List;

/** What there is to show at one time. */
public record Exhibits(List<Chart> charts, List<MeshMap> maps, List<FigureTable> tables) {
  public static final Exhibits NONE = new Exhibits(List.of(), List.of(), List.of());

  /** The names that a chart or a map may have. */
  public static final String STEM = "[A-Za-z0-9][A-Za-z0-9-]{0,99}";

  static void requireStem(String name) {
    if (!name.matches(STEM)) {
      throw new IllegalArgumentException("'" + name + "' cannot be the stem of a file");
    }
  }
}
