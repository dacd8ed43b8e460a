package org.wellspring.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.simulation.Field;
import org.wellspring.simulation.ScenarioBuilder;
import org.wellspring.simulation.Simulation;
import org.wellspring.simulation.Units;
import org.wellspring.testing.DeckRun;
import org.wellspring.testing.Invocation;
import org.wellspring.testing.SummaryTable;

class TracerSchemesTest {
  /** Uneven cells and rock, a hole, a front of water, open sides and wells that change. */
  private static final String FLOOD =
      """
      format: 1
      grid: {kind: cartesian, cells: [12, 8, 1], size: [240 m, 160 m, 5 m], growth: [1.1, 0.9, 1]}
      rock:
        porosity: {file: porosity.txt}
        permeability: {lognormal: {median: 200 mD, sigma: 1, correlation: 50 m, seed: 2}}
        compressibility: 1e-4 1/bar
      fluid:
        water: {density: 1000 kg/m3, viscosity: 1 cP, compressibility: 4e-5 1/bar}
        oil: {density: 800 kg/m3, viscosity: 3 cP, compressibility: 2e-4 1/bar}
      curves: {kind: corey, connate-water: 0.2, residual-oil: 0.2}
      initial: {pressure: 200 bar}
      boundaries:
        south: {side: y-min, pressure: 200 bar}
      wells:
        I: {type: injector, cell: [2, 6], water-rate: 60 m3/day}
        P: {type: producer, cell: [11, 5], bhp: 185 bar}
      schedule:
        - {duration: 200 day, reports: 2}
        - {duration: 100 day, wells: {I: {status: shut}}}
      """;

  @TempDir Path folder;

  private Path flood(String tracer) throws IOException {
    Files.writeString(
        folder.resolve("porosity.txt"),
        IntStream.range(0, 96)
            .mapToObj(at -> at == 41 || at == 53 || at == 4 ? "0" : "0." + (12 + 7 * at % 15))
            .collect(Collectors.joining(" ")));
    return Files.writeString(
        folder.resolve("case.yaml"),
        FLOOD + "participants: [{kind: tracer, name: dye, " + tracer + "}]\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "scheme: ellam",
        "scheme: ellam, carrier: oil, courant: 50",
        "scheme: ellam, tracking-substeps: 4, gauss-points: 2, retardation: 2",
        "scheme: upwind, retardation: 2"
      })
  void aUniformTracerStaysSo(String options) throws IOException {
    String uniform =
        "initial: 1 kg/m3, boundary: 1 kg/m3, injected: {I: 1 kg/m3}, longitudinal-dispersivity: 2 m, ";
    try (Simulation flood = Simulation.load(flood(uniform + options))) {
      flood.run();
      assertThat(Arrays.stream(flood.field("dye-concentration").values()).filter(Double::isFinite))
          .hasSize(93)
          .allSatisfy(c -> assertThat(c).isCloseTo(1, within(1e-5)));
      assertThat(flood.summary("dye-produced")).isGreaterThan(1000);
      assertThat(flood.summary("dye-balance-error")).isLessThan(1e-12);
    }
  }

