package org.wellspring.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.coupling.plan.Mapping;
import org.wellspring.coupling.plan.Period;
import org.wellspring.input.Problem;
import org.wellspring.participant.Parameter;
import org.wellspring.participant.Participant;
import org.wellspring.participant.ParticipantFactory;
import org.wellspring.participant.Setup;
import org.wellspring.plugins.Factories;
import org.wellspring.results.summary.Column;
import org.wellspring.results.summary.Selection;
import org.wellspring.run.Cases;
import org.wellspring.run.Example;
import org.wellspring.scenario.Extension;
import org.wellspring.scenario.Reading;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Si;
import org.wellspring.scenario.UnitSystem;

class ScenarioReaderTest {
  private static final String START = "format: 1\ndeck: WATERFLOOD.DATA\n";
  private static final Factories FACTORIES =
      Factories.builtIn()
          .with(
              new Declared(
                  "heat",
                  List.of(
                      Parameter.quantity("conductivity", "W/(m K)", "")
                          .positive()
                          .orElse("2 W/(m K)"),
                      Parameter.integer("cells", "").atLeast(1).orElse("4"),
                      Parameter.byWell("injected", "degC", ""))))
          .with(new Declared("odd", List.of(Parameter.quantity("size", "cubit", ""))));

  @TempDir Path directory;

  private record Declared(String kind, List<Parameter> parameters) implements ParticipantFactory {
    @Override
    public Participant create(Setup setup) {
      throw new IllegalArgumentException("the rock is too cold");
    }
  }

  @BeforeEach
  void copyTheDeck() throws IOException {
    Example.named("waterflood").orElseThrow().copyTo(directory);
  }

  private Path write(String text) throws IOException {
    return Files.writeString(directory.resolve("case.yaml"), text);
  }

  private Reading read(String text) throws IOException {
    return ScenarioReader.read(write(text), FACTORIES);
  }

  @Test
  void aBareScenarioIsItsDeck() throws IOException {
    Scenario deck = Cases.read(directory.resolve("WATERFLOOD.DATA")).scenario().orElseThrow();
    Scenario scenario = read(START).scenario().orElseThrow();
    assertThat(scenario.name()).isEqualTo("case");
    assertThat(scenario.coupling()).isEqualTo(deck.coupling());
    assertThat(scenario.periods()).isEqualTo(deck.periods());
    assertThat(scenario.output().vectors()).isEqualTo(deck.output().vectors());
    assertThat(scenario.output().restartPeriods()).isEqualTo(deck.output().restartPeriods());
  }

  @Test
  void everyBlockReachesTheScenario() throws IOException {
    Scenario scenario =
        read(START
                + """
        title: Cold water
        coupling:
          {scheme: implicit-parallel, acceleration: aitken, relaxation: 0.4, tolerance: 1e-4,
           max-iterations: 30, max-step: 1 week, first-step: 1 h, patience: 2 min}
        participants:
          - {kind: heat, substeps: 3, mappings: {pressure: consistent}, injected: {INJ: 68 degF}}
        output: {vtk: true, units: field, fields-every: 8, summary: [WWCT:NW, "BPR:2,1,2"]}
        """)
            .scenario()
            .orElseThrow();
    assertThat(scenario.title()).isEqualTo("Cold water");
    assertThat(scenario.coupling())
        .isEqualTo(
            CouplingSettings.DEFAULT
                .withScheme(CouplingSettings.Scheme.IMPLICIT_PARALLEL)
                .withAcceleration(CouplingSettings.Acceleration.AITKEN)
                .withRelaxation(0.4)
                .withTolerance(1e-4, 30)
                .withPatience(Duration.ofMinutes(2)));
    assertThat(scenario.periods()).extracting(Period::maxStep).containsOnly(7 * Si.DAY);
    assertThat(scenario.periods())
        .extracting(Period::firstStep)
        .startsWith(Si.HOUR, Double.POSITIVE_INFINITY);
    Extension heat = scenario.extensions().get(0);
    assertThat(heat.name()).isEqualTo("heat");
    assertThat(heat.substeps()).isEqualTo(3);
    assertThat(heat.mappings()).isEqualTo(Map.of("pressure", Mapping.CONSISTENT));
    assertThat(heat.parameters().number("conductivity")).isEqualTo(2);
    assertThat(heat.parameters().integer("cells")).isEqualTo(4);
    assertThat(heat.parameters().byWell("injected").get("INJ")).isCloseTo(20, within(1e-12));
    assertThat(scenario.units()).isEqualTo(UnitSystem.FIELD);
    assertThat(scenario.output().vtk()).isTrue();
    assertThat(scenario.output().restartPeriods()).containsExactly(7, 15);
    assertThat(new Selection(scenario).columns())
        .extracting(Column::name)
        .contains("WWCT:NW", "BPR:2,1,2");
  }

