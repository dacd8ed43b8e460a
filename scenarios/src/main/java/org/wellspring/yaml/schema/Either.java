package org.wellspring.yaml.schema;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.wellspring.input.Problem;
import org.wellspring.yaml.tree.Node;

/** Alternatives. If none fits, the problems are those of the one that comes nearest. */
record Either(List<Type> alternatives) implements Type {
  private record Trial(int affinity, Value value, List<Problem> problems) {}

  @Override
  public Value check(Node node, Checker checker) {
    List<Trial> trials = new ArrayList<>();
    for (Type type : alternatives) {
      if (type.affinity(node) > 0) {
        Checker apart = new Checker(checker.directory(), new ArrayList<>());
        Value value = type.check(node, apart);
        if (value.isSound()) {
          return value;
        }
        trials.add(new Trial(type.affinity(node), value, apart.problems()));
      }
    }
    if (trials.isEmpty()
        || node instanceof Node.Empty
        || (node instanceof Node.Scalar && affinity(node) == 1 && trials.size() > 1)) {
      return checker.mismatch(node, this);
    }
    Trial nearest =
        Collections.min(
            trials,
            Comparator.comparingInt((Trial trial) -> -trial.affinity())
                .thenComparingInt(trial -> trial.problems().size()));
    checker.problems().addAll(nearest.problems());
    return nearest.value();
  }

  @Override
  public int affinity(Node node) {
    return alternatives.stream().mapToInt(type -> type.affinity(node)).max().orElse(0);
  }

  @Override
  public String describe() {
    return alternatives.stream().map(Type::describe).collect(Collectors.joining("; or "));
  }

  @Override
  public Map<String, Object> schema() {
    return new LinkedHashMap<>(Map.of("anyOf", alternatives.stream().map(Type::schema).toList()));
  }

  @Override
  public void visitKeys(String path, BiConsumer<String, Key> visitor) {
    alternatives.forEach(type -> type.visitKeys(path, visitor));
  }
}