  /** The flow is diagonal, and a plume's covariance grows by 2 D t beyond the scheme's own. */
  @ParameterizedTest
  @ValueSource(strings = {"ellam", "upwind"})
  void aPlumeSpreadsByTheFullTensor(String scheme) {
    ScenarioBuilder scenario =
        Simulation.builder("oblique")
            .cartesianGrid(36, 36, 1, 36, 36, 1)
            .rock(0.25, 1e-12)
            .water(1000, 1e-3, 0)
            .initialPressure(1e7)
            .period(Duration.ofDays(5), 5);
    for (String side : List.of("x-min", "y-min", "x-max")) {
      String flux = side.endsWith("min") ? "0.25 m/day" : "-0.25 m/day";
      scenario.set("boundaries." + side, Map.of("side", side, "flux", flux));
    }
    double gradient = 0.25 / Units.DAY * 1e-3 / 1e-12;
    List<String> pressures =
        IntStream.range(0, 36).mapToObj(at -> (1e7 - gradient * at) + " Pa").toList();
    scenario.set("boundaries.y-max", Map.of("side", "y-max", "pressures", pressures));
    Map<String, Object> tracer = new HashMap<>(Map.of("scheme", scheme, "plume", "1 kg/m3"));
    for (String axis : List.of("x", "y")) {
      tracer.putAll(Map.of("plume-" + axis + "-min", "11 m", "plume-" + axis + "-max", "15 m"));
    }
    scenario.participant("tracer", "plain", tracer);
    tracer.putAll(Map.of("longitudinal-dispersivity", "0.5 m", "transverse-dispersivity", "0.1 m"));
    try (Simulation flow = scenario.participant("tracer", "dye", tracer).build()) {
      flow.run();
      for (int sign : new int[] {1, -1}) {
        double grown =
            variance(flow.field("dye-concentration"), sign)
                - variance(flow.field("plain-concentration"), sign);
        assertThat(grown)
            .isCloseTo(2 * (sign > 0 ? 0.5 : 0.1) * 5 * Math.sqrt(2), withinPercentage(2));
      }
    }
  }

  /** Along a diagonal, about the point that the plume's centre should have reached. */
  private static double variance(Field concentration, int sign) {
    double sum = 0;
    for (int i = 1; i <= 36; i++) {
      for (int j = 1; j <= 36; j++) {
        double offset = (i - 18.5) + sign * (j - 18.5);
        sum += concentration.at(i, j, 1) * offset * offset / 2;
      }
    }
    return sum / 16;
  }

  @Test
  void theRunsMassErrorCoversTheTracers() throws IOException {
    Path file = flood("scheme: ellam, injected: {I: 1 kg/m3}, half-life: 90 day");
    DeckRun run = DeckRun.of(file, folder.resolve("out")).completed();
    SummaryTable dye = run.summary();
    assertThat(dye.last("dye-in-place") + dye.last("dye-produced") + dye.last("dye-decayed"))
        .isCloseTo(dye.last("FWIT"), withinPercentage(1e-5));
    assertThat(run.json().number("massBalanceError"))
        .isGreaterThan(0.999 * Arrays.stream(dye.column("dye-balance-error")).max().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "gauss-points: 3|'gauss-points' is not an option of the scheme upwind",
        "scheme: ellam, tolerance: 0.01|choose the scheme upwind",
        "plume-top: 3 m|'plume-top' needs a concentration",
        "plume: 1 kg/m3, plume-x-min: 9 m, plume-x-max: 2 m|must be above 'plume-x-min'",
        "plume: 1 kg/m3, plume-y-min: 900 m|holds no active cell",
        "retardation: 0.5|at least 1"
      })
  void mistakesAreRefused(String tracer, String cause) throws IOException {
    Invocation check = Invocation.of("check", flood(tracer));
    assertThat(check.out() + check.err()).contains("case.yaml:20", cause);
    assertThat(check.exitCode()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "kind: cartesian, cells: [3, 3, 3], size: [9 m, 9 m, 9 m]|along one or two axes",
        "kind: radial, rings: 5, inner-radius: 1 m, outer-radius: 9 m, thickness: 1 m|a Cartesian grid"
      })
  void ellamNamesTheSchemesThatFitOtherGrids(String grid, String cause) throws IOException {
    String yaml =
        """
        format: 1
        grid: {%s}
        rock: {porosity: 0.2, permeability: 1 D}
        fluid: {water: {density: 1000 kg/m3, viscosity: 1 cP, compressibility: 4e-5 1/bar}}
        initial: {pressure: 9 bar}
        schedule: [{duration: 1 day}]
        participants: [{kind: tracer, scheme: ellam}]
        """
            .formatted(grid);
    Invocation check = Invocation.of("check", Files.writeString(folder.resolve("case.yaml"), yaml));
    assertThat(check.out() + check.err()).contains(cause, "the schemes that fit are: upwind");
  }
}
