package org.wellspring.participant.testkit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wellspring.participant.Boxes;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Port;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;

/** Stands in for a participant in a real run, and notes its accepted steps as a script. */
public final class Recording implements Participant {
  private final Participant subject;
  private final List<List<Script.Solve>> steps = new ArrayList<>();
  private List<Script.Solve> attempt = new ArrayList<>();

  public Recording(Participant subject) {
    this.subject = subject;
  }

  public Script script() {
    return new Script(steps);
  }

  @Override
  public List<Port> ports() {
    return subject.ports();
  }

  @Override
  public Optional<Boxes> boxes(String port) {
    return subject.boxes(port);
  }

  @Override
  public void begin(Step step, Outputs out) {
    attempt = new ArrayList<>();
    subject.begin(step, out);
  }

  @Override
  public Outcome solve(Step step, Inputs in, Outputs out) {
    Map<String, double[]> fields = new HashMap<>();
    Map<String, List<Inputs.Part>> parts = new HashMap<>();
    attempt.add(new Script.Solve(step, new GivenInputs(fields, parts)));
    Inputs noting =
        new Inputs() {
          @Override
          public double[] get(String name) {
            return fields.computeIfAbsent(name, in::get);
          }

          @Override
          public List<Inputs.Part> collect(String name) {
            return parts.computeIfAbsent(name, key -> List.copyOf(in.collect(key)));
          }
        };
    return subject.solve(step, noting, out);
  }

  @Override
  public void accept(Step step) {
    steps.add(attempt);
    subject.accept(step);
  }

  @Override
  public Snapshot snapshot() {
    return subject.snapshot();
  }

  @Override
  public void restore(Snapshot snapshot) {
    subject.restore(snapshot);
  }
}
