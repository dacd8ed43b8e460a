package org.wellspring.deck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.coupling.plan.Period;
import org.wellspring.input.Origin;
import org.wellspring.input.Problem;
import org.wellspring.physics.lift.Tubing;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Si;

class DeckLiftTest {
  private static final String PRODUCTION =
      "VFPPROD| 4 990 LIQ WCT GOR THP GRAT /| 10 110 /| 5 15 /| 0 /| 0 /| 0 1000 /|"
          + " 1 1 1 1 80 90 /| 2 1 1 1 92 102 /| 1 1 1 2 60 70 /| 2 1 1 2 72 82 /";
  private static final String INJECTION =
      "VFPINJ| 4 980 WAT /| 0 100 /| 50 150 /| 1 148 140 /| 2 248 240 /";
  private static final double[] RATES = {0, 60 / Si.DAY, 0};

  @TempDir Path folder;

  private SmallDeck deck() {
    return SmallDeck.in(folder)
        .before("WCONINJE", PRODUCTION + "|" + INJECTION)
        .with("'BHP' 5* 90", "'THP' 5* 20 10 4 500")
        .with("1* 200", "1* 200 70 4");
  }

  private static Tubing tubing(Scenario scenario, int well, double day) {
    return scenario.wells().get(well).settingAt(day * Si.DAY).orElseThrow().control().tubing();
  }

  private static double bars(Tubing tubing, double[] rates) {
    return tubing.lift().bottomHolePressure(rates, tubing.limit().orElse(10 * Si.BAR)) / Si.BAR;
  }

  @Test
  void givesWellsTheirTables() throws IOException {
    Scenario scenario = deck().scenario();
    assertThat(tubing(scenario, 1, 0).lift().datum()).isEqualTo(990);
    assertThat(bars(tubing(scenario, 1, 0), RATES)).isCloseTo(81, within(1e-9));
    assertThat(bars(tubing(scenario, 0, 0), new double[] {50 / Si.DAY, 0, 0}))
        .isCloseTo(164, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "FIELD, 0.3048, 0.0689475729, 0.158987295, 28.3168466",
    "LAB, 0.01, 1.01325, 24e-6, 24e-6"
  })
  void aTableKeepsItsOwnUnits(String units, double metres, double bars, double liquid, double gas)
      throws IOException {
    Scenario scenario =
        deck()
            .with("THP GRAT", "THP GRAT " + units)
            .with("10 4 500", 10 * bars + " 4 " + 500 * gas)
            .scenario();
    Tubing tubing = tubing(scenario, 1, 0);
    assertThat(tubing.lift().datum()).isCloseTo(990 * metres, within(1e-9));
    assertThat(bars(tubing, new double[] {0, RATES[1] * liquid, 0}))
        .isCloseTo(81 * bars, within(1e-6));
  }

  @Test
  void takesABlankKindOfLift() throws IOException {
    assertThat(bars(tubing(deck().with("THP GRAT", "THP ' ' 1* BHP").scenario(), 1, 0), RATES))
        .isCloseTo(81, within(1e-9));
  }

  @Test
  void followsChangesAndRestartsOnlyForThoseThatAct() throws IOException {
    String step = "|TSTEP| 1 /|";
    Scenario scenario =
        deck()
            .schedule(
                step
                    + PRODUCTION
                    + "|WCONPROD| PROD OPEN THP 5* 20 10 1* 500 /|/"
                    + step
                    + "WELTARG| PROD LIFT 0 /|/"
                    + step
                    + "WELTARG| PROD THP 5 /|/"
                    + step
                    + PRODUCTION.replace("80 90", "70 80")
                    + step
                    + "WELTARG| PROD VFP 5 /|/|"
                    + PRODUCTION.replace("4 990", "5 990")
                    + step
                    + "WCONHIST| PROD OPEN ORAT 5 0 0 1* 1000 12 /|/"
                    + step
                    + "WCONHIST| PROD OPEN ORAT 5 0 0 1* 0 13 /|/"
                    + step)
            .scenario();
    assertThat(
            IntStream.range(0, 8)
                .mapToDouble(day -> bars(tubing(scenario, 1, day), RATES))
                .toArray())
        .containsExactly(new double[] {81, 81, 91, 85, 75, 85, 71, 91}, within(1e-9));
    assertThat(scenario.periods())
        .extracting(Period::restart)
        .containsExactly(true, false, true, true, true, true, true, false);
    assertThat(tubing(scenario, 1, 6).limit()).isEmpty();
    assertThat(
            scenario
                .wells()
                .get(1)
                .settingAt(7 * Si.DAY)
                .orElseThrow()
                .observed()
                .tubingHeadPressure())
        .isEqualTo(13 * Si.BAR);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
      | 2 1 1 1 92 102 /; |; VFPPROD; VFPPROD; lacks 1 of its 4 rows, first the row 2 1 1 1
      10 110 /; 110 10 /; 110 10; VFPPROD; rate must rise, but 10 follows 110
      92 102; 92; 2 1 1 1; VFPPROD; has 5 numbers, but 6 are due
      92 102; 92 1*; 2 1 1 1; VFPPROD; pressure is defaulted
      2 1 1 1 92; 3 1 1 1 92; 3 1 1 1; VFPPROD; index of THP is 3
      2 1 1 1 92; 1 1 1 1 92; 1 1 1 1 92; VFPPROD; row 1 1 1 1 is already given
      50 150 /| 1 148 140 /| 2 248 240 /; -- none; VFPINJ; VFPINJ; no values of THP
      THP GRAT; THP GRAT 1* TEMP; TEMP; VFPPROD; does not support TEMP
      4 990 LIQ; 4 990 GAS; 'THP'; WCONPROD; by gas rate, but the case has no such phase
      980 WAT; 980 OIL; 200 70; WCONINJE; by oil rate, but the well injects water
      10 4 500; 10 7; 'THP'; WCONPROD; names table 7, but no VFPPROD
      10 4 500; 10; 'THP'; WCONPROD; a THP limit but no VFP table
      10 4 500; 0 4; 'THP'; WCONPROD; a THP of 0 is no limit
      TSTEP; WELTARG| INJ LIFT 1 /|/|TSTEP; INJ LIFT; WELTARG; no artificial lift
      TSTEP; WELTARG| INJ VFP 1.5 /|/|TSTEP; INJ VFP; WELTARG; must be whole
      TSTEP; WCONHIST| PROD OPEN ORAT 1 /|/|WELTARG| PROD THP 9 /|/|TSTEP; PROD THP; WELTARG; runs on its history
      """)
  void oneMistakeGivesOneLocatedError(
      String clean, String damaged, String blamed, String keyword, String cause)
      throws IOException {
    SmallDeck deck = deck().with(clean, damaged);
    Problem problem = deck.onlyError();
    assertThat(problem.cause()).contains(cause);
    assertThat(problem.origin())
        .isEqualTo(
            new Origin(folder.resolve("SMALL.DATA").toString(), deck.lineOf(blamed), keyword));
  }
}
