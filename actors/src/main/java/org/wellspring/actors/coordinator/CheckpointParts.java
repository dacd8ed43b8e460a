package org.wellspring.actors.coordinator;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.wellspring.actors.message.ToCollector;
import org.wellspring.coupling.plan.Checkpoint;
import org.wellspring.participant.Snapshot;

/** Holds the hosts' states until a checkpoint is whole. */
final class CheckpointParts {
  private final int members;
  private final Map<Long, Map<String, Snapshot>> statesByStep = new HashMap<>();

  CheckpointParts(int members) {
    this.members = members;
  }

  void add(ToCollector.MemberState part) {
    statesByStep
        .computeIfAbsent(part.stamp().step(), step -> new TreeMap<>())
        .put(part.member(), part.state());
  }

  /** Empty while states are still on their way. */
  Optional<Checkpoint> take(ToCollector.CheckpointDue due) {
    Map<String, Snapshot> states = statesByStep.getOrDefault(due.stamp().step(), Map.of());
    if (states.size() < members) {
      return Optional.empty();
    }
    statesByStep.remove(due.stamp().step());
    return Optional.of(
        new Checkpoint(due.time(), due.coordinator(), Collections.unmodifiableMap(states)));
  }
}
