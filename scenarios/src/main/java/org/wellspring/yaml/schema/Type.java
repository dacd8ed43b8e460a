package org.wellspring.yaml.schema;

import java.util.Map;
import java.util.function.BiConsumer;
import org.wellspring.yaml.tree.Node;

/** What a key may hold. {@link Types} makes them. */
public interface Type {
  /** Reports every problem of the node. The value is sound if there is none. */
  Value check(Node node, Checker checker);

  /** How well the node's shape suits this type: 0 for not at all. */
  default int affinity(Node node) {
    return node instanceof Node.Scalar ? 1 : 0;
  }

  /** A few words for messages and the reference, such as "true or false". */
  String describe();

  /** Its JSON Schema, in a new map that keeps its order. */
  Map<String, Object> schema();

  /** Visits the keys directly within it, each with its path. */
  default void visitKeys(String path, BiConsumer<String, Key> visitor) {}
}
