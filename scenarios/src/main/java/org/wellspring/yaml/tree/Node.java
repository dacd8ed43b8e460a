package org.wellspring.yaml.tree;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wellspring.input.Origin;

/** A part of a scenario, as it was written. The keyword of its origin is its path of keys. */
public sealed interface Node {
  Origin origin();

  /** Keys with their values, in the order given. */
  record Mapping(Origin origin, Map<String, Node> entries) implements Node {
    public Mapping {
      entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
    }
  }

  /** A list. */
  record Sequence(Origin origin, List<Node> items) implements Node {
    public Sequence {
      items = List.copyOf(items);
    }
  }

  /** One value. Whether it is a number, a flag or a name is for its key to say. */
  record Scalar(Origin origin, String text) implements Node {}

  /** Nothing, as after a key that stands alone on its line. */
  record Empty(Origin origin) implements Node {}

  /** The place of a key within a mapping. */
  static Origin below(Origin parent, String key, int line) {
    String path = parent.keyword().isEmpty() ? key : parent.keyword() + "." + key;
    return new Origin(parent.file(), line, path);
  }

  /** The place of an item within a list. Paths count items from 1. */
  static Origin below(Origin parent, int index, int line) {
    return new Origin(parent.file(), line, parent.keyword() + "[" + (index + 1) + "]");
  }
}
