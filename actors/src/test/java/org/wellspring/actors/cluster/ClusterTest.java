package org.wellspring.actors.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.wellspring.actors.ActorRuntime;
import org.wellspring.actors.Placement;
import org.wellspring.coupling.plan.Blueprint;
import org.wellspring.coupling.plan.Checkpoint;
import org.wellspring.coupling.plan.Checkpoints;
import org.wellspring.coupling.plan.Report;
import org.wellspring.coupling.plan.RunListener;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.participant.Workers;

/** Workers and drivers in one JVM, which talk over loopback. */
@Timeout(300)
class ClusterTest {
  private static final Duration WAIT = Duration.ofSeconds(120);
  private static final int PERIODS = 24;

  private final ActorRuntime runtime = ActorRuntime.start(2);
  private final List<AutoCloseable> nodes = new ArrayList<>();

  private static final class Witness implements RunListener, Checkpoints {
    final List<String> reports = new ArrayList<>();
    final List<String> notices = new ArrayList<>();
    private final IntConsumer atReport;
    private Optional<Checkpoint> latest = Optional.empty();

    Witness(IntConsumer atReport) {
      this.atReport = atReport;
    }

    @Override
    public void onReport(Report report) {
      reports.add(Arrays.hashCode(report.field("x")) + " " + report.field("sum")[0]);
      atReport.accept(report.period());
    }

    @Override
    public void onRecovery(String message) {
      notices.add(message);
    }

    @Override
    public void onPlacement(String message) {
      notices.add(message);
    }

    @Override
    public boolean isDue() {
      return true;
    }

    @Override
    public void save(Checkpoint checkpoint) {
      latest = Optional.of(checkpoint);
    }

    @Override
    public Optional<Checkpoint> latest() {
      return latest;
    }
  }

  @AfterEach
  void stop() throws Exception {
    runtime.close();
    Collections.reverse(nodes);
    for (AutoCloseable node : nodes) {
      node.close();
    }
  }

  private static NodeSettings settings(String build, Worker... contacts) {
    return new NodeSettings(
        new NodeAddress("localhost", 0),
        Arrays.stream(contacts).map(Worker::address).toList(),
        Duration.ofSeconds(8),
        build,
        Security.none());
  }

  private Worker worker(String build, Worker... contacts) {
    Worker worker =
        Worker.start(
            settings(build, contacts),
            new Equipment(1, List.of("participant kind 'heat'"), Bare::new),
            notice -> {});
    nodes.add(worker);
    return worker;
  }

  private record Bare(Workers workers) implements Blueprint.Site {
    @Override
    public <T> T provider(Class<T> service, String name) {
      throw new IllegalArgumentException(name);
    }
  }

  private Driver driver(List<String> plugins, Worker... contacts) {
    Driver driver = Driver.start(settings("1", contacts), plugins);
    nodes.add(driver);
    return driver;
  }

  private RunResult run(Placement placement, String fault, Witness witness) {
    return runtime.run(() -> Ring.plan(PERIODS, fault, 1, 1, 1), placement, witness, witness);
  }

  @Test
  void largeArraysArriveWhileTheWorkersGoOneByOne() throws InterruptedException {
    Witness alone = new Witness(period -> {});
    run(Placement.LOCAL, "", alone);
    // Each has seeded a cluster of its own, so the driver must bring them together.
    Worker first = worker("1");
    Worker second = worker("1");
    Driver driver = driver(List.of("participant kind 'heat'"), first, second);
    driver.await(2, WAIT, notice -> {});
    Witness spread =
        new Witness(
            period -> {
              if (period == 6) {
                first.close();
              } else if (period == 15) {
                second.close();
              }
            });
    RunResult result = run(driver, "", spread);
    assertThat(result.failure()).isEmpty();
    assertThat(spread.reports).hasSize(PERIODS).isEqualTo(alone.reports);
    assertThat(String.join("\n", spread.notices))
        .containsSubsequence(
            "worker " + first.address() + " was stopped",
            "from the checkpoint at",
            "Running on " + second.address() + ".",
            "worker " + second.address() + " was stopped",
            "No worker is left");
    assertThat(result.traffic().orElseThrow().setupBytes())
        .isGreaterThan(6L * Double.BYTES * Ring.SIZE);
  }

  @Test
  void aWorkerOutlivesItsLackOfMemoryAndASecondDriverWaitsItsTurn() throws InterruptedException {
    Worker worker = worker("1");
    Driver first = driver(List.of(), worker);
    first.await(1, WAIT, notice -> {});
    for (String fault : List.of("build", "solve")) {
      assertThat(run(first, fault, new Witness(period -> {})).failure().orElseThrow())
          .contains("ran out of memory", "worker " + worker.address(), "-Xmx");
    }
    Driver second = driver(List.of(), worker);
    List<String> notices = new ArrayList<>();
    second.await(
        1,
        WAIT,
        notice -> {
          notices.add(notice);
          if (notice.contains("busy")) {
            first.close();
          }
        });
    assertThat(notices).anyMatch(notice -> notice.contains("busy with the run of 127.0.0.1:"));
    RunResult result = run(second, "", new Witness(period -> {}));
    assertThat(result.failure()).isEmpty();
    assertThat(result.members().get(0).node()).isEqualTo(worker.address().toString());
  }

  @Test
  void anotherBuildAndAMissingPluginAreRefusedByName() {
    Worker newer = worker("2");
    Worker bare = worker("1");
    Driver driver = driver(List.of("transfer law 'coated'"), newer, bare);
    assertThatThrownBy(() -> driver.await(2, WAIT, notice -> {}))
        .isInstanceOf(ClusterException.class)
        .hasMessageNotContaining("gave up")
        .hasMessageContainingAll(
            "worker " + newer.address() + " is version 2, and this is 1",
            "worker " + bare.address() + " lacks the transfer law 'coated'");
  }
}
