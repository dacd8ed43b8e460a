package org.wellspring.yaml.tree;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wellspring.input.Origin;

/** Makes nodes from maps, lists, arrays and plain values, which stand for their own text. */
public final class JavaTree {
  private JavaTree() {}

  /** The name stands where messages would give a file. */
  public static Node of(Object tree, String name) {
    return node(tree, new Origin(name, 0, ""));
  }

  private static Node node(@Nullable Object value, Origin origin) {
    if (value == null) {
      return new Node.Empty(origin);
    }
    if (value instanceof Map<?, ?> map) {
      Map<String, Node> entries = new LinkedHashMap<>();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        String key = String.valueOf(entry.getKey());
        entries.put(key, node(entry.getValue(), Node.below(origin, key, 0)));
      }
      return new Node.Mapping(origin, entries);
    }
    if (value instanceof List<?> list) {
      return node(list.toArray(), origin);
    }
    if (value.getClass().isArray()) {
      List<Node> items = new ArrayList<>();
      for (int i = 0; i < Array.getLength(value); i++) {
        items.add(node(Array.get(value, i), Node.below(origin, i, 0)));
      }
      return new Node.Sequence(origin, items);
    }
    return new Node.Scalar(origin, value.toString());
  }
}
