package org.wellspring.yaml.schema;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wellspring.input.Origin;
import org.wellspring.input.Problem;

/** A checked value with its place. Ask it for what its key's type holds; numbers are in SI. */
public final class Value {
  private final Origin origin;
  private final Object content;
  private final boolean sound;
  private final boolean given;

  private record Items(List<Value> values) {}

  private record Entries(Map<String, Value> values) {}

  private Value(Origin origin, Object content, boolean sound, boolean given) {
    this.origin = origin;
    this.content = content;
    this.sound = sound;
    this.given = given;
  }

  static Value of(Origin origin, Object content) {
    return new Value(origin, content, true, true);
  }

  static Value unsound(Origin origin) {
    return new Value(origin, Optional.empty(), false, true);
  }

  static Value ofItems(Origin origin, List<Value> items) {
    return new Value(
        origin, new Items(List.copyOf(items)), items.stream().allMatch(Value::isSound), true);
  }

  static Value ofEntries(Origin origin, Map<String, Value> entries, boolean sound) {
    return new Value(
        origin,
        new Entries(Collections.unmodifiableMap(entries)),
        sound && entries.values().stream().allMatch(Value::isSound),
        true);
  }

  Value asDefault() {
    return new Value(origin, content, sound, false);
  }

  public Origin origin() {
    return origin;
  }

  /** Whether it, and all within it, passed the checks. Only then may its content be read. */
  public boolean isSound() {
    return sound;
  }

  /** Whether the user wrote it, so that it is not a default. */
  public boolean isGiven() {
    return given;
  }

  public boolean isNumber() {
    return content instanceof Number;
  }

  public boolean isText() {
    return content instanceof String;
  }

  public boolean isDate() {
    return content instanceof LocalDateTime;
  }

  public boolean isList() {
    return content instanceof Items;
  }

  /** Whether it is a block or a map. */
  public boolean isBlock() {
    return content instanceof Entries;
  }

  public double number() {
    return as(Number.class).doubleValue();
  }

  public int integer() {
    return as(Integer.class);
  }

  public boolean flag() {
    return as(Boolean.class);
  }

  /** A text or a choice. */
  public String text() {
    return as(String.class);
  }

  public LocalDateTime date() {
    return as(LocalDateTime.class);
  }

  public Path path() {
    return as(Path.class);
  }

  /** The unit that a key of {@link Types#unit} names. */
  public Unit unit() {
    return as(Unit.class);
  }

  public List<Value> list() {
    return as(Items.class).values();
  }

  public double[] numbers() {
    return list().stream().mapToDouble(Value::number).toArray();
  }

  public int[] integers() {
    return list().stream().mapToInt(Value::integer).toArray();
  }

  /** The entries of a map or block, in the order given. */
  public Map<String, Value> map() {
    return as(Entries.class).values();
  }

  /** This block less a key. */
  public Value without(String key) {
    Map<String, Value> rest = new LinkedHashMap<>(map());
    rest.remove(key);
    return ofEntries(origin, rest, sound);
  }

  /** Whether the key was given or has a default. */
  public boolean has(String key) {
    return map().containsKey(key);
  }

  public Optional<Value> find(String key) {
    return Optional.ofNullable(map().get(key));
  }

  /** The value of a key that is required or has a default. */
  public Value get(String key) {
    return find(key).orElseThrow(() -> new IllegalStateException(origin + " has no " + key));
  }

  /** An error at this value's place. */
  public Problem error(String cause, String remedy) {
    return Problem.error(origin, cause, remedy);
  }

  private <T> T as(Class<T> type) {
    if (!type.isInstance(content)) {
      throw new IllegalStateException(origin + " holds no " + type.getSimpleName());
    }
    return type.cast(content);
  }
}
