package org.wellspring.results.summary;

import java.util.Optional;

/** What a summary vector is about. Its mnemonic starts with the level's initial. */
public enum Level {
  FIELD,
  GROUP,
  WELL,
  REGION,
  BLOCK,
  SEGMENT,
  /** A boundary or a plug-in. Such columns come last, and stay out of the Eclipse files. */
  OTHER;

  static Optional<Level> of(String mnemonic) {
    for (Level level : values()) {
      if (level != OTHER && mnemonic.regionMatches(0, level.name(), 0, 1)) {
        return Optional.of(level);
      }
    }
    return Optional.empty();
  }
}
