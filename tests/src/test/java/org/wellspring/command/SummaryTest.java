package org.wellspring.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wellspring.testing.DeckRun;
import org.wellspring.testing.Invocation;
import org.wellspring.testing.Json;
import org.wellspring.testing.SummaryTable;

class SummaryTest {
  @TempDir Path scratch;

  @Test
  void everyReportTimeHasARowOfTheStandardVectors() {
    DeckRun run = DeckRun.ofText(Decks.FLOOD, scratch).completed();
    SummaryTable summary = run.summary();

    assertThat(summary.names())
        .startsWith(
            "TIME", "DATE", "FOPR", "FWPR", "FWIR", "FOPT", "FWPT", "FWIT", "FPR", "WBHP:INJ")
        .contains("WOPR:SIDE", "WWPR:SIDE", "WWIR:SIDE", "WOPT:SIDE", "WWPT:SIDE", "WWIT:SIDE")
        .hasSize(2 + 7 + 3 * 7);
    assertThat(summary.column("TIME")).containsExactly(30, 60, 120, 180);
    assertThat(summary.texts("DATE"))
        .containsExactly("2024-03-02", "2024-04-01", "2024-05-31", "2024-07-30");
    assertThat(summary.last("FWIT")).isCloseTo(60 * 180, withinPercentage(1e-3));
    assertThat(summary.last("WBHP:PROD")).isCloseTo(90, within(1e-6));
  }

  @Test
  void runJsonAndTheLogAccountForTheRun() {
    DeckRun run = DeckRun.ofText(Decks.FLOOD, scratch).completed();
    Json json = run.json();
    double attempts = json.number("steps") + json.number("rejectedSteps");

    assertThat(json.number("format")).isEqualTo(1);
    assertThat(json.text("status")).isEqualTo("completed");
    assertThat(run.log().lines().filter(line -> line.contains(" INFO step ")))
        .hasSize((int) attempts);
    assertThat(json.number("couplingIterations")).isGreaterThanOrEqualTo(attempts);
    assertThat(json.number("linearIterations")).isPositive();
    assertThat(json.number("wallSeconds")).isPositive();
    assertThat(json.number("massBalanceError")).isLessThan(1e-8);
    assertThat(json.object("units").keys()).isEqualTo(run.summary().names());
    assertThat(json.object("units").text("FOPR")).isEqualTo("SM3/DAY");
    assertThat(json.objects("participants"))
        .allSatisfy(
            member -> assertThat(member.keys()).containsExactly("name", "kind", "node", "seconds"))
        .filteredOn(member -> member.text("kind").equals("well"))
        .hasSize(3);
  }

  @Test
  void levelsAddUp() {
    String vectors =
        "ALL\nGOPT\n/\nGWIT\n/\nWLPR\n/\nFOE\nFMWPR\nROIP\n/\nBOIP\n 1 1 1 /\n/\nBWSAT\n 1 1 1 /\n/\nBOSAT\n 1 1 1 /\n/";
    SummaryTable s = DeckRun.ofText(Decks.asking(vectors), scratch).completed().summary();
    double oil = s.last("FOIP");

    assertThat(s.names()).doesNotHaveDuplicates();
    assertThat(s.last("GOPT:EAST"))
        .isCloseTo(s.last("WOPT:PROD") + s.last("WOPT:SIDE"), within(1e-6));
    assertThat(s.last("GWIT:WEST")).isEqualTo(s.last("FWIT"));
    assertThat(s.last("WLPR:SIDE")).isCloseTo(10, withinPercentage(0.1));
    assertThat(s.last("FWCT"))
        .isCloseTo(s.last("FWPR") / (s.last("FWPR") + s.last("FOPR")), within(1e-9));
    assertThat(s.last("WWCT:INJ")).isZero();
    assertThat(s.last("FMWPR")).isEqualTo(2);
    assertThat(s.last("ROIP:1") + s.last("ROIP:2")).isCloseTo(oil, within(1e-6));
    assertThat(s.last("FOE")).isCloseTo(s.last("FOPT") / (oil + s.last("FOPT")), within(1e-8));
    assertThat(s.last("BWSAT:1,1,1"))
        .isGreaterThan(0.5)
        .isCloseTo(1 - s.last("BOSAT:1,1,1"), within(1e-9));
    // 480 m3 of pores, and Bo is 1.2.
    assertThat(s.last("BOIP:1,1,1")).isCloseTo(400 * s.last("BOSAT:1,1,1"), withinPercentage(2));
  }

  @Test
  void aWellThatChangesGroupLeavesItsPastBehind() {
    String deck =
        Decks.asking("GOPT\n/").replace("-- midway", "WELSPECS\n SIDE WEST 5 1 1* OIL /\n/");
    SummaryTable s = DeckRun.ofText(deck, scratch).completed().summary();

    assertThat(s.at("GOPT:WEST", 60)).isZero();
    assertThat(s.last("GOPT:WEST"))
        .isPositive()
        .isCloseTo(s.last("WOPT:SIDE") - s.at("WOPT:SIDE", 60), within(1e-6));
  }

  @Test
  void aLabDeckCountsInHours() {
    DeckRun run =
        DeckRun.ofText(
                Decks.FLOOD.replace("METRIC", "LAB").replace("850 1000 1", "0.85 1 0.001"), scratch)
            .completed();

    assertThat(run.summary().column("TIME")).containsExactly(30, 60, 120, 180);
    assertThat(run.summary().texts("DATE")).startsWith("2024-02-02T06:00:00");
    assertThat(run.summary().last("FWIR")).isCloseTo(60, withinPercentage(1e-3));
    assertThat(run.json().object("units").text("TIME")).isEqualTo("HOURS");
  }

  @Test
  void runsSideBySideOnAnyNumberOfThreadsWriteTheSameBytes() throws IOException {
    // Large enough for the solvers to share out their work.
    Path deck = Path.of(Invocation.of("examples", "waterflood", scratch).out().strip());
    String refined =
        Files.readString(deck)
            .replace("21 21 3 /", "84 84 3 /")
            .replace("1323*", "21168*")
            .replace("441*", "7056*")
            .replace("1 21  1 21", "1 84  1 84")
            .replace("1 JLY 2030 /", "1 JLY 2030 /\n/\nEND");
    Files.writeString(deck, refined);

    List<DeckRun> runs =
        Stream.of("1", "2", "4")
            .parallel()
            .map(
                threads ->
                    DeckRun.of(deck, scratch.resolve(threads), "--threads", threads).completed())
            .toList();

    for (DeckRun run : runs.subList(1, runs.size())) {
      for (String file : List.of("summary.csv", "WATERFLOOD.UNRST")) {
        assertThat(run.directory().resolve(file))
            .hasSameBinaryContentAs(runs.get(0).directory().resolve(file));
      }
      assertThat(run.log()).containsOnlyOnce("report 1 at");
    }
  }
}
