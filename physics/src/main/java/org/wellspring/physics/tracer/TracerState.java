package org.wellspring.physics.tracer;

import java.util.Map;
import org.wellspring.participant.Snapshot;

/**
 * A tracer at one time.
 *
 * @param mass of the tracer in each cell
 * @param carrier the carrier's amount in each cell
 * @param books see {@link Account}
 */
record TracerState(double[] mass, double[] carrier, double[] books) {
  static TracerState of(Snapshot snapshot) {
    return new TracerState(snapshot.get("mass"), snapshot.get("carrier"), snapshot.get("books"));
  }

  Snapshot toSnapshot() {
    return new Snapshot(Map.of("mass", mass, "carrier", carrier, "books", books));
  }
}
