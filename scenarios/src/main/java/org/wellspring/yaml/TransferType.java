package org.wellspring.yaml;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.wellspring.input.Problem;
import org.wellspring.participant.Parameter;
import org.wellspring.reservoir.TransferLawFactory;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Transfer;
import org.wellspring.yaml.schema.Block;
import org.wellspring.yaml.schema.Checker;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.ParameterKeys;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;
import org.wellspring.yaml.tree.Node;

/** The block {@code transfer}, whose {@code law} says which other keys it has. */
record TransferType(List<TransferLawFactory> laws) implements Type {
  private static final String KEY = "transfer";
  private static final Key LAW =
      Key.required("law", Types.text(), "standard, vermeulen, or one that --plugin adds");

  Key key() {
    return Key.optional(KEY, this, "How fluid passes between matrix and fractures");
  }

  /** The law that a sound scenario chooses for its model. */
  Transfer read(Value top, Scenario model, List<Problem> problems) {
    if (!top.has(KEY)) {
      return model.transfer();
    }
    Value block = top.get(KEY);
    if (!model.reservoir().grid().continua().isDual()) {
      problems.add(
          block.error(
              "a transfer law needs fractures, but the rock is one continuum",
              "Remove it, or add fractures (in a deck, DUALPORO or DUALPERM)"));
    }
    TransferLawFactory law = find(block.get(LAW.name()).text()).orElseThrow();
    return new Transfer(law, ParameterKeys.values(law.parameters(), block), block.origin());
  }

  private Optional<TransferLawFactory> find(String name) {
    return laws.stream().filter(law -> law.name().equals(name)).findFirst();
  }

  @Override
  public Value check(Node node, Checker checker) {
    List<String> names = laws.stream().map(TransferLawFactory::name).toList();
    String known = " (the laws now are " + String.join(", ", names) + ")";
    if (!(node instanceof Node.Mapping block
        && block.entries().get(LAW.name()) instanceof Node.Scalar name)) {
      return checker.refuse(
          node.origin(), "the transfer needs a law", "Write it as {law: NAME}" + known);
    }
    Optional<TransferLawFactory> law = find(name.text());
    if (law.isEmpty()) {
      return checker.refuse(
          name.origin(),
          "the law '" + name.text() + "' is not known",
          Checker.suggest(name.text(), names, "If a plug-in offers it, add --plugin JAR" + known));
    }
    Block keys;
    try {
      keys = blockOf(law.get());
    } catch (RuntimeException | LinkageError e) {
      return checker.refuse(
          name.origin(),
          "the plug-in declares its parameters wrongly: " + e.getMessage(),
          "Correct parameters() in " + law.get().getClass().getName());
    }
    return keys.check(node, checker);
  }

  private static Block blockOf(TransferLawFactory law) {
    if (law.parameters().stream()
        .anyMatch(parameter -> parameter.type() == Parameter.Type.BY_WELL)) {
      throw new IllegalArgumentException("a law takes no values by well");
    }
    return ParameterKeys.block(List.of(LAW), law.parameters());
  }

  @Override
  public int affinity(Node node) {
    return Types.block(LAW).affinity(node);
  }

  @Override
  public String describe() {
    return "a block with a law, and that law's keys";
  }

  /** Laws may come from plug-ins, so the other keys are left free. */
  @Override
  public Map<String, Object> schema() {
    Map<String, Object> schema = Types.block(LAW).schema();
    schema.remove("additionalProperties");
    schema.put(
        "allOf",
        laws.stream()
            .map(law -> ParameterKeys.rule(LAW.name(), law.name(), blockOf(law)))
            .toList());
    return schema;
  }

  @Override
  public void visitKeys(String path, BiConsumer<String, Key> visitor) {
    Types.block(LAW).visitKeys(path, visitor);
    for (TransferLawFactory law : laws) {
      ParameterKeys.block(List.of(), law.parameters())
          .visitKeys(path + "(" + law.name() + ")", visitor);
    }
  }
}
