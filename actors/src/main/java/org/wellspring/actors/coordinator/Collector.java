package org.wellspring.actors.coordinator;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.Behavior;
import org.wellspring.actors.message.ToCollector;
import org.wellspring.coupling.fields.Assembly;
import org.wellspring.coupling.plan.Checkpoint;
import org.wellspring.coupling.plan.Report;
import org.wellspring.coupling.team.Share;

/** Joins the hosts' outputs into reports, and passes events on in the coordinator's order. */
public final class Collector {
  private final List<Optional<Share>> shares;
  private final Consumer<Event> events;
  private final Deque<ToCollector> queued = new ArrayDeque<>();
  private final Map<Long, Map<Integer, Map<String, double[]>>> outputsByStep = new HashMap<>();

  private final CheckpointParts states;

  private Collector(List<Optional<Share>> shares, Consumer<Event> events) {
    states = new CheckpointParts(shares.size());
    this.shares = shares;
    this.events = events;
  }

  /** A collector for members with these places in their teams. */
  public static Behavior<ToCollector> create(List<Optional<Share>> shares, Consumer<Event> events) {
    return Guarded.behavior(new Collector(shares, events)::onMessage, events);
  }

  private void onMessage(ToCollector message) {
    if (message instanceof ToCollector.ReportFields part) {
      outputsByStep
          .computeIfAbsent(part.stamp().step(), step -> new HashMap<>())
          .put(part.member(), part.fields());
    } else if (message instanceof ToCollector.MemberState state) {
      states.add(state);
    } else {
      queued.add(message);
    }
    while (!queued.isEmpty() && passOn(queued.element())) {
      queued.remove();
    }
  }

  /** False for a report or a checkpoint whose parts are still on their way. */
  private boolean passOn(ToCollector message) {
    if (message instanceof ToCollector.Attempted attempted) {
      events.accept(new Event.Attempted(attempted.attempt()));
    } else if (message instanceof ToCollector.Finished finished) {
      Optional<Fault> fault = finished.recoverable() ? Optional.of(Fault.CRASH) : Optional.empty();
      events.accept(new Event.Finished(finished.result(), fault));
    } else if (message instanceof ToCollector.CheckpointDue due) {
      Optional<Checkpoint> whole = states.take(due);
      whole.map(Event.Checkpointed::new).ifPresent(events);
      return whole.isPresent();
    } else if (message instanceof ToCollector.ReportDue due) {
      var outputs = outputsByStep.get(due.stamp().step());
      if (outputs == null || outputs.size() < shares.size()) {
        return false;
      }
      outputsByStep.remove(due.stamp().step());
      Assembly whole = new Assembly();
      outputs.forEach((member, part) -> whole.add(shares.get(member), part));
      events.accept(new Event.Reported(new Report(due.period(), due.time(), whole.fields())));
    }
    return true;
  }
}
