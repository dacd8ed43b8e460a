package org.wellspring.actors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.scheme.Addition;
import org.wellspring.participant.Boxes;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Port;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;

/** A participant made of lambdas, which logs the steps that it solves and accepts. */
final class Toy implements Participant {
  interface Solver {
    Outcome solve(Step step, Inputs in, Outputs out);
  }

  final List<Step> solved = new ArrayList<>();
  final List<Step> accepted = new ArrayList<>();

  /** A state for the lambdas to keep, which snapshots carry. */
  double state;

  private final String name;
  private Optional<Boxes> boxes = Optional.empty();
  private final List<Port> ports = new ArrayList<>();
  private BiConsumer<Step, Outputs> onBegin = (step, out) -> {};
  private Solver onSolve = (step, in, out) -> Outcome.solved();
  private Consumer<Step> onAccept = step -> {};

  Toy(String name) {
    this.name = name;
  }

  Toy with(Port port) {
    ports.add(port);
    return this;
  }

  Toy reads(String field, int size) {
    return with(new Port.Input(field, "1", size));
  }

  Toy writes(String field, int size) {
    return with(new Port.Output(field, "1", size));
  }

  Toy on(Boxes grid) {
    boxes = Optional.of(grid);
    return this;
  }

  /** Equal boxes in a row, from x = 0 to 12. */
  static Boxes row(int count) {
    double[] centres = new double[3 * count];
    double[] sizes = new double[3 * count];
    Arrays.fill(sizes, 1);
    for (int i = 0; i < count; i++) {
      sizes[3 * i] = 12.0 / count;
      centres[3 * i] = (i + 0.5) * sizes[3 * i];
    }
    return new Boxes(centres, sizes);
  }

  Addition added() {
    return new Addition(member(), 1, Map.of());
  }

  @Override
  public Optional<Boxes> boxes(String port) {
    return boxes;
  }

  Toy onBegin(BiConsumer<Step, Outputs> action) {
    onBegin = action;
    return this;
  }

  Toy onSolve(Solver action) {
    onSolve = action;
    return this;
  }

  Toy onAccept(Consumer<Step> action) {
    onAccept = action;
    return this;
  }

  Member member() {
    return new Member(name, "toy", this);
  }

  static double[] values(double... values) {
    return values;
  }

  static Outcome residual(double residual) {
    return new Outcome.Solved(residual, 0, "cell 7", 1);
  }

  @Override
  public List<Port> ports() {
    return ports;
  }

  @Override
  public void begin(Step step, Outputs out) {
    onBegin.accept(step, out);
  }

  @Override
  public Outcome solve(Step step, Inputs in, Outputs out) {
    solved.add(step);
    return onSolve.solve(step, in, out);
  }

  @Override
  public void accept(Step step) {
    onAccept.accept(step);
    accepted.add(step);
  }

  @Override
  public Snapshot snapshot() {
    return new Snapshot(Map.of("state", values(state)));
  }

  @Override
  public void restore(Snapshot snapshot) {
    state = snapshot.get("state")[0];
  }
}
