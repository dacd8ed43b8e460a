package org.wellspring.yaml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.wellspring.yaml.model.Model;
import org.wellspring.yaml.schema.Block;
import org.wellspring.yaml.schema.Checker;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;
import org.wellspring.yaml.tree.Node;

/** The keys of a whole scenario, which either starts from a deck or writes out its model. */
record TopLevel(Key transfer, Key participants) implements Type {
  static final String DECK = "deck";
  static final String OBSERVATIONS = "observations";
  private static final int FORMAT = 1;

  private Block with(List<Key> model) {
    List<Key> keys = new ArrayList<>();
    keys.add(
        Key.required(
            "format",
            Types.integer().atLeast(FORMAT).atMost(FORMAT),
            "The version of this format"));
    keys.add(Key.optional("title", Types.text(), "A line for the report"));
    keys.add(
        Key.optional(DECK, Types.file(), "An Eclipse deck that gives the model and its schedule"));
    keys.addAll(model);
    keys.addAll(List.of(transfer, CouplingBlock.key(), participants, OutputBlock.key()));
    return Types.block(keys);
  }

  /** The keys that a deck stands in for. */
  static List<String> modelKeys() {
    return Model.keys().stream().map(Key::name).filter(name -> !name.equals(OBSERVATIONS)).toList();
  }

  private static List<Key> optionalModel() {
    return Model.keys().stream()
        .map(key -> Key.optional(key.name(), key.type(), key.description()))
        .toList();
  }

  @Override
  public Value check(Node node, Checker checker) {
    if (!(node instanceof Node.Mapping root)) {
      return checker.refuse(
          node.origin(),
          node instanceof Node.Empty ? "the scenario is empty" : "a scenario is a block of keys",
          "Start with 'format: 1', then give 'deck: FILE' or write out a model");
    }
    if (root.entries().get("format") instanceof Node.Scalar format
        && format.text().matches("\\d{1,9}")
        && Integer.parseInt(format.text()) > FORMAT) {
      return checker.refuse(
          format.origin(),
          "format "
              + format.text()
              + " is newer than this Wellspring, which reads format "
              + FORMAT,
          "Use a newer Wellspring");
    }
    Map<String, Node> entries = new LinkedHashMap<>(root.entries());
    if (entries.containsKey(DECK)) {
      for (String key : modelKeys()) {
        Node refused = entries.remove(key);
        if (refused != null) {
          checker.refuse(
              refused.origin(),
              "'" + key + "' cannot be given beside a deck",
              "Change it in the deck, or remove 'deck' and write out the whole model");
        }
      }
    } else if (!Collections.disjoint(entries.keySet(), modelKeys())) {
      return with(Model.keys()).check(root, checker);
    } else {
      checker.refuse(
          root.origin(),
          "the scenario has no model",
          "Give 'deck: FILE', or write out " + String.join(", ", requiredModel()));
    }
    return with(optionalModel()).check(new Node.Mapping(root.origin(), entries), checker);
  }

  private static List<String> requiredModel() {
    return Model.keys().stream().filter(Key::needed).map(Key::name).toList();
  }

  @Override
  public String describe() {
    return "a scenario";
  }

  @Override
  public Map<String, Object> schema() {
    Map<String, Object> refused = new LinkedHashMap<>();
    modelKeys().forEach(key -> refused.put(key, false));
    Map<String, Object> schema = with(optionalModel()).schema();
    schema.put("if", Map.of("required", List.of(DECK)));
    schema.put("then", Map.of("properties", refused));
    schema.put("else", Map.of("required", requiredModel()));
    return schema;
  }

  @Override
  public void visitKeys(String path, BiConsumer<String, Key> visitor) {
    with(Model.keys()).visitKeys(path, visitor);
  }
}
