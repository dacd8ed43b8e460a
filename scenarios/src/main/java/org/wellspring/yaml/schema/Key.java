package org.wellspring.yaml.schema;

import org.jspecify.annotations.Nullable;

/**
 * One key of a block.
 *
 * @param fallback its default as a user would write it; "" for an empty block, list or map
 */
public record Key(
    String name, Type type, String description, boolean needed, @Nullable String fallback) {
  public static Key required(String name, Type type, String description) {
    return new Key(name, type, description, true, null);
  }

  public static Key optional(String name, Type type, String description) {
    return new Key(name, type, description, false, null);
  }

  /** With a default, such as "1 cP". */
  public Key orElse(String text) {
    return new Key(name, type, description, false, text);
  }

  /** For a block, list or map that is empty when left out. A block then holds its defaults. */
  public Key orEmpty() {
    return orElse("");
  }
}
