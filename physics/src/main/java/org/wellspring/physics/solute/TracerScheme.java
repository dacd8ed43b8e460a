package org.wellspring.physics.solute;

import java.util.List;
import java.util.Map;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Port;

/**
 * Takes a tracer through the steps of the flow. All that it remembers is in the state that it hands
 * back: named arrays, which nobody changes afterwards. The names "carrier", "books" and "totals"
 * are taken.
 */
public interface TracerScheme {
  /**
   * The state at the start. Its mass must be the sum of capacity times concentration.
   *
   * @param capacity of each cell; see {@link FlowStep#capacity}
   */
  Map<String, double[]> start(double[] capacity, double[] concentration);

  /**
   * Advances an accepted state, in as many steps of its own as it needs. It may change the books.
   */
  Reached advance(Map<String, double[]> state, FlowStep flow, Books books);

  /**
   * The arrays of an advanced state that the user sees as maps and columns, each named with the
   * tracer's name in front.
   */
  default List<Port.Output> shown() {
    return List.of();
  }

  /**
   * The end of a step.
   *
   * @param concentration the mean of each cell
   * @param inPlace the mass that the state holds, dissolved and sorbed; never taken from the books
   * @param books with the totals brought up to date, and the rates at the end of the step
   */
  record Reached(
      Outcome outcome,
      Map<String, double[]> state,
      double[] concentration,
      double inPlace,
      Books books) {}
}
