package org.wellspring.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.physics.well.WellControl.Rate;
import org.wellspring.physics.well.WellReport.Mode;
import org.wellspring.scenario.Si;
import org.wellspring.testing.DeckRun;

class GroupControlTest {
  @TempDir Path directory;

  private Solution run(double compressibility, String controls) throws IOException {
    Solution run =
        Solution.of(
            directory,
            Pattern.deck(compressibility, controls + "|TSTEP|8*30 /"),
            CouplingSettings.DEFAULT);
    assertThat(run.massBalanceError()).isLessThan(1e-11);
    assertThat(run.result().couplingIterations()).isLessThan(5 * run.result().steps());
    return run;
  }

  private static void assertHeld(Solution run, Rate kind, String wells, double target) {
    for (int report = 0; report <= run.last(); report++) {
      assertThat(Pattern.rate(run, report, kind, wells)).isCloseTo(target, withinPercentage(0.1));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e-8, 0})
  void othersMakeUpForAWellOnItsPressureLimit(double compressibility) throws IOException {
    Solution run =
        run(
            compressibility,
            "WELTARG|A BHP 90 /|I BHP 115 /|I WRAT 1000 /|/|"
                + "WGRUPCON|A YES 100 LIQ /|B YES 2 LIQ /|C YES 1 LIQ /|/|GCONPROD|FIELD LRAT 3* 150 /|/");
    assertHeld(run, Rate.LIQUID, "ABC", 150);
    assertThat(run.well("A", 0).mode()).isEqualTo(Mode.PRESSURE);
    assertThat(run.well("B", 0).mode()).isEqualTo(Mode.GROUP);
    assertThat(Pattern.rate(run, 0, Rate.LIQUID, "B") / Pattern.rate(run, 0, Rate.LIQUID, "C"))
        .isCloseTo(2, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "1e-8, 149.5, GROUP",
    "0, 149.5, GROUP",
    "1e-8, 150.5, PRESSURE",
    "0, 150.5, PRESSURE"
  })
  void settlesATargetCloseToTheInjectedRate(double compressibility, double target, Mode mode)
      throws IOException {
    Solution run = run(compressibility, "GCONPROD|FIELD LRAT 3* " + target + " /|/");
    assertHeld(run, Rate.LIQUID, "ABC", Math.min(target, 150));
    assertThat(run.well("A", run.last()).mode()).isEqualTo(mode);
  }

  @Test
  void groupsShareByTheirGuideRatesAndEfficiency() throws IOException {
    Solution run =
        run(
            1e-4,
            "GEFAC|WEST 0.5 /|/|GCONPROD|FIELD RESV 11* 140 /|EAST FLD 6* 3 RES /|WEST FLD 6* 1 RES /|/");
    assertHeld(run, Rate.RESERVOIR, "AB", 120);
    assertHeld(run, Rate.RESERVOIR, "C", 40);
  }

  @Test
  void exemptWellsMayPassTheTarget() throws IOException {
    Solution run = run(1e-4, "WCONHIST|C OPEN LRAT 60 /|/|GCONPROD|FIELD LRAT 3* 50 /|/");
    assertHeld(run, Rate.LIQUID, "C", 60);
    assertThat(run.well("A", run.last()).produced()).containsOnly(0);
  }

  @Test
  void aWaterLimitTakesOverFromTheOilTarget() throws IOException {
    Solution run = run(1e-4, "GCONPROD|FIELD ORAT 120 10 2* RATE /|/");
    assertThat(Pattern.rate(run, 0, Rate.OIL, "ABC")).isCloseTo(120, withinPercentage(0.1));
    assertThat(Pattern.rate(run, run.last(), Rate.WATER, "ABC"))
        .isCloseTo(10, withinPercentage(0.1));
    assertThat(Pattern.rate(run, run.last(), Rate.OIL, "ABC")).isBetween(1.0, 100.0);
  }

  @ParameterizedTest
  @CsvSource({"1e-4, 1e-2", "1e-6, 1e-3"}) // at 1e-6/bar, 3 bar is six millionths of the pores
  void replacesTheVoidageOfWellsOnTheirPressureLimits(double compressibility, double tolerance)
      throws IOException {
    String controls =
        "WELTARG|I WRAT 5000 /|I BHP 400 /|/|GCONINJE|W WATER VREP 3* 1 4* FIELD /|/|TSTEP|8*30 /";
    Solution run =
        Solution.of(
            directory,
            Pattern.deck(compressibility, controls),
            CouplingSettings.DEFAULT.withTolerance(tolerance, 15));
    assertThat(run.massBalanceError()).isLessThan(1e-11);
    for (int report = 0; report <= run.last(); report++) {
      assertThat(Rate.RESERVOIR.in(run.well("I", report).injectionRates()) * Si.DAY)
          .isGreaterThan(1)
          .isCloseTo(Pattern.rate(run, report, Rate.RESERVOIR, "ABC"), withinPercentage(0.1));
      double mean = Arrays.stream(run.state(report).pressure()).average().orElseThrow();
      assertThat(mean / Si.BAR).isCloseTo(100.5, within(3.0));
    }
  }

  @ParameterizedTest
  @CsvSource({"GCONPROD|FIELD LRAT 3* 100 /|/, true", "GCONPROD|FIELD NONE /|/, false"})
  void takesPartOnlyWhereThereAreLimits(String controls, boolean present) throws IOException {
    DeckRun run =
        DeckRun.ofText(Pattern.deck(1e-4, controls + "|TSTEP|1 /"), directory).completed();
    assertThat(Files.readString(run.directory().resolve("run.json")).contains("group-control"))
        .isEqualTo(present);
  }
}
