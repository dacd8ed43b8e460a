package org.wellspring.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.run.Example;
import org.wellspring.testing.DeckRun;
import org.wellspring.testing.Invocation;
import org.wellspring.testing.SummaryTable;

/** The sample in tests/plugins/heat, built into a jar and run through the command. */
class HeatTest {
  private static final Path PROJECT = Path.of("plugins/heat");
  private static final String THERMOMETER =
      """
      import java.util.*;
      import org.wellspring.participant.*;
      public class Thermometer implements ParticipantFactory {
        public String kind() { return "thermometer"; }
        public List<Parameter> parameters() { return List.of(Parameter.integer("cell", "From 0.")); }
        public Participant create(Setup setup) {
          int[] cell = {setup.parameters().integer("cell")};
          return new Participant() {
            public List<Port> ports() {
              return List.of(
                  new Port.Sample("temperature", "K", setup.grid().cells(), 1, cell),
                  new Port.Output(setup.name(), "K", 1));
            }
            public Outcome solve(Step step, Inputs in, Outputs out) {
              out.put(setup.name(), in.get("temperature"));
              return Outcome.solved();
            }
            public void accept(Step step) {}
            public Snapshot snapshot() { return new Snapshot(Map.of()); }
            public void restore(Snapshot snapshot) {}
          };
        }
      }
      """;

  @TempDir static Path jars;
  private static String[] plugins;

  @TempDir Path folder;

  @BeforeAll
  static void build() throws IOException {
    plugins =
        new String[] {
          "--plugin", Jars.ofProject(PROJECT, jars).toString(),
          "--plugin", Jars.of(jars, "Thermometer", THERMOMETER).toString()
        };
  }

  @Test
  void heatIsCoupledToSubdomainsAsToTheWhole() throws IOException {
    Example.named("waterflood").orElseThrow().copyTo(folder);
    Path cold = Files.copy(PROJECT.resolve("cold.yaml"), folder.resolve("cold.yaml"));
    SummaryTable whole = run(cold);
    SummaryTable divided =
        DeckRun.of(cold, folder.resolve("divided"), plugins[0], plugins[1], "--subdomains", "3")
            .completed()
            .summary();
    for (String column : List.of("FOPT", "FWIT", "WBHP:INJ")) {
      assertThat(divided.last(column)).isCloseTo(whole.last(column), withinPercentage(0.2));
    }
  }

  private SummaryTable run(Path scenario) {
    return DeckRun.of(scenario, folder.resolve("out"), plugins).completed().summary();
  }

  private static String heat(int injected) {
    return "participants:\n  - {kind: heat, initial: 360 K, injected: {INJ: " + injected + " K}}\n";
  }

  @Test
  void theSampleUsesOnlyThePublicApi() throws IOException {
    try (Stream<Path> files = Files.walk(PROJECT.resolve("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(file)
            .content()
            .doesNotContainPattern("org\\.wellspring\\.(?!participant\\.|reservoir\\.)");
      }
    }
  }

  /** Advection and conduction along a half-line whose inlet takes a flux of heat. */
  private static double cooled(double x, double t, double speed, double diffusivity) {
    double width = 2 * Math.sqrt(diffusivity * t);
    double behind = (x - speed * t) / width;
    double time = speed * speed * t / diffusivity;
    double distance = speed * x / diffusivity;
    return Erf.erfc(behind) / 2
        + Math.sqrt(time / Math.PI) * Math.exp(-behind * behind)
        - (1 + distance + time) / 2 * Math.exp(distance) * Erf.erfc((x + speed * t) / width);
  }

  @Test
  void theThermalFrontIsTheAnalyticOne() throws IOException {
    double dx = 0.1;
    double rate = 0.02;
    int[] cells = IntStream.range(0, 12).map(at -> 30 * at).toArray();
    StringBuilder yaml = new StringBuilder("coupling: {max-step: 2 day}\n" + heat(300));
    for (int cell : cells) {
      yaml.append("  - {kind: thermometer, name: T" + cell + ", cell: " + cell + "}\n");
    }
    SummaryTable run =
        run(Core.scenario(folder, 600, dx, rate, "TSTEP\n 2*300 /", yaml.toString()));
    double capacity = Core.POROSITY * 4.2e6 + (1 - Core.POROSITY) * 2.2e6;
    double worst = 0;
    for (double days : run.column("TIME")) {
      for (int cell : cells) {
        double exact =
            cooled((cell + 0.5) * dx, days, rate * 4.2e6 / capacity, 2 * 86400 / capacity);
        worst = Math.max(worst, Math.abs((360 - run.at("T" + cell, days)) / 60 - exact));
      }
    }
    assertThat(worst).isLessThan(0.01);
    assertThat(run.last("heat-gained"))
        .isCloseTo(-60 * 4.2e6 * run.last("FWIT"), withinPercentage(0.01));
  }

  /** Once the whole core is at the injected temperature, injectivity follows the viscosity law. */
  @ParameterizedTest
  @ValueSource(ints = {290, 360, 400})
  void injectivityFollowsTheTemperature(int injected) throws IOException {
    Path scenario = Core.scenario(folder, 20, 1, 0.5, "TSTEP\n 0.1 9.9 9*10 /", heat(injected));
    SummaryTable cooled = run(scenario);
    SummaryTable plain = run(folder.resolve("CORE.DATA"));
    double ratio = (plain.last("WBHP:INJ") - 100) / (cooled.last("WBHP:INJ") - 100);
    assertThat(ratio)
        .isCloseTo(Math.exp(-1800 * (1.0 / injected - 1.0 / 360)), withinPercentage(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "aitken", "iqn-ils"})
  void aStartFromRestAndAShutInAreTakenInStride(String acceleration) throws IOException {
    String shut = "WELOPEN\n '*' SHUT /\n/\nTSTEP\n 10 /\n";
    String open = "WELOPEN\n '*' OPEN /\n/\nTSTEP\n 5 /\n";
    String yaml =
        "coupling: {acceleration: "
            + acceleration
            + ", tolerance: 1e-5, max-iterations: 30}\n"
            + heat(290);
    SummaryTable run = run(Core.scenario(folder, 40, 1, 0.5, shut + open + shut + open, yaml));
    double perStage = -70 * 4.2e6 * 0.5 * 5;
    assertThat(run.column("heat-gained"))
        .containsExactly(
            new double[] {0, perStage, perStage, 2 * perStage}, within(-1e-3 * perStage));
  }

  @Test
  void coldWaterTakesMorePressureInTheBundledFlood() throws IOException {
    Invocation.of("examples", "waterflood", folder);
    SummaryTable cold = run(Files.copy(PROJECT.resolve("cold.yaml"), folder.resolve("cold.yaml")));
    SummaryTable plain = run(folder.resolve("WATERFLOOD.DATA"));
    assertThat(injectivity(cold)).isLessThan(0.8 * injectivity(plain));
  }

  private static double injectivity(SummaryTable run) {
    return run.at("WWIR:INJ", 730) / (run.at("WBHP:INJ", 730) - run.at("FPR", 730));
  }
}
