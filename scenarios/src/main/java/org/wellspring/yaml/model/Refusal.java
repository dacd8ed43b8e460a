package org.wellspring.yaml.model;

import org.wellspring.input.Problem;
import org.wellspring.yaml.schema.Value;

/** Ends the reading of one part of a model; {@link Findings} takes it and goes on to the next. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Problem problem;

  public Refusal(Value where, String cause, String remedy) {
    this(where.error(cause, remedy));
  }

  public Refusal(Problem problem) {
    super(problem.toString());
    this.problem = problem;
  }

  /** Refuses the first of some keys that the user has put in a block. */
  public static void ifGiven(Value block, String cause, String remedy, String... keys) {
    for (String key : keys) {
      if (block.has(key) && block.get(key).isGiven()) {
        throw new Refusal(block.get(key), cause, remedy);
      }
    }
  }

  Problem problem() {
    return problem;
  }
}
