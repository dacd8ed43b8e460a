package org.wellspring.actors.cluster;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Consumer;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.protocol.v1.ClusterProto.Cargo;
import org.wellspring.protocol.v1.ClusterProto.Frame;
import org.wellspring.protocol.v1.ClusterProto.ToNode;

/**
 * The channels from one node of a run to each of the others. Nodes go by place; the driver's is 0.
 */
final class Mesh {
  static final int DRIVER = 0;
  private static final int TICKS_PER_PROBE = 10;

  /** Hears from any thread. */
  interface Listener {
    void onCargo(Cargo cargo);

    /** Messages from a node were lost, or none have come for too long. */
    void onBreak(NodeAddress from);

    /** This node could not handle a message. */
    void onFailure(Throwable thrown);
  }

  private final long run;
  private final List<NodeAddress> nodes;
  private final int place;
  private final Transport transport;
  private final Listener listener;
  private final long mostSilentTicks;
  private final List<Channel> channels = new ArrayList<>();
  private final AtomicLongArray messages;
  private final AtomicLongArray bytes;
  private volatile boolean closed;
  private long ticks;

  /** A channel breaks after twice the {@code silence}, so that the cluster speaks first. */
  Mesh(
      long run,
      List<NodeAddress> nodes,
      int place,
      Duration silence,
      Transport transport,
      Listener listener) {
    this.run = run;
    this.nodes = nodes;
    this.place = place;
    this.transport = transport;
    this.listener = listener;
    mostSilentTicks = 2 * silence.dividedBy(Node.TICK);
    messages = new AtomicLongArray(nodes.size());
    bytes = new AtomicLongArray(nodes.size());
    for (int other = 0; other < nodes.size(); other++) {
      int to = other;
      Consumer<ToNode> line = transport.lineTo(nodes.get(to));
      channels.add(new Channel(frame -> transmit(to, line, frame)));
    }
  }

  private void transmit(int to, Consumer<ToNode> line, Frame.Builder frame) {
    if (!frame.getPart().isEmpty()) {
      messages.incrementAndGet(place);
      bytes.addAndGet(place, frame.getPart().size());
    }
    if (to == DRIVER) {
      frame.setTotalMessages(messages.get(place)).setTotalBytes(bytes.get(place));
    }
    ToNode message = ToNode.newBuilder().setFrame(frame.setRun(run).setFrom(place)).build();
    if (isHeard(to)) {
      line.accept(message);
    } else {
      transport.signal(nodes.get(to), message);
    }
  }

  long run() {
    return run;
  }

  boolean isHeard(int other) {
    return channels.get(other).isHeard();
  }

  void send(int to, Cargo.Builder cargo) {
    if (!closed) {
      channels.get(to).send(cargo.build().toByteString());
    }
  }

  /** Takes any frame that reaches the node, one at a time. */
  void receive(Frame frame) {
    if (closed || frame.getRun() != run) {
      return;
    }
    int from = frame.getFrom();
    try {
      ByteString cargo = channels.get(from).receive(frame);
      messages.set(from, frame.getTotalMessages());
      bytes.set(from, frame.getTotalBytes());
      if (cargo != null) {
        CodedInputStream input = cargo.newCodedInput();
        input.enableAliasing(true);
        listener.onCargo(Cargo.parseFrom(input));
      }
    } catch (Channel.GapException | IOException e) {
      close();
      listener.onBreak(nodes.get(from));
    } catch (Throwable thrown) {
      fail(thrown);
    }
  }

  void fail(Throwable thrown) {
    close();
    listener.onFailure(thrown);
  }

  /** Silence is counted in ticks, so that a pause of this node is not held against the others. */
  void tick() {
    boolean probing = ticks++ % TICKS_PER_PROBE == 0;
    for (int other = 0; other < nodes.size() && !closed; other++) {
      if (other == place) {
        continue;
      }
      Channel channel = channels.get(other);
      if (channel.tick() > mostSilentTicks) {
        close();
        listener.onBreak(nodes.get(other));
      } else if (probing || !channel.isHeard()) {
        channel.probe();
      }
    }
  }

  /** On the driver, what all nodes have sent so far. */
  RunResult.Traffic traffic() {
    RunResult.Traffic sum = RunResult.Traffic.NONE;
    for (int node = 0; node < nodes.size(); node++) {
      sum = sum.plus(new RunResult.Traffic(messages.get(node), bytes.get(node), 0));
    }
    return sum;
  }

  void close() {
    closed = true;
  }
}
