package org.wellspring.yaml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.wellspring.yaml.kind.ModelKind;
import org.wellspring.yaml.model.Model;
import org.wellspring.yaml.model.PressureBlock;
import org.wellspring.yaml.schema.Block;
import org.wellspring.yaml.schema.Checker;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;
import org.wellspring.yaml.study.StudyBlock;
import org.wellspring.yaml.transport.TransportBlock;
import org.wellspring.yaml.tree.Node;

/**
 * The keys of a whole scenario, which starts from a deck, writes out a reservoir or is of another
 * kind.
 */
record TopLevel(Key transfer, Key participants, List<ModelKind> kinds) implements Type {
  static final String DECK = "deck";
  static final String OBSERVATIONS = "observations";
  private static final String WELLS = "wells";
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
    kinds.forEach(kind -> keys.add(kind.key()));
    keys.addAll(
        List.of(
            PressureBlock.key(),
            TransportBlock.key(),
            transfer,
            CouplingBlock.key(),
            participants,
            StudyBlock.key(),
            OutputBlock.key()));
    return Types.block(keys);
  }

  /** The keys that a deck stands in for. */
  static List<String> modelKeys() {
    return Model.keys().stream().map(Key::name).filter(name -> !name.equals(OBSERVATIONS)).toList();
  }

  private static List<String> rivalsOfDeck() {
    return modelKeys().stream().filter(name -> !name.equals(WELLS)).toList();
  }

  /** The keys of a model as they stand beside a deck. */
  private static List<Key> optionalModel() {
    return Model.keys().stream()
        .map(key -> key.name().equals(WELLS) ? Model.deckWellsKey() : key)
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
    Optional<String> kind = kindKeys().stream().filter(entries::containsKey).findFirst();
    if (kind.isPresent()) {
      refuseBeside(
          "'" + kind.get() + "'",
          rivalsOf(kind.get()),
          "Remove one of the two: '" + kind.get() + "' is a whole model",
          entries,
          checker);
    } else if (entries.containsKey(DECK)) {
      refuseBeside(
          "a deck",
          rivalsOfDeck(),
          "Change it in the deck, or remove 'deck' and write out the whole model",
          entries,
          checker);
    } else if (!Collections.disjoint(entries.keySet(), modelKeys())) {
      return with(Model.keys()).check(root, checker);
    } else {
      checker.refuse(
          root.origin(),
          "the scenario has no model",
          "Give 'deck: FILE', or write out "
              + String.join(", ", requiredModel())
              + kindKeys().stream()
                  .map(key -> ", or give '" + key + "'")
                  .collect(Collectors.joining()));
    }
    return with(optionalModel()).check(new Node.Mapping(root.origin(), entries), checker);
  }

  private static void refuseBeside(
      String model, List<String> keys, String remedy, Map<String, Node> entries, Checker checker) {
    for (String key : keys) {
      Node refused = entries.remove(key);
      if (refused != null) {
        checker.refuse(refused.origin(), "'" + key + "' cannot be given beside " + model, remedy);
      }
    }
  }

  private List<String> kindKeys() {
    return kinds.stream().map(kind -> kind.key().name()).toList();
  }

  /** The keys of a reservoir and of the other kinds. */
  private List<String> rivalsOf(String kind) {
    List<String> rivals =
        new ArrayList<>(
            List.of(
                DECK,
                OBSERVATIONS,
                PressureBlock.key().name(),
                TransportBlock.key().name(),
                StudyBlock.key().name(),
                transfer.name(),
                participants.name()));
    rivals.addAll(modelKeys());
    rivals.addAll(kindKeys());
    rivals.remove(kind);
    return rivals;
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
    Map<String, Object> written = new LinkedHashMap<>();
    written.put("required", requiredModel());
    Model.keys().stream()
        .filter(key -> key.name().equals(WELLS))
        .forEach(key -> written.put("properties", Map.of(WELLS, key.type().schema())));
    Map<String, Object> rule =
        excluding(
            DECK, rivalsOfDeck(), Map.of(WELLS, Model.deckWellsKey().type().schema()), written);
    for (String kind : kindKeys()) {
      rule = excluding(kind, rivalsOf(kind), Map.of(), rule);
    }
    // What a well takes depends on whether there is a deck, so the rule says it.
    Map<String, Object> schema = with(optionalModel()).schema();
    Map<Object, Object> properties =
        new LinkedHashMap<>((Map<?, ?>) Objects.requireNonNull(schema.get("properties")));
    properties.put(
        WELLS, Map.of("description", "the wells by name, or changes to those of the deck"));
    schema.put("properties", properties);
    schema.putAll(rule);
    return schema;
  }

  private static Map<String, Object> excluding(
      String key,
      List<String> rivals,
      Map<String, Object> narrowed,
      Map<String, Object> otherwise) {
    Map<String, Object> refused = new LinkedHashMap<>(narrowed);
    rivals.forEach(rival -> refused.put(rival, false));
    Map<String, Object> rule = new LinkedHashMap<>();
    rule.put("if", Map.of("required", List.of(key)));
    rule.put("then", Map.of("properties", refused));
    rule.put("else", otherwise);
    return rule;
  }

  @Override
  public void visitKeys(String path, BiConsumer<String, Key> visitor) {
    with(Model.keys()).visitKeys(path, visitor);
  }
}
