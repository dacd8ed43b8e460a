package org.wellspring.actors.host;

import java.util.ArrayList;
import java.util.List;
import org.wellspring.actors.message.Stamp;
import org.wellspring.actors.message.ToHost;
import org.wellspring.coupling.fields.Inbox;

/**
 * Holds parcels until their turn. Only messages of one sender keep their order, so a parcel may
 * arrive after the command that needs it, or before one that must not see it.
 */
final class Arrivals {
  private final Inbox inbox;
  private final List<ToHost.Fields> waiting = new ArrayList<>();
  private Stamp needed = Stamp.START;
  private int unpacked;

  Arrivals(Inbox inbox) {
    this.inbox = inbox;
  }

  void add(ToHost.Fields fields) {
    if (!consume(fields)) {
      waiting.add(fields);
    }
  }

  /** Unpacks the parcels of the rounds before this one, and tells whether all of them are in. */
  boolean hasAllBefore(Stamp stamp, int parcels) {
    if (stamp.compareRound(needed) > 0) {
      if (stamp.compareAttempt(needed) != 0) {
        unpacked = 0;
      }
      needed = stamp;
      int kept = 0;
      for (int i = 0; i < waiting.size(); i++) {
        if (!consume(waiting.get(i))) {
          waiting.set(kept++, waiting.get(i));
        }
      }
      while (waiting.size() > kept) {
        waiting.remove(waiting.size() - 1);
      }
    }
    return unpacked >= parcels;
  }

  /** Drops what is left of earlier attempts, and returns to the accepted values. */
  void beginAttempt(Stamp stamp) {
    inbox.rollBack();
    hasAllBefore(stamp, 0);
  }

  /** Unpacks a parcel that is due and drops a stale one; false if it is early. */
  private boolean consume(ToHost.Fields fields) {
    if (fields.stamp().compareRound(needed) >= 0) {
      return false;
    }
    if (fields.stamp().compareAttempt(needed) == 0) {
      inbox.receive(fields.parcel());
      unpacked++;
    }
    return true;
  }
}
