package org.wellspring.participant.testkit;

import java.util.List;
import java.util.Map;
import org.wellspring.participant.Inputs;

/** Inputs that a test makes up, by the names of their ports. */
public record GivenInputs(Map<String, double[]> fields, Map<String, List<Inputs.Part>> parts)
    implements Inputs {
  /** Inputs without contributions. */
  public GivenInputs(Map<String, double[]> fields) {
    this(fields, Map.of());
  }

  @Override
  public double[] get(String name) {
    double[] values = fields.get(name);
    if (values == null) {
      throw new AssertionError("the test gives no values for the input '" + name + "'");
    }
    return values;
  }

  @Override
  public List<Inputs.Part> collect(String name) {
    return parts.getOrDefault(name, List.of());
  }
}
