package org.wellspring.benchmark.timing;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.participant.Boxes;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Port;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;

/** Stands in a participant's place and passes on every call. Subclasses watch some of them. */
public abstract class Forwarding implements Participant {
  private final Participant inner;

  protected Forwarding(Participant inner) {
    this.inner = inner;
  }

  /** The same plan, with a stand-in for each participant. */
  public static Plan within(Plan plan, UnaryOperator<Participant> standIn) {
    return new Plan(
        plan.members().stream()
            .map(one -> one.withParticipant(standIn.apply(one.participant())))
            .toList(),
        plan.stages(),
        plan.followers(),
        plan.accelerated(),
        plan.periods(),
        plan.settings());
  }

  @Override
  public List<Port> ports() {
    return inner.ports();
  }

  @Override
  public void begin(Step step, Outputs out) {
    inner.begin(step, out);
  }

  @Override
  public Outcome solve(Step step, Inputs in, Outputs out) {
    return inner.solve(step, in, out);
  }

  @Override
  public Optional<Boxes> boxes(String port) {
    return inner.boxes(port);
  }

  @Override
  public void accept(Step step) {
    inner.accept(step);
  }

  @Override
  public Snapshot snapshot() {
    return inner.snapshot();
  }

  @Override
  public void restore(Snapshot snapshot) {
    inner.restore(snapshot);
  }
}
