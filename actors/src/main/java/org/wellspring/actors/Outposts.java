package org.wellspring.actors;

import java.util.List;
import java.util.function.Consumer;
import org.wellspring.actors.coordinator.Event;
import org.wellspring.actors.message.ToHost;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.coupling.team.Post;

/** The members of one run that are on other nodes, as the driver's actors reach them. */
public interface Outposts {
  /** For a run that stays in this JVM. */
  Outposts NONE =
      new Outposts() {
        @Override
        public boolean has(int member) {
          return false;
        }

        @Override
        public void send(int member, ToHost message) {
          throw new IllegalStateException("member " + member + " is on this node");
        }

        @Override
        public void post(List<Post.Letter> letters) {
          throw new IllegalStateException("a team has no member of rank " + letters.get(0).to());
        }

        @Override
        public void connect(Addressees here, Consumer<Event> events) {}

        @Override
        public RunResult annotate(RunResult result) {
          return result;
        }

        @Override
        public void close() {}
      };

  boolean has(int member);

  void send(int member, ToHost message);

  void post(List<Post.Letter> letters);

  /** Says where their messages go, and who hears if they are lost, or have been already. */
  void connect(Addressees here, Consumer<Event> events);

  /** Adds where each member ran, and the traffic. */
  RunResult annotate(RunResult result);

  /** Frees the other nodes. */
  void close();
}
