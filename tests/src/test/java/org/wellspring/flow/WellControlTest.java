package org.wellspring.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.physics.well.WellReport;
import org.wellspring.scenario.Si;

class WellControlTest {
  @TempDir Path directory;

  private Solution run(
      double compressibility, String grid, String solution, String wells, String controls)
      throws IOException {
    String deck =
        Decks.oilWater(
            "8 8 2",
            Decks.boxes(25, 25, 5, 200) + "\n" + grid,
            Decks.quadraticCurves(0.2, 0.8, 0, 12) + Decks.liquids(3, compressibility),
            solution,
            "WELSPECS\n I G 1 1 1* WATER /\n P G 8 8 1* OIL "
                + wells
                + " /\n/\nCOMPDAT\n '*' 2* 1 2 OPEN 2* 0.2 /\n/\n"
                + controls);
    Solution run = Solution.of(directory, deck, CouplingSettings.DEFAULT);
    assertThat(run.massBalanceError()).isLessThan(1e-11);
    return run;
  }

  private Solution run(double compressibility, String controls) throws IOException {
    return run(compressibility, "", "EQUIL\n1000 100 2000 0 4* 0 /", "", controls);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-7, 1e-10, 0})
  void rateWellsConvergeInNearlyIncompressibleRock(double compressibility) throws IOException {
    // The producer asks for more than is injected, so the pressure collapses onto its limit.
    Solution run =
        run(
            compressibility,
            "WCONINJE\n I WATER OPEN RATE 50 1* 400 /\n/\nWCONPROD\n P OPEN LRAT 3* 80 1* 40 /\n/\nTSTEP\n 10*30 /");
    WellReport producer = run.well("P", 9);
    assertThat(producer.mode()).isEqualTo(WellReport.Mode.PRESSURE);
    assertThat(producer.bottomHolePressure()).isEqualTo(40e5);
    assertThat((producer.productionRates()[0] + producer.productionRates()[1]) * Si.DAY)
        .isCloseTo(50, withinPercentage(0.1));
    assertThat(run.well("I", 9).injected()[0]).isCloseTo(15_000, withinPercentage(1e-9));
    assertThat(run.result().rejectedSteps()).isLessThanOrEqualTo(2);
    assertThat(run.result().couplingIterations()).isLessThan(4 * run.result().steps());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 0})
  void balancedRateWellsNeedNoPressureAnchor(double compressibility) throws IOException {
    Solution run =
        run(
            compressibility,
            "WCONINJE\n I WATER OPEN RATE 50 1* 400 /\n/\nWCONPROD\n P OPEN LRAT 3* 50 1* 10 /\n/\nTSTEP\n 10*30 /");
    assertThat(run.well("P", 9).produced()[0] + run.well("P", 9).produced()[1])
        .isCloseTo(15_000, withinPercentage(0.01));
    assertThat(run.result().steps()).isLessThan(40);
  }

  @Test
  void theTightestLimitBindsAsTheWaterArrives() throws IOException {
    Solution run =
        run(
            5e-5,
            "WCONINJE\n I WATER OPEN BHP 2* 130 /\n/\nWCONPROD\n P OPEN ORAT 40 90 1* 100 1* 20 /\n/\nTSTEP\n 40*40 /");
    List<WellReport.Mode> modes =
        IntStream.range(0, 40).mapToObj(report -> run.well("P", report).mode()).distinct().toList();
    assertThat(modes)
        .containsExactly(WellReport.Mode.OIL, WellReport.Mode.LIQUID, WellReport.Mode.WATER);
    assertThat(run.well("P", 0).productionRates()[1] * Si.DAY).isCloseTo(40, within(1e-9));
    assertThat(run.well("P", 39).productionRates()[0] * Si.DAY).isCloseTo(90, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "3* NO"})
  void aProducerWaitsUntilTheReservoirReachesItsLimit(String crossFlow) throws IOException {
    // 10 m3 a day into 80,000 m3 at 1e-4/bar is 1.25 bar a day.
    Solution run =
        run(
            5e-5,
            "",
            "EQUIL\n1000 100 2000 0 4* 0 /",
            crossFlow,
            "WCONINJE\n I WATER OPEN RATE 10 /\n/\nWCONPROD\n P OPEN BHP 5* 150 /\n/\nTSTEP\n 20 100 /");
    assertThat(run.well("P", 0).mode()).isEqualTo(WellReport.Mode.STOPPED);
    assertThat(run.well("P", 0).produced()).containsOnly(0);
    assertThat(
            (Arrays.stream(run.state(0).pressure()).sum()
                    - Arrays.stream(run.scenario().initial().pressure()).sum())
                / 128)
        .isCloseTo(25e5, withinPercentage(1));
    assertThat(run.well("P", 1).productionRates()[1] * Si.DAY).isCloseTo(10, withinPercentage(1));
  }

  @Test
  void aZeroRateStopsAWellWhereItsPhaseCannotFlow() throws IOException {
    Solution run =
        run(
            5e-5,
            "",
            "PRESSURE\n128*100 /\nSWAT\n128*0.8 /",
            "",
            "WCONPROD\n P OPEN ORAT 0 /\n/\nTSTEP\n 90 /");
    assertThat(run.well("P", 0).mode()).isEqualTo(WellReport.Mode.STOPPED);
    assertThat(run.well("P", 0).produced()).containsOnly(0);
  }

  @Test
  void aZeroLimitOnWaterHoldsOnceItBinds() throws IOException {
    Solution run =
        run(
            5e-5,
            "WCONINJE\n I WATER OPEN BHP 2* 130 /\n/\nWCONPROD\n P OPEN ORAT 30 0 3* 20 /\n/\nTSTEP\n 30*40 /");
    assertThat(run.well("P", 29).mode()).isEqualTo(WellReport.Mode.STOPPED);
    assertThat(run.well("P", 29).produced()).isEqualTo(run.well("P", 27).produced());
    assertThat(run.result().steps()).isLessThan(200);
  }

  @Test
  void aShortStepAfterALongOneShowsNoSpike() throws IOException {
    Solution run =
        run(
            5e-5,
            "WCONINJE\n I WATER OPEN BHP 2* 105 /\n/\nWCONPROD\n P OPEN BHP 5* 95 /\n/\nTSTEP\n 3*90 0.001 0.001 /");
    double before = run.well("P", 2).productionRates()[1];
    assertThat(run.well("P", 3).productionRates()[1]).isCloseTo(before, withinPercentage(0.5));
    assertThat(run.well("P", 4).productionRates()[1]).isCloseTo(before, withinPercentage(0.5));
  }

  @ParameterizedTest
  @CsvSource({"STOP, YES, true", "STOP, NO, false", "SHUT, YES, false"})
  void aStoppedWellJoinsSealedLayersByCrossFlow(String status, String crossFlow, boolean joins)
      throws IOException {
    Solution run =
        run(
            5e-5,
            "EQUALS\n MULTZ 0 /\n/",
            "EQUALS\n PRESSURE 140 /\n SWAT 0.5 /\n PRESSURE 100 4* 1 1 /\n SWAT 0.2 /\n/",
            "3* " + crossFlow,
            "WCONPROD\n P " + status + " BHP 5* 50 /\n/\nTSTEP\n 100 /");
    int[] active = run.scenario().reservoir().grid().activeIndex();
    double gap = run.state(0).pressure()[active[64]] - run.state(0).pressure()[active[0]];
    assertThat(gap).isCloseTo(joins ? 0.45e5 : 40e5, within(0.1e5));
    assertThat(run.waterSaturation(0)[active[63]] > 0.25).isEqualTo(joins);
    assertThat(run.well("P", 0).produced()).containsOnly(0);
  }
}
