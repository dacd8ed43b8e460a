package org.wellspring.results.summary;

import java.util.Optional;

/** What a summary vector is about. Its mnemonic starts with the level's initial. */
public enum Level {
  FIELD,
  GROUP,
  WELL,
  REGION,
  BLOCK;

  static Optional<Level> of(String mnemonic) {
    for (Level level : values()) {
      if (mnemonic.regionMatches(0, level.name(), 0, 1)) {
        return Optional.of(level);
      }
    }
    return Optional.empty();
  }
}
