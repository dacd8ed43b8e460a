package org.wellspring.deck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.input.Problem;
import org.wellspring.physics.rock.Compaction;
import org.wellspring.physics.rock.SaturationFunctions;
import org.wellspring.physics.rock.SaturationValues;
import org.wellspring.scenario.Reading;
import org.wellspring.scenario.Scenario;

class DeckRockTest {
  private static final Offset<Double> EXACT = within(1e-9);
  private static final String SWOF = "SWOF| 0.2 0 1 0.5| 0.5 0.2 0.3 0.1| 1.0 1 0 0 /";
  private static final String SWFN = "SWFN| 0.2 0 0.5| 0.5 0.2 0.1| 1 1 0 /";
  private static final String SGOF = "SGOF| 0 0 1 0| 0.3 0.1 0.2 0.1| 0.8 0.9 0 0.4 /";
  private static final String SGFN = "SGFN| 0 0 0| 0.3 0.1 0.1| 0.8 0.9 0.4 /";
  private static final String SOF3 = "SOF3| 0 0 0| 0.25 1* 1*| 0.5 0.3 0.2| 0.8 1 1 /";

  @TempDir Path folder;

  private SmallDeck threePhase(String tables) {
    return SmallDeck.in(folder)
        .before("WATER", "GAS")
        .before("DENSITY", "PVDG| 50 0.02 0.01| 300 0.004 0.03 /")
        .with("1100 0 /", "1100 0 900 0 /")
        .with(SWOF, tables);
  }

  private SmallDeck scaled(String arrays) {
    return SmallDeck.in(folder).before("UNIFOUT", "ENDSCALE|/").before("PVTW", arrays);
  }

  private static SaturationFunctions curves(SmallDeck deck) throws IOException {
    return deck.scenario().reservoir().curves();
  }

  private static double[] at(SaturationFunctions curves, int cell, double water, double gas) {
    SaturationValues v = new SaturationValues();
    curves.evaluate(cell, water, gas, v);
    return new double[] {v.krw, v.kro, v.krg, v.pcow / 1e5, v.pcgo / 1e5, v.kroByWater, v.kroByGas};
  }

