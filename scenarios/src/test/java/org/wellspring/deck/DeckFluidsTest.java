package org.wellspring.deck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.input.Problem;
import org.wellspring.physics.fluid.FluidRegion;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.reservoir.CellState;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.scenario.Reading;

/** Black-oil fluids and the initial state, on a column of twenty cells from 1000 m to 1100 m. */
class DeckFluidsTest {
  private static final String SWOF = "SWOF| 0.2 0 1 1| 0.5 0.2 0.3 0.3| 1 1 0 0 /|";
  private static final String SGOF = "SGOF| 0 0 1 0| 0.4 0.3 0.1 0.3| 0.8 1 0 0.9 /|";
  private static final String PVTO = "PVTO| 10 20 1.1 1.5 /| 110 220 1.4 0.7|  320 1.37 0.8 /|/|";
  private static final String PVTG =
      "PVTG| 50 1e-5 0.022 0.014 /| 250 2.1e-4 0.005 0.025|  0 0.0048 0.022 /|/|";
  private static final String PVDG = "PVDG| 50 0.022 0.014| 250 0.005 0.025 /|";
  private static final String PVDO = "PVDO| 50 1.2 1| 250 1.17 1.1 /|";
  private static final String EQUIL = "EQUIL| 1030 200 1080 0 1030 0 0 0 0 /|";
  private static final String ARRAYS =
      "PRESSURE| 20*200 /|SWAT| 20*0.3 /|SGAS| 0.7 0.2 18*0 /|RS| 19*60 500 /|RV| 20*1e-4 /|";
  private static final int CELLS = 20;

  @TempDir Path folder;

  private SmallDeck deck() {
    String text =
        "RUNSPEC|DIMENS| 1 1 20 /|WATER|OIL|GAS|DISGAS|VAPOIL|GRID|DX| 20*10 /|DY| 20*10 /|DZ| 20*5 /|"
            + "TOPS| 1000 /|PORO| 20*0.2 /|PERMX| 20*100 /|PERMY| 20*100 /|PERMZ| 20*100 /|PROPS|"
            + SWOF
            + SGOF
            + PVTO
            + PVTG
            + "PVTW| 200 1 4e-5 0.5 0 /|DENSITY| 850 1020 0.9 /|SOLUTION|"
            + EQUIL
            + "SCHEDULE|TSTEP| 1 /|";
    return new SmallDeck(folder, text.replace('|', '\n'));
  }

  private static CellState cell(ReservoirState state, int cell) {
    return state.read(cell, state.cursor());
  }

  /** Checks that the fluids fill the pores, and that no phase has a head that would move it. */
  private static void assertAtRest(ReservoirState state) {
    for (int k = 1; k < CELLS; k++) {
      CellState up = cell(state, k - 1);
      CellState down = cell(state, k);
      assertThat(down.flash.volume()).isCloseTo(down.poreVolume, withinPercentage(1e-9));
      double rise = state.pressure()[k] - state.pressure()[k - 1];
      assertStill(
          rise - down.curves.pcow + up.curves.pcow,
          up.waterDensity() + down.waterDensity(),
          up.curves.krw,
          down.curves.krw);
      assertStill(rise, up.oilDensity() + down.oilDensity(), up.curves.kro, down.curves.kro);
      assertStill(
          rise + down.curves.pcgo - up.curves.pcgo,
          up.gasDensity() + down.gasDensity(),
          up.curves.krg,
          down.curves.krg);
    }
  }

  private static void assertStill(double rise, double densitySum, double krAbove, double krBelow) {
    double upward = rise - 2.5 * Reservoir.STANDARD_GRAVITY * densitySum;
    assertThat(Math.abs(upward) * (upward > 0 ? krBelow : krAbove)).isLessThan(5);
  }

