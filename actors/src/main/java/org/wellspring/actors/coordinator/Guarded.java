package org.wellspring.actors.coordinator;

import java.util.function.Consumer;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/**
 * Makes actors whose faults reach the thread that waits for the run, which would hang otherwise.
 */
final class Guarded {
  private Guarded() {}

  static <T> Behavior<T> behavior(Consumer<T> handler, Consumer<Event> events) {
    return Behaviors.receive(
        (context, message) -> {
          try {
            handler.accept(message);
          } catch (Throwable thrown) {
            events.accept(new Event.Broken(thrown));
          }
          return Behaviors.same();
        });
  }
}