  /** The number of the active cell at a place in natural order. */
  private static int cell(Scenario scenario, int natural) {
    int[] naturals = scenario.reservoir().grid().naturalIndex();
    return IntStream.range(0, naturals.length)
        .filter(c -> naturals[c] == natural)
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        SWFN + "|" + SGFN + "|" + SOF3,
        SWOF + "|SLGOF| 0.2 0.9 0 0.4| 0.7 0.1 0.2 0.1| 1 0 1 0 /"
      })
  void everyFormOfTheSameTablesGivesTheSameCurves(String tables) throws IOException {
    SaturationFunctions expected = curves(threePhase(SWOF + "|" + SGOF));
    SaturationFunctions curves = curves(threePhase(tables));
    for (double water : new double[] {0.1, 0.2, 0.33, 0.61, 0.97}) {
      for (double gas : new double[] {0, 0.02, 0.35, 0.7}) {
        assertThat(at(curves, 0, water, gas)).containsExactly(at(expected, 0, water, gas), EXACT);
      }
    }
    assertThat(curves.maxGas(0)).isEqualTo(0.8);
  }

  @Test
  void gasAndWaterCarryTheirCapillaryPressureAsPcow() throws IOException {
    SmallDeck deck =
        threePhase("SGWFN| 0 0 1 0| 0.3 0.1 0.2 0.1| 0.8 0.9 0 0.4 /")
            .with("|OIL|", "|")
            .with("PVDO| 50 1.2 2| 300 1.1 2.5 /|", "")
            .with("1100 0 900 0 /", "1100 0 /");
    assertThat(at(curves(deck), 0, 0.7, 0.3))
        .containsExactly(new double[] {0.2, 0, 0.1, 0.1, 0, 0, 0}, EXACT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        SWOF + "; PROPS; lacks SGOF",
        SWFN + "|" + SGFN + "; PROPS; lacks SOF3",
        SWOF + "|" + SGFN + "; SGFN; families",
        SWOF + "|" + SGOF + "|SLGOF| 0.2 1 0 0| 1 0 1 0 /; SLGOF; given twice",
        SWOF + "|SLGOF| 0.2 1 0 0| 0.9 0 1 0 /; 0.2 1 0 0; last liquid saturation is 0.9",
        SWOF
            + "|SGOF| 0 0 1 0.2| 0.8 1 0 0.1 /; 0.8 1 0 0.1; capillary pressure goes from 0.2 to 0.1",
        SWFN + "|" + SGFN + "|SOF2| 0 0| 0.8 1 /; SOF2; does not suit",
      })
  void badTablesAreLocated(String tables, String line, String cause) throws IOException {
    assertError(threePhase(tables), line, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "SWL| 11*0.1 0.3 /; 11*0.1; SWL is 0.3 and SWCR is 0.2 (as in the table) in cell (3,2,2)",
        "EQUALS| SOWCR 0.85 /|/; SOWCR 0.85; less than 1",
        "EQUALS| SWU 0.2 /|/; SWU 0.2; SWCR must be below SWU",
        "EQUALS| KRORW 0.9 /| KRO 0.5 /|/; KRORW 0.9; KRORW must not exceed KRO",
        "ADD| SWU 0.1 /|/; SWU 0.1; SWU is 1.1",
        "ENPTVD|/; ENPTVD; does not support",
      })
  void badEndPointsAreLocated(String arrays, String line, String cause) throws IOException {
    assertError(scaled(arrays), line, cause);
  }

  @ParameterizedTest
  @CsvSource({"DIRECT, DIRECT", "NODIR IRREVERS, IRREVERS"})
  void directionalScalingIsRefused(String items, String name) throws IOException {
    assertError(SmallDeck.in(folder).before("UNIFOUT", "ENDSCALE| " + items + " /"), name, name);
  }

  private static void assertError(SmallDeck deck, String line, String cause) throws IOException {
    Problem error = deck.onlyError();
    assertThat(error.toString()).contains(cause);
    assertThat(error.origin().line()).isEqualTo(deck.lineOf(line));
  }

  @Test
  void endPointsStartFromEachCellsTable() throws IOException {
    Scenario scenario =
        scaled("MULTIPLY| SWL 0.5 1 3 1 2 1 1 /|/|ADD| SWL -0.05 /|/|COPY| SWL SWCR /|/")
            .with("TABDIMS|/", "TABDIMS| 2 /")
            .with(SWOF, SWOF + "| 0.3 0 1 0| 1 1 0 0 /")
            .before("SOLUTION", "REGIONS|SATNUM| 1 2 9*1 2 /")
            .with("EQUIL| 1000 100 1100 0 /", "PRESSURE| 12*100 /|COPY| SWL SWAT /|/")
            .scenario();
    SaturationFunctions curves = scenario.reservoir().curves();
    assertThat(
            IntStream.of(0, 1, 10, 11)
                .mapToDouble(n -> curves.minWater(cell(scenario, n)))
                .toArray())
        .containsExactly(new double[] {0.05, 0.1, 0.15, 0.25}, EXACT);
    assertThat(at(curves, cell(scenario, 11), 0.625, 0)[0]).isCloseTo(0.5, EXACT);
  }

  @Test
  void endPointsNeedEndscaleOrSwatinit() throws IOException {
    SmallDeck deck = SmallDeck.in(folder).before("PVTW", "SWL| 12*0.1 /");
    assertError(deck, "12*0.1 /", "lacks ENDSCALE");
    Reading reading = deck.before("PVTW", "SWATINIT| 12*0.3 /").read();
    assertThat(reading.problems()).singleElement().asString().contains("SWATINIT turns scaling on");
    assertThat(reading.scenario().orElseThrow().reservoir().curves().minWater(0)).isEqualTo(0.1);
  }

  @Test
  void rockFollowsTheArrayThatRockoptsNames() throws IOException {
    SmallDeck deck =
        SmallDeck.in(folder)
            .with("TABDIMS|/", "TABDIMS| 12* 2 /")
            .with("ROCK| 100 5e-5 /", "ROCKOPTS| 2* ROCKNUM /|ROCK| 100 5e-5 /| 100 2e-4 /");
    assertThat(deck.read().problems()).singleElement().asString().contains("first record of ROCK");
    Scenario scenario = deck.before("SOLUTION", "REGIONS|ROCKNUM| 11*1 2 /").scenario();
    Compaction rock = scenario.reservoir().compaction();
    assertThat(rock.slope(cell(scenario, 0), 1e7) * 1e5).isCloseTo(5e-5, EXACT);
    assertThat(rock.slope(cell(scenario, 11), 1e7) * 1e5).isCloseTo(2e-4, EXACT);
    assertError(deck.before("SOLUTION", "REGIONS|ROCKNUM| 11*1 3 /"), "11*1 3", "TABDIMS item 13");
  }
}
