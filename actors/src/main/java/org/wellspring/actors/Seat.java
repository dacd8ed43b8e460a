package org.wellspring.actors;

import java.util.Arrays;
import java.util.List;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.team.Peers;
import org.wellspring.coupling.team.Teammate;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Port;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;

/** A member's place in a session, whose participant can change while no call is under way. */
final class Seat implements Teammate {
  private final String name;
  private volatile Participant holder;

  Seat(Member member) {
    name = member.name();
    holder = member.participant();
  }

  /** Hands the place and the accepted state to a successor. If that fails, nothing changes. */
  void handOver(Participant successor) {
    List<Port> before = holder.ports();
    List<Port> after = successor.ports();
    if (before.size() != after.size() || !before.stream().allMatch(port -> has(after, port))) {
      throw new IllegalArgumentException(
          "the replacement of '" + name + "' must have the same ports, over the same entries");
    }
    successor.restore(holder.snapshot());
    holder = successor;
  }

  private static boolean has(List<Port> ports, Port wanted) {
    return ports.stream().anyMatch(port -> same(port, wanted));
  }

  /** Records compare their arrays by reference, which is too strict here. */
  private static boolean same(Port a, Port b) {
    if (!a.name().equals(b.name()) || !a.unit().equals(b.unit())) {
      return false;
    } else if (a instanceof Port.Sample x && b instanceof Port.Sample y) {
      return x.size() == y.size()
          && x.width() == y.width()
          && Arrays.equals(x.entries(), y.entries());
    } else if (a instanceof Port.Contribution x && b instanceof Port.Contribution y) {
      return x.size() == y.size() && Arrays.equals(x.entries(), y.entries());
    }
    return a.equals(b);
  }

  @Override
  public void join(Peers peers) {
    ((Teammate) holder).join(peers);
  }

  @Override
  public List<Port> ports() {
    return holder.ports();
  }

  @Override
  public void begin(Step step, Outputs out) {
    holder.begin(step, out);
  }

  @Override
  public Outcome solve(Step step, Inputs in, Outputs out) {
    return holder.solve(step, in, out);
  }

  @Override
  public void accept(Step step) {
    holder.accept(step);
  }

  @Override
  public Snapshot snapshot() {
    return holder.snapshot();
  }

  @Override
  public void restore(Snapshot snapshot) {
    holder.restore(snapshot);
  }
}
