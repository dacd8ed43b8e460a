package org.wellspring.participant.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;

/**
 * Checks what the coordinator relies on. Each check takes a new participant through a script, with
 * some disturbance that must not matter, and compares its outputs with those of an undisturbed run.
 * All of them also check the declared names and sizes, and that no shared array is changed. A fault
 * is an {@link AssertionError} that says which rule was broken.
 */
public final class ParticipantContract {
  private final Supplier<? extends Participant> maker;
  private final List<List<Script.Solve>> steps;
  private final double tolerance;

  /**
   * A contract under which outputs must agree to 1e-12 of their field's largest value.
   *
   * @param maker gives a new participant in its initial state at each call
   */
  public ParticipantContract(Supplier<? extends Participant> maker, Script script) {
    this(maker, script.steps(), 1e-12);
  }

  private ParticipantContract(
      Supplier<? extends Participant> maker, List<List<Script.Solve>> steps, double tolerance) {
    this.maker = maker;
    this.steps = steps;
    this.tolerance = tolerance;
  }

  /** With another tolerance, for a participant that iterates from where it last stood. */
  public ParticipantContract within(double relativeTolerance) {
    return new ParticipantContract(maker, steps, relativeTolerance);
  }

  /** Runs every check. */
  public void check() {
    checkRepeatedSolve();
    checkRejection();
    checkRestore();
  }

  /** Solving again with the same inputs gives the same outputs. */
  public void checkRepeatedSolve() {
    List<Map<String, double[]>> expected = undisturbed();
    Probe probe = new Probe(maker.get());
    for (int index = 0; index < steps.size(); index++) {
      Script.Solve last = attempt(probe, index, 0);
      Step step = last.step();
      Step again = vary(step, step.attempt(), step.iteration() + 1, step.end());
      probe.solve(again, last.inputs());
      compare(
          expected.get(index),
          probe.accept(again),
          "repeated solve: after a second solve with the same inputs in step " + index,
          "Solve from the accepted state, and advance it only in accept");
    }
  }

  /** A longer attempt with other inputs, which is not accepted, leaves no trace. */
  public void checkRejection() {
    List<Map<String, double[]>> expected = undisturbed();
    Probe probe = new Probe(maker.get());
    for (int index = 0; index < steps.size(); index++) {
      Step first = steps.get(index).get(0).step();
      double end = first.end() + 2 * first.size();
      probe.begin(vary(first, first.attempt(), 0, end));
      for (Script.Solve other : steps.get((index + 1) % steps.size())) {
        Step step = other.step();
        probe.solve(
            new Step(
                first.index(),
                first.attempt(),
                step.iteration(),
                step.pass(),
                first.start(),
                end,
                first.restart(),
                first.tolerance()),
            other.inputs());
      }
      compare(
          expected.get(index),
          probe.accept(attempt(probe, index, 1).step()),
          "rejection: after a rejected attempt at step " + index,
          "Start each attempt from the accepted state");
    }
  }

  /**
   * A snapshot lets a new participant continue, and takes a used one back. A resumed run must
   * repeat every bit, so no tolerance applies, and first guesses and outcomes count too.
   */
  public void checkRestore() {
    Probe original = new Probe(maker.get());
    ParticipantContract exact = within(0);
    List<Snapshot> snapshots = new ArrayList<>();
    List<Map<String, double[]>> steering = new ArrayList<>();
    List<Map<String, double[]>> outputs = new ArrayList<>(List.of(Map.of()));
    for (int index = 0; index < steps.size(); index++) {
      snapshots.add(original.snapshot());
      outputs.add(take(original, index));
      steering.add(original.steering());
    }
    for (int from : new TreeSet<>(List.of(0, 1, steps.size() / 2, steps.size() - 1))) {
      for (Probe probe : List.of(new Probe(maker.get()), original)) {
        probe.restore(snapshots.get(from), outputs.get(from));
        String whom = probe.equals(original) ? "a used" : "a new";
        for (int index = from; index < steps.size(); index++) {
          String when =
              "restore: in step "
                  + index
                  + ", after "
                  + whom
                  + " participant was restored to the start of step "
                  + from;
          String remedy = "Put all of the accepted state in the snapshot, and take all of it back";
          exact.compare(outputs.get(index + 1), take(probe, index), when, remedy);
          exact.compare(steering.get(index), probe.steering(), when, remedy);
        }
      }
    }
  }

  private List<Map<String, double[]>> undisturbed() {
    Probe probe = new Probe(maker.get());
    List<Map<String, double[]>> outputs = new ArrayList<>();
    for (int index = 0; index < steps.size(); index++) {
      outputs.add(take(probe, index));
    }
    return outputs;
  }

  private Map<String, double[]> take(Probe probe, int index) {
    return probe.accept(attempt(probe, index, 0).step());
  }

  /** Makes a step's calls, and returns the last. */
  private Script.Solve attempt(Probe probe, int index, int rejections) {
    Script.Solve last = steps.get(index).get(0);
    Step first = last.step();
    int attempt = first.attempt() + rejections;
    probe.begin(vary(first, attempt, 0, first.end()));
    for (Script.Solve solve : steps.get(index)) {
      Step step = vary(solve.step(), attempt, solve.step().iteration(), first.end());
      if (probe.solve(step, solve.inputs()) instanceof Outcome.Failed failed) {
        throw new AssertionError(
            "solve: step " + index + " of the script failed: " + failed.cause());
      }
      last = new Script.Solve(step, solve.inputs());
    }
    return last;
  }

  private static Step vary(Step step, int attempt, int iteration, double end) {
    return new Step(
        step.index(),
        attempt,
        iteration,
        step.pass(),
        step.start(),
        end,
        step.restart(),
        step.tolerance());
  }

  private void compare(
      Map<String, double[]> expected, Map<String, double[]> actual, String when, String remedy) {
    expected.forEach(
        (name, wanted) -> {
          double[] got = actual.getOrDefault(name, new double[0]);
          if (got.length != wanted.length) {
            throw new AssertionError(
                when
                    + ", '"
                    + name
                    + "' has "
                    + got.length
                    + " values, not "
                    + wanted.length
                    + ". "
                    + remedy);
          }
          double scale =
              Arrays.stream(wanted).map(Math::abs).filter(Double::isFinite).max().orElse(0);
          for (int at = 0; at < wanted.length; at++) {
            if (Double.compare(got[at], wanted[at]) != 0
                && !(Math.abs(got[at] - wanted[at]) <= tolerance * scale)) {
              throw new AssertionError(
                  when
                      + ", entry "
                      + at
                      + " of '"
                      + name
                      + "' is "
                      + got[at]
                      + ", not "
                      + wanted[at]
                      + ". "
                      + remedy);
            }
          }
        });
  }
}
