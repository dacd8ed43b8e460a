package org.wellspring.actors.host;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.wellspring.coupling.fields.Gaps;
import org.wellspring.coupling.fields.Outbox;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Snapshot;

/** Packs all that a host needs to continue into one snapshot, by reference, and unpacks it. */
final class Keeper {
  private static final String PARTICIPANT = "participant/";
  private static final String OUTPUT = "output/";
  private static final String PEAKS = "peaks";

  private final Participant participant;
  private final Outbox outbox;
  private final Gaps gaps;

  Keeper(Participant participant, Outbox outbox, Gaps gaps) {
    this.participant = participant;
    this.outbox = outbox;
    this.gaps = gaps;
  }

  /** The accepted state. The inbox is left out: it holds what the producers have accepted. */
  Snapshot snapshot() {
    Snapshot own = Objects.requireNonNull(participant.snapshot(), "the snapshot is null");
    Map<String, double[]> arrays = new HashMap<>();
    own.arrays().forEach((name, values) -> arrays.put(PARTICIPANT + name, values));
    outbox.accepted().forEach((name, values) -> arrays.put(OUTPUT + name, values));
    arrays.put(PEAKS, gaps.peaks());
    return new Snapshot(arrays);
  }

  /** Returns to a state, whose outputs are then due to be sent again. */
  void restore(Snapshot state) {
    participant.restore(new Snapshot(under(PARTICIPANT, state)));
    under(OUTPUT, state).forEach(outbox::put);
    outbox.accept();
    gaps.restore(state.get(PEAKS));
  }

  private static Map<String, double[]> under(String prefix, Snapshot state) {
    Map<String, double[]> arrays = new HashMap<>();
    for (Map.Entry<String, double[]> array : state.arrays().entrySet()) {
      if (array.getKey().startsWith(prefix)) {
        arrays.put(array.getKey().substring(prefix.length()), array.getValue());
      }
    }
    return arrays;
  }
}
