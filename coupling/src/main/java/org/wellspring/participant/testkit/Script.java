package org.wellspring.participant.testkit;

import java.util.ArrayList;
import java.util.List;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Step;

/** The steps to take a participant through, each as the solves that it consists of. */
public record Script(List<List<Script.Solve>> steps) {
  /** One call of {@link Participant#solve}. */
  public record Solve(Step step, Inputs inputs) {}

  public Script {
    steps = steps.stream().map(List::copyOf).toList();
    if (steps.size() < 2 || steps.stream().anyMatch(List::isEmpty)) {
      throw new IllegalArgumentException("a script needs two steps or more, each with a solve");
    }
  }

  /** Steps of equal length, with one solve each. Inputs that differ make a sharper test. */
  public static Script of(double seconds, Inputs... inputs) {
    List<List<Solve>> steps = new ArrayList<>();
    for (int index = 0; index < inputs.length; index++) {
      Step step =
          new Step(index, 0, 0, 0, index * seconds, (index + 1) * seconds, index == 0, 1e-6);
      steps.add(List.of(new Solve(step, inputs[index])));
    }
    return new Script(steps);
  }
}
