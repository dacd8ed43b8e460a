package org.wellspring.actors.cluster;

import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/**
 * The other workers that a node has been told of or has met. Names are looked up again and again.
 */
final class Contacts {
  private static final int MOST_REMEMBERED = 4096;

  private final List<NodeAddress> given;
  private final NodeAddress self;
  private final Set<NodeAddress> met = new LinkedHashSet<>();
  private volatile List<NodeAddress> resolved = List.of();
  private volatile List<NodeAddress> unresolved = List.of();
  private CompletableFuture<Void> lookup = CompletableFuture.completedFuture(null);

  Contacts(List<NodeAddress> given, NodeAddress self) {
    this.given = given;
    this.self = self;
    resolve();
  }

  /** Looks the names up in the background, since a name server may keep a thread waiting. */
  void refresh() {
    if (lookup.isDone()) {
      lookup = CompletableFuture.runAsync(this::resolve);
    }
  }

  private void resolve() {
    List<NodeAddress> found = new ArrayList<>();
    List<NodeAddress> missing = new ArrayList<>();
    for (NodeAddress contact : given) {
      try {
        found.addAll(contact.resolve());
      } catch (UnknownHostException e) {
        missing.add(contact);
      }
    }
    resolved = found;
    unresolved = missing;
  }

  /** The numeric addresses of those given, without the node's own. */
  List<NodeAddress> named() {
    return resolved.stream().filter(contact -> !contact.equals(self)).toList();
  }

  /** Those given whose names are unknown, so far. */
  List<NodeAddress> unresolved() {
    return unresolved;
  }

  void meet(NodeAddress worker) {
    if (met.add(worker) && met.size() > MOST_REMEMBERED) {
      met.remove(met.iterator().next());
    }
  }

  void forget(NodeAddress worker) {
    met.remove(worker);
  }

  /** Their numeric addresses, without the node's own. */
  Set<NodeAddress> all() {
    Set<NodeAddress> all = new LinkedHashSet<>(resolved);
    all.addAll(met);
    all.remove(self);
    return all;
  }
}
