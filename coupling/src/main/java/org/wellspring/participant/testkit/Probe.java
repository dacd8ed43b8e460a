package org.wellspring.participant.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Port;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;

/** Calls one participant as a host would, and watches its ports and every array that it shares. */
final class Probe implements Outputs {
  /** An array that must stay as it is. */
  private record Shared(String what, double[] values, double[] copy) {}

  private final Participant subject;
  private final List<Port> ports;
  private final Map<String, Integer> outputSizes = new TreeMap<>();
  private final Map<String, Integer> inputSizes = new TreeMap<>();
  private final Set<String> collectors = new HashSet<>();
  private final List<Shared> shared = new ArrayList<>();
  private Map<String, double[]> accepted = Map.of();
  private Map<String, double[]> outputs = new TreeMap<>();

  private Map<String, double[]> steering = new TreeMap<>();

  Probe(Participant subject) {
    this.subject = subject;
    ports = List.copyOf(subject.ports());
    for (Port port : ports) {
      if (port instanceof Port.Output output) {
        declare(outputSizes, port, output.size());
      } else if (port instanceof Port.Contribution part) {
        declare(outputSizes, port, part.size());
      } else if (port instanceof Port.Input input) {
        declare(inputSizes, port, input.size());
      } else if (port instanceof Port.Sample sample) {
        declare(inputSizes, port, sample.width() * sample.entries().length);
      } else {
        collectors.add(port.name());
      }
    }
  }

  private static void declare(Map<String, Integer> sizes, Port port, int size) {
    if (sizes.put(port.name(), size) != null) {
      throw new AssertionError("ports: '" + port.name() + "' is declared twice");
    }
  }

  void begin(Step step) {
    outputs = new TreeMap<>(accepted);
    subject.begin(step, this);
    audit("begin");
    steering = new TreeMap<>();
    outputs.forEach((name, values) -> steering.put("first guess of " + name, values));
  }

  Outcome solve(Step step, Inputs given) {
    Outcome outcome = subject.solve(step, new Guarded(given), this);
    audit("solve");
    if (outcome instanceof Outcome.Solved solved) {
      steering.put("residual", new double[] {solved.residual()});
      steering.put("error estimate", new double[] {solved.errorEstimate()});
    }
    return outcome;
  }

  /** What the last attempt gave that is in no report, but shapes a run's iterations and steps. */
  Map<String, double[]> steering() {
    return steering;
  }

  /** Accepts the step, and returns the outputs that a report would hold. */
  Map<String, double[]> accept(Step step) {
    for (String name : outputSizes.keySet()) {
      if (!outputs.containsKey(name)) {
        throw new AssertionError("ports: the output '" + name + "' is declared but not written");
      }
    }
    subject.accept(step);
    audit("accept");
    if (!names(ports).equals(names(subject.ports()))) {
      throw new AssertionError("ports: the list has changed since it was first asked for");
    }
    accepted = new TreeMap<>(outputs);
    return accepted;
  }

  private static List<String> names(List<Port> ports) {
    return ports.stream().map(Port::name).toList();
  }

  Snapshot snapshot() {
    Snapshot snapshot = subject.snapshot();
    snapshot.arrays().forEach((name, values) -> share("the snapshot's '" + name + "'", values));
    return snapshot;
  }

  void restore(Snapshot snapshot, Map<String, double[]> itsOutputs) {
    Map<String, double[]> copy = new TreeMap<>();
    snapshot
        .arrays()
        .forEach(
            (name, values) -> copy.put(name, share("the restored '" + name + "'", values.clone())));
    subject.restore(new Snapshot(copy));
    accepted = itsOutputs;
    audit("restore");
  }

  @Override
  public void put(String name, double[] values) {
    checkSize("output", outputSizes, name, values);
    outputs.put(name, share("the output '" + name + "'", values));
  }

  private static void checkSize(
      String role, Map<String, Integer> sizes, String name, double[] values) {
    Integer size = sizes.get(name);
    String port = "ports: the " + role + " '" + name + "'";
    if (size == null) {
      throw new AssertionError(port + " is not declared; there are " + sizes.keySet());
    }
    if (size != values.length && size != Port.ANY_SIZE) {
      throw new AssertionError(port + " has " + values.length + " values, but declares " + size);
    }
  }

  private double[] share(String what, double[] values) {
    shared.add(new Shared(what, values, values.clone()));
    return values;
  }

  private void audit(String call) {
    for (Shared array : shared) {
      if (!Arrays.equals(array.values(), array.copy())) {
        throw new AssertionError(
            "shared arrays: " + call + " changed " + array.what() + ". Work on a copy");
      }
    }
  }

  /** Hands out watched copies, so that a fault cannot spoil the script. */
  private final class Guarded implements Inputs {
    private final Inputs given;

    Guarded(Inputs given) {
      this.given = given;
    }

    @Override
    public double[] get(String name) {
      checkSize(
          "input",
          inputSizes,
          name,
          inputSizes.containsKey(name) ? given.get(name) : new double[0]);
      return share("the input '" + name + "'", given.get(name).clone());
    }

    @Override
    public List<Inputs.Part> collect(String name) {
      if (!collectors.contains(name)) {
        throw new AssertionError("ports: the collector '" + name + "' is not declared");
      }
      return given.collect(name).stream()
          .map(
              part ->
                  new Inputs.Part(
                      part.producer(),
                      part.entries().clone(),
                      share("the input '" + name + "'", part.values().clone())))
          .toList();
    }
  }
}
