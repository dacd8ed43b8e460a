package org.wellspring.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.wellspring.participant.ParticipantFactory;
import org.wellspring.yaml.schema.Block;
import org.wellspring.yaml.schema.Checker;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.ParameterKeys;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;
import org.wellspring.yaml.tree.Node;

/** A participant's block, whose {@code kind} says which other keys it has. */
record ParticipantType(List<ParticipantFactory> factories) implements Type {
  private static final Block COMMON =
      Types.block(
          Key.required("kind", Types.text(), "A built-in kind, or one that --plugin adds"),
          Key.optional("name", Types.text(), "Its name in ports and results; its kind if left out"),
          Key.optional(
                  "substeps",
                  Types.integer().atLeast(1).atMost(1_000_000),
                  "Steps of its own within each coupling step")
              .orElse("1"),
          Key.optional(
                  "mappings",
                  Types.map(Types.choice("conservative", "consistent")),
                  "How each input that lies on another grid reaches it, by port: keeping the sum, or keeping a constant")
              .orEmpty());

  Optional<ParticipantFactory> factory(String kind) {
    return factories.stream().filter(factory -> factory.kind().equals(kind)).findFirst();
  }

  @Override
  public Value check(Node node, Checker checker) {
    List<String> kinds = factories.stream().map(ParticipantFactory::kind).toList();
    String known = kinds.isEmpty() ? "" : " (the kinds now are " + String.join(", ", kinds) + ")";
    if (!(node instanceof Node.Mapping block
        && block.entries().get("kind") instanceof Node.Scalar kind)) {
      return checker.refuse(
          node.origin(),
          "a participant needs a kind",
          "Write it as {kind: KIND, name: NAME}" + known);
    }
    Optional<ParticipantFactory> factory = factory(kind.text());
    if (factory.isEmpty()) {
      return checker.refuse(
          kind.origin(),
          "the kind '" + kind.text() + "' is not known",
          Checker.suggest(kind.text(), kinds, "If a plug-in offers it, add --plugin JAR" + known));
    }
    Block keys;
    try {
      keys = blockOf(factory.get());
    } catch (RuntimeException | LinkageError e) {
      return checker.refuse(
          kind.origin(),
          "the plug-in declares its parameters wrongly: " + e.getMessage(),
          "Correct parameters() in " + factory.get().getClass().getName());
    }
    return keys.check(node, checker);
  }

  private static Block blockOf(ParticipantFactory factory) {
    return ParameterKeys.block(COMMON.keys(), factory.parameters());
  }

  @Override
  public int affinity(Node node) {
    return COMMON.affinity(node);
  }

  @Override
  public String describe() {
    return "a block with a kind, and that kind's keys";
  }

  /** Other kinds than these may come from plug-ins, so their keys are left free. */
  @Override
  public Map<String, Object> schema() {
    Map<String, Object> schema = COMMON.schema();
    schema.remove("additionalProperties");
    List<Object> byKind = new ArrayList<>();
    for (ParticipantFactory factory : factories) {
      byKind.add(ParameterKeys.rule("kind", factory.kind(), blockOf(factory)));
    }
    if (!byKind.isEmpty()) {
      schema.put("allOf", byKind);
    }
    return schema;
  }

  @Override
  public void visitKeys(String path, BiConsumer<String, Key> visitor) {
    COMMON.visitKeys(path, visitor);
    for (ParticipantFactory factory : factories) {
      Types.block(factory.parameters().stream().map(ParameterKeys::key).toList())
          .visitKeys(path + "(" + factory.kind() + ")", visitor);
    }
  }
}
