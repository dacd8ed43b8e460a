package org.wellspring.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.checkpoint.CheckpointStore;
import org.wellspring.run.Cases;
import org.wellspring.run.Example;
import org.wellspring.scenario.Case;
import org.wellspring.simulation.Simulation;
import org.wellspring.testing.DeckRun;

/** Tracers on finite elements in whole runs. */
class ElementTracerTest {
  /** Uneven cells and pores, inactive cells, compressible liquids, a boundary, changing wells. */
  private static final String FLOOD =
      """
      format: 1
      grid: {kind: cartesian, cells: [6, 4, LAYERS], size: [120 m, 60 m, 6 m], growth: [1.2, 0.8, 1]}
      rock:
        porosity: {file: pores.txt}
        permeability: {lognormal: {median: 200 mD, sigma: 1, correlation: 30 m, seed: 3}}
        compressibility: 5e-5 1/bar
      fluid:
        water: {density: 1000 kg/m3, viscosity: 0.5 cP, compressibility: 4e-5 1/bar}
        oil: {density: 850 kg/m3, viscosity: 3 cP, compressibility: 1e-4 1/bar}
      curves: {kind: corey, connate-water: CONNATE, residual-oil: 0.2, water-exponent: 2, oil-exponent: 2}
      initial: {pressure: 200 bar, water-saturation: CONNATE}
      boundaries:
        south: {side: y-min, flux: 0.01 m/day}
      wells:
        I: {type: injector, cell: [1, 4], water-rate: 30 m3/day, bhp: 400 bar}
        P: {type: producer, cell: [6, 3], bhp: 180 bar}
      schedule:
        - {duration: 80 day, reports: 8}
        - {duration: 80 day, reports: 8, wells: {I: {water-rate: 60 m3/day}}}
      participants:
        - {kind: tracer, name: even, scheme: finite-element, initial: 1 kg/m3, boundary: 1 kg/m3,
           injected: {I: 1 kg/m3}, retardation: 1.5, diffusion: 1e-7 m2/s, OPTIONS}
        - {kind: tracer, name: slug, scheme: finite-element, injected: {I: 1 kg/m3}, until: {I: 35 day},
           longitudinal-dispersivity: 5 m, transverse-dispersivity: 1 m, half-life: 200 day, OPTIONS}
      """;

  @TempDir Path scratch;

  private Path flood(int layers, double connate, String options) throws IOException {
    String layer = ".2 .3 .1 .2 .25 .2  .15 .2 0 .3 .2 .1  .2 .1 .3 0 .2 .3  .25 .2 .2 .1 .3 0\n";
    Files.writeString(scratch.resolve("pores.txt"), layer.repeat(layers));
    return Files.writeString(
        scratch.resolve("flood.yaml"),
        FLOOD
            .replace("LAYERS", Integer.toString(layers))
            .replace("CONNATE", Double.toString(connate))
            .replace("OPTIONS", options));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 | 0.2 | elements: quadratic, inlet: fixed",
        "1 | 0.2 | mass: lumped, stepping: theta, theta: 0.7, step: 2 day",
        "1 | 0 | elements: linear",
        "2 | 0.2 | upwinding: none"
      })
  void inAWaterfloodMassBalancesAndAnEvenTracerStaysEven(int layers, double connate, String options)
      throws IOException {
    try (Simulation flood = Simulation.load(flood(layers, connate, options))) {
      flood.run();
      assertThat(flood.summary("slug-balance-error")).isLessThan(1e-10);
      assertThat(flood.summary("even-balance-error")).isLessThan(1e-10);
      assertThat(flood.summary("slug-produced")).isGreaterThan(0.1 * 35 * 30);
      assertThat(flood.summary("slug-decayed")).isGreaterThan(0.1 * 35 * 30);
      assertThat(Arrays.stream(flood.field("even-concentration").values()).filter(Double::isFinite))
          .hasSize(21 * layers)
          .allSatisfy(value -> assertThat(value).isCloseTo(1, within(1e-6)));
    }
  }

  @Test
  void theExamplesBluntTracerComesEarlierAndPeaksLower() {
    try (Simulation test = Simulation.example("element-tracer")) {
      test.step(Duration.ofDays(35));
      assertThat(test.summary("blunt-concentration:PUMP"))
          .isGreaterThan(3 * test.summary("sharp-concentration:PUMP"));
      test.step(Duration.ofDays(35));
      assertThat(test.summary("blunt-concentration:PUMP"))
          .isLessThan(0.8 * test.summary("sharp-concentration:PUMP"));
      double physical = test.summary("sharp-mean-physical-dispersion");
      assertThat(test.summary("blunt-mean-numerical-dispersion")).isGreaterThan(physical);
      assertThat(test.summary("sharp-mean-numerical-dispersion")).isLessThan(0.05 * physical);
    }
  }

  @Test
  void aRunResumesToTheSameFiles() throws IOException {
    Case subject = Cases.read(flood(1, 0.2, "elements: linear")).found().orElseThrow();
    Path broken = scratch.resolve("broken");
    Resumption.run(subject, scratch.resolve("whole"), Resumption.FRESH, attempt -> false);
    Resumption.run(subject, broken, Resumption.FRESH, Resumption.afterReport(subject, 12));
    assertThat(new CheckpointStore(broken).files()).isNotEmpty();

    Resumption.run(subject, broken, Resumption.AGAIN, attempt -> false);

    Resumption.assertSameFiles(broken, scratch.resolve("whole"));
  }

  @Test
  void aRadialGridIsRefusedWithTheSchemesThatFit() throws IOException {
    Path file = Example.PUMPING_TEST.copyTo(scratch);
    Files.writeString(
        file,
        "participants:\n  - {kind: tracer, scheme: finite-element}\n",
        StandardOpenOption.APPEND);

    DeckRun run = DeckRun.of(file, scratch.resolve("out"));

    assertThat(run.err()).containsPattern("yaml:\\d+: .*needs a Cartesian grid.*fit are: upwind");
    assertThat(run.exitCode()).isEqualTo(2);
  }
}
