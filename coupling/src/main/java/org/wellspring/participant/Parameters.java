package org.wellspring.participant;

import java.util.Map;
import java.util.TreeMap;

/** The checked values of a factory's {@link Parameter}s, each in the unit that it declared. */
public final class Parameters {
  private final Map<String, Object> values;

  /** Values are numbers, booleans, strings, or maps from the names of wells to numbers. */
  public Parameters(Map<String, ?> values) {
    this.values = Map.copyOf(values);
  }

  public double number(String name) {
    return get(name, Number.class).doubleValue();
  }

  public int integer(String name) {
    return get(name, Number.class).intValue();
  }

  public boolean flag(String name) {
    return get(name, Boolean.class);
  }

  public String text(String name) {
    return get(name, String.class);
  }

  /** The values of the wells that were given one, in the order of their names. */
  public Map<String, Double> byWell(String name) {
    Map<String, Double> byWell = new TreeMap<>();
    Map<?, ?> given = get(name, Map.class);
    given.forEach((well, value) -> byWell.put((String) well, ((Number) value).doubleValue()));
    return byWell;
  }

  private <T> T get(String name, Class<T> type) {
    Object value = values.get(name);
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException("no parameter '" + name + "' of that type was declared");
    }
    return type.cast(value);
  }
}
