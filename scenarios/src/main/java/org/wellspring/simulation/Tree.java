package org.wellspring.simulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The maps, lists and values of a scenario file, put together key by key. */
final class Tree {
  private final Map<String, Object> root = new LinkedHashMap<>();

  Map<String, Object> toMap() {
    return copyOf(root);
  }

  /** Sets the key at the end of a path. A map is merged into the map that is there. */
  void set(List<String> path, Object value) {
    Object nested = value;
    for (int at = path.size() - 1; at > 0; at--) {
      nested = Map.of(path.get(at), nested);
    }
    root.merge(path.get(0), copy(nested), Tree::merged);
  }

  /** Adds an entry to a list at the top of the file. */
  void append(String key, Object entry) {
    List<Object> entries = new ArrayList<>();
    if (root.get(key) instanceof List<?> earlier) {
      entries.addAll(earlier);
    }
    entries.add(copy(entry));
    root.put(key, entries);
  }

  private static Object merged(Object old, Object value) {
    if (old instanceof Map<?, ?> first && value instanceof Map<?, ?> second) {
      Map<String, Object> both = copyOf(first);
      copyOf(second).forEach((key, entry) -> both.merge(key, entry, Tree::merged));
      return both;
    }
    return value;
  }

  private static Object copy(Object value) {
    if (value instanceof Map<?, ?> map) {
      return copyOf(map);
    } else if (value instanceof List<?> list) {
      return list.stream().map(Tree::copy).toList();
    }
    return value;
  }

  /** The keys of a map without an order of its own are sorted, so that results repeat. */
  private static Map<String, Object> copyOf(Map<?, ?> map) {
    boolean ordered = map instanceof LinkedHashMap || map instanceof SortedMap;
    Map<String, Object> entries = ordered ? new LinkedHashMap<>() : new TreeMap<>();
    map.forEach((key, value) -> entries.put(String.valueOf(key), copy(value)));
    return new LinkedHashMap<>(entries);
  }
}
