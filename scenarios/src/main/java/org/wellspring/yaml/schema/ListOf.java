package org.wellspring.yaml.schema;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.wellspring.yaml.tree.Node;

/** A list of values of one type. */
public record ListOf(Type item, int fewest, int most) implements Type {
  public ListOf atLeast(int count) {
    return new ListOf(item, count, most);
  }

  public ListOf exactly(int count) {
    return new ListOf(item, count, count);
  }

  @Override
  public Value check(Node node, Checker checker) {
    if (node instanceof Node.Mapping && item.affinity(node) > 0) {
      return checker.refuse(node.origin(), "a list is needed here", "Start each item with '- '");
    }
    if (affinity(node) == 0) {
      return checker.mismatch(node, this);
    }
    List<Node> items = node instanceof Node.Sequence sequence ? sequence.items() : List.of();
    if (items.size() < fewest || items.size() > most) {
      return checker.refuse(
          node.origin(), "the list's length is " + items.size(), "Give " + describe());
    }
    return Value.ofItems(
        node.origin(), items.stream().map(each -> item.check(each, checker)).toList());
  }

  @Override
  public int affinity(Node node) {
    if (node instanceof Node.Sequence sequence) {
      return 1 + (sequence.items().isEmpty() ? 0 : item.affinity(sequence.items().get(0)));
    }
    return node instanceof Node.Empty ? 1 : 0;
  }

  @Override
  public String describe() {
    String count = fewest == 0 ? "" : " of " + fewest + (fewest == most ? "" : " or more");
    return "a list" + count + ", each " + item.describe();
  }

  @Override
  public Map<String, Object> schema() {
    return JsonSchema.array(item.schema(), fewest, most);
  }

  @Override
  public void visitKeys(String path, BiConsumer<String, Key> visitor) {
    item.visitKeys(path + "[]", visitor);
  }
}
