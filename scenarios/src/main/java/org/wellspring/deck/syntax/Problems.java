package org.wellspring.deck.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wellspring.deck.keyword.Limits;
import org.wellspring.input.Origin;
import org.wellspring.input.Problem;

/** Collects what is wrong with a deck, without repeats. */
public final class Problems {
  private final List<Problem> found = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();
  private final Map<String, Integer> fileOrder = new HashMap<>();
  private int errors;
  private int unlistedErrors;

  public void error(Origin origin, String cause, String remedy) {
    errors++;
    if (errors <= Limits.PROBLEMS) {
      add(Problem.error(origin, cause, remedy));
    } else {
      unlistedErrors++;
    }
  }

  public void warning(Origin origin, String cause, String remedy) {
    if (found.size() < Limits.PROBLEMS) {
      add(Problem.warning(origin, cause, remedy));
    }
  }

  /** Reports input that asks for physics that is not implemented. */
  public void refuse(Origin origin, String what, String remedy) {
    error(origin, "Wellspring does not support " + what, remedy);
  }

  private void add(Problem problem) {
    opened(problem.origin().file());
    if (seen.add(problem.toString())) {
      found.add(problem);
    }
  }

  void opened(String file) {
    fileOrder.putIfAbsent(file, fileOrder.size());
  }

  /** A count that rises with every error, so that a caller can tell whether its work added any. */
  public int errors() {
    return errors;
  }

  /** The problems by file, in the order that the files were opened, and then by line. */
  public List<Problem> list() {
    List<Problem> sorted = new ArrayList<>(found);
    if (sorted.size() > 1) {
      sorted.sort(
          Comparator.comparingInt((Problem p) -> fileOrder.getOrDefault(p.origin().file(), 0))
              .thenComparingInt(p -> p.origin().line()));
    }
    if (unlistedErrors > 0) {
      sorted.add(
          Problem.error(
              new Origin(sorted.get(0).origin().file(), 0, ""),
              unlistedErrors + " more errors are not listed",
              "Correct those above and check again"));
    }
    return List.copyOf(sorted);
  }
}