  @Test
  void mapsAndListsAreReadLikeAFile() {
    Map<String, Object> tree =
        Map.of(
            "format",
            1,
            "deck",
            "WATERFLOOD.DATA",
            "coupling",
            Map.of("fixed-step", "10 day", "tolerance", 1e-7));
    Scenario scenario =
        ScenarioReader.read(tree, directory, "built", Factories.builtIn()).scenario().orElseThrow();
    assertThat(scenario.coupling().tolerance()).isEqualTo(1e-7);
    assertThat(scenario.coupling().stepTolerance()).isInfinite();
    assertThat(scenario.periods()).extracting(Period::maxStep).containsOnly(10 * Si.DAY);
  }

  @Test
  void everyProblemShowsAtOnceInTheOrderOfItsLine() throws IOException {
    Reading reading =
        read(
            START
                + """
        coupling:
          sheme: explicit
          acceleration: aitkin
        participants:
          - {kind: haet}
          - {kind: heat, conductivity: 2}
          - {kind: heat, name: a, injected: {IMJ: 300 K}}
          - {kind: heat, name: a}
        output: {summary: [WWCT:NX]}
        """);
    assertThat(reading.scenario()).isEmpty();
    assertThat(reading.problems())
        .map(Problem::toString)
        .satisfiesExactly(
            text ->
                assertThat(text).contains("case.yaml:4: coupling.sheme", "Did you mean scheme?"),
            text -> assertThat(text).contains(":5: coupling.acceleration", "Did you mean aitken?"),
            text ->
                assertThat(text)
                    .contains(":7: participants[1].kind", "Did you mean heat?", "--plugin"),
            text -> assertThat(text).contains(":8: participants[2].conductivity", "'2 W/(m K)'"),
            text ->
                assertThat(text).contains(":9: participants[3].injected.IMJ", "Did you mean INJ?"),
            text ->
                assertThat(text)
                    .contains(":10: participants[4].name", "duplicate name", "case.yaml:9"),
            text -> assertThat(text).contains(":11: output.summary[1]", "Did you mean NW?"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "# nothing | is empty",
        "format: 2;future: 1 | newer than this Wellspring",
        "deck: WATERFLOOD.DATA | the key 'format' is missing",
        "format: 1 | has no model",
        "format: 1;deck: NONE.DATA | there is no file",
        "+coupling: {scheme: explicit, acceleration: aitken} | does not iterate",
        "+coupling: {fixed-step: 1 day, max-step: 2 day} | no effect",
        "+coupling: {max-iterations: 2.5} | a whole number",
        "+coupling: {tolerance:1e-3} | space after the colon",
        "+coupling: {max-step: } | value is missing",
        "+participants: [{kind: odd}] | the unit 'cubit'",
        "+participants: [heat] | needs a kind",
        "+participants: {kind: heat} | Start each item with",
        "+participants: [{kind: heat, name: ' '}] | not one line",
        "+gravity: false | cannot be given beside a deck",
        "+participants: [{kind: heat, cells: 0}] | at least 1",
        "+output: {summary: ['BPR:99,1,1']} | names no cell"
      })
  void refusesWithOneError(String text, String message) throws IOException {
    Reading reading = read(text.replace("+", START).replace(';', '\n'));
    assertThat(reading.scenario()).isEmpty();
    assertThat(reading.problems()).singleElement().asString().contains(message);
  }

  @Test
  void aBlockIsCheckedAsTheKindThatItNames() throws IOException {
    Reading reading =
        read("format: 1\ngrid: {kind: radial, cells: [2, 2, 2], size: [1 m, 1 m, 1 m]}");
    assertThat(reading.problems())
        .extracting(Problem::cause)
        .contains("the key 'rings' is missing", "the key 'cells' is not known");
  }

  @Test
  void aParticipantThatCannotBeMadeIsAProblemOfTheCase() throws IOException {
    Reading reading = Cases.read(write(START + "participants:\n  - kind: heat\n"), FACTORIES);
    assertThat(reading.scenario()).isEmpty();
    assertThat(reading.problems()).singleElement().asString().contains("case.yaml:4", "too cold");
  }
}
