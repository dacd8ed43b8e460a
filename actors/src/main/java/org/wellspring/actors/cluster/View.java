package org.wellspring.actors.cluster;

import java.util.List;
import java.util.Optional;

/** The cluster as one node sees it now. It has no peers while the node is in none. */
record View(List<Peer> peers) {
  /**
   * A member. They are listed from the oldest on, without those that are down.
   *
   * @param incarnation tells the actor systems apart that have had this address
   */
  record Peer(
      NodeAddress address, long incarnation, boolean driver, State state, boolean reachable) {}

  enum State {
    JOINING,
    UP,
    LEAVING
  }

  boolean isMember() {
    return !peers.isEmpty();
  }

  Optional<Peer> find(NodeAddress address) {
    return peers.stream().filter(peer -> peer.address().equals(address)).findFirst();
  }

  boolean isUp(NodeAddress address) {
    return find(address).filter(peer -> peer.state() == State.UP).isPresent();
  }

  /** The driver that the workers serve: of several, the one that came first. */
  Optional<NodeAddress> driver() {
    return peers.stream()
        .filter(peer -> peer.driver() && peer.state() != State.LEAVING)
        .map(Peer::address)
        .findFirst();
  }

  /** Whether a node has yet to be admitted, and can reach nobody who could admit it or down it. */
  boolean strands(NodeAddress address) {
    return peers.stream().anyMatch(peer -> !peer.reachable())
        && !isUp(address)
        && peers.stream().noneMatch(peer -> peer.state() == State.UP && peer.reachable());
  }

  List<Peer> workers() {
    return peers.stream().filter(peer -> !peer.driver()).toList();
  }
}
