package org.wellspring.wiring;

import java.util.List;
import java.util.stream.Collectors;
import org.wellspring.input.Problem;

/** A scenario's participants cannot be made, or do not fit together. Nothing has run. */
public final class SetupException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Problem> problems;

  SetupException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  public List<Problem> problems() {
    return problems;
  }
}
