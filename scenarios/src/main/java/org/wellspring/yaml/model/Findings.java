package org.wellspring.yaml.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wellspring.input.Problem;
import org.wellspring.yaml.schema.Value;

/** Collects the problems of a model's parts, so that they all show at once. */
public record Findings(List<Problem> problems) {
  /** Runs a reader that sees only its own problems, and then adds them to the others. */
  public static <T> Optional<T> gather(
      List<Problem> problems, Function<Findings, @Nullable T> reader) {
    Findings own = new Findings(new ArrayList<>());
    T made = own.attempt(() -> reader.apply(own));
    problems.addAll(own.problems);
    return Optional.ofNullable(made);
  }

  /** What a reader makes, or null if it refuses. */
  public <T> @Nullable T attempt(Supplier<T> reader) {
    try {
      return reader.get();
    } catch (Refusal refusal) {
      if (!problems.contains(refusal.problem())) {
        problems.add(refusal.problem());
      }
      return null;
    }
  }

  /** The same for a key of a block; null too if the key is missing or has failed its checks. */
  <T> @Nullable T read(Value block, String key, Function<Value, T> reader) {
    return isSound(block, key) ? attempt(() -> reader.apply(block.get(key))) : null;
  }

  /** What a reader makes of each sound entry of a map, less those that it refuses. */
  public <T> Map<String, T> readEach(Value block, String key, BiFunction<String, Value, T> reader) {
    Map<String, T> made = new LinkedHashMap<>();
    if (block.has(key) && block.get(key).isBlock()) {
      for (String name : block.get(key).map().keySet()) {
        T one = read(block.get(key), name, value -> reader.apply(name, value));
        if (one != null) {
          made.put(name, one);
        }
      }
    }
    return made;
  }

  static boolean isSound(Value block, String key) {
    return block.has(key) && block.get(key).isSound();
  }

  public void warn(Value where, String cause, String remedy) {
    problems.add(Problem.warning(where.origin(), cause, remedy));
  }

  public boolean hasErrors() {
    return problems.stream().anyMatch(problem -> problem.severity() == Problem.Severity.ERROR);
  }
}
