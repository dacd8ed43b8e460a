package org.wellspring.simulation;

import java.util.List;
import java.util.stream.Collectors;
import org.wellspring.input.Problem;

/** A case cannot be run as it is written. The message lists every problem, one a line. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String[] problems;

  InputException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = problems.stream().map(Problem::toString).toArray(String[]::new);
  }

  /** The errors and warnings, each with its place, cause and remedy. */
  public List<String> problems() {
    return List.of(problems);
  }
}
