package org.wellspring.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.physics.well.WellControl.Rate;
import org.wellspring.physics.well.WellReport.Mode;
import org.wellspring.testing.DeckRun;

class EconomicLimitsTest {
  @TempDir Path directory;

  @Test
  void aClosedWellWaitsForTheScheduleToOpenIt() throws IOException {
    String controls =
        "WECON|B 2* 0.2 2* WELL /|C 2* 0.2 2* WELL /|/|TSTEP|200 /|"
            + "WECON|'*' /|/|WELTARG|'C' BHP 55 /|/|TSTEP|10 /|WELOPEN|C OPEN /|/|TSTEP|10 /";
    Solution run = Solution.of(directory, Pattern.deck(1e-4, controls), CouplingSettings.DEFAULT);
    assertThat(run.well("C", 1).mode()).isEqualTo(Mode.SHUT);
    assertThat(run.well("C", 2).mode()).isEqualTo(Mode.PRESSURE);
    assertThat(run.well("B", 2).mode()).isEqualTo(Mode.STOPPED);
    assertThat(Pattern.rate(run, 2, Rate.LIQUID, "B")).isZero();
    assertThat(run.massBalanceError()).isLessThan(1e-11);
  }

  @ParameterizedTest
  @CsvSource({"CON, false", "+CON, true"})
  void aWorkoverClosesTheWettestConnection(String workover, boolean beyond) throws IOException {
    String deck = Pattern.deck(1e-4, "WECON|C 2* 0.3 2* " + workover + " /|/|TSTEP|100 /");
    String log = DeckRun.ofText(deck, directory).completed().log();
    assertThat(log)
        .containsPattern("well C closes its connection to cell \\(2,6,2\\) at time .*water cut");
    assertThat(log).doesNotContain("cell (2,6,1) at");
    assertThat(log.contains("cell (2,6,3) at")).isEqualTo(beyond);
  }
}