  @ParameterizedTest
  @CsvSource({"1030, 1080", "1050, 1055", "1050, 1050"})
  void threePhasesStartAtRest(int gasContact, int waterContact) throws IOException {
    ReservoirState state =
        deck()
            .with(
                EQUIL,
                "EQUIL| "
                    + gasContact
                    + " 200 "
                    + waterContact
                    + " 0 "
                    + gasContact
                    + " 0 0 0 0 /|")
            .scenario()
            .initial();
    assertAtRest(state);
    assertThat(cell(state, 0).gasSaturation).isCloseTo(0.8, within(1e-9));
    assertThat(cell(state, CELLS - 1).waterSaturation).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"0, 1002.5", "11, 1057.5", "19, 1097.5"})
  void theDatumMayLieInAnyZone(int k, double depth) throws IOException {
    SmallDeck graded =
        deck()
            .with(
                EQUIL,
                "EQUIL| 1030 200 1080 0.1 1030 0.05 1 1 0 /|RSVD| 1000 90| 1100 70 /|RVVD| 1000 1e-4| 1100 2e-4 /|");
    ReservoirState state = graded.scenario().initial();
    double own = state.pressure()[k] + (k == 0 ? cell(state, k).curves.pcgo : 0);
    ReservoirState moved = graded.with("1030 200", depth + " " + own / 1e5).scenario().initial();
    assertThat(moved.pressure()).containsExactly(state.pressure(), within(0.1));
    assertThat(cell(moved, 11).flash.rs).isCloseTo(78.5, within(1e-9));
    assertThat(cell(moved, 0).flash.rv).isCloseTo(1.025e-4, within(1e-12));
  }

  @Test
  void bubbleAndDewPointsGiveTheRatios() throws IOException {
    ReservoirState state =
        deck()
            .with(
                EQUIL,
                "EQUIL| 1030 200 1080 0 1030 0 1 1 0 /|PBVD| 1000 120| 1100 120 /|PDVD| 1010 150| 1020 160 /|")
            .scenario()
            .initial();
    assertThat(cell(state, 11).flash.rs).isCloseTo(60, within(1e-9));
    assertThat(cell(state, 0).flash.rv).isCloseTo(1.1e-4, within(1e-12));
  }

  @Test
  void gasAndWaterStartAtRest() throws IOException {
    ReservoirState state =
        deck()
            .with("OIL|GAS|DISGAS|VAPOIL", "GAS")
            .with(
                SWOF + SGOF + PVTO + PVTG, "SWFN| 0.2 0 2| 1 1 0 /|SGFN| 0 0 0| 0.8 1 0 /|" + PVDG)
            .with(EQUIL, "EQUIL| 1002.5 200 1080 0 4* 0 /|")
            .scenario()
            .initial();
    assertAtRest(state);
    assertThat(state.pressure()[0]).isCloseTo(200e5, within(1e-3));
    assertThat(cell(state, 15).gasSaturation).isStrictlyBetween(0.05, 0.15);
    assertThat(cell(state, 16).gasSaturation).isZero();
    assertThat(state.inPlace(Phase.OIL)).isZero();
  }

  @Test
  void oilAndGasStartAtRest() throws IOException {
    ReservoirState state =
        deck()
            .with("WATER|", "")
            .with(SWOF, "")
            .with("0.8 1 0 0.9", "1 1 0 0.9")
            .with("200 1080", "200 0")
            .scenario()
            .initial();
    assertAtRest(state);
    assertThat(cell(state, 5).gasSaturation).isStrictlyBetween(0.1, 0.3);
    assertThat(cell(state, 6).gasSaturation).isZero();
    assertThat(state.inPlace(Phase.WATER)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "-1, 0.4", "-5, 0.32", "5, 0.32", "1*, 0.32"})
  void slicesShareACellThatAContactCuts(String accuracy, double gas) throws IOException {
    ReservoirState state =
        deck()
            .with("0.1 0.3| 0.8 1 0 0.9", "0.1 0| 0.8 1 0 0")
            .with(EQUIL, "EQUIL| 1032 200 1080 0 1032 0 0 0 " + accuracy + " /|")
            .scenario()
            .initial();
    assertThat(cell(state, 6).gasSaturation).isCloseTo(gas, within(1e-9));
  }

  @Test
  void givenWaterIsHonouredAndAtRest() throws IOException {
    ReservoirState state =
        deck().before("SOLUTION", "SWATINIT| 10*0.1 10*0.45 /").scenario().initial();
    assertThat(cell(state, 8).waterSaturation).isCloseTo(0.2, within(1e-9));
    assertThat(cell(state, 12).waterSaturation).isCloseTo(0.45, within(1e-9));
    assertThat(cell(state, 16).waterSaturation).isEqualTo(1);
    for (int k = 11; k < 16; k++) {
      CellState up = cell(state, k - 1);
      CellState down = cell(state, k);
      double rise =
          state.pressure()[k] - state.pressure()[k - 1] - down.curves.pcow + up.curves.pcow;
      assertStill(rise, up.waterDensity() + down.waterDensity(), 1, 1);
    }
  }

  @Test
  void aCapOnTheScaledCurveOverridesGivenWater() throws IOException {
    ReservoirState free = deck().scenario().initial();
    ReservoirState capped =
        deck().before("SOLUTION", "SWATINIT| 20*0.6 /|PPCWMAX| 1 /").scenario().initial();
    assertThat(cell(capped, 10).waterSaturation)
        .isCloseTo(cell(free, 10).waterSaturation, within(1e-9));
    assertThat(cell(capped, 15).waterSaturation).isCloseTo(0.6, within(1e-9));
  }

  @Test
  void arraysGiveTheStateAndCoexistingPhasesAreSaturated() throws IOException {
    ReservoirState state = deck().with(EQUIL, ARRAYS).scenario().initial();
    assertThat(cell(state, 0).flash.rv).isCloseTo(1e-4, within(1e-12));
    assertThat(cell(state, 1).gasSaturation).isCloseTo(0.2, within(1e-12));
    assertThat(cell(state, 1).flash.rs).isCloseTo(100, within(1e-9));
    assertThat(cell(state, 2).flash.rs).isCloseTo(60, within(1e-9));
    assertThat(cell(state, 19).flash.rs).isCloseTo(100, within(1e-9));
    String points =
        ARRAYS.replace("RS| 19*60 500", "PBUB| 19*120 1000").replace("RV| 20*1e-4", "PDEW| 20*140");
    assertThat(deck().with(EQUIL, points).scenario().initial().amounts())
        .containsExactly(state.amounts(), within(1e-9));
  }

  @Test
  void gravitiesGiveDensities() throws IOException {
    FluidRegion fluid =
        deck()
            .with("DENSITY| 850 1020 0.9", "GRAVITY| 10 1.05 0.5")
            .scenario()
            .reservoir()
            .fluid()
            .of(0);
    assertThat(new double[] {fluid.oilDensity(), fluid.waterDensity(), fluid.gasDensity()})
        .containsExactly(new double[] {1000, 1050, 0.61}, within(1e-9));
  }

  @Test
  void liveOilWithoutDisgasIsItsGasFreeRecord() throws IOException {
    Reading reading = deck().with("DISGAS|", "").with(" 10 20 1.1", " 0 20 1.1").read();
    assertThat(reading.problems()).singleElement().asString().contains("warning", "no DISGAS");
    CellState oil = cell(reading.scenario().orElseThrow().initial(), 10);
    assertThat(oil.flash.rs).isZero();
    assertThat(1 / oil.flash.oil.shrinkage).isStrictlyBetween(1.05, 1.07);
  }

  @Test
  void optionsThatAdjustTheStateDrawWarnings() throws IOException {
    Reading reading = deck().before("GRID", "EQLOPTS| QUIESC MOBILE /").read();
    assertThat(reading.scenario()).isPresent();
    assertThat(reading.problems())
        .hasSize(2)
        .allMatch(problem -> problem.cause().contains("not adjusted"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "110 220 1.4; 5 220 1.4; 5 220; Rs goes from 10 to 5",
        "110 220 1.4; 110 15 1.4; 110 15; pressure goes from 20 to 15",
        "320 1.37; 200 1.37; 200 1.37; must rise within a record",
        "320 1.37; 320 1.47; 320 1.47; must not swell",
        "320 1.37 0.8; 320 1.37 -1; 320 1.37; viscosity is -1",
        "0.7|  320 1.37 0.8 /; 0.7 /; 110 220; no row for undersaturated oil",
        "1.1 1.5 /; 1.1 /; 10 20; has 3 values",
        "1.1 1.5 /; 1* 1.5 /; 10 20; volume factor is defaulted",
        "0.8 /|/; 0.8 /|/|/| 1 1 1 1 /|/; PVTO; TABDIMS item 2 says 1",
        "0 0.0048; 3e-4 0.0048; 3e-4; must fall within a record",
        "2.1e-4; 2.1e-2; PVTG; Rs times Rv reaches 1",
        "DISGAS|; ''; PVTO; PVTO without DISGAS",
        "VAPOIL|; ''; PVTG; PVTG without VAPOIL",
        PVTO + "; " + PVDO + "; PVDO; PVDO with DISGAS",
        "PVTW; " + PVDG + "PVTW; PVDG; describes the gas too",
        "PVTW; GRAVITY|/|PVTW; GRAVITY; DENSITY gives",
        "1030 200; 1040 200; 1040 200; the datum is not there",
        "1080 0; 1020 0; 1020 0 1030; below the water contact",
        "1030 0 0 0 0; 1030 0 1 0 0; SOLUTION; RSVD or PBVD",
        "GRID; EQLOPTS| THPRES /|GRID; EQLOPTS; threshold pressures",
        "SCHEDULE; RS| 20*1 /|SCHEDULE; EQUIL; RS gives the initial state too",
        EQUIL + "; " + ARRAYS + "SWAT| 20*0.4 /|; 0.7 0.2 18; more than 1",
        EQUIL + "; " + ARRAYS + "PBUB| 20*100 /|; 20*100 /|SCHEDULE; RS describes the same",
      })
  void mistakesAreLocated(String old, String replacement, String line, String words)
      throws IOException {
    SmallDeck deck = deck().with(old, replacement);
    List<Problem> errors =
        deck.read().problems().stream()
            .filter(problem -> problem.severity() == Problem.Severity.ERROR)
            .toList();
    assertThat(errors)
        .anySatisfy(
            error -> {
              assertThat(error.toString()).contains(words);
              assertThat(error.origin().line()).isEqualTo(deck.lineOf(line));
            });
  }

  @ParameterizedTest
  @CsvSource({
    "GAS, GAS as its only phase",
    "OIL, OIL as its only phase",
    "OIL|WATER|DISGAS, DISGAS needs both",
    "GAS|WATER|VAPOIL, VAPOIL needs both",
    "NOGRAV, lacks WATER"
  })
  void impossiblePhasesAreRefusedByName(String phases, String words) throws IOException {
    Reading reading = deck().with("WATER|OIL|GAS|DISGAS|VAPOIL", phases).read();
    assertThat(reading.scenario()).isEmpty();
    assertThat(reading.problems()).anyMatch(problem -> problem.cause().contains(words));
  }
}
