package org.wellspring.yaml.schema;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wellspring.yaml.tree.Node;

/** A list with a type for each place. */
record Tuple(List<Type> columns) implements Type {
  @Override
  public Value check(Node node, Checker checker) {
    if (!(node instanceof Node.Sequence row)) {
      return checker.mismatch(node, this);
    }
    if (row.items().size() != columns.size()) {
      return checker.refuse(
          node.origin(),
          "the row's length is " + row.items().size() + ", not " + columns.size(),
          "Give " + describe());
    }
    return Value.ofItems(
        node.origin(),
        IntStream.range(0, columns.size())
            .mapToObj(i -> columns.get(i).check(row.items().get(i), checker))
            .toList());
  }

  @Override
  public int affinity(Node node) {
    if (node instanceof Node.Sequence row) {
      return row.items().size() == columns.size() ? 2 : 1;
    }
    return 0;
  }

  @Override
  public String describe() {
    return columns.stream().map(Type::describe).collect(Collectors.joining("; ", "a row [", "]"));
  }

  @Override
  public Map<String, Object> schema() {
    return JsonSchema.array(
        columns.stream().map(Type::schema).toList(), columns.size(), columns.size());
  }
}
