package org.wellspring.deck.keyword;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Every keyword that the reader knows, by name. A row whose name ends in a star stands for a
 * family, whose members end in a name of the deck's choosing.
 */
public final class KeywordTable {
  private final Map<String, Keyword> rows = new LinkedHashMap<>();
  private final Map<String, Keyword> familiesByStem = new LinkedHashMap<>();

  public KeywordTable(List<List<Keyword>> topics) {
    for (List<Keyword> topic : topics) {
      for (Keyword keyword : topic) {
        if (rows.put(keyword.name(), keyword) != null) {
          throw new IllegalArgumentException(keyword.name() + " is in the table twice");
        }
        if (keyword.name().endsWith("*")) {
          familiesByStem.put(keyword.name().replace("*", ""), keyword);
        }
      }
    }
  }

  public @Nullable Keyword find(String name) {
    Keyword row = rows.get(name);
    if (row == null) {
      for (Map.Entry<String, Keyword> family : familiesByStem.entrySet()) {
        if (name.startsWith(family.getKey())) {
          return family.getValue().named(name);
        }
      }
    }
    return row;
  }

  /** A keyword that the calling code knows to be in the table. */
  public Keyword get(String name) {
    return Objects.requireNonNull(find(name), name);
  }

  public List<Keyword> rows() {
    return List.copyOf(rows.values());
  }

  /** The names of the keywords that may stand in a section, the supported ones first. */
  public List<String> namesIn(Section section) {
    List<String> names = new ArrayList<>();
    for (Keyword.Status status : Keyword.Status.values()) {
      for (Keyword keyword : rows.values()) {
        if (keyword.status() == status
            && (keyword.sections().contains(section) || keyword.shape() == Shape.HEADER)) {
          names.add(keyword.name());
        }
      }
    }
    return names;
  }
}
