package org.wellspring.actors;

import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.wellspring.actors.message.Message;
import org.wellspring.actors.message.ToCollector;
import org.wellspring.actors.message.ToCoordinator;
import org.wellspring.actors.message.ToHost;
import org.wellspring.coupling.team.Post;

/**
 * Those whom the messages of a run are for, as one node reaches them.
 *
 * @param hosts by member
 */
public record Addressees(
    Map<Integer, ActorRef<ToHost>> hosts,
    ActorRef<ToCoordinator> coordinator,
    ActorRef<ToCollector> collector,
    Post post) {
  /** An actor in the place of one on another node. */
  public static <T> Behavior<T> standIn(Consumer<T> forward) {
    return Behaviors.receiveMessage(
        message -> {
          forward.accept(message);
          return Behaviors.same();
        });
  }

  /** Hands on a message from another node. The member counts only in one for a host. */
  public void tell(int member, Message message) {
    if (message instanceof ToHost toHost) {
      Objects.requireNonNull(hosts.get(member)).tell(toHost);
    } else if (message instanceof ToCoordinator toCoordinator) {
      coordinator.tell(toCoordinator);
    } else {
      collector.tell((ToCollector) message);
    }
  }
}
