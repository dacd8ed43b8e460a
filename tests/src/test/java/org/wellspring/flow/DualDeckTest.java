package org.wellspring.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.testing.DeckRun;
import org.wellspring.testing.Json;
import org.wellspring.testing.SummaryTable;

/** What runs of fractured decks report. {@link ReferenceTest} holds their rates to OPM Flow's. */
class DualDeckTest {
  private static final Path OWN = Path.of("src/test/resources/flow");

  @TempDir Path scratch;

  @Test
  void theTransferBalancesEachContinuum() throws IOException {
    String deck =
        Files.readString(OWN.resolve("DUALGAS.DATA"))
            .replace("SOLUTION", "FIPNUM\n 18*1 18*2 /\nSOLUTION")
            .replace("SUMMARY", "SUMMARY\nFOIP\nROIP\n/\nROTT\n/");
    SummaryTable summary = DeckRun.ofText(deck, scratch).completed().summary();
    for (String phase : List.of("FO", "FW", "FG")) {
      double[] held = summary.column(phase + "IPM");
      double[] moved = summary.column(phase + "TT");
      assertThat(summary.last(phase + "TT")).isGreaterThan(1e-3 * held[0]);
      for (int row = 0; row < held.length; row++) {
        assertThat(held[row] + moved[row]).isCloseTo(held[0] + moved[0], withinPercentage(1e-7));
      }
    }
    assertThat(summary.last("FOIPM") + summary.last("FOIPF"))
        .isCloseTo(summary.last("FOIP"), withinPercentage(1e-7));
    assertThat(summary.last("ROIP:2")).isEqualTo(summary.last("FOIPF"));
    assertThat(summary.last("ROTT:1")).isEqualTo(summary.last("FOTT"));
    assertThat(summary.at("FOTR", 20))
        .isCloseTo((summary.at("FOTT", 20) - summary.at("FOTT", 15)) / 5, withinPercentage(20));
  }

  @Test
  void theEclipseFilesHoldTheShapeOnceAndThePairsAsConnections() throws IOException {
    Path files = DeckRun.of(OWN.resolve("DUALFAULT.DATA"), scratch).completed().directory();
    Path grid = files.resolve("DUALFAULT.EGRID");
    Path init = files.resolve("DUALFAULT.INIT");
    assertThat(integers(grid, "FILEHEAD")[5]).isEqualTo(2);
    assertThat(integers(grid, "GRIDHEAD")).startsWith(1, 6, 1, 3);
    assertThat(integers(grid, "ZCORN")).hasSize(8 * 18);
    assertThat(integers(grid, "ACTNUM")).hasSize(18).startsWith(3, 3, 3, 3, 1, 3, 3, 2, 3);
    assertThat(integers(init, "INTEHEAD")[10]).isEqualTo(6);
    assertThat(integers(files.resolve("DUALFAULT.UNRST"), "LOGIHEAD")[14]).isNotZero();

    int[] first = integers(grid, "NNC1");
    int[] second = integers(grid, "NNC2");
    int[] pairs =
        IntStream.range(0, first.length).filter(at -> second[at] == first[at] + 18).toArray();
    assertThat(pairs).hasSize(16);
    assertThat((double) Float.intBitsToFloat(integers(init, "TRANNNC")[pairs[0]]))
        .isCloseTo(0.00852702 * 0.002 * 20 * 40 * 50 * 6, withinPercentage(1e-3));
  }

  /** The words of the first array of a name, which must fit in one record. */
  private static int[] integers(Path file, String name) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    int at = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("%-8s".formatted(name));
    ByteBuffer data = ByteBuffer.wrap(bytes);
    // After the name come the count, the type, and the markers that end and start a record.
    return IntStream.range(0, data.getInt(at + 8)).map(n -> data.getInt(at + 24 + 4 * n)).toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"SPE6_WO_DP_mod.data", "SPE6_WO_DPDP_mod.data"})
  void theSixthComparativeProjectRunsToItsEnd(String name) {
    Path deck = Path.of("../../shared/cases/spe6", name);
    assumeTrue(Files.exists(deck), "the public decks are not beside the project");
    DeckRun run = DeckRun.of(deck, scratch).completed();
    assertThat(run.summary().last("TIME")).isEqualTo(20 * 365.25);
    assertThat(run.summary().last("FOTT")).isGreaterThan(0.8 * run.summary().last("FOPT"));
    Json record = run.json();
    assertThat(record.number("massBalanceError")).isLessThan(1e-10);
    assertThat(record.objects("participants"))
        .extracting(one -> one.text("kind"))
        .contains("exchange");
  }
}
