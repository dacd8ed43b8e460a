package org.wellspring.actors.cluster;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The workers that a run does without. When two workers reach the driver but not each other, the
 * cluster downs both and both return, so the same placing would be lost again and again.
 */
final class Exclusions {
  /** A placing that is lost within this many silences never worked. */
  private static final int SILENCES = 3;

  /** How a placing on some workers ended, and whom the driver blamed. */
  record Loss(Set<NodeAddress> workers, NodeAddress suspect, Duration age) {}

  private final Duration silence;
  private final Set<NodeAddress> excluded = ConcurrentHashMap.newKeySet();
  private Set<NodeAddress> lostLast = Set.of();

  Exclusions(Duration silence) {
    this.silence = silence;
  }

  /** Excludes the suspect if the same workers were lost again at once; tells whether it did. */
  boolean add(Loss loss) {
    boolean again =
        loss.workers().size() > 1
            && loss.workers().equals(lostLast)
            && loss.age().compareTo(silence.multipliedBy(SILENCES)) < 0;
    lostLast = loss.workers();
    return again && excluded.add(loss.suspect());
  }

  /** Any thread may ask. */
  boolean has(NodeAddress worker) {
    return excluded.contains(worker);
  }
}
