package org.wellspring.actors.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.pekko.actor.testkit.typed.javadsl.BehaviorTestKit;
import org.apache.pekko.actor.testkit.typed.javadsl.TestInbox;
import org.junit.jupiter.api.Test;
import org.wellspring.actors.message.Stamp;
import org.wellspring.actors.message.ToCollector;
import org.wellspring.actors.message.ToCoordinator;
import org.wellspring.actors.message.ToHost;
import org.wellspring.coupling.plan.RunResult;

class OrderingTest {
  private static final Stamp NOW = new Stamp(3, 1, 2, 9);

  private static ToCoordinator.Reply done(Stamp stamp) {
    return new ToCoordinator.Done(new ToCoordinator.Receipt(stamp, 0, new int[] {0}, 1));
  }

  @Test
  void staleAndRepeatedRepliesAreDropped() {
    Rounds rounds = new Rounds(List.of(TestInbox.<ToHost>create().getRef()));
    rounds.send(0, new ToHost.Measure(NOW, 2));
    for (Stamp stale :
        List.of(new Stamp(2, 1, 2, 9), new Stamp(3, 0, 2, 9), new Stamp(3, 1, 1, 8))) {
      assertThat(rounds.take(done(stale))).isFalse();
    }
    assertThat(rounds.isComplete()).isFalse();
    assertThat(rounds.take(done(NOW))).isTrue();
    assertThat(rounds.take(done(NOW))).isFalse();
    assertThat(rounds.isComplete()).isTrue();
    assertThat(rounds.parcels(0)).isEqualTo(1);
  }

  @Test
  void theEndOfTheRunWaitsForAReportWhoseFieldsAreLate() {
    List<Event> events = new ArrayList<>();
    var collector =
        BehaviorTestKit.create(
            Collector.create(List.of(Optional.empty(), Optional.empty()), events::add));
    collector.run(new ToCollector.ReportFields(NOW, 0, Map.of("a", new double[1])));
    collector.run(new ToCollector.ReportDue(NOW, 0, 1));
    collector.run(
        new ToCollector.Finished(
            NOW, new RunResult(Optional.empty(), 1, 0, 1, 0, List.of()), false));
    assertThat(events).isEmpty();
    collector.run(new ToCollector.ReportFields(NOW, 1, Map.of("b", new double[1])));
    assertThat(events).hasExactlyElementsOfTypes(Event.Reported.class, Event.Finished.class);
    assertThat(((Event.Reported) events.get(0)).report().fields()).containsOnlyKeys("a", "b");
  }
}
