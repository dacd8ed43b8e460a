package org.wellspring.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.testing.DeckRun;
import org.wellspring.testing.SummaryTable;

/** Opens the Eclipse files with OPM's own readers. */
class OpmReadBackTest {
  private static final String PYTHON = "/usr/bin/python3";
  private static final String VECTORS = "ALL\nRPR\n/\nBPR\n 3 2 1 /\n/\nBWSAT\n 3 2 1 /\n/";

  /** Cell (3,2,1) is the ninth in natural order, and the cell before it is inactive. */
  private static final int WATCHED = 7;

  @TempDir Path scratch;
  private final Map<String, double[]> read = new HashMap<>();

  @BeforeAll
  static void needsOpm() throws IOException, InterruptedException {
    assumeTrue(
        Files.isExecutable(Path.of(PYTHON))
            && new ProcessBuilder(PYTHON, "-c", "import numpy, opm.io.ecl").start().waitFor() == 0,
        "needs Debian's python3-opm-common and python3-numpy");
  }

  @ParameterizedTest
  @CsvSource({"METRIC, PROD, 1, 0.00852702", "FIELD, A_LONG_WELL_NAME, 0.1781076, 0.00112712"})
  void theFilesAgreeWithTheDeckAndTheSummary(String units, String well, double volume, double darcy)
      throws Exception {
    String deck =
        Decks.asking(VECTORS)
            .replace("METRIC", units)
            .replace("850 1000 1", units.equals("FIELD") ? "53 62 0.06" : "850 1000 1")
            .replace(" PROD ", " " + well + " ")
            .replace("-- midway", "RPTRST\n BASIC=2 /");
    DeckRun run = DeckRun.ofText(deck, scratch).completed();
    readBack(run.directory().resolve("CASE"));
    SummaryTable summary = run.summary();

    assertThat(summary.names()).contains("WBHP:" + well);
    assertSummary(summary);
    assertThat(read.get("start")).containsExactly(2024, 2, 1);
    assertGrid(volume, darcy);
    assertRestart(summary);
  }

  @ParameterizedTest
  @CsvSource({
    "OIL WATER GAS DISGAS VAPOIL, 7, SWAT SGAS RS RV",
    "OIL WATER GAS DISGAS, 7, SWAT SGAS RS",
    "OIL GAS DISGAS, 5, SGAS RS",
    "WATER GAS, 6, SWAT SGAS"
  })
  void theFilesHoldThePhasesOfTheCase(String phases, int code, String fields) throws Exception {
    List<String> written = List.of(fields.split(" "));
    String vectors =
        "ALL\nBSWAT\n 1 1 1 /\n/\nBSGAS\n 1 1 1 /\n/\nBRS\n 1 1 1 /\n/\nBRV\n 1 1 1 /\n/";
    DeckRun run = DeckRun.ofText(GasDecks.depletion(phases, vectors), scratch).completed();
    readBack(run.directory().resolve("CASE"));
    SummaryTable summary = run.summary();

    assertSummary(summary);
    assertThat(summary.last("FGPT")).isPositive();
    assertThat(run.json().number("massBalanceError")).isLessThan(1e-10);
    assertThat(read.get("restart 2 INTEHEAD")[14]).isEqualTo(code);
    assertThat(read.get("restart 2 LOGIHEAD"))
        .startsWith(written.contains("RS") ? 1 : 0, written.contains("RV") ? 1 : 0);
    for (String field : List.of("SWAT", "SGAS", "RS", "RV")) {
      assertThat(read.containsKey("restart 2 " + field))
          .as(field)
          .isEqualTo(written.contains(field));
    }
    for (String field : written) {
      assertThat(read.get("restart 2 " + field)[0])
          .as(field)
          .isPositive()
          .isCloseTo(summary.last("B" + field + ":1,1,1"), withinPercentage(1e-4));
    }
  }

  private void assertSummary(SummaryTable summary) {
    for (String name : summary.names()) {
      if (!name.equals("DATE")) {
        double[] expected = summary.column(name);
        double scale = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
        assertThat(read.get("summary " + name))
            .as(name)
            .containsExactly(expected, within(1e-6 * scale));
      }
    }
  }

  private void assertGrid(double volume, double darcy) {
    assertThat(read.get("dimension")).containsExactly(6, 3, 2);
    assertThat(read.get("ijk")).startsWith(0, 0, 0, 1, 0, 0).hasSize(3 * 35);
    assertThat(read.get("volumes"))
        .startsWith(new double[] {2400}, within(0.1))
        .endsWith(new double[] {3600}, within(0.1));
    assertThat(read.get("init PORV")).hasSize(36);
    assertThat(read.get("init PORV")[7]).isZero();
    assertThat(read.get("init PORV")[35]).isCloseTo(900 * volume, withinPercentage(1e-3));
    // The last cell of the upper layer, and the first of the lower.
    Map.of(
            "DEPTH", new double[] {1002, 1007},
            "DX", new double[] {20, 20},
            "DY", new double[] {30, 30},
            "DZ", new double[] {4, 6},
            "PORO", new double[] {0.2, 0.25},
            "PERMX", new double[] {100, 300},
            "FIPNUM", new double[] {1, 2},
            "TRANX", new double[] {0, darcy * 300 * 30 * 6 / 20},
            "TRANY", new double[] {0, darcy * 50 * 20 * 6 / 30},
            "TRANZ", new double[] {darcy * 10 * 600 / 5, 0})
        .forEach(
            (name, expected) ->
                assertThat(Arrays.copyOfRange(read.get("init " + name), 16, 18))
                    .as(name)
                    .containsExactly(expected, within(1e-3)));
  }

  private void assertRestart(SummaryTable summary) {
    assertThat(read.get("steps")).containsExactly(0, 3, 4);
    assertThat(read.get("restart 0 SWAT")[WATCHED]).isCloseTo(0.2, within(1e-6));
    assertThat(Arrays.copyOfRange(read.get("restart 4 INTEHEAD"), 64, 67))
        .containsExactly(30, 7, 2024);
    assertThat(read.get("restart 4 DOUBHEAD")[0]).isEqualTo(180);
    assertThat(Arrays.copyOfRange(read.get("restart 4 IWEL"), 155, 162))
        .containsExactly(6, 3, 1, 0, 2, 0, 1);
    for (int step = 3; step <= 4; step++) {
      assertThat(read.get("restart " + step + " PRESSURE")[WATCHED])
          .isCloseTo(summary.column("BPR:3,2,1")[step - 1], withinPercentage(1e-4));
      assertThat(read.get("restart " + step + " SWAT")[WATCHED])
          .isCloseTo(summary.column("BWSAT:3,2,1")[step - 1], within(1e-6));
    }
  }

  private void readBack(Path stem) throws IOException, InterruptedException, URISyntaxException {
    Path script = Path.of(getClass().getResource("/read_back.py").toURI());
    Process python =
        new ProcessBuilder(PYTHON, script.toString(), stem.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(python.waitFor()).as(output).isZero();
    for (String line : output.lines().toList()) {
      String[] fields = line.split("\t");
      read.put(fields[0], Arrays.stream(fields).skip(1).mapToDouble(Double::parseDouble).toArray());
    }
  }
}
