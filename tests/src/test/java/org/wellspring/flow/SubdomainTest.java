package org.wellspring.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.run.Cases;
import org.wellspring.scenario.Reading;
import org.wellspring.scenario.Scenario;
import org.wellspring.testing.Agreement;
import org.wellspring.testing.DeckRun;
import org.wellspring.testing.SummaryTable;

/** A divided reservoir gives the answer of the whole. */
class SubdomainTest {
  /** With equal steps and a tight coupling, only round-off and solver tolerances differ. */
  private static final String FLOOD =
      """
      format: 1
      grid: {kind: cartesian, cells: [4, 3, 2], size: [200 m, 150 m, 20 m], top: 2000 m}
      fluid:
        water: {density: 1000 kg/m3, viscosity: 0.5 cP, compressibility: 4e-5 1/bar}
        oil: {density: 800 kg/m3, viscosity: 3 cP, compressibility: 1e-4 1/bar}
      curves:
        kind: table
        water-saturation: [0.2, 0.5, 0.8]
        krw: [0, 0.2, 0.6]
        kro: [1, 0.3, 0]
        capillary-pressure: [0.5 bar, 0.1 bar, 0 bar]
      initial: {pressure: 200 bar, water-saturation: 0.45}
      coupling: {tolerance: 1e-7, max-iterations: 60, fixed-step: 20 day}
      wells:
        I: {type: injector, cell: [1, 1], water-rate: 60 m3/day, bhp: 500 bar}
        P: {type: producer, cell: [4, 3], bhp: 180 bar}
      participants: [{kind: tracer, name: dye, injected: {I: 1 kg/m3}}]
      schedule: [{duration: 60 day}]
      """;

  private static final Map<String, String> MODELS =
      Map.of(
          "plain",
          "rock: {porosity: 0.2, permeability: 100 mD}\n",
          "fractured",
          """
          rock: {porosity: 0.2, permeability: 1 mD}
          fractures: {porosity: 0.05, permeability: 500 mD, shape-factor: kazemi, block-size: {x: 30 m, y: 30 m, z: 30 m}}
          """,
          "multipoint",
          """
          rock: {porosity: 0.2, permeability: {principal: [300 mD, 60 mD, 30 mD], rotation: [10, 20, 30]}}
          pressure: {flux: mpfa-o}
          boundaries:
            south: {side: y-min, pressure: 201 bar}
            east: {side: x-max, rate: 20 m3/day}
          """);

  @TempDir Path folder;

  private Scenario scenario(String model) throws IOException {
    Reading reading =
        Cases.read(Files.writeString(folder.resolve("case.yaml"), FLOOD + MODELS.get(model)));
    return reading.scenario().orElseThrow(() -> new AssertionError(reading.problems()));
  }

  /** At 24 subdomains each has one cell or pair, and every well and boundary crosses some. */
  @ParameterizedTest
  @CsvSource({"plain, 2", "plain, 24", "fractured, 5", "multipoint, 3", "multipoint, 24"})
  void everyReportedFieldIsThatOfTheWhole(String model, int subdomains) throws IOException {
    Map<String, double[]> whole = Solution.of(scenario(model)).reports().get(0).fields();
    Map<String, double[]> fields =
        Solution.of(scenario(model), subdomains).reports().get(0).fields();
    assertThat(fields).containsKeys("pressure", "amounts", "water-flux", "dye-concentration");
    fields.forEach(
        (name, values) -> {
          double scale =
              Arrays.stream(whole.get(name))
                  .map(Math::abs)
                  .filter(Double::isFinite)
                  .max()
                  .orElse(0);
          assertThat(values).as(name).containsExactly(whole.get(name), within(1e-5 * scale + 1e-6));
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"DUALFAULT", "GASCAP", "SEGCROSS", "GROUPGUIDE"})
  void decksAgreeWithFlowAndConserveMass(String name) {
    Path decks = Path.of("src/test/resources/flow");
    DeckRun run =
        DeckRun.of(decks.resolve(name + ".DATA"), folder, "--subdomains", "3").completed();
    assertThat(Agreement.misses(SummaryTable.read(decks.resolve(name + ".csv")), run.summary()))
        .isEmpty();
    assertThat(run.json().number("massBalanceError")).isLessThan(1e-10);
    assertThat(run.json().objects("participants"))
        .filteredOn(member -> member.text("kind").equals("pressure"))
        .extracting(member -> member.text("name"))
        .containsExactly("pressure#1", "pressure#2", "pressure#3");
  }

  @Test
  void theNumberOfThreadsChangesNoByte() {
    Path deck = Path.of("src/test/resources/flow/CROSSFLOW.DATA");
    for (String threads : List.of("1", "3")) {
      DeckRun.of(deck, folder.resolve(threads), "--subdomains", "4", "--threads", threads)
          .completed();
    }
    assertThat(folder.resolve("1/summary.csv"))
        .hasSameBinaryContentAs(folder.resolve("3/summary.csv"));
  }

  @Test
  void whatCannotBeDividedIsRefusedBeforeAnythingIsWritten() throws IOException {
    scenario("fractured");
    Path out = folder.resolve("out");
    DeckRun tooMany = DeckRun.of(folder.resolve("case.yaml"), out, "--subdomains", "25");
    DeckRun soil = DeckRun.of(Path.of("infiltration-column"), out, "--subdomains", "2");
    DeckRun none = DeckRun.of(Path.of("waterflood"), out, "--subdomains", "0");
    assertThat(tooMany.err()).contains("too small for 25 subdomains", "at most 24");
    assertThat(soil.err()).contains("only a reservoir can be divided");
    assertThat(none.err()).contains("--subdomains must be from 1");
    assertThat(List.of(tooMany, soil, none)).extracting(DeckRun::exitCode).containsOnly(2);
    assertThat(out).doesNotExist();
  }
}
