package org.wellspring.yaml.schema;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.wellspring.participant.Parameter;

/** Turns the parameters that a factory declares into keys, and checked values into parameters. */
public final class ParameterKeys {
  private ParameterKeys() {}

  /**
   * The key that checks a parameter.
   *
   * @throws IllegalArgumentException if its unit is not known
   */
  public static Key key(Parameter parameter) {
    Type type =
        switch (parameter.type()) {
          case QUANTITY -> quantity(parameter);
          case INTEGER -> bounded(Types.integer(), parameter);
          case FLAG -> Types.flag();
          case TEXT ->
              parameter.choices().isEmpty()
                  ? Types.text()
                  : Types.choice(parameter.choices().toArray(String[]::new));
          case BY_WELL -> Types.map(quantity(parameter));
        };
    Key key = Key.required(parameter.name(), type, parameter.description());
    return parameter.type() == Parameter.Type.BY_WELL
        ? key.orEmpty()
        : parameter.fallback().map(key::orElse).orElse(key);
  }

  /**
   * A block of some common keys and a factory's parameters.
   *
   * @throws IllegalArgumentException if two have one name, or a unit is not known
   */
  public static Block block(List<Key> common, List<Parameter> parameters) {
    List<Key> keys = new ArrayList<>(common);
    for (Parameter parameter : parameters) {
      if (keys.stream().anyMatch(key -> key.name().equals(parameter.name()))) {
        throw new IllegalArgumentException("the key '" + parameter.name() + "' is taken");
      }
      keys.add(key(parameter));
    }
    return Types.block(keys);
  }

  /** The JSON Schema that applies a block's keys where one key has a given word. */
  public static Map<String, Object> rule(String key, String word, Block block) {
    Map<String, Object> rule = new LinkedHashMap<>();
    rule.put("if", Map.of("properties", Map.of(key, Map.of("const", word))));
    rule.put("then", block.schema());
    return rule;
  }

  private static Amount quantity(Parameter parameter) {
    return bounded(Types.quantity(parameter.unit()), parameter);
  }

  private static Amount bounded(Amount amount, Parameter parameter) {
    Amount capped = amount.atMost(parameter.most());
    return parameter.least() == Double.MIN_VALUE
        ? capped.positive()
        : capped.atLeast(parameter.least());
  }

  /** The values of a sound block, each in the unit that its parameter declares. */
  public static Map<String, Object> values(List<Parameter> parameters, Value block) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Parameter parameter : parameters) {
      Value value = block.get(parameter.name());
      values.put(
          parameter.name(),
          switch (parameter.type()) {
            case QUANTITY -> inOwnUnit(parameter, value);
            case INTEGER -> value.integer();
            case FLAG -> value.flag();
            case TEXT -> value.text();
            case BY_WELL ->
                value.map().entrySet().stream()
                    .collect(
                        Collectors.toUnmodifiableMap(
                            Map.Entry::getKey, well -> inOwnUnit(parameter, well.getValue())));
          });
    }
    return Collections.unmodifiableMap(values);
  }

  private static double inOwnUnit(Parameter parameter, Value value) {
    return Unit.parse(parameter.unit()).fromSi(value.number());
  }
}
