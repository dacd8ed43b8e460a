package org.wellspring.participant;

import java.util.List;
import java.util.Optional;

/**
 * One piece of physics. It owns its state and meets the others only through its {@link Port}s.
 *
 * <p>Each attempt at a time step is one {@link #begin}, then one or more {@link #solve}s, then
 * {@link #accept} if the coordinator takes the step. A rejected attempt is simply followed by
 * another {@code begin}. Calls never overlap, but may come from different threads.
 */
public interface Participant {
  /** The fields it reads and writes. The list never changes. */
  List<Port> ports();

  /**
   * Starts an attempt from the last accepted state, and offers a first guess of the outputs that
   * others read before this participant has solved. An output that it leaves out keeps its last
   * accepted value, so only the very first step must write them.
   */
  default void begin(Step step, Outputs out) {}

  /** Solves the step from the last accepted state. An output that it leaves out keeps its value. */
  Outcome solve(Step step, Inputs in, Outputs out);

  /**
   * Where the entries of a port lie, if that is not the reservoir's grid. A scenario can then map
   * the field to or from another participant's grid.
   */
  default Optional<Boxes> boxes(String port) {
    return Optional.empty();
  }

  /** Makes the last solve the accepted state. History advances here, and only here. */
  void accept(Step step);

  /** Everything needed to continue from the accepted state. */
  Snapshot snapshot();

  /** Returns to a state that {@link #snapshot} gave. */
  void restore(Snapshot snapshot);
}
