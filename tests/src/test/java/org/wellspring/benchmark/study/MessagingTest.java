package org.wellspring.benchmark.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.testing.SummaryTable;

class MessagingTest {
  @Test
  void fiveHundredWellsRunAsActorsAndMeetTheirGroupsTarget(@TempDir Path scratch)
      throws IOException {
    Messaging.Cost cost = Messaging.measure(new PatternFlood(25, 20, 1, true).writeTo(scratch), 2);

    assertThat(cost.wellActors()).isEqualTo(500);
    SummaryTable summary = SummaryTable.read(scratch.resolve("results/summary.csv"));
    assertThat(summary.last("FOPR") + summary.last("FWPR"))
        .isCloseTo(20_000, withinPercentage(0.1));
    assertThat(Files.readAllLines(scratch.resolve("results/well-profiles.csv")))
        .hasSize(1 + 5 * 500);
  }

  @Test
  void callsThatOverlapCountOnce() {
    Occupancy calls = new Occupancy();
    calls.enter(0);
    calls.enter(1_000_000_000L);
    calls.leave(2_000_000_000L);
    calls.leave(3_000_000_000L);
    calls.enter(7_000_000_000L);
    calls.leave(8_000_000_000L);
    assertThat(calls.seconds()).isCloseTo(4, withinPercentage(1e-9));
  }

  @Test
  void messagingIsWhatTheCallsLeaveUnexplained() {
    List<RunResult.MemberTime> members =
        List.of(
            new RunResult.MemberTime("pressure", "pressure", "local", 6),
            new RunResult.MemberTime("A", "well", "local", 1),
            new RunResult.MemberTime("B", "well", "local", 3));

    assertThat(
            new Messaging.Cost(new RunResult(Optional.empty(), 1, 0, 1, 1, members), 2, 1, 10)
                .messagingPercent())
        .isEqualTo(20);
  }
}
