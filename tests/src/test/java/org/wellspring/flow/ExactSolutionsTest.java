package org.wellspring.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.scenario.Si;
import org.wellspring.verify.Exact;

class ExactSolutionsTest {
  @TempDir Path directory;

  /** 500 cells of 20 m3 of pores; 100 m3 a day is a pore volume in 100 days. */
  static String buckleyLeverett(double oilViscosity, String steps) {
    return Decks.oilWater(
        "500 1 1",
        Decks.boxes(1, 10, 10, 2000),
        Decks.quadraticCurves(0.2, 0.8, 0, 200) + Decks.liquids(oilViscosity, 1e-8),
        "PRESSURE\n500*100 /\nSWAT\n500*0.2 /",
        """
        WELSPECS
         I G 1 1 1* WATER /
         P G 500 1 1* OIL /
        /
        COMPDAT
         '*' 2* 1 1 OPEN 1* 500 0.2 /
        /
        WCONINJE
         I WATER OPEN RATE 100 /
        /
        WCONPROD
         P OPEN BHP 5* 100 /
        /
        TSTEP
        """
            + steps
            + " /");
  }

  @ParameterizedTest
  @CsvSource({"1, 2*100", "5, 2*100", "5, 20*10", "50, 2*100"})
  void buckleyLeverettGivesWelgesRecovery(double oilViscosity, String steps) throws IOException {
    Solution run =
        Solution.of(directory, buckleyLeverett(oilViscosity, steps), CouplingSettings.DEFAULT);
    for (int poreVolumes = 1; poreVolumes <= 2; poreVolumes++) {
      double recovery =
          run.well("P", run.reports().size() * poreVolumes / 2 - 1).produced()[1] / 10_000;
      double exact = Exact.welgeRecovery(oilViscosity, 0.6, poreVolumes);
      System.out.printf(
          "Welge, %s cP, %s, %d PV: %+.3f %% in %d steps%n",
          oilViscosity, steps, poreVolumes, 100 * (recovery / exact - 1), run.result().steps());
      assertThat(recovery).isCloseTo(exact, withinPercentage(1));
    }
    assertThat(run.massBalanceError()).isLessThan(1e-12);
  }

  @Test
  void halvingTheStepToleranceReducesTheError() throws IOException {
    String deck = buckleyLeverett(5, "100");
    double tolerance = CouplingSettings.DEFAULT.stepTolerance();
    double converged = recovery(deck, tolerance / 400);
    double previous = Double.POSITIVE_INFINITY;
    for (double share : new double[] {1, 0.5, 0.25}) {
      double error = Math.abs(recovery(deck, share * tolerance) - converged);
      System.out.printf("step tolerance x %s: error %.4f %%%n", share, 100 * error / converged);
      assertThat(error).isLessThan(0.85 * previous);
      previous = error;
    }
  }

  private double recovery(String deck, double stepTolerance) throws IOException {
    return Solution.of(directory, deck, CouplingSettings.DEFAULT.withStepTolerance(stepTolerance))
        .well("P", 0)
        .produced()[1];
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5})
  void aReservoirInEquilibriumStaysAtRest(double entryPressure) throws IOException {
    String deck =
        Decks.oilWater(
            "6 5 20",
            Decks.boxes(50, 50, 2, 300),
            Decks.quadraticCurves(0.2, 1, entryPressure, 20) + Decks.liquids(3, 5e-5),
            "EQUIL\n1000 100 1030 0 4* 0 /",
            "TSTEP\n3652.5 /");
    Solution run = Solution.of(directory, deck, CouplingSettings.DEFAULT);
    System.out.printf("rest: %d steps%n", run.result().steps());
    assertThat(run.state(0).pressure())
        .containsExactly(run.scenario().initial().pressure(), within(10.0));
    assertThat(run.waterSaturation(0))
        .containsExactly(Solution.waterSaturation(run.scenario().initial()), within(1e-5));
    assertThat(run.result().steps() + run.result().rejectedSteps()).isLessThanOrEqualTo(5);
  }

  @Test
  void waterAloneDrawsDownAsTheisSays() throws IOException {
    String deck =
        Decks.deck(
            "WATER",
            "101 101 1",
            Decks.boxes(20, 20, 10, 50),
            "PVTW\n100 1 5e-5 1 0 /\nDENSITY\n800 1000 1 /\nROCK\n100 5e-5 /",
            "PRESSURE\n10201*100 /",
            "WELSPECS\n P G 51 51 1* WATER /\n/\nCOMPDAT\n P 2* 1 1 OPEN 2* 0.2 /\n/\nWCONPROD\n P OPEN WRAT 1* 100 /\n/\nTSTEP\n 1 3 /");
    Solution run = Solution.of(directory, deck, CouplingSettings.DEFAULT);
    double permeability = 50 * Si.MILLIDARCY;
    for (int report = 0; report < 2; report++) {
      double time = run.reports().get(report).time();
      double diffusivity = permeability / (0.2 * 1e-3 * 1e-9);
      double theis =
          Exact.theisDrawdown(100 / Si.DAY, permeability * 10 / 1e-3, diffusivity, 0.1, time);
      assertThat(1e7 - run.well("P", report).bottomHolePressure())
          .isCloseTo(theis, withinPercentage(1));
    }
  }

  @Test
  void anInvertedColumnSettlesIntoCapillaryEquilibrium() throws IOException {
    String deck =
        Decks.oilWater(
            "1 1 40",
            Decks.boxes(10, 10, 0.25, 1000),
            Decks.quadraticCurves(0, 1, 0.4, 50) + Decks.liquids(2, 1e-6),
            "PRESSURE\n40*100 /\nSWAT\n20*0.9 20*0.1 /",
            "TSTEP\n20000 /");
    Solution run = Solution.of(directory, deck, CouplingSettings.DEFAULT);
    double gradient =
        200 * Reservoir.STANDARD_GRAVITY / 0.4e5; // dSw/dz = (rho_w - rho_o) g / entry
    double[] exact =
        IntStream.range(0, 40).mapToDouble(k -> 0.5 + gradient * 0.25 * (k - 19.5)).toArray();
    assertThat(run.waterSaturation(0)).containsExactly(exact, within(1e-3));
    assertThat(run.result().steps()).isLessThan(150);
  }
}
