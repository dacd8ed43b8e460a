package org.wellspring.coupling.wiring;

import java.util.List;

/** The members of a plan do not fit together. */
public final class WiringException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String[] problems;

  public WiringException(List<String> problems) {
    super(String.join("\n", problems));
    this.problems = problems.toArray(new String[0]);
  }

  /** Every problem found, one sentence each. */
  public List<String> problems() {
    return List.of(problems);
  }
}
