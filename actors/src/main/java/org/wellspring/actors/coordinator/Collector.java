package org.wellspring.actors.coordinator;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.Behavior;
import org.wellspring.actors.message.ToCollector;
import org.wellspring.coupling.plan.Report;

/** Joins the hosts' outputs into reports, and passes events on in the coordinator's order. */
public final class Collector {
  private final int members;
  private final Consumer<Event> events;
  private final Deque<ToCollector> queued = new ArrayDeque<>();
  private final Map<Long, Map<Integer, Map<String, double[]>>> outputsByStep = new HashMap<>();

  private Collector(int members, Consumer<Event> events) {
    this.members = members;
    this.events = events;
  }

  public static Behavior<ToCollector> create(int members, Consumer<Event> events) {
    return Guarded.behavior(new Collector(members, events)::onMessage, events);
  }

  private void onMessage(ToCollector message) {
    if (message instanceof ToCollector.ReportFields part) {
      outputsByStep
          .computeIfAbsent(part.stamp().step(), step -> new HashMap<>())
          .put(part.member(), part.fields());
    } else {
      queued.add(message);
    }
    while (!queued.isEmpty() && passOn(queued.element())) {
      queued.remove();
    }
  }

  /** False for a report whose fields are still on their way. */
  private boolean passOn(ToCollector message) {
    if (message instanceof ToCollector.Attempted attempted) {
      events.accept(new Event.Attempted(attempted.attempt()));
    } else if (message instanceof ToCollector.Finished finished) {
      events.accept(new Event.Finished(finished.result()));
    } else if (message instanceof ToCollector.ReportDue due) {
      var outputs = outputsByStep.get(due.stamp().step());
      if (outputs == null || outputs.size() < members) {
        return false;
      }
      outputsByStep.remove(due.stamp().step());
      Map<String, double[]> fields = new TreeMap<>();
      for (Map<String, double[]> part : outputs.values()) {
        fields.putAll(part);
      }
      events.accept(
          new Event.Reported(
              new Report(due.period(), due.time(), Collections.unmodifiableMap(fields))));
    }
    return true;
  }
}
