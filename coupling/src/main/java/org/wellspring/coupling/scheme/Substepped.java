package org.wellspring.coupling.scheme;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wellspring.participant.Boxes;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Port;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;

/**
 * Lets a participant take equal steps of its own within each coupling step. It accepts all but the
 * last at once, and is restored from its snapshot when the coupling step is solved again.
 */
final class Substepped implements Participant {
  private static final int MAX_SOLVES = 20;
  private static final String OWN = "own/";
  private static final String READ = "read/";
  private static final String RATE = "rate/";

  private final Participant inner;
  private final int count;
  private final Set<String> rateInputs = new HashSet<>();
  private final Set<String> rateOutputs = new HashSet<>();

  /** The accepted state, while the participant has moved on from it. */
  private @Nullable Snapshot start;

  private Map<String, double[]> acceptedInputs = Map.of();
  private Map<String, double[]> acceptedRates = Map.of();
  private Map<String, double[]> inputs = new HashMap<>();
  private Map<String, double[]> rates = new TreeMap<>();

  Substepped(Participant inner, int count) {
    this.inner = inner;
    this.count = count;
    for (Port port : inner.ports()) {
      if (!port.unit().endsWith("/s")) {
        continue;
      }
      if (port instanceof Port.Output || port instanceof Port.Contribution) {
        rateOutputs.add(port.name());
      } else {
        rateInputs.add(port.name());
      }
    }
  }

  @Override
  public List<Port> ports() {
    return inner.ports();
  }

  @Override
  public Optional<Boxes> boxes(String port) {
    return inner.boxes(port);
  }

  @Override
  public void begin(Step step, Outputs out) {
    rewind();
    inner.begin(substep(step, 0, 0), out);
  }

  @Override
  public Outcome solve(Step step, Inputs in, Outputs out) {
    rewind();
    start = inner.snapshot();
    inputs = new HashMap<>();
    rates = new TreeMap<>(acceptedRates);
    Map<String, double[]> means = new TreeMap<>();
    Outputs noted = noteRates(out);
    Outcome.Solved total = new Outcome.Solved(0, 0, "", 0);
    for (int k = 0; k < count; k++) {
      if (k > 0) {
        inner.accept(substep(step, k - 1, 0));
      }
      inner.begin(substep(step, k, 0), noted);
      Outcome outcome = settle(step, k, interpolated(in, (k + 1.0) / count), noted);
      if (!(outcome instanceof Outcome.Solved solved)) {
        return outcome;
      }
      total =
          new Outcome.Solved(
              Math.max(total.residual(), solved.residual()),
              Math.max(total.errorEstimate(), solved.errorEstimate()),
              solved.residual() >= total.residual() ? solved.location() : total.location(),
              total.linearIterations() + solved.linearIterations());
      rates.forEach((name, values) -> addShare(means, name, values));
    }
    means.forEach(out::put);
    return total;
  }

  /** Solves one substep, and again while it switches or its own residual is large and falling. */
  private Outcome settle(Step step, int k, Inputs in, Outputs out) {
    double previous = Double.POSITIVE_INFINITY;
    int linearIterations = 0;
    for (int iteration = 0; ; iteration++) {
      Outcome outcome = inner.solve(substep(step, k, iteration), in, out);
      boolean last = iteration + 1 == MAX_SOLVES;
      if (outcome instanceof Outcome.Solved solved) {
        linearIterations += solved.linearIterations();
        if (last || !(solved.residual() > step.tolerance() && solved.residual() < previous)) {
          return new Outcome.Solved(
              solved.residual(), solved.errorEstimate(), solved.location(), linearIterations);
        }
        previous = solved.residual();
      } else if (!(outcome instanceof Outcome.Switched switched)) {
        return outcome;
      } else if (last) {
        String cause = "still switching in a substep (" + switched.reason() + ")";
        return new Outcome.Failed(switched.location(), cause, switched.residual());
      }
    }
  }

  private Step substep(Step step, int k, int iteration) {
    return new Step(
        step.index() * count + k,
        step.attempt(),
        iteration,
        0,
        step.start() + step.size() * k / count,
        k + 1 == count ? step.end() : step.start() + step.size() * (k + 1) / count,
        step.restart() && k == 0,
        step.tolerance());
  }

  /** The inputs at a share of the step. Rates are means over the step, and so hold through it. */
  private Inputs interpolated(Inputs in, double share) {
    Map<String, double[]> between = new HashMap<>();
    return new Inputs() {
      @Override
      public double[] get(String name) {
        double[] end = in.get(name);
        if (rateInputs.contains(name)) {
          return end;
        }
        inputs.put(name, end);
        double[] before = acceptedInputs.get(name);
        return before == null || share == 1
            ? end
            : between.computeIfAbsent(name, key -> blend(before, end, share));
      }

      @Override
      public List<Part> collect(String name) {
        return in.collect(name);
      }
    };
  }

  private static double[] blend(double[] before, double[] end, double share) {
    double[] values = new double[end.length];
    Arrays.setAll(values, i -> before[i] + share * (end[i] - before[i]));
    return values;
  }

  private Outputs noteRates(Outputs out) {
    return (name, values) -> {
      out.put(name, values);
      if (rateOutputs.contains(name)) {
        rates.put(name, values);
      }
    };
  }

  private void addShare(Map<String, double[]> means, String name, double[] values) {
    double[] mean = means.computeIfAbsent(name, key -> new double[values.length]);
    Arrays.setAll(mean, i -> mean[i] + values[i] / count);
  }

  private void rewind() {
    if (start != null) {
      inner.restore(start);
      start = null;
    }
  }

  @Override
  public void accept(Step step) {
    inner.accept(substep(step, count - 1, 0));
    start = null;
    acceptedInputs = inputs;
    acceptedRates = rates;
  }

  @Override
  public Snapshot snapshot() {
    Map<String, double[]> arrays = new HashMap<>();
    Snapshot own = start != null ? start : inner.snapshot();
    own.arrays().forEach((name, values) -> arrays.put(OWN + name, values));
    acceptedInputs.forEach((name, values) -> arrays.put(READ + name, values));
    acceptedRates.forEach((name, values) -> arrays.put(RATE + name, values));
    return new Snapshot(arrays);
  }

  @Override
  public void restore(Snapshot snapshot) {
    inner.restore(new Snapshot(under(OWN, snapshot)));
    start = null;
    acceptedInputs = under(READ, snapshot);
    acceptedRates = under(RATE, snapshot);
  }

  private static Map<String, double[]> under(String prefix, Snapshot snapshot) {
    return snapshot.arrays().entrySet().stream()
        .filter(entry -> entry.getKey().startsWith(prefix))
        .collect(Collectors.toMap(e -> e.getKey().substring(prefix.length()), Map.Entry::getValue));
  }
}
