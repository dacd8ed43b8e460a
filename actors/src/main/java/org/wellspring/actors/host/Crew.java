package org.wellspring.actors.host;

import java.time.Duration;
import org.apache.pekko.actor.Cancellable;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.wellspring.actors.message.ToCoordinator;
import org.wellspring.actors.message.ToHost;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.team.Post;
import org.wellspring.coupling.team.Teammate;
import org.wellspring.coupling.wiring.Endpoint;

/** The hosts of one run on one node, with their watchdog and the post between teammates. */
public final class Crew {
  /** A member that waits for its peers keeps its thread, so each has its own. */
  private static final String TEAM_DISPATCHER = "wellspring.team-dispatcher";

  private final Watchdog watchdog;
  private final Post post;
  private final Letterboxes letterboxes;

  /** A crew for any of a plan's {@code members}. */
  public Crew(int members, Duration patience, Post post) {
    watchdog = new Watchdog(members, patience);
    this.post = post;
    letterboxes = new Letterboxes(members);
  }

  /** Starts a member's host. All must be started before any is given a command. */
  public ActorRef<ToHost> spawn(ActorContext<?> parent, Member member, Endpoint endpoint) {
    Post.Line line =
        member
            .share()
            .map(share -> post.open(share.team(), share.rank(), share.count()))
            .orElse(null);
    if (line != null) {
      ((Teammate) member.participant()).join(line);
    }
    return parent.spawn(
        Host.create(member, endpoint, watchdog.clock(endpoint.index()), letterboxes, line),
        "host-" + endpoint.index(),
        DispatcherSelector.fromConfig(line == null ? SolverThreads.DISPATCHER : TEAM_DISPATCHER));
  }

  /** Starts to look for overdue calls, which it reports to the coordinator. */
  public Cancellable watch(ActorSystem<?> system, ActorRef<ToCoordinator> coordinator) {
    return watchdog.start(system, coordinator);
  }

  /** Interrupts the calls under way, and allows no more. */
  public void abandon() {
    watchdog.abandonAll();
    post.close();
  }
}
