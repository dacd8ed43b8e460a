package org.wellspring.deck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.input.Problem;
import org.wellspring.participant.GridView;
import org.wellspring.physics.geometry.GridViews;
import org.wellspring.physics.geometry.RockArrays;
import org.wellspring.physics.grid.Connections;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.grid.MatrixBlocks;
import org.wellspring.physics.well.Completion;
import org.wellspring.scenario.Reading;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Si;

/** Fractured rock on 3 x 2 x 2 places of 10 x 20 x 5 m. */
class DeckDualTest {
  private static final int PLACES = 12;
  private static final String SIGMA = "SIGMA| 0.12 /";

  @TempDir Path folder;
  private SmallDeck deck;

  @BeforeEach
  void fracture() {
    deck =
        SmallDeck.in(folder)
            .with("3 2 2 /", "3 2 4 /|DUALPORO")
            .with("6*0.3 /", "6*0.3 12*0.01 /")
            .with("12*100 /", "12*2 12*5000 /")
            .with("'INJ' 2* 1 2", "'INJ' 2* 3 4")
            .with("'PROD' 2* 1 2", "'PROD' 2* 3 4")
            .before("PROPS", SIGMA);
  }

  private static Grid grid(SmallDeck deck) throws IOException {
    return deck.scenario().reservoir().grid();
  }

  /** The connections within the matrix, between the continua, and within the fractures. */
  private static int[] census(Grid grid) {
    int[] counts = new int[3];
    Connections all = grid.connections();
    for (int at = 0; at < all.count(); at++) {
      counts[
          (grid.isMatrix(all.first()[at]) ? 0 : 1) + (grid.isMatrix(all.second()[at]) ? 0 : 1)]++;
    }
    MatrixBlocks blocks = grid.blocks();
    for (int pair = 0; pair < blocks.count(); pair++) {
      int at = blocks.connection()[pair];
      assertThat(all.first()[at]).isEqualTo(blocks.matrix()[pair]);
      assertThat(all.second()[at]).isEqualTo(blocks.fracture(pair));
      assertThat(all.transmissibility()[at]).isZero();
      assertThat(grid.naturalIndex()[all.second()[at]])
          .isEqualTo(grid.naturalIndex()[all.first()[at]] + PLACES);
      assertThat(grid.depth()[all.second()[at]]).isEqualTo(grid.depth()[all.first()[at]]);
    }
    return counts;
  }

  @Test
  void theMatrixConnectsToItselfOnlyWithDualPermeability() throws IOException {
    assertThat(census(grid(deck))).containsExactly(0, PLACES, 20);
    assertThat(census(grid(deck.with("DUALPORO", "DUALPERM")))).containsExactly(20, PLACES, 20);
  }

  @Test
  void pairsOutlastEditsOfTheConnections() throws IOException {
    String edits = "NNC| 1 1 3 3 2 4 1 /|/|EDIT|EQUALS| TRANX 0 /| TRANZ 5 /|/";
    assertThat(census(grid(deck.before("PROPS", edits)))).containsExactly(0, PLACES, 13);
  }

  @Test
  void noFaultOrPinchOutJoinsTheContinua() throws IOException {
    Grid grid =
        grid(
            deck.with("DUALPORO", "DUALPERM")
                .with("6*1000 /", "1000 1007 1014 1000 1007 1014 /")
                .with("6*0.3 12*0.01", "1e-6 5*0.3 1e-6 11*0.01")
                .before("PROPS", "MINPV| 0.1 /|PINCH|/")
                .with("'INJ' 2* 3 4", "'INJ' 2* 4 4"));
    assertThat(census(grid)[1]).isEqualTo(PLACES - 2).isEqualTo(grid.blocks().count());
  }

