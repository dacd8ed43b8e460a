package org.wellspring.yaml.schema;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.wellspring.input.Origin;
import org.wellspring.input.Problem;
import org.wellspring.input.Spelling;
import org.wellspring.yaml.tree.Node;

/**
 * The surroundings of a check.
 *
 * @param directory what the paths of files are relative to
 * @param problems where problems are added
 */
public record Checker(Path directory, List<Problem> problems) {
  /** Reports an error, and gives the unsound value that stands for it. */
  public Value refuse(Origin origin, String cause, String remedy) {
    problems.add(Problem.error(origin, cause, remedy));
    return Value.unsound(origin);
  }

  /** Reports a node that is not of the type at all. */
  Value mismatch(Node node, Type type) {
    String found;
    if (node instanceof Node.Scalar scalar) {
      found = "'" + scalar.text() + "' does not fit here";
    } else if (node instanceof Node.Empty) {
      found = "the value is missing";
    } else {
      found = (node instanceof Node.Sequence ? "a list" : "a block of keys") + " does not fit here";
    }
    return refuse(node.origin(), found, "Give " + type.describe());
  }

  /** A remedy that offers the nearest candidate, also where only case or punctuation differ. */
  public static String suggest(String typed, Iterable<String> candidates, String otherwise) {
    for (String candidate : candidates) {
      if (bare(candidate).equals(bare(typed))) {
        return "Did you mean " + candidate + "? " + otherwise;
      }
    }
    return Spelling.suggest(typed, candidates, otherwise);
  }

  private static String bare(String word) {
    return word.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
  }
}
