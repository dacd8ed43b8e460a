package org.wellspring.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.plugins.Factories;
import org.wellspring.run.CaseRun;
import org.wellspring.run.InMemory;
import org.wellspring.scenario.Reading;
import org.wellspring.scenario.Standalone;
import org.wellspring.testing.Json;
import org.wellspring.testing.SummaryTable;
import org.wellspring.yaml.ScenarioReader;

class StandaloneTest {
  private static final String DECAY = "format: 1\ndecay: {halvings: 3}\n";
  private static final String CHOICES =
      "coupling: {fixed-step: 30 min}\noutput: {time-unit: h, length-unit: cm, vtk: true}\n";

  @TempDir Path scratch;

  @Test
  void resultsComeInTheChosenUnits() throws IOException {
    Path out = run(DECAY + CHOICES);

    SummaryTable summary = SummaryTable.read(out.resolve("summary.csv"));
    assertThat(summary.column("TIME")).containsExactly(1, 2, 3);
    assertThat(summary.column("MASS")).containsExactly(500, 250, 125);
    assertThat(summary.last("SPEED")).isEqualTo(360_000);
    Json json = Json.read(out.resolve("run.json"));
    assertThat(json.number("steps")).isEqualTo(6);
    assertThat(json.number("massBalanceError")).isEqualTo(5e-10);
    assertThat(out.resolve("run.json")).content().contains("\"cm/h\"", "\"history\"");
    assertThat(Files.readAllLines(out.resolve("charts/profile.csv")))
        .startsWith("TIME,CURVE,Mass (g),Depth (cm)", "1,'=1+1,1000,0")
        .endsWith("3,Data,125,600");
    assertThat(out.resolve("figures.csv")).content().endsWith("Fit,Half-life,1,h,<b>exact\n");
    assertThat(out.resolve("vtk/map-block-0002.vtu"))
        .content()
        .contains("NumberOfPoints=\"192\" NumberOfCells=\"24\"", "<PointData>");
  }

  @Test
  void everyControlWorksOfflineAndNamesStayText() throws Exception {
    Browser browser = Browser.open(run(DECAY + CHOICES).resolve("report.html"), scratch);

    assertThat(browser.console()).isEmpty();
    assertThat(browser.page())
        .contains(
            "finished",
            "requests: 0",
            "hidden legends: 0",
            "&lt;/script&gt; at",
            "&lt;b&gt;exact",
            "Slice at")
        .containsPattern("hovered: Cell 12; Height: 5\\d\\d[.\\d]* cm")
        .doesNotContain("<b>");
  }

  @Test
  void aStudySumsItsPlansAndReplacesOnlyTheResultsOfTheLastRun() throws Exception {
    Path own = Files.writeString(run(DECAY + CHOICES).resolve("charts/mine.csv"), "a,b\n");
    Path out = run("format: 1\ndecay: {halvings: 3, twice: true}\n");

    assertThat(Json.read(out.resolve("run.json")).number("steps"))
        .isEqualTo(2.0 * InMemory.run(sound(DECAY)).effort().steps());
    assertThat(own).exists();
    assertThat(out.resolve("vtk")).doesNotExist();
    assertThat(out.resolve("charts/profile.csv")).content().doesNotContain("\n1,");
    assertThat(Browser.open(out.resolve("report.html"), scratch).console()).isEmpty();
  }

  @Test
  void aRunInMemoryIsInSiAndItsFieldsMayGrow() throws IOException {
    InMemory run = InMemory.run(sound(DECAY + CHOICES));

    assertThat(run.column("MASS")).containsExactly(0.5, 0.25, 0.125);
    assertThat(run.reports())
        .extracting(report -> report.field("masses").length)
        .containsExactly(3, 5, 7);
    assertThat(run.field("column", "MASS")).hasSize(6).containsOnly(0.125);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "deck: A.DATA | 'deck' cannot be given beside 'decay'",
        "wells: {} | 'wells' cannot be given beside 'decay'",
        "participants: [] | 'participants' cannot be given beside 'decay'",
        "output: {units: field} | has no meaning beside 'decay'"
      },
      quoteCharacter = '"')
  void aReservoirsKeyIsRefusedAtItsLine(String line, String cause) throws IOException {
    Reading reading = read(DECAY + line);

    assertThat(reading.found()).isEmpty();
    assertThat(reading.problems()).hasSize(1);
    assertThat(reading.problems().get(0).toString()).contains(cause);
    assertThat(reading.problems().get(0).origin().line()).isEqualTo(3);
  }

  private Path run(String text) throws IOException {
    Path out = scratch.resolve("out");
    assertThat(CaseRun.run(sound(text), out, 1).record().result().failure()).isEmpty();
    return out;
  }

  private Standalone sound(String text) throws IOException {
    return (Standalone) read(text).found().orElseThrow();
  }

  private Reading read(String text) throws IOException {
    Path file = Files.writeString(scratch.resolve("decay.yaml"), text);
    return ScenarioReader.read(file, Factories.builtIn(), List.of(Decay.KIND));
  }
}
