package org.wellspring.plugin;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.participant.testkit.ParticipantContract;
import org.wellspring.participant.testkit.Recording;
import org.wellspring.run.Example;

/** Records a real run of every kind of participant, and replays it under the contract kit. */
class ContractTest {
  @TempDir static Path folder;
  private static final Map<String, ParticipantContract> CONTRACTS = new HashMap<>();
  private static Path heat;

  @BeforeAll
  static void record() throws IOException {
    heat = Jars.ofProject(Path.of("plugins/heat"), folder);
    Path scenario =
        Core.scenario(
            folder,
            20,
            1,
            0.2,
            "TSTEP\n 2*5 /",
            """
            coupling: {fixed-step: 2 day, tolerance: 1e-8, max-iterations: 40}
            participants:
              - {kind: heat, initial: 90 degC, injected: {INJ: 20 degC}}
              - {kind: tracer, injected: {INJ: 1 kg/m3}}
            """);
    Path deck = folder.resolve("CORE.DATA");
    Files.writeString(deck, Files.readString(deck).replace("SWAT\n 20*1", "SWAT\n 20*0.3"));
    CONTRACTS.putAll(contracts(scenario));
    Path fractured =
        Jars.write(
            folder.resolve("fractured.yaml"),
            """
    format: 1
    deck: '%s'
    coupling: {tolerance: 1e-8, max-iterations: 60}
    """
                .formatted(Path.of("src/test/resources/flow/DUALFAULT.DATA").toAbsolutePath()));
    CONTRACTS.put("exchange", contracts(fractured).get("exchange"));
  }

  private static Map<String, ParticipantContract> contracts(Path scenario) {
    Plan plan = Runs.plan(scenario, heat);
    Map<String, Recording> recordings = new HashMap<>();
    plan.members()
        .forEach(member -> recordings.put(member.name(), new Recording(member.participant())));
    Runs.reports(
        new Plan(
            plan.members().stream()
                .map(member -> member.withParticipant(recordings.get(member.name())))
                .toList(),
            plan.stages(),
            plan.followers(),
            plan.accelerated(),
            plan.periods(),
            plan.settings()));
    Map<String, ParticipantContract> contracts = new HashMap<>();
    recordings.forEach(
        (name, recording) ->
            contracts.put(
                name,
                new ParticipantContract(
                    () ->
                        Runs.plan(scenario, heat).members().stream()
                            .filter(member -> member.name().equals(name))
                            .findFirst()
                            .orElseThrow()
                            .participant(),
                    recording.script())));
    return contracts;
  }

  private static ParticipantContract contractOf(String name) {
    return CONTRACTS.get(name);
  }

  /**
   * A rejected attempt may rebuild the multigrid hierarchy, so pressure agrees only as closely as
   * it solves: to the run's tolerance in each cell, which a flux sums over the 20 of the row.
   */
  private static double toleranceOf(String name) {
    return name.equals("pressure") ? 20 * 1e-8 : 0;
  }

  @ParameterizedTest
  @ValueSource(strings = {"heat", "tracer"})
  void pluginsKeepIt(String name) {
    assertThatCode(contractOf(name)::check).doesNotThrowAnyException();
  }

  @ParameterizedTest
  @ValueSource(strings = {"pressure", "transport", "exchange", "INJ", "PROD"})
  void theFlowForgetsARejectedAttempt(String name) {
    assertThatCode(contractOf(name).within(toleranceOf(name))::checkRejection)
        .doesNotThrowAnyException();
  }

  @ParameterizedTest
  @ValueSource(strings = {"pressure", "transport", "exchange", "INJ", "PROD"})
  void theFlowContinuesFromASnapshot(String name) {
    assertThatCode(contractOf(name)::checkRestore).doesNotThrowAnyException();
  }

  @Test
  void randomChoiceTakesTheSameSamplesAgain() throws IOException {
    Path file = Example.RANDOM_CHOICE.copyTo(folder);
    Files.writeString(file, Files.readString(file).replace("288 day, reports: 12", "5 day"));
    assertThatCode(contracts(file).get("transport").within(0)::check).doesNotThrowAnyException();
  }

  /** These iterate on from where they stood, so a second solve moves them within the tolerance. */
  @ParameterizedTest
  @ValueSource(strings = {"pressure", "transport", "exchange", "INJ", "PROD"})
  void theFlowRepeatsAConvergedSolve(String name) {
    assertThatCode(contractOf(name).within(1e-6)::checkRepeatedSolve).doesNotThrowAnyException();
  }
}
