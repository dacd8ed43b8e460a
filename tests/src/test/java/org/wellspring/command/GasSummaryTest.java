package org.wellspring.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wellspring.testing.DeckRun;
import org.wellspring.testing.Invocation;
import org.wellspring.testing.SummaryTable;

class GasSummaryTest {
  private static final String ALL_PHASES = "OIL WATER GAS DISGAS VAPOIL";

  @TempDir Path scratch;

  private DeckRun run(String vectors) {
    return DeckRun.ofText(GasDecks.depletion(ALL_PHASES, vectors), scratch).completed();
  }

  @Test
  void aWellInOneCellSplitsItsRatesByThatCellsRatios() {
    SummaryTable s =
        run("FGPRS\nFGPRF\nFOPRS\nFOPRF\nFGPP\nWMCTL\n/\nWSTAT\n/\n"
                + "BRS\n 3 1 1 /\n/\nBRV\n 3 1 1 /\n/\nBPR\n 3 1 1 /\n/")
            .summary();
    double pressure = s.last("BPR:3,1,1");

    assertThat(s.last("FGPRS"))
        .isPositive()
        .isCloseTo(s.last("BRS:3,1,1") * s.last("FOPRF"), withinPercentage(1e-6));
    assertThat(s.last("FOPRS"))
        .isPositive()
        .isCloseTo(s.last("BRV:3,1,1") * s.last("FGPRF"), withinPercentage(1e-6));
    assertThat(s.last("FGPRF") + s.last("FGPRS")).isCloseTo(20000, withinPercentage(1e-6));
    assertThat(s.last("FGPP"))
        .isCloseTo(20000 * (pressure - 100) / (pressure - s.last("WBHP:P")), withinPercentage(0.5));
    assertThat(s.last("WMCTL:P")).isEqualTo(3);
    assertThat(s.last("WSTAT:P")).isEqualTo(1);
  }

  @Test
  void aCellWithRegionZeroCountsInTheFieldAlone() {
    SummaryTable s = run("FGIP\nFGIPL\nFGIPG\nRGIP\n/\nRGPT\n/\nBGIP\n 1 1 1 /\n/").summary();

    assertThat(s.names()).doesNotContain("RGIP:0");
    assertThat(s.last("RGIP:1") + s.last("RGIP:2") + s.last("BGIP:1,1,1"))
        .isCloseTo(s.last("FGIP"), withinPercentage(1e-8));
    assertThat(s.last("FGIPL") + s.last("FGIPG")).isCloseTo(s.last("FGIP"), withinPercentage(1e-8));
    assertThat(s.last("RGPT:1")).isZero();
    assertThat(s.last("RGPT:2")).isCloseTo(20 * 20000, withinPercentage(0.1));
  }

  @Test
  void whatCannotBeHadIsAWarningWithItsLine() {
    DeckRun split = run("FGPTS");
    DeckRun shared = DeckRun.ofText(Decks.asking("ROPT\n/"), scratch.resolve("flood")).completed();

    assertThat(split.err()).containsPattern("CASE.DATA:\\d+: FGPTS: .*Ask for the rate, FGPRS");
    assertThat(split.summary().names()).doesNotContain("FGPTS");
    assertThat(shared.err()).containsPattern("CASE.DATA:\\d+: ROPT: .*both in it and outside");
    assertThat(shared.summary().names()).doesNotContain("ROPT:1");
  }

  /** The numbers are OPM Flow's at the end, with steps of at most two days; ours take five. */
  @Test
  void theExampleAgreesWithFlow() throws IOException {
    Path example = Path.of(Invocation.of("examples", "gas-injection", scratch).out().strip());
    String deck = Files.readString(example).replace("DATES", "TUNING\n 1 5 /\n/\n/\nDATES");
    DeckRun run = DeckRun.ofText(deck, scratch).completed();
    SummaryTable summary = run.summary();

    assertThat(run.err()).doesNotContain("warning");
    assertThat(run.json().number("massBalanceError")).isLessThan(1e-10);
    Map.of(
            "FOPT",
            354300.0,
            "FPR",
            129.9,
            "FGOR",
            2542.0,
            "FGIPL",
            87460000.0,
            "FGIPG",
            68320000.0,
            "FOE",
            0.2076,
            "RPR:2",
            127.4,
            "ROIP:1",
            648700.0,
            "BGSAT:5,2,1",
            0.5049,
            "BRS:5,2,1",
            65.07)
        .forEach(
            (name, value) ->
                assertThat(summary.last(name)).as(name).isCloseTo(value, withinPercentage(1)));
  }
}