  @ParameterizedTest
  @CsvSource({"METRIC, 1", "FIELD, 0.3048", "LAB, 0.01"})
  void blocksAreReadInTheUnitsOfTheDeck(String units, double length) throws IOException {
    MatrixBlocks blocks =
        grid(deck.with("METRIC", units + "|GRAVDR")
                .with("800 1000 1", "0.8 1 0.001")
                .before("PROPS", "DZMTRX| 3 /|NTG| 24*0.5 /"))
            .blocks();
    assertThat(blocks.shapeFactor()[0]).isCloseTo(0.12 / (length * length), withinPercentage(1e-9));
    assertThat(blocks.height()[0]).isCloseTo(3 * length, withinPercentage(1e-9));
    assertThat(blocks.volume()[0]).isCloseTo(1000 * Math.pow(length, 3), withinPercentage(1e-6));
    assertThat(blocks.permeability()[0]).isCloseTo(2 * Si.MILLIDARCY, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "SIGMAV| 12*0.12 /",
    "SIGMAV| 12*0.12 12*0 /",
    "EQUALS| SIGMAV 0.06 /|/|MULTIPLY| SIGMAV 2 1 3 1 2 1 2 /|/|MULTIPLY| SIGMAV 0 1 3 1 2 3 4 /|/",
    "BOX| 1 3 1 2 1 1 /|SIGMAV| 6*0.12 /|ENDBOX|SIGMA| 0.12 /",
    "SIGMA| 0.02 /|MULTSIG| 2 /|MULTSIGV| 12*3 /",
    "LX| 12*10 /|COPY| LX LY /| LX LZ /|/",
    "LX| 12*10 /|LTOSIGMA| 12 /",
    "EQUALS| LX 10 /| LY 0 /| LZ 1 /|/|LTOSIGMA| 2 4 1 0 ALL /"
  })
  void eachWayToGiveTheShapeFactorAgrees(String lines) throws IOException {
    for (double shape : grid(deck.with(SIGMA, lines)).blocks().shapeFactor()) {
      assertThat(shape).isCloseTo(0.12, withinPercentage(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"DZMTRX| 3 /", "DZMTRXV| 12*3 /", "DZMATRIX| 24*3 /", "LZ| 12*3 /"})
  void eachWayToGiveTheHeightAgrees(String lines) throws IOException {
    assertThat(grid(deck.before("OIL", "GRAVDR").before("PROPS", lines)).blocks().height())
        .containsOnly(3);
  }

  @Test
  void fracturePermeabilityIsScaledByPorosityUnlessNodppmIsGiven() throws IOException {
    Scenario scaled = deck.scenario();
    Scenario net = deck.with("12*5000", "12*50").before("OIL", "NODPPM").scenario();
    assertThat(scaled.reservoir().grid().connections().transmissibility())
        .containsExactly(net.reservoir().grid().connections().transmissibility(), within(1e-24));
    assertThat(firstCompletions(scaled).get(0).index())
        .isCloseTo(firstCompletions(net).get(0).index(), withinPercentage(1e-9));
  }

  private static List<Completion> firstCompletions(Scenario scenario) {
    return scenario.wells().get(0).settingAt(0).orElseThrow().completions();
  }

  @Test
  void dpgridFillsOnlyWhatTheFracturesLack() throws IOException {
    RockArrays rock =
        deck.with("12*2 12*5000 /", "12*2 /|MULTIPLY| PERMX 50 1 3 1 2 4 4 /|/")
            .before("PORO", "DPGRID|NODPPM|NTG| 12*0.5 /")
            .scenario()
            .rock();
    assertThat(rock.netToGross()).containsOnly(0.5);
    assertThat(rock.porosity()[PLACES]).isEqualTo(0.01);
    assertThat(rock.permY()[PLACES]).isEqualTo(rock.permX()[0]);
    assertThat(rock.permY()[PLACES + 6]).isCloseTo(50 * rock.permX()[6], withinPercentage(1e-9));
  }

  @Test
  void aFractureFollowsTheEditedDepthOfItsMatrix() throws IOException {
    Grid grid = grid(deck.before("PROPS", "EDIT|DEPTH| 6*1003 6*1008 /"));
    assertThat(grid.depth()).containsOnly(1003, 1008);
  }

  @Test
  void eachContinuumEquilibratesInItsOwnRegions() throws IOException {
    Scenario scenario =
        deck.with("TABDIMS|/", "TABDIMS| 2 /")
            .with("EQLDIMS|/", "EQLDIMS| 2 /")
            .with("1.0 1 0 0 /", "1.0 1 0 0 /| 0 0 1 0| 1 1 0 0 /")
            .before("SOLUTION", "REGIONS|SATNUM| 12*1 12*2 /|COPY| SATNUM EQLNUM /|/")
            .with("1000 100 1100 0 /", "1000 100 1100 0 /| 1000 100 1005 0 /")
            .scenario();
    int[] cells = scenario.reservoir().grid().activeIndex();
    double[] water =
        IntStream.of(0, 6, PLACES, PLACES + 6)
            .mapToDouble(
                at ->
                    scenario.initial().read(cells[at], scenario.initial().cursor()).waterSaturation)
            .toArray();
    assertThat(water).containsExactly(new double[] {0.2, 0.2, 0, 1}, within(1e-9));
  }

  @Test
  void plugInsSeeEachPlaceOnceAndCanCrossToTheFractures() throws IOException {
    Scenario scenario = deck.scenario();
    Grid grid = scenario.reservoir().grid();
    GridView view = GridViews.of(scenario.geometry(), scenario.rock(), grid);
    assertThat(Arrays.stream(view.bulkVolume()).sum()).isCloseTo(PLACES * 1000, within(1e-6));
    assertThat(view.areaOverDistance()[grid.blocks().connection()[3]]).isCloseTo(120, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "3 2 4 /; 3 2 5 /; 3 2 5; an even number of layers",
        "SIGMA| 0.12 /; --; DUALPORO; no shape factor",
        "0.12 /; -0.12 /; -0.12; 0 or more",
        "SIGMA| 0.12 /; SIGMAV| 11*1| -4 /; -4; is -4 in cell (3,2,2)",
        "SIGMA| 0.12 /; SIGMAV| 11*1 /; SIGMAV; 12 cells of the matrix",
        "SIGMA| 0.12 /; EQUALS| SIGMAV 1 1 3 1 2 3 4 /|/; SIGMAV; no value in cell (1,1,1)",
        "SIGMA| 0.12 /; LTOSIGMA|/; LTOSIGMA; no sizes",
        "DUALPORO; DUALPORO|GRAVDR; GRAVDR; height of the matrix blocks",
        "DUALPORO; DUALPORO|TRPLPORO| 2 /; TRPLPORO; does not support",
        "12*5 /; 12*5 11*5 6 /; 12*5 11*5; differs from that of their matrix in cell (3,2,4)",
        "6*1000 /; 6*1000 6*1005 6*1010 6*1015 /; 6*1000; differs from that of their matrix",
        "12*2 12*5000; 12*2; PERMX; add DPGRID",
        "'PROD' 2* 3 4; 'PROD' 2* 1 2; 'PROD' 2* 1 2; completed only in the matrix",
        "0.12 /; 0.12 /|NNC| 1 1 1 1 1 3 1 /|/; 1 1 1 1 1 3; between matrix and fractures",
        "0.12 /; 0.12 /|NNC| 1 1 1 3 1 2 1 /|/; 1 1 1 3 1 2; lie in the matrix"
      })
  void aMistakeGetsOneLocatedError(String old, String typed, String place, String words)
      throws IOException {
    SmallDeck wrong = deck.with(old, typed);
    Problem error = wrong.onlyError();
    assertThat(error.toString()).contains(words);
    assertThat(error.origin().line()).isEqualTo(wrong.lineOf(place));
  }

  @Test
  void aWellInATightMatrixIsAnErrorWithDualPermeabilityToo() throws IOException {
    SmallDeck inMatrix = deck.with("DUALPORO", "DUALPERM").with("'INJ' 2* 3 4", "'INJ' 2* 1 2");
    assertThat(firstCompletions(inMatrix.scenario())).hasSize(2);
    assertThat(inMatrix.with("12*2 ", "12*0 ").onlyError().cause())
        .contains("without permeability");
  }

  @Test
  void aWellInBothContinuaKeepsItsFractureConnections() throws IOException {
    Reading reading = deck.with("'INJ' 2* 3 4", "'INJ' 2* 1 4").read();
    assertThat(reading.problems())
        .singleElement()
        .asString()
        .contains("warning", "INJ", "DUALPORO");
    assertThat(firstCompletions(reading.scenario().orElseThrow()))
        .isEqualTo(firstCompletions(deck.scenario()));
  }

  @ParameterizedTest
  @CsvSource({
    "DZMTRX| 3 /, gravity drainage is off",
    "LX| 12*3 /, SIGMA gives the shape factor",
    "SIGMAV| 12*1 /, SIGMA has no effect",
    "FAULTS| F 1 1 1 2 1 2 X /|/|MULTFLT| F 0 /|/, fault F lies only in the matrix",
    "EQUALS| PERMX 0 1 1 1 1 1 1 /|/, the transfer takes the matrix's PERMX",
    "MULTSIGV| 12*1 12*2 /, only the matrix's MULTSIGV counts",
    "ACTNUM| 13*1 0 10*1 /, nothing can enter or leave the matrix"
  })
  void inputWithoutEffectDrawsAWarning(String lines, String words) throws IOException {
    assertThat(deck.before("PROPS", lines).read().problems())
        .singleElement()
        .asString()
        .startsWith("warning")
        .contains(words);
  }

  @ParameterizedTest
  @ValueSource(strings = {"SIGMA| 1 /", "DPGRID", "NODPPM", "EQUALS| LX 3 /|/"})
  void aKeywordOfFracturesNeedsTwoContinua(String lines) throws IOException {
    assertThat(SmallDeck.in(folder).before("PROPS", lines).onlyError().cause())
        .contains("one continuum");
  }
}
