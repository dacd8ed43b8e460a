package org.wellspring.coupling.mapping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wellspring.coupling.fields.PortException;
import org.wellspring.participant.Boxes;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Port;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;

/** A participant as the others see it: with some of its fields on their boxes, not on its own. */
public final class Mapped implements Participant {
  private final Participant inner;
  private final Map<String, Transfer> inputs;
  private final Map<String, Transfer> outputs;
  private final Map<String, Integer> ownSizes = new HashMap<>();
  private final List<Port> ports;

  /** Takes the transfers to its inputs and from its outputs, by port name. */
  public Mapped(Participant inner, Map<String, Transfer> inputs, Map<String, Transfer> outputs) {
    this.inner = inner;
    this.inputs = inputs;
    this.outputs = outputs;
    List<Port> seen = new ArrayList<>();
    for (Port port : inner.ports()) {
      Transfer in = inputs.get(port.name());
      Transfer out = outputs.get(port.name());
      if (in != null && port instanceof Port.Input input) {
        int size = input.size() / in.to().count() * in.from().count();
        seen.add(new Port.Input(port.name(), port.unit(), size));
      } else if (out != null && port instanceof Port.Output output) {
        int size = output.size() / out.from().count() * out.to().count();
        seen.add(new Port.Output(port.name(), port.unit(), size));
        ownSizes.put(port.name(), output.size());
      } else {
        seen.add(port);
      }
    }
    ports = List.copyOf(seen);
  }

  @Override
  public List<Port> ports() {
    return ports;
  }

  @Override
  public Optional<Boxes> boxes(String port) {
    Transfer out = outputs.get(port);
    if (out != null) {
      return Optional.of(out.to());
    }
    Transfer in = inputs.get(port);
    return in != null ? Optional.of(in.from()) : inner.boxes(port);
  }

  @Override
  public void begin(Step step, Outputs out) {
    inner.begin(step, mapped(out));
  }

  @Override
  public Outcome solve(Step step, Inputs in, Outputs out) {
    Map<String, double[]> fields = new HashMap<>();
    Inputs mapped =
        new Inputs() {
          @Override
          public double[] get(String name) {
            Transfer transfer = inputs.get(name);
            return transfer == null
                ? in.get(name)
                : fields.computeIfAbsent(name, key -> transfer.apply(in.get(key)));
          }

          @Override
          public List<Part> collect(String name) {
            return in.collect(name);
          }
        };
    return inner.solve(step, mapped, mapped(out));
  }

  private Outputs mapped(Outputs out) {
    return (name, values) -> {
      Transfer transfer = outputs.get(name);
      int size = ownSizes.getOrDefault(name, values.length);
      if (values.length != size) {
        throw PortException.wrongSize(name, values.length, size);
      }
      out.put(name, transfer == null ? values : transfer.apply(values));
    };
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
