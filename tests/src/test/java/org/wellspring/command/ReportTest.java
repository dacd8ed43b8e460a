package org.wellspring.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wellspring.coupling.plan.Attempt;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.results.RunRecord;
import org.wellspring.results.cells.CellProperties;
import org.wellspring.results.cells.Frame;
import org.wellspring.results.report.HtmlReport;
import org.wellspring.results.summary.Row;
import org.wellspring.run.CaseRun;
import org.wellspring.run.Cases;
import org.wellspring.run.Ending;
import org.wellspring.scenario.Scenario;
import org.wellspring.testing.DeckRun;
import org.wellspring.testing.SummaryTable;

class ReportTest {
  @TempDir Path scratch;

  @Test
  void everyControlWorksOfflineAndNamesStayText() throws Exception {
    String deck =
        Decks.asking("BWSAT\n 6 3 1 /\n/\nRPR\n/")
            .replace("SIDE", "'<b>=1+1'")
            .replace(" PROD ", " '</script>' ");
    Scenario base = read(deck);
    Path out = scratch.resolve("out");
    assertThat(CaseRun.run(Age.addedTo(base, base.geometry()), out, 1).kind())
        .isEqualTo(Ending.Kind.COMPLETED);

    Browser browser = Browser.open(out.resolve("report.html"), scratch);

    assertThat(browser.console()).isEmpty();
    assertThat(browser.page())
        .contains(
            "finished",
            "<h3>Pressure at the openings</h3>",
            "requests: 0",
            "&lt;b&gt;=1+1",
            "&lt;/script&gt;",
            "<option>age</option>")
        .containsPattern("hovered: Cell \\(6,3,1\\); Water saturation: \\S+ ; Well &lt;/script&gt;")
        .doesNotContain("<b>", "<option>pressure</option>", "<dd>failed</dd>");
    SummaryTable summary = SummaryTable.read(out.resolve("summary.csv"));
    String hovered = browser.page().replaceFirst("(?s).*; Water saturation: (\\S+).*", "$1");
    assertThat(Double.parseDouble(hovered)).isCloseTo(summary.last("BWSAT:6,3,1"), within(0.002));
    assertThat(summary.names())
        .contains("WBHP:<b>=1+1")
        .allMatch(name -> Character.isLetter(name.charAt(0)));
  }

  @Test
  void fracturedRockHasAMapOfEachContinuumAndOfTheTransfer() throws Exception {
    DeckRun run =
        DeckRun.of(
                Files.writeString(scratch.resolve("dual.yaml"), VtkTest.FRACTURED),
                scratch.resolve("out"))
            .completed();

    Browser browser = Browser.open(run.directory().resolve("report.html"), scratch);

    assertThat(browser.console()).isEmpty();
    assertThat(browser.page())
        .contains(
            "finished",
            "<h3>Matrix</h3>",
            "<h3>Fractures</h3>",
            "<h3>Transfer from matrix to fractures</h3>",
            "<h3>Liquid transfer rates</h3>",
            "<dd>3 × 1 × 2</dd>");
  }

  @Test
  void aRunThatFailsAtItsFirstStepSaysSoOnTop() throws Exception {
    DeckRun run =
        DeckRun.ofText(Decks.FLOOD.replace("RATE 60 1* 400", "RATE 1E20 1* 1E30"), scratch);
    assertThat(run.exitCode()).isEqualTo(3);

    Browser browser = Browser.open(run.directory().resolve("report.html"), scratch);

    assertThat(browser.console()).isEmpty();
    assertThat(browser.page())
        .contains("role=\"alert\"><strong>The run failed.", run.json().text("failure"))
        .contains("reached no report time", "Rejected steps", "requests: 0", "finished");
  }

  @Test
  void aLargeModelWithALongHistoryStaysUnderTenMegabytes() throws IOException {
    Scenario scenario =
        read(
            Decks.FLOOD
                .replace("6 3 2 /", "300 200 2 /")
                .replace("7*1 0 28*1", "36*1")
                .replace("36*", "120000*")
                .replace("18*", "60000*")
                .replace("2*60", "500*1"));
    Map<String, String> units = new LinkedHashMap<>(Map.of("TIME", "DAYS", "DATE", ""));
    IntStream.range(0, 20_000).forEach(well -> units.put("WOPR:W" + well, "SM3/DAY"));
    HtmlReport report = new HtmlReport(scenario, units, new CellProperties(scenario, List.of()));
    for (int step = 0; step <= scenario.periods().size(); step++) {
      report.add(new Frame(step, step, scenario.initial(), Map.of(), List.of()));
      report.add(new Row(step, step, new double[20_000]));
    }
    Optional<String> cause = Optional.of("<".repeat(1000));
    for (int step = 0; step < 50_000; step++) {
      report.add(new Attempt(step, step + 1, 3, 0, 0, step % 2 == 0 ? cause : Optional.empty()));
    }

    RunResult result = new RunResult(cause, 25_000, 25_000, 0, 0, List.of());
    report.write(
        scratch, new RunRecord("LARGE", result, 502, 1, 1, new RunRecord.Saves(0, 0), 0, units));

    Path page = scratch.resolve("report.html");
    assertThat(Files.size(page)).isBetween(5_000_000L, 10_000_000L);
    assertThat(Files.readString(page).contains("\"size\":[300,200,2],\"stride\":[2,1,1]")).isTrue();
  }

  private Scenario read(String deck) throws IOException {
    return Cases.read(Files.writeString(scratch.resolve("CASE.DATA"), deck))
        .scenario()
        .orElseThrow();
  }
}
