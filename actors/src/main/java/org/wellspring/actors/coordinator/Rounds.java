package org.wellspring.actors.coordinator;

import java.util.Arrays;
import java.util.List;
import org.apache.pekko.actor.typed.ActorRef;
import org.wellspring.actors.message.Stamp;
import org.wellspring.actors.message.ToCoordinator;
import org.wellspring.actors.message.ToHost;

/** Sends a round of commands and gathers its replies. It counts the parcels due at each host. */
final class Rounds {
  private final List<ActorRef<ToHost>> hosts;
  private final ToCoordinator.Reply[] replies;
  private final boolean[] awaited;
  private final int[] parcels;
  private final double[] seconds;
  private double[] inheritedSeconds;
  private Stamp stamp = Stamp.START;
  private int outstanding;

  Rounds(List<ActorRef<ToHost>> hosts) {
    this.hosts = hosts;
    replies = new ToCoordinator.Reply[hosts.size()];
    awaited = new boolean[hosts.size()];
    parcels = new int[hosts.size()];
    seconds = new double[hosts.size()];
    inheritedSeconds = new double[hosts.size()];
  }

  /** The stamp of the latest round. */
  Stamp stamp() {
    return stamp;
  }

  /** The number for the next round of the attempt. */
  int next() {
    return stamp.round() + 1;
  }

  void send(int member, ToHost.Command command) {
    stamp = command.stamp();
    awaited[member] = true;
    outstanding++;
    hosts.get(member).tell(command);
  }

  /** Takes a reply, unless it is stale or repeated. */
  boolean take(ToCoordinator.Reply reply) {
    ToCoordinator.Receipt receipt = reply.receipt();
    int member = receipt.member();
    if (!awaited[member] || receipt.stamp().compareRound(stamp) != 0) {
      return false;
    }
    awaited[member] = false;
    outstanding--;
    replies[member] = reply;
    seconds[member] = receipt.seconds();
    for (int consumer : receipt.sentTo()) {
      parcels[consumer]++;
    }
    return true;
  }

  boolean isComplete() {
    return outstanding == 0;
  }

  ToCoordinator.Reply reply(int member) {
    return replies[member];
  }

  /** The parcels sent to a member in this attempt. */
  int parcels(int member) {
    return parcels[member];
  }

  void forgetParcels() {
    Arrays.fill(parcels, 0);
  }

  double seconds(int member) {
    return inheritedSeconds[member] + seconds[member];
  }

  /** Counts the seconds that the members spent before a checkpoint. */
  void inherit(double[] earlier) {
    inheritedSeconds = earlier;
  }
}
