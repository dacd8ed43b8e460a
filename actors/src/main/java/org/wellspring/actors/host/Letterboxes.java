package org.wellspring.actors.host;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.wellspring.actors.message.ToHost;

/**
 * Where the hosts on one node leave parcels for each other. No parcel is needed before the next
 * command, so it does not wake its consumer: that halves the turns that a small actor takes.
 */
final class Letterboxes {
  private final AtomicReferenceArray<@Nullable Queue<ToHost.Fields>> boxes;

  Letterboxes(int members) {
    boxes = new AtomicReferenceArray<>(members);
  }

  /** The box of a member on this node, which its host empties when it hears anything. */
  Queue<ToHost.Fields> open(int member) {
    Queue<ToHost.Fields> box = new ConcurrentLinkedQueue<>();
    boxes.set(member, box);
    return box;
  }

  /** Leaves a parcel, unless its consumer is on another node. Do so before answering a command. */
  boolean drop(int consumer, ToHost.Fields fields) {
    Queue<ToHost.Fields> box = boxes.get(consumer);
    return box != null && box.add(fields);
  }
}
