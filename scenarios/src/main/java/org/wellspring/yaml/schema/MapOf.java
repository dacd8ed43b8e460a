package org.wellspring.yaml.schema;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.wellspring.yaml.tree.Node;

/** Values of one type, under names that the user chooses. */
record MapOf(Type value) implements Type {
  @Override
  public Value check(Node node, Checker checker) {
    if (affinity(node) == 0) {
      return checker.mismatch(node, this);
    }
    Map<String, Value> values = new LinkedHashMap<>();
    if (node instanceof Node.Mapping mapping) {
      mapping.entries().forEach((name, child) -> values.put(name, value.check(child, checker)));
    }
    return Value.ofEntries(node.origin(), values, true);
  }

  @Override
  public int affinity(Node node) {
    return node instanceof Node.Mapping || node instanceof Node.Empty ? 1 : 0;
  }

  @Override
  public String describe() {
    return "names, each with " + value.describe();
  }

  @Override
  public Map<String, Object> schema() {
    Map<String, Object> schema = JsonSchema.ofType("object");
    schema.put("additionalProperties", value.schema());
    return schema;
  }

  @Override
  public void visitKeys(String path, BiConsumer<String, Key> visitor) {
    value.visitKeys(path + ".NAME", visitor);
  }
}
