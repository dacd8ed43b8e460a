package org.wellspring.yaml.schema;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.wellspring.input.Origin;
import org.wellspring.yaml.tree.Node;

/**
 * Known keys, each with its own type.
 *
 * @param rivals groups of keys, of each of which exactly one must be given
 */
public record Block(List<Key> keys, List<List<String>> rivals) implements Type {
  private static final int TAG_WEIGHT = 1000;

  /** Demands exactly one of these optional keys. */
  public Block exactlyOne(String... names) {
    return new Block(keys, Stream.concat(rivals.stream(), Stream.of(List.of(names))).toList());
  }

  public List<String> names() {
    return keys.stream().map(Key::name).toList();
  }

  @Override
  public Value check(Node node, Checker checker) {
    if (affinity(node) == 0) {
      return checker.mismatch(node, this);
    }
    Map<String, Node> given = node instanceof Node.Mapping mapping ? mapping.entries() : Map.of();
    int before = checker.problems().size();
    Map<String, Value> values = new LinkedHashMap<>();
    Set<String> misspelt = new HashSet<>();
    List<String> names = names();
    given.forEach(
        (name, child) -> {
          if (names.contains(name)) {
            values.put(name, keys.get(names.indexOf(name)).type().check(child, checker));
          } else {
            refuseUnknown(name, child, checker);
            names.stream()
                .filter(known -> !Checker.suggest(name, List.of(known), "").isEmpty())
                .forEach(misspelt::add);
          }
        });
    for (Key key : keys) {
      if (given.containsKey(key.name())) {
        continue;
      }
      Origin place = Node.below(node.origin(), key.name(), node.origin().line());
      String fallback = key.fallback();
      if (fallback != null) {
        boolean empty = fallback.isEmpty() && key.type() != Word.TEXT;
        values.put(
            key.name(),
            key.type()
                .check(empty ? new Node.Empty(place) : new Node.Scalar(place, fallback), checker)
                .asDefault());
      } else if (key.needed() && !misspelt.contains(key.name())) {
        checker.refuse(
            node.origin(),
            "the key '" + key.name() + "' is missing",
            "Add it, with " + key.type().describe());
      }
    }
    for (List<String> group : rivals) {
      List<String> present = group.stream().filter(given::containsKey).toList();
      if (present.size() > 1) {
        checker.refuse(
            node.origin(),
            String.join(" and ", present) + " exclude each other",
            "Keep one of them");
      } else if (present.isEmpty() && Collections.disjoint(group, misspelt)) {
        checker.refuse(node.origin(), "a key is missing", "Add one of " + String.join(", ", group));
      }
    }
    return Value.ofEntries(node.origin(), values, checker.problems().size() == before);
  }

  private void refuseUnknown(String name, Node child, Checker checker) {
    String remedy =
        name.contains(":")
            ? "Put a space after the colon"
            : Checker.suggest(name, names(), "The keys here are " + String.join(", ", names()));
    checker.refuse(child.origin(), "the key '" + name + "' is not known", remedy);
  }

  @Override
  public int affinity(Node node) {
    if (node instanceof Node.Mapping mapping) {
      return 1 + keys.stream().mapToInt(key -> weight(key, mapping.entries())).sum();
    }
    return node instanceof Node.Empty ? 1 : 0;
  }

  /**
   * A key with one choice, such as {@code kind: radial}, outweighs all keys that are just there.
   */
  private static int weight(Key key, Map<String, Node> given) {
    if (given.get(key.name()) instanceof Node.Scalar word
        && key.type().equals(Types.choice(word.text()))) {
      return TAG_WEIGHT;
    }
    return given.containsKey(key.name()) ? 1 : 0;
  }

  @Override
  public String describe() {
    return "a block {" + String.join(", ", names()) + "}";
  }

  @Override
  public Map<String, Object> schema() {
    Map<String, Object> properties = new LinkedHashMap<>();
    for (Key key : keys) {
      Map<String, Object> property = key.type().schema();
      String fallback = key.fallback();
      property.put(
          "description",
          key.description()
              + (fallback == null || fallback.isEmpty() ? "" : " (default: " + fallback + ")"));
      properties.put(key.name(), property);
    }
    Map<String, Object> schema = JsonSchema.ofType("object");
    schema.put("properties", properties);
    schema.put("additionalProperties", false);
    List<String> required = keys.stream().filter(Key::needed).map(Key::name).toList();
    if (!required.isEmpty()) {
      schema.put("required", required);
    }
    if (!rivals.isEmpty()) {
      schema.put("allOf", rivals.stream().map(Block::oneOf).toList());
    }
    return schema;
  }

  private static Map<String, Object> oneOf(List<String> names) {
    return Map.of("oneOf", names.stream().map(name -> Map.of("required", List.of(name))).toList());
  }

  @Override
  public void visitKeys(String path, BiConsumer<String, Key> visitor) {
    keys.forEach(key -> visitor.accept(path.isEmpty() ? key.name() : path + "." + key.name(), key));
  }
}
