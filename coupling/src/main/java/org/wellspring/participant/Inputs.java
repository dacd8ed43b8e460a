package org.wellspring.participant;

import java.util.List;

/** The latest values of a participant's input ports. The arrays are shared: never change them. */
public interface Inputs {
  /** The values of a {@link Port.Input} or a {@link Port.Sample}. */
  double[] get(String name);

  /** The contributions to a {@link Port.Collector}, in the same order on every call. */
  List<Part> collect(String name);

  /** What one participant wrote to its {@link Port.Contribution}. */
  record Part(String producer, int[] entries, double[] values) {}
}
