package org.wellspring.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.exhibit.Variable;
import org.wellspring.run.CaseRun;
import org.wellspring.run.Cases;
import org.wellspring.run.Ending;
import org.wellspring.run.Example;
import org.wellspring.run.InMemory;
import org.wellspring.scenario.Reading;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Standalone;
import org.wellspring.study.ReservoirMesh;
import org.wellspring.study.compare.Entrant;
import org.wellspring.study.compare.SchemeComparison;
import org.wellspring.testing.Invocation;
import org.wellspring.yaml.ScenarioReader;

/** The study that compares schemes, as a user runs it. */
class CompareTest {
  private static final String LINE =
      """
      format: 1
      grid: {kind: cartesian, cells: [30, 1, 1], size: [300 m, 10 m, 10 m]}
      rock: {porosity: 0.2, permeability: 2000 mD}
      fluid:
        water: {density: 1000 kg/m3, viscosity: 1 cP, compressibility: 1e-6 1/bar}
        oil: {density: 800 kg/m3, viscosity: 3 cP, compressibility: 1e-6 1/bar}
      curves: {kind: corey}
      initial: {pressure: 200 bar}
      wells:
        I: {type: injector, cell: [1, 1], water-rate: 60 m3/day}
        P: {type: producer, cell: [30, 1], bhp: 200 bar}
      schedule: [{duration: 80 day, reports: 20}]
      """;
  private static final String DYE =
      "participants: [{kind: tracer, name: dye, injected: {I: 1 kg/m3}}]\n";

  @TempDir Path scratch;

  private Path run(String name, String yaml) throws IOException {
    Path out = scratch.resolve(name);
    Invocation result =
        Invocation.of(
            "run",
            Files.writeString(scratch.resolve(name + ".yaml"), yaml),
            "-o",
            out,
            "--threads",
            1);
    assertThat(result.exitCode()).as(result.err()).isZero();
    return out;
  }

  private static List<String> column(Path results, String name) throws IOException {
    List<String> lines = Files.readAllLines(results.resolve("summary.csv"));
    int at = List.of(lines.get(0).split(",", -1)).indexOf(name);
    assertThat(at).as("%s in %s", name, lines.get(0)).isNotNegative();
    return lines.stream().skip(1).map(line -> line.split(",", -1)[at]).toList();
  }

  @Test
  void aSchemesColumnsAreThoseOfItsOwnRun() throws IOException {
    String common =
        LINE
            + DYE
            + """
            coupling: {fixed-step: 2 day}
            observations: {MID: {cell: [15, 1, 1]}}
            output: {units: field, summary: [FWCT, "WBHP:I"], vtk: true, fields-every: 10}
            """;
    Path alone = run("alone", common + "transport: {scheme: flcelm-r, alpha: 2}");
    Path study =
        run(
            "study",
            common
                + "study: {kind: compare, schemes: [upwind, {scheme: flcelm-r, alpha: 2, label: sharp}]}");
    assertThat(column(study, "OIL_TOTAL:sharp")).isEqualTo(column(alone, "FOPT"));
    assertThat(column(study, "WATER_CUT:sharp"))
        .isEqualTo(column(alone, "FWCT"))
        .isNotEqualTo(column(study, "WATER_CUT:upwind"));
    for (String name : List.of("WBHP:I", "BSWAT:MID", "dye-concentration:P")) {
      assertThat(column(study, name + ":sharp")).isEqualTo(column(alone, name));
    }
    assertThat(study.resolve("summary.csv")).content().doesNotContain("WBHP:P");
    assertThat(study.resolve("figures.csv")).content().contains("sharp,Steps,40,");
    assertThat(Files.readAllLines(study.resolve("charts/profile-swat.csv")))
        .hasSize(1 + 2 * 2 * 30);
    assertThat(study.resolve("vtk/map-fronts-0001.vtu")).exists();
  }

  @Test
  void theSharperSchemeBreaksThroughNearerTheExactTime() {
    InMemory run =
        InMemory.run(
            LINE
                + "study: {kind: compare, schemes: [upwind, {scheme: upwind, steps: explicit}, flcelm-r]}");
    double exact = 100 * 86_400 / 1.5;
    assertThat(run.figure("upwind", "Breakthrough"))
        .isLessThan(run.figure("upwind explicit", "Breakthrough"));
    assertThat(run.figure("flcelm-r", "Breakthrough"))
        .isBetween(run.figure("upwind explicit", "Breakthrough"), exact);
    double[] cut = run.column("WATER_CUT:flcelm-r");
    int dry = (int) Arrays.stream(cut).filter(value -> value < 0.01).count();
    assertThat(run.figure("flcelm-r", "Breakthrough"))
        .isStrictlyBetween(run.times()[dry - 1], run.times()[dry]);
    assertThat(run.chart("profile-swat").curves().get(2).x()).hasSize(30).endsWith(290);
  }

  @Test
  void aDeckWithGasKeepsItsDatesAndShowsBothFronts() throws IOException {
    Path deck = Example.GAS_INJECTION.copyTo(scratch);
    String yaml =
        "format: 1\ndeck: '%s'\nstudy: {kind: compare, schemes: [upwind]}".formatted(deck);
    Standalone study = (Standalone) ScenarioReader.parse(yaml, "gas").found().orElseThrow();
    Scenario model = Cases.read(deck).scenario().orElseThrow();
    assertThat(study.start()).isEqualTo(model.start());
    assertThat(((SchemeComparison) study.model()).front().fields())
        .extracting(Variable::name)
        .containsExactly("SWAT", "SGAS");
    assertThat(study.model().columns()).hasSize(3);
    assertThat(new ReservoirMesh(model).waterMap("water", "", model.initial()).mesh().cellCount())
        .isEqualTo(model.reservoir().grid().cellCount());
  }

