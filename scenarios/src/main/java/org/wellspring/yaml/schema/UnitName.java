package org.wellspring.yaml.schema;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wellspring.input.Origin;
import org.wellspring.yaml.tree.Node;

/** A unit by itself, of the same kind as another. */
record UnitName(String like) implements Type {
  @Override
  public Value check(Node node, Checker checker) {
    if (!(node instanceof Node.Scalar scalar)) {
      return checker.mismatch(node, this);
    }
    return read(scalar.text(), like, node.origin(), "Give " + describe(), checker)
        .map(unit -> Value.of(node.origin(), unit))
        .orElse(Value.unsound(node.origin()));
  }

  /** The written unit, unless it is unknown or of another kind, which is reported. */
  static Optional<Unit> read(
      String written, String like, Origin origin, String remedy, Checker checker) {
    Unit expected = Unit.parse(like);
    try {
      Unit unit = Unit.parse(written);
      if (unit.isLike(expected)) {
        return Optional.of(unit);
      }
      String wanted = like.equals("1") ? "a plain number is" : "one like " + like + " is";
      checker.refuse(
          origin, "'" + written + "' is the wrong kind of unit: " + wanted + " needed", remedy);
    } catch (UnitParser.UnknownName e) {
      boolean alone = e.name().equals(written);
      List<String> names =
          UnitNames.ALL.entrySet().stream()
              .filter(named -> !alone || named.getValue().isLike(expected))
              .map(Map.Entry::getKey)
              .toList();
      checker.refuse(
          origin, String.valueOf(e.getMessage()), Checker.suggest(e.name(), names, remedy));
    } catch (IllegalArgumentException e) {
      checker.refuse(origin, String.valueOf(e.getMessage()), remedy);
    }
    return Optional.empty();
  }

  @Override
  public String describe() {
    return "a unit such as " + like;
  }

  @Override
  public Map<String, Object> schema() {
    return Word.TEXT.schema();
  }
}
