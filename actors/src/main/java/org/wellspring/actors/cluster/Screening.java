package org.wellspring.actors.cluster;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.wellspring.actors.cluster.tls.TlsException;

/**
 * Finds out whether certificates are what keeps a node from the workers that it was told to join.
 */
final class Screening {
  /** Most nodes are in by then, and make no call. */
  private static final Duration PAUSE = Duration.ofSeconds(2);

  private final Security security;
  private final Contacts contacts;
  private final Set<NodeAddress> admitting = ConcurrentHashMap.newKeySet();
  private final Map<NodeAddress, String> refusing = new ConcurrentHashMap<>();
  private CompletableFuture<Void> round = CompletableFuture.completedFuture(null);
  private long nextRound = System.nanoTime() + PAUSE.toNanos();

  Screening(Security security, Contacts contacts) {
    this.security = security;
    this.contacts = contacts;
  }

  /**
   * Now and then it calls them again, in the background.
   *
   * @throws ClusterException if every one of those workers refuses
   */
  void check() {
    List<NodeAddress> named = contacts.named();
    if (round.isDone() && System.nanoTime() - nextRound > 0) {
      nextRound = System.nanoTime() + PAUSE.toNanos();
      round = CompletableFuture.runAsync(() -> named.forEach(this::call));
    }
    List<String> reasons = refusalsOf(named);
    if (!named.isEmpty() && reasons.size() == named.size() && contacts.unresolved().isEmpty()) {
      throw new ClusterException(reasons.get(0));
    }
  }

  List<String> refusals() {
    return refusalsOf(contacts.named());
  }

  private List<String> refusalsOf(List<NodeAddress> workers) {
    return workers.stream().map(refusing::get).filter(Objects::nonNull).toList();
  }

  private void call(NodeAddress worker) {
    try {
      if (!admitting.contains(worker) && security.isAnswered(worker.host(), worker.port())) {
        admitting.add(worker);
      }
      refusing.remove(worker);
    } catch (TlsException e) {
      refusing.put(worker, String.valueOf(e.getMessage()));
    }
  }
}
