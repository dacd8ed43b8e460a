package org.wellspring.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wellspring.actors.ActorRuntime;
import org.wellspring.coupling.plan.Attempt;
import org.wellspring.coupling.plan.Checkpoint;
import org.wellspring.coupling.plan.Checkpoints;
import org.wellspring.coupling.plan.Report;
import org.wellspring.coupling.plan.RunListener;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.participant.Workers;
import org.wellspring.plugins.Factories;
import org.wellspring.run.Cases;
import org.wellspring.run.Example;
import org.wellspring.scenario.Case;
import org.wellspring.scenario.Reading;
import org.wellspring.scenario.Standalone;
import org.wellspring.standalone.Study;
import org.wellspring.wiring.Plans;

/**
 * Runs each case as a relay, in which fresh participants take over at checkpoints, and demands the
 * bits of an unbroken run. With {@code -DallSnapshots}: every example and deck, in more legs.
 */
class SnapshotsTest {
  private static final boolean ALL = System.getProperty("allSnapshots") != null;
  private static final Path RESOURCES = Path.of("src/test/resources");
  private static final int LEGS = ALL ? 30 : 8;
  private static final ActorRuntime RUNTIME = ActorRuntime.start(1);

  @TempDir Path folder;

  /** Ends a leg of the relay. */
  private static final class HandOver extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** Notes all that it hears, and ends a leg at the first checkpoint after so many attempts. */
  private static final class Relay implements RunListener, Checkpoints {
    final List<Attempt> attempts = new ArrayList<>();
    final List<Report> reports = new ArrayList<>();
    final List<Double> handOvers = new ArrayList<>();
    private final int leg;
    private int legStart;
    private Optional<Checkpoint> latest = Optional.empty();

    Relay(int leg) {
      this.leg = leg;
    }

    RunResult run(Case subject, int subdomains) {
      while (true) {
        try {
          return RUNTIME.run(() -> Plans.of(subject, Workers.SERIAL, subdomains), this, this);
        } catch (HandOver expected) {
          legStart = attempts.size();
        }
      }
    }

    @Override
    public void onAttempt(Attempt attempt) {
      attempts.add(attempt);
    }

    @Override
    public void onReport(Report report) {
      reports.add(report);
    }

    @Override
    public void onRecovery(String message) {
      throw new AssertionError(message);
    }

    @Override
    public boolean isDue() {
      return attempts.size() - legStart >= leg;
    }

    @Override
    public void save(Checkpoint checkpoint) {
      latest = Optional.of(checkpoint);
      handOvers.add(checkpoint.time());
      throw new HandOver();
    }

    @Override
    public Optional<Checkpoint> latest() {
      return latest;
    }
  }

  @AfterAll
  static void closeRuntime() {
    RUNTIME.close();
  }

  static List<String> examples() {
    return ALL
        ? Example.labels()
        : List.of("river-bank", "flcelm-r", "second-order", "infiltration-column");
  }

  static List<Path> decks() throws IOException {
    if (!ALL) {
      return Stream.of("DISSOLVING", "DUALGAS", "ECONOMIC", "REINJECT", "SEGSTORE", "THP_DIES")
          .map(name -> RESOURCES.resolve("flow/" + name + ".DATA"))
          .toList();
    }
    try (Stream<Path> files = Files.walk(RESOURCES)) {
      return files.filter(file -> file.toString().matches(".*\\.(DATA|yaml)")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExampleContinues(String name) throws IOException {
    assertContinues(Example.named(name).orElseThrow().copyTo(folder), 1);
  }

  @ParameterizedTest
  @MethodSource("decks")
  void aDeckContinues(Path deck) {
    assertContinues(deck, 1);
  }

  static List<Path> dividedDecks() throws IOException {
    return ALL ? decks() : List.of(RESOURCES.resolve("flow/DUALFAULT.DATA"));
  }

  @ParameterizedTest
  @MethodSource("dividedDecks")
  void subdomainsContinue(Path deck) {
    assertContinues(deck, 3);
  }

  @Test
  void addedParticipantsContinue() throws IOException {
    String yaml =
        """
        participants:
          - {kind: heat, initial: 90 degC, injected: {INJ: 20 degC}, substeps: 2}
          - {kind: tracer, injected: {INJ: 1 kg/m3}}
          - {kind: tracer, name: fine, injected: {INJ: 1 kg/m3}, substeps: 3}
        """;
    assertContinues(
        Core.scenario(folder, 20, 1, 0.2, "TSTEP\n 12*3 /", yaml),
        1,
        Jars.ofProject(Path.of("plugins/heat"), folder));
  }

  private static void assertContinues(Path file, int subdomains, Path... jars) {
    Reading reading = Cases.read(file, Factories.builtIn().withJars(List.of(jars)));
    assertThat(reading.found()).as("%s", reading.problems()).isPresent();
    Case subject = reading.found().orElseThrow();
    assumeFalse(
        subject instanceof Standalone alone && alone.model() instanceof Study,
        "a study has no checkpoints");
    Relay whole = new Relay(Integer.MAX_VALUE);
    RunResult expected = whole.run(subject, subdomains);
    assertThat(expected.failure()).isEmpty();
    Relay relay = new Relay(whole.attempts.size() / LEGS);
    RunResult result = relay.run(subject, subdomains);

    assertThat(relay.handOvers).isNotEmpty();
    String where = file.getFileName() + ", handed over at " + relay.handOvers;
    for (int i = 0; i < Math.min(relay.attempts.size(), whole.attempts.size()); i++) {
      assertThat(relay.attempts.get(i)).as(where).isEqualTo(whole.attempts.get(i));
    }
    assertThat(result)
        .as(where)
        .usingRecursiveComparison()
        .ignoringFields("members")
        .isEqualTo(expected);
    assertThat(relay.reports).hasSameSizeAs(whole.reports);
    for (Report report : whole.reports) {
      Map<String, double[]> fields = relay.reports.get(report.period()).fields();
      assertThat(fields.keySet()).isEqualTo(report.fields().keySet());
      assertThat(
              fields.keySet().stream()
                  .filter(name -> !Arrays.equals(fields.get(name), report.field(name))))
          .as("fields that differ at %s s in %s", report.time(), where)
          .isEmpty();
    }
  }
}
