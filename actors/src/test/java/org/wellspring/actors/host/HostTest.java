package org.wellspring.actors.host;

import static org.assertj.core.api.Assertions.assertThat;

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
import org.wellspring.coupling.fields.Parcel;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.wiring.Endpoint;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Port;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;

/** Feeds a host its messages in the orders that a network may choose. */
class HostTest {
  /** Answers with its input as the residual. */
  private static final class Echo implements Participant {
    @Override
    public List<Port> ports() {
      return List.of();
    }

    @Override
    public Outcome solve(Step step, Inputs in, Outputs out) {
      return new Outcome.Solved(in.get("x")[0], 0, "", 0);
    }

    @Override
    public void accept(Step step) {}

    @Override
    public Snapshot snapshot() {
      return new Snapshot(Map.of());
    }

    @Override
    public void restore(Snapshot snapshot) {}
  }

  private final TestInbox<ToCoordinator> coordinator = TestInbox.create();
  private final BehaviorTestKit<ToHost> host;

  HostTest() {
    var slots = List.of(new Endpoint.Slot("x", "source", null, null));
    var endpoint = new Endpoint(0, 1, List.of(), slots, List.of(), List.of());
    host =
        BehaviorTestKit.create(
            Host.create(
                new Member("echo", "toy", new Echo()),
                endpoint,
                new CallClock(0),
                new Letterboxes(1),
                null));
    host.run(
        new ToHost.Connect(
            coordinator.getRef(), TestInbox.<ToCollector>create().getRef(), List.of()));
    host.run(new ToHost.Begin(step(0, 0), Optional.empty()));
  }

  private static Step step(long index, int attempt) {
    return new Step(index, attempt, 0, 0, 0, 1, false, 1);
  }

  private void field(Step step, int round, double value) {
    host.run(
        new ToHost.Fields(
            Stamp.of(step, round), new Parcel(new int[] {0}, new double[][] {{value}})));
  }

  private List<Double> echoes() {
    return coordinator.getAllReceived().stream()
        .filter(ToCoordinator.Solved.class::isInstance)
        .map(reply -> ((Outcome.Solved) ((ToCoordinator.Solved) reply).outcome()).residual())
        .toList();
  }

  @Test
  void aSolveWaitsForAParcelThatItOvertook() {
    host.run(new ToHost.Solve(step(0, 0), 2, 1));
    assertThat(echoes()).isEmpty();
    field(step(0, 0), 1, 5);
    assertThat(echoes()).containsExactly(5.0);
  }

  @Test
  void aParcelFromTheSameStageWaitsForTheNext() {
    field(step(0, 0), 0, 5);
    field(step(0, 0), 1, 6);
    host.run(new ToHost.Solve(step(0, 0), 1, 1));
    host.run(new ToHost.Solve(step(0, 0), 2, 2));
    assertThat(echoes()).containsExactly(5.0, 6.0);
  }

  @Test
  void aParcelOfARejectedAttemptIsDropped() {
    host.run(new ToHost.Begin(step(0, 1), Optional.empty()));
    host.run(new ToHost.Solve(step(0, 1), 1, 1));
    field(step(0, 0), 0, 5);
    assertThat(echoes()).isEmpty();
    field(step(0, 1), 0, 6);
    assertThat(echoes()).containsExactly(6.0);
  }

  @Test
  void staleAndRepeatedCommandsAreDropped() {
    field(step(0, 1), 0, 6);
    host.run(new ToHost.Begin(step(0, 1), Optional.empty()));
    host.run(new ToHost.Solve(step(0, 0), 9, 0));
    host.run(new ToHost.Solve(step(0, 1), 1, 1));
    host.run(new ToHost.Solve(step(0, 1), 1, 1));
    assertThat(echoes()).containsExactly(6.0);
  }

  @Test
  void acceptanceWaitsForItsOwnParcelsAndNoLaterOne() {
    field(step(1, 0), 0, 8);
    host.run(
        new ToHost.Begin(
            step(1, 0), Optional.of(new ToHost.Accept(step(0, 0), 2, 1, false, false))));
    field(step(0, 0), 1, 7);
    host.run(new ToHost.Solve(step(1, 0), 1, 1));
    host.run(new ToHost.Begin(step(1, 1), Optional.empty()));
    host.run(new ToHost.Solve(step(1, 1), 1, 0));
    assertThat(echoes()).containsExactly(8.0, 7.0);
  }
}
