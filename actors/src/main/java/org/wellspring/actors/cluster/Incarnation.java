package org.wellspring.actors.cluster;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.apache.pekko.actor.AbstractActor;
import org.apache.pekko.actor.ActorRef;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.Address;
import org.apache.pekko.actor.ExtendedActorSystem;
import org.apache.pekko.actor.PoisonPill;
import org.apache.pekko.actor.Props;
import org.apache.pekko.cluster.Cluster;
import org.apache.pekko.cluster.ClusterEvent;
import org.apache.pekko.cluster.Member;
import org.apache.pekko.cluster.MemberStatus;
import org.apache.pekko.io.Tcp;
import org.slf4j.LoggerFactory;
import org.wellspring.actors.ActorRuntime;
import org.wellspring.actors.cluster.tls.TlsException;
import org.wellspring.actors.host.SolverThreads;
import org.wellspring.protocol.v1.ClusterProto.ToNode;

/** One actor system of a node, from its start until the cluster downs it. Pekko does the rest. */
final class Incarnation implements Transport {
  static final String NETWORK_DISPATCHER = "wellspring.network-dispatcher";
  static final String DRIVER = "driver";
  static final String WORKER = "worker";
  private static final String SYSTEM = "wellspring";
  private static final String DOOR = "node";
  private static final long GRACE_SECONDS = 2;
  private static final long STOP_SECONDS = 10;

  private final ActorSystem system;
  private final Cluster cluster;

  /** The parent of every connection and of the listening socket. */
  private final ActorRef sockets;

  /** Starts to listen on a numeric address. What arrives is handed over on the network's thread. */
  Incarnation(
      NodeAddress address,
      NodeSettings settings,
      String role,
      int threads,
      Consumer<ToNode> arrivals)
      throws TlsException {
    Consumer<String> refusals = LoggerFactory.getLogger(Security.class)::warn;
    system =
        ActorSystem.create(
            SYSTEM,
            settings.security().setUp(configure(address, settings, role, threads), refusals));
    cluster = Cluster.get(system);
    sockets = Tcp.get(system).manager();
    system.actorOf(
        Props.create(Door.class, () -> new Door(arrivals)).withDispatcher(NETWORK_DISPATCHER),
        DOOR);
  }

  private static Config configure(
      NodeAddress address, NodeSettings settings, String role, int threads) {
    // A node is unreachable after five eighths of the silence, and is downed a quarter later.
    Duration eighth = settings.silence().dividedBy(8);
    Map<String, Object> values =
        Map.of(
            "pekko.remote.artery.canonical.hostname",
            address.host(),
            "pekko.remote.artery.canonical.port",
            address.port(),
            "pekko.cluster.roles",
            List.of(role),
            "pekko.cluster.failure-detector.heartbeat-interval",
            eighth,
            "pekko.cluster.failure-detector.acceptable-heartbeat-pause",
            eighth.multipliedBy(4),
            "pekko.cluster.split-brain-resolver.stable-after",
            eighth.multipliedBy(2),
            SolverThreads.DISPATCHER + ".threads",
            threads);
    return ConfigFactory.parseMap(values)
        .withFallback(ConfigFactory.parseResources(Incarnation.class, "cluster.conf"))
        .withFallback(ConfigFactory.parseResources(ActorRuntime.class, "runtime.conf"));
  }

  ExtendedActorSystem system() {
    return (ExtendedActorSystem) system;
  }

  NodeAddress address() {
    return fromPekko(cluster.selfAddress());
  }

  long number() {
    return cluster.selfUniqueAddress().longUid();
  }

  /** Starts a cluster of its own. */
  void found() {
    cluster.join(cluster.selfAddress());
  }

  /** Tries these other nodes until one lets it in, or until it is told otherwise. */
  void join(Collection<NodeAddress> others) {
    cluster.joinSeedNodes(others.stream().map(Incarnation::toPekko).toList());
  }

  View view() {
    ClusterEvent.CurrentClusterState state = cluster.state();
    List<Member> members = new ArrayList<>();
    state.getMembers().forEach(members::add);
    members.sort(Member.ageOrdering());
    List<View.Peer> peers = new ArrayList<>();
    for (Member member : members) {
      MemberStatus status = member.status();
      if (!status.equals(MemberStatus.down())) {
        View.State standing =
            status.equals(MemberStatus.up())
                ? View.State.UP
                : status.equals(MemberStatus.joining()) ? View.State.JOINING : View.State.LEAVING;
        peers.add(
            new View.Peer(
                fromPekko(member.address()),
                member.uniqueAddress().longUid(),
                member.hasRole(DRIVER),
                standing,
                !state.getUnreachable().contains(member)));
      }
    }
    return new View(peers);
  }

  /** Whether it was downed, has left or has broken down. It can then never be a member again. */
  boolean hasEnded() {
    return cluster.isTerminated() || system.whenTerminated().isCompleted();
  }

  void down(NodeAddress other) {
    cluster.down(toPekko(other));
  }

  void leave() {
    cluster.leave(cluster.selfAddress());
  }

  /** A selection passes Artery's quarantine of an earlier system at that address. */
  @Override
  public void signal(NodeAddress to, ToNode message) {
    system.actorSelection(door(to)).tell(message, ActorRef.noSender());
  }

  @Override
  public Consumer<ToNode> lineTo(NodeAddress to) {
    ActorRef door = system().provider().resolveActorRef(door(to));
    return message -> door.tell(message, ActorRef.noSender());
  }

  /** Stops the actors, and tells whether the port is free again. It may be called again if not. */
  boolean stop() throws InterruptedException {
    system.terminate();
    if (terminatesWithin(GRACE_SECONDS)) {
      return true;
    }
    // Artery waits without limit for connections to drain, which those behind a cut never do.
    sockets.tell(PoisonPill.getInstance(), ActorRef.noSender());
    if (terminatesWithin(STOP_SECONDS)) {
      return true;
    }
    LoggerFactory.getLogger(Incarnation.class)
        .warn("the actors of {} have not stopped yet", address());
    return false;
  }

  private boolean terminatesWithin(long seconds) throws InterruptedException {
    try {
      system.getWhenTerminated().toCompletableFuture().get(seconds, TimeUnit.SECONDS);
      return true;
    } catch (ExecutionException | TimeoutException e) {
      return system.whenTerminated().isCompleted();
    }
  }

  private static String door(NodeAddress node) {
    return toPekko(node) + "/user/" + DOOR;
  }

  private static Address toPekko(NodeAddress node) {
    return new Address("pekko", SYSTEM, node.host(), node.port());
  }

  private static NodeAddress fromPekko(Address address) {
    return new NodeAddress(address.getHost().orElseThrow(), address.getPort().orElseThrow());
  }

  private static final class Door extends AbstractActor {
    private final Consumer<ToNode> arrivals;

    Door(Consumer<ToNode> arrivals) {
      this.arrivals = arrivals;
    }

    @Override
    public Receive createReceive() {
      return receiveBuilder().match(ToNode.class, arrivals::accept).build();
    }
  }
}
