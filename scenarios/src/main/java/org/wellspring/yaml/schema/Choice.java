package org.wellspring.yaml.schema;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wellspring.yaml.tree.Node;

/** One of some words. */
record Choice(List<String> words) implements Type {
  @Override
  public Value check(Node node, Checker checker) {
    if (!(node instanceof Node.Scalar scalar)) {
      return checker.mismatch(node, this);
    }
    return words.contains(scalar.text())
        ? Value.of(node.origin(), scalar.text())
        : checker.refuse(
            node.origin(),
            "'" + scalar.text() + "' is not one of the choices",
            Checker.suggest(scalar.text(), words, "Give " + describe()));
  }

  @Override
  public String describe() {
    return (words.size() > 1 ? "one of " : "") + String.join(", ", words);
  }

  @Override
  public Map<String, Object> schema() {
    return new LinkedHashMap<>(Map.of("enum", words));
  }
}