  @Test
  void aTracersSchemesAreComparedOnOneFlow() {
    String aquifer =
        """
        format: 1
        grid: {kind: cartesian, cells: [50, 1, 1], size: [100 m, 1 m, 1 m]}
        rock: {porosity: 0.25, permeability: 5000 mD}
        fluid: {water: {density: 1000 kg/m3, viscosity: 1 cP, compressibility: 1e-6 1/bar}}
        initial: {pressure: 10 bar}
        boundaries:
          in: {side: x-min, flux: 0.25 m/day}
          out: {side: x-max, pressure: 10 bar}
        schedule: [{duration: 120 day, reports: 30}]
        participants: [{kind: tracer, name: dye, boundary: 2 kg/m3, longitudinal-dispersivity: 0.5 m}]
        study: {kind: compare, tracer: dye, schemes: [{scheme: upwind, tolerance: 0.1}, ellam]}
        """;
    InMemory run = InMemory.run(aquifer);
    // Ogata and Banks: 1 % arrives when 100 m - v t = 2.326 sqrt(2 D t).
    double exact = 79.3 * 86_400;
    assertThat(run.figure("ellam", "Breakthrough")).isCloseTo(exact, withinPercentage(4));
    assertThat(run.figure("upwind", "Breakthrough")).isLessThan(0.9 * exact);
    assertThat(run.field("fronts", "CONCENTRATION:ellam")[0]).isCloseTo(2, withinPercentage(1));
    assertThat(
            ScenarioReader.parse(
                    aquifer.replace("scheme: upwind", "scheme: ellam, label: e"), "case")
                .problems())
        .singleElement()
        .asString()
        .contains("ellam has no option 'tolerance'");
    assertThat(
            ScenarioReader.parse(aquifer.replace("name: dye", "name: dye, scheme: ellam"), "case")
                .problems())
        .singleElement()
        .asString()
        .contains("chooses this tracer's scheme itself");
  }

  @Test
  void anotherStudyRefusesWhatItWouldNotReport() {
    String yaml =
        LINE
            + DYE
            + "output: {summary: [FWCT]}\ntransport: {scheme: upwind}\nstudy: {kind: fingering}";
    assertThat(ScenarioReader.parse(yaml, "case").problems())
        .filteredOn(problem -> problem.cause().contains("would ignore this"))
        .extracting(problem -> problem.origin().keyword())
        .containsExactly("participants[1]", "output.summary");
  }

  /** No step of the first scheme can meet its tolerance. */
  @Test
  void aSchemeThatFailsDoesNotStopTheRest() throws IOException {
    String yaml =
        LINE.replace("{duration: 80 day, reports: 20}", "{duration: 80 day}")
            + "study: {kind: compare, schemes: [{scheme: upwind, label: doomed}, flcelm]}";
    Standalone read = (Standalone) ScenarioReader.parse(yaml, "case").found().orElseThrow();
    SchemeComparison both = (SchemeComparison) read.model();
    Scenario first = both.entrants().get(0).scenario();
    Scenario doomed = first.copy().coupling(first.coupling().withTolerance(1e-300, 1)).build();
    SchemeComparison study =
        new SchemeComparison(
            List.of(Entrant.of("doomed", doomed), both.entrants().get(1)),
            both.front(),
            both.transect(),
            0.01,
            1);
    Path out = scratch.resolve("out");
    Ending ending =
        CaseRun.run(
            new Standalone("case", "", study, List.of(), read.coupling(), read.units(), true),
            out,
            1);
    assertThat(ending.record().result().failure().orElseThrow())
        .startsWith("the scheme doomed failed: ");
    assertThat(Double.parseDouble(column(out, "WATER_CUT:flcelm").get(0))).isGreaterThan(0.5);
    assertThat(out.resolve("figures.csv"))
        .content()
        .containsPattern("doomed,Oil produced,.*failed");
    assertThat(out.resolve("report.html")).exists();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          [upwind, flcelmr]                           |                             | flcelm-r
          [upwind, upwind]                            |                             | two schemes are labelled 'upwind'
          [{scheme: upwind, label: 'a:b'}]            |                             | column's name
          [{label: a}]                                |                             | 'scheme' is missing
          []                                          |                             | length is 0
          [{scheme: upwind, alpha: 2}]                |                             | upwind has no option 'alpha'
          [{scheme: flcelm-r, alpha: 3}]              |                             | at most 2
          [upwind]                                    | transport: {scheme: upwind} | chooses the transport itself
          [ellam]                                     |                             | is a scheme for tracers
          [upwind], tracer: ink                       |                             | there is no tracer ink
          [upwind], profile: {from: [1,1,1], to: [31,1,1]} |                        | outside the grid
          """)
  void badInputIsRefusedBeforeAnythingRuns(String schemes, String beside, String message) {
    String yaml =
        LINE + "study: {kind: compare, schemes: " + schemes + "}\n" + Objects.toString(beside, "");
    Reading reading = ScenarioReader.parse(yaml, "case");
    assertThat(reading.found()).isEmpty();
    assertThat(reading.problems())
        .singleElement()
        .asString()
        .contains(message)
        .containsPattern("case:1[34]");
  }
}
