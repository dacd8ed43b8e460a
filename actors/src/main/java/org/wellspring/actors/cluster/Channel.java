package org.wellspring.actors.cluster;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wellspring.protocol.v1.ClusterProto.Frame;

/**
 * One end of a run's line between two nodes. It cuts cargo into frames, holds back what Artery's
 * queue might drop, and notices a frame that is lost all the same. It sends nothing twice.
 */
final class Channel {
  /** Half of Artery's largest frame. */
  static final int PART_BYTES = 128 << 10;

  /**
   * How far the sender may be ahead. With the charge, that is a third of Artery's queue at most.
   */
  static final int WINDOW_BYTES = 4 << 20;

  static final int CHARGE_PER_FRAME = 4 << 10;

  /** A frame did not arrive. */
  static final class GapException extends Exception {
    private static final long serialVersionUID = 1;
  }

  private final Consumer<Frame.Builder> wire;
  private final Deque<ByteString> waiting = new ArrayDeque<>();
  private int offset;
  private long sent;
  private long acknowledged;
  private long received;
  private long confirmed;
  private byte @Nullable [] arriving;
  private int filled;
  private volatile boolean heard;
  private int silentTicks;

  Channel(Consumer<Frame.Builder> wire) {
    this.wire = wire;
  }

  /** Whether the other end is known to exist. Until then, cargo waits. */
  boolean isHeard() {
    return heard;
  }

  synchronized void send(ByteString cargo) {
    waiting.add(cargo);
    flush();
  }

  private void flush() {
    while (heard && !waiting.isEmpty() && sent - acknowledged < WINDOW_BYTES) {
      ByteString cargo = waiting.element();
      int size = Math.min(PART_BYTES, cargo.size() - offset);
      wire.accept(header().setLength(cargo.size()).setPart(cargo.substring(offset, offset + size)));
      sent += size + CHARGE_PER_FRAME;
      offset += size;
      if (offset == cargo.size()) {
        waiting.remove();
        offset = 0;
      }
    }
  }

  /** Sends an empty frame, which shows up the loss of the last one that had a part. */
  synchronized void probe() {
    wire.accept(header());
  }

  private Frame.Builder header() {
    confirmed = received;
    return Frame.newBuilder().setPosition(sent).setAcknowledged(received);
  }

  /** Counts a tick, and returns how many have passed since the last frame. */
  synchronized int tick() {
    return ++silentTicks;
  }

  /** The cargo that this frame completes, if any. */
  synchronized @Nullable ByteString receive(Frame frame) throws GapException {
    if (frame.getPosition() != received) {
      throw new GapException();
    }
    boolean first = !heard;
    heard = true;
    silentTicks = 0;
    acknowledged = frame.getAcknowledged();
    ByteString part = frame.getPart();
    received += part.isEmpty() ? 0 : part.size() + CHARGE_PER_FRAME;
    flush();
    if (first || received - confirmed >= WINDOW_BYTES / 4) {
      probe();
    }
    if (part.isEmpty()) {
      return null;
    }
    return part.size() == frame.getLength() ? part : assemble(part, frame.getLength());
  }

  private @Nullable ByteString assemble(ByteString part, int length) {
    byte[] whole = arriving == null ? new byte[length] : arriving;
    part.copyTo(whole, filled);
    filled = (filled + part.size()) % length;
    arriving = filled == 0 ? null : whole;
    return filled == 0 ? UnsafeByteOperations.unsafeWrap(whole) : null;
  }
}
