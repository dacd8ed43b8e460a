package org.wellspring.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.participant.Parameter;
import org.wellspring.participant.Parameters;
import org.wellspring.participant.Participant;
import org.wellspring.participant.ParticipantFactory;
import org.wellspring.participant.Setup;
import org.wellspring.participant.Workers;
import org.wellspring.physics.exchange.StandardLaw;
import org.wellspring.plugins.Factories;
import org.wellspring.plugins.FactorySite;
import org.wellspring.reservoir.TransferLaw;
import org.wellspring.reservoir.TransferLawFactory;
import org.wellspring.run.Cases;
import org.wellspring.wiring.Plans;

/** Plug-ins and tracers, built from messages by a node that has loaded the jars for itself. */
class PluginBlueprintTest {
  private static final String SCHEDULE = "TSTEP\n 1 4 /";
  private static final String HEAT =
      "participants:\n  - {kind: heat, initial: 360 K, injected: {INJ: 290 K}, substeps: 2}\n";
  private static final String GAUGE =
      """
      import java.util.*;
      import org.wellspring.participant.*;

      public class Gauge implements ParticipantFactory {
        public String kind() { return "gauge"; }

        public Participant create(Setup setup) {
          return new Participant() {
            public List<Port> ports() {
              return List.of(new Port.Input("pressure", "Pa", 2), new Port.Output("rise", "Pa", 2));
            }

            public Optional<Boxes> boxes(String port) {
              double[] centres = {3, 0.5, 1000.5, 9, 0.5, 1000.5};
              return Optional.of(new Boxes(centres, new double[] {6, 1, 1, 6, 1, 1}));
            }

            public Outcome solve(Step step, Inputs in, Outputs out) {
              double start = setup.initial("pressure")[0];
              out.put("rise", Arrays.stream(in.get("pressure")).map(p -> p - start).toArray());
              return Outcome.solved();
            }

            public void accept(Step step) {}
            public Snapshot snapshot() { return new Snapshot(Map.of()); }
            public void restore(Snapshot snapshot) {}
          };
        }
      }
      """;

  @TempDir static Path folder;
  private static Factories driver;
  private static Factories worker;

  @BeforeAll
  static void build() throws IOException {
    List<Path> jars =
        List.of(
            Jars.ofProject(Path.of("plugins/heat"), folder),
            Jars.of(folder, "Gauge", GAUGE),
            TransferLawTest.jar(folder, TransferLawTest.block("java")));
    driver = Factories.builtIn().withJars(jars);
    worker = Factories.builtIn().withJars(jars);
  }

  private static Supplier<Plan> plans(Path file, Factories factories, int subdomains) {
    var reading = Cases.read(file, factories);
    assertThat(reading.scenario()).as("%s", reading.problems()).isPresent();
    return () -> Plans.of(reading.scenario().orElseThrow(), Workers.SERIAL, subdomains);
  }

  private static Path core(String yaml) throws IOException {
    return Core.scenario(folder, 12, 1, 0.5, SCHEDULE, yaml);
  }

  private static Path coated() throws IOException {
    return Jars.write(
        folder.resolve("coated.yaml"),
        TransferLawTest.block("yaml") + "transfer: {law: coated, skin: 3}");
  }

  private static List<String> needs(Plan plan) {
    return plan.members().stream()
        .flatMap(member -> member.blueprint().stream())
        .flatMap(blueprint -> blueprint.plugins().stream())
        .distinct()
        .toList();
  }

  private static void check(Path file, int subdomains, String... needs) {
    Supplier<Plan> plans = plans(file, driver, subdomains);
    assertThat(Rebuilt.stayingKinds(plans.get())).containsExactly("well");
    assertThat(needs(plans.get())).containsExactly(needs);
    assertThat(FactorySite.offers(worker)).containsAll(List.of(needs));
    Rebuilt.assertSameReports(plans, worker);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void participantsKeepTheirSubstepsAndMappings(int subdomains) throws IOException {
    String others =
        """
          - {kind: gauge, substeps: 3, mappings: {pressure: consistent, rise: consistent}}
          - {kind: tracer, injected: {INJ: 1 kg/m3}, until: {INJ: 2 day}}
        """;
    check(
        core(HEAT + others),
        subdomains,
        "participant kind 'heat'",
        "participant kind 'gauge'",
        "participant kind 'tracer'");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aTransferLawComesFromTheWorkersJar(int subdomains) throws IOException {
    check(coated(), subdomains, "transfer law 'coated'");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aDecksTracerNeedsNoPlugin(int subdomains) throws IOException {
    Core.scenario(folder, 12, 1, 0.5, "WTRACER\n INJ SEA 1 /\n/\n" + SCHEDULE, "");
    Path deck = folder.resolve("CORE.DATA");
    Jars.write(
        deck,
        Files.readString(deck)
            .replace("SOLUTION\n", "TRACER\n SEA WAT /\n/\nSOLUTION\nTBLKFSEA\n 6*0 6*0.5 /\n")
            .replace("SCHEDULE\n", "SUMMARY\nFTPRSEA\nSCHEDULE\n"));
    assertThat(plans(deck, driver, subdomains).get().members())
        .extracting(Member::kind)
        .contains("tracer");
    check(deck, subdomains);
  }

  @Test
  void aNodeWithoutThePluginNamesIt() throws IOException {
    Plan plan = plans(core(HEAT), driver, 1).get();
    assertThat(FactorySite.offers(Factories.builtIn())).doesNotContainAnyElementsOf(needs(plan));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Rebuilt.of(plan, Factories.builtIn()))
        .withMessageContainingAll("participant kind 'heat'", "--plugin");
  }

  @Test
  void whatAProgramMakesForItselfStaysWithIt() throws IOException {
    ParticipantFactory gauge = driver.find("gauge").orElseThrow();
    ParticipantFactory own =
        new ParticipantFactory() {
          @Override
          public String kind() {
            return "own";
          }

          @Override
          public Participant create(Setup setup) {
            return gauge.create(setup);
          }
        };
    Path file = core("participants: [{kind: own, mappings: {pressure: consistent}}]");
    assertThat(Rebuilt.stayingKinds(plans(file, Factories.builtIn().with(own), 3).get()))
        .containsExactlyInAnyOrder("well", "own");

    TransferLawFactory law =
        new TransferLawFactory() {
          @Override
          public String name() {
            return "coated";
          }

          @Override
          public List<Parameter> parameters() {
            return List.of(Parameter.quantity("skin", "1", "Unused."));
          }

          @Override
          public TransferLaw create(Parameters parameters) {
            return new StandardLaw().create(parameters);
          }
        };
    assertThat(plans(coated(), Factories.builtIn().withLaw(law), 3).get().members())
        .allMatch(member -> member.blueprint().isEmpty());
  }
}
