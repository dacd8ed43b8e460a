package org.wellspring.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wellspring.testing.DeckRun;
import org.wellspring.testing.SummaryTable;

class WellProfilesTest {
  @TempDir Path scratch;

  /** The rows of well-profiles.csv that start with a text. */
  private record Rows(List<String> header, List<String[]> cells) {
    static Rows of(DeckRun run, String start) throws IOException {
      List<String> lines = Files.readAllLines(run.directory().resolve("well-profiles.csv"));
      return new Rows(
          List.of(lines.get(0).split(",")),
          lines.stream()
              .skip(1)
              .filter(line -> line.startsWith(start))
              .map(line -> line.split(",", -1))
              .toList());
    }

    double[] column(String name) {
      assertThat(header).contains(name);
      return cells.stream()
          .mapToDouble(row -> Double.parseDouble(row[header.indexOf(name)]))
          .toArray();
    }
  }

  @Test
  void aPlainWellAddsUpToTheSummaryInFieldUnits() throws IOException {
    String deck = Decks.asking("BPR\n 6 3 2 /\n/").replace("METRIC", "FIELD");
    DeckRun run = DeckRun.ofText(deck, scratch).completed();
    SummaryTable summary = run.summary();

    Rows producer = Rows.of(run, "180,PROD,OPENING,1,,");
    assertThat(producer.column("DISTANCE (FT)")).containsExactly(1002, 1007);
    assertThat(producer.column("LENGTH (FT)")).containsExactly(4, 6);
    assertThat(producer.column("PRESSURE (PSIA)")[0])
        .isCloseTo(summary.last("WBHP:PROD"), within(1e-4));
    assertThat(producer.column("ROCK PRESSURE (PSIA)")[1])
        .isCloseTo(summary.last("BPR:6,3,2"), within(1e-4));
    double[] inflow = producer.column("OIL INFLOW (STB/DAY/FT)");
    double[] flow = producer.column("OIL FLOW (STB/DAY)");
    assertThat(flow)
        .containsExactly(new double[] {4 * inflow[0] + 6 * inflow[1], 6 * inflow[1]}, within(1e-5));
    assertThat(flow[0]).isCloseTo(summary.last("WOPR:PROD"), withinPercentage(2));
    assertThat(Rows.of(run, "180,INJ,").column("WATER FLOW (STB/DAY)")[0])
        .isCloseTo(-summary.last("WWIR:INJ"), withinPercentage(2));
  }

  @Test
  void aShutWellHasNoRows() throws IOException {
    DeckRun run =
        DeckRun.ofText(Decks.FLOOD.replace("-- midway", "WELOPEN\n SIDE SHUT /\n/"), scratch)
            .completed();

    assertThat(Rows.of(run, "60,SIDE,").cells()).hasSize(1);
    assertThat(Rows.of(run, "120,SIDE,").cells()).isEmpty();
  }
}
