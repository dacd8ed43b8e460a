package org.wellspring.actors.cluster;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.pekko.remote.RemoteTransportException;
import org.wellspring.actors.cluster.tls.TlsException;
import org.wellspring.protocol.v1.ClusterProto.Frame;
import org.wellspring.protocol.v1.ClusterProto.ToNode;

/** Keeps a process at its address: when the cluster downs its actor system, it starts another. */
final class Node implements AutoCloseable {
  static final Duration TICK = Duration.ofMillis(100);
  private static final int TICKS_PER_LOOKUP = 20;
  private static final int TICKS_TO_LEAVE = 30;

  /** What a driver or a worker does. All calls but that for a frame come on the node's thread. */
  interface Role {
    void onSignal(ToNode signal);

    /** Comes on the network's thread. */
    void onFrame(Frame frame);

    void onTick(View view);

    /** The actor system is about to stop. */
    void onEnd();
  }

  private final NodeSettings settings;
  private final String kind;
  private final int threads;
  private final BlockingQueue<ToNode> signals = new LinkedBlockingQueue<>();
  private final NodeAddress address;
  private final Contacts contacts;
  private final CompletableFuture<Void> ended = new CompletableFuture<>();
  private volatile Consumer<Frame> frames = frame -> {};
  private volatile Incarnation incarnation;
  private volatile boolean closing;
  private boolean restarting;

  /**
   * Starts to listen.
   *
   * @throws ClusterException if it cannot
   */
  Node(NodeSettings settings, String kind, int threads) {
    this.settings = settings;
    this.kind = kind;
    this.threads = threads;
    NodeAddress own = numeric(settings.listen());
    permit(settings, own);
    incarnation = listen(own);
    address = incarnation.address();
    contacts = new Contacts(settings.contacts(), address);
  }

  private static void permit(NodeSettings settings, NodeAddress own) {
    try {
      settings.security().permit("--listen", settings.listen().host());
      for (NodeAddress contact : settings.contacts()) {
        settings.security().permit("--join", contact.host());
        if (Security.isBeyondLoopback(contact.host()) && !Security.isBeyondLoopback(own.host())) {
          throw new ClusterException(
              "the node at "
                  + contact
                  + " could not answer this one, which would listen on loopback, at "
                  + own.host()
                  + ". Add --listen HOST:PORT with an address of this machine that it can reach");
        }
      }
    } catch (TlsException e) {
      throw new ClusterException(String.valueOf(e.getMessage()), e);
    }
  }

  private static NodeAddress numeric(NodeAddress listen) {
    try {
      InetAddress host = InetAddress.getByName(listen.host());
      if (host.isAnyLocalAddress()) {
        throw new ClusterException(
            "cannot listen on "
                + listen
                + ": other nodes know a node by the address that it listens on. Name one of this machine's");
      }
      return listen.resolve().get(0);
    } catch (UnknownHostException e) {
      throw new ClusterException(
          "cannot listen on "
              + listen
              + ": the host is unknown. Name one of this machine's addresses",
          e);
    }
  }

  private Incarnation listen(NodeAddress where) {
    try {
      return new Incarnation(where, settings, kind, threads, this::arrive);
    } catch (TlsException e) {
      throw new ClusterException(String.valueOf(e.getMessage()), e);
    } catch (RemoteTransportException e) {
      throw new ClusterException(
          "cannot listen on "
              + where
              + ": the port is in use or forbidden, or the address is not this machine's. Choose another with --listen",
          e);
    }
  }

  private void arrive(ToNode message) {
    if (message.hasFrame()) {
      frames.accept(message.getFrame());
    } else {
      signals.add(message);
    }
  }

  NodeAddress address() {
    return address;
  }

  NodeSettings settings() {
    return settings;
  }

  Contacts contacts() {
    return contacts;
  }

  Incarnation incarnation() {
    return incarnation;
  }

  /** Plays a role, on a thread of its own, until it is closed. */
  void play(Role role) {
    frames = role::onFrame;
    Thread thread = new Thread(() -> live(role), "wellspring-node");
    thread.setDaemon(true);
    thread.start();
  }

  /** Has the actor system replaced, since it can be in only one cluster in its life. */
  void restart() {
    restarting = true;
  }

  private void live(Role role) {
    try {
      try {
        for (long tick = 1; !closing; tick++) {
          if (tick % TICKS_PER_LOOKUP == 0) {
            contacts.refresh();
          }
          step(role);
        }
      } finally {
        role.onEnd();
        leave();
      }
      ended.complete(null);
    } catch (Throwable thrown) {
      ended.completeExceptionally(thrown);
    }
  }

  private void step(Role role) throws InterruptedException {
    try {
      if (restarting || incarnation.hasEnded()) {
        role.onEnd();
        if (!incarnation.stop()) {
          return;
        }
        signals.clear();
        incarnation = listen(address);
        restarting = false;
      }
      View view = incarnation.view();
      view.workers().forEach(this::note);
      role.onTick(view);
      long next = System.nanoTime() + TICK.toNanos();
      for (long left; !restarting && (left = next - System.nanoTime()) > 0; ) {
        ToNode signal = signals.poll(left, TimeUnit.NANOSECONDS);
        if (signal != null) {
          role.onSignal(signal);
        }
      }
    } catch (OutOfMemoryError e) {
      // The thread that has filled the heap reports it, and the node must outlive that.
      Thread.sleep(TICK.toMillis());
    }
  }

  private void note(View.Peer worker) {
    if (worker.state() == View.State.LEAVING) {
      contacts.forget(worker.address());
    } else {
      contacts.meet(worker.address());
    }
  }

  /** The others need not wait out its silence, and keep their cluster. */
  private void leave() throws InterruptedException {
    if (!incarnation.hasEnded() && incarnation.view().peers().size() > 1) {
      incarnation.leave();
      for (int tick = 0; tick < TICKS_TO_LEAVE && !incarnation.hasEnded(); tick++) {
        Thread.sleep(TICK.toMillis());
      }
    }
    incarnation.stop();
  }

  /** Completes when the node has stopped, with the cause if it was not asked to. */
  CompletableFuture<Void> ended() {
    return ended;
  }

  @Override
  public void close() {
    closing = true;
    ended.exceptionally(cause -> null).join();
  }
}
