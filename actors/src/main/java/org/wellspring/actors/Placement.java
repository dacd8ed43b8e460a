package org.wellspring.actors;

import java.util.function.Consumer;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.wiring.Wiring;

/** Decides on which nodes a plan runs, at its start and after each fault. */
public interface Placement {
  /** Keeps every member in this JVM. */
  Placement LOCAL = (plan, wiring, notices) -> Outposts.NONE;

  /**
   * Starts members on other nodes. A failure is left for {@link Outposts#connect} to tell. An
   * interrupt ends the wait, and the thread stays interrupted.
   *
   * @param notices for the user, on this thread
   */
  Outposts place(Plan plan, Wiring wiring, Consumer<String> notices);
}
