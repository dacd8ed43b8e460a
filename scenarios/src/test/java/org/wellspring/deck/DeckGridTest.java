package org.wellspring.deck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.input.Problem;
import org.wellspring.physics.geometry.ConnectionEditor;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.scenario.Quantity;
import org.wellspring.scenario.Reading;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.UnitSystem;

/** Corner points, faults and edits on 3 x 2 x 2 cells of 10 x 20 x 5 m. */
class DeckGridTest {
  private static final String BLOCKS = "DX| 12*10 /|DY| 12*20 /|DZ| 12*5 /|TOPS| 6*1000 /";
  private static final String LAYERS = "24*1000|48*1005|24*1010";

  /** The third column of cells lies half a cell lower. */
  private static final String THROWN =
      "4*1000 2*1002.5 ".repeat(4) + "4*1005 2*1007.5 ".repeat(8) + "4*1010 2*1012.5 ".repeat(4);

  private static final String FAULTS = "FAULTS|F1 2 2 1 1 1 2 X /|F2 3 3 2 2 1 2 I- /|/|";

  /** Between whole faces along X, in m3. */
  private static final double ALONG_X = 1000 * Quantity.PERMEABILITY.unit(UnitSystem.METRIC);

  @TempDir Path folder;

  private SmallDeck corners(String depths, int handedness) {
    StringBuilder pillars = new StringBuilder();
    for (int pillar = 0; pillar < 12; pillar++) {
      String place = 10 * (pillar % 4) + " " + handedness * 20 * (pillar / 4);
      pillars.append(place).append(" 0 ").append(place).append(" 2000|");
    }
    return SmallDeck.in(folder).with(BLOCKS, "COORD|" + pillars + "/|ZCORN|" + depths + " /");
  }

  private Grid blocks(String lines) throws IOException {
    return grid(SmallDeck.in(folder).before("PROPS", lines));
  }

  private static Grid grid(SmallDeck deck) throws IOException {
    return deck.scenario().reservoir().grid();
  }

  /** Transmissibility as a share of that between whole faces along X. */
  private static double share(Grid grid, int one, int other) {
    return Math.round(1e9 * new ConnectionEditor(grid).get(one, other) / ALONG_X) / 1e9;
  }

  private static double pores(Grid grid, int cell) {
    int active = grid.activeIndex()[cell];
    return active < 0 ? 0 : Math.round(1e9 * grid.poreVolume()[active]) / 1e9;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void cornerPointsOfEitherHandGiveTheGridOfTheSameBlocks(int handedness) throws IOException {
    // The wells' perforations are mirrored with the grid.
    assertThat(SmallDeck.digest(corners(LAYERS, handedness).scenario()).replace("Y=-", "Y="))
        .isEqualTo(SmallDeck.digest(SmallDeck.in(folder).scenario()));
  }

  @Test
  void theGridMayHaveItsOwnUnitAndAPlaceOnAMap() throws IOException {
    Scenario scenario =
        corners(LAYERS, 1)
            .with("1000 100 1100", "305 100 400")
            .before("PROPS", "GRIDUNIT|FEET /|MAPAXES|0 9 0 0 9 0 /|COORDSYS|1 2 /")
            .scenario();
    assertThat(pores(scenario.reservoir().grid(), 0))
        .isCloseTo(200 * Math.pow(0.3048, 3), within(1e-8));
    assertThat(scenario.geometry().map().points()).containsExactly(0, 9, 0, 0, 9, 0);
  }

  @Test
  void multipliersReachTheConnectionsAcrossAFault() throws IOException {
    Grid grid =
        grid(
            corners(THROWN, 1)
                .before(
                    "PROPS",
                    FAULTS
                        + "MULTFLT|'F*' 0.5 /|F2 0.1 /|/|MULTX-|2*1 0.2 9*1 /|EDIT|EDITNNC|3 2 1 2 2 2 3 /|/"));
    assertThat(share(grid, 7, 8)).isEqualTo(0.25);
    assertThat(share(grid, 7, 2)).isEqualTo(0.05);
    assertThat(share(grid, 10, 11)).isEqualTo(0.05);
    assertThat(share(grid, 10, 5)).isEqualTo(0.15);
  }

  @Test
  void nonncLeavesOnlyNeighbours() throws IOException {
    Grid grid = grid(corners(THROWN, 1).before("GRID", "NONNC"));
    assertThat(share(grid, 7, 8)).isEqualTo(0.5);
    assertThat(share(grid, 7, 2)).isZero();
  }

  @Test
  void editsStartFromTheComputedValues() throws IOException {
    Grid grid =
        blocks(
            "MULTX|12*0.5 /|EDIT|MULTX|12*0.5 /|ADD|PORV 50 1 1 1 1 1 1 /|/|"
                + "MULTIPLY|TRANX 0 2 2 1 1 1 1 /|/|COPY|TRANX TRANY 1 1 1 1 1 1 /|/");
    assertThat(pores(grid, 0)).isEqualTo(250);
    assertThat(share(grid, 0, 1)).isEqualTo(0.25);
    assertThat(share(grid, 0, 3)).isEqualTo(0.25);
    assertThat(grid.connections().count()).isEqualTo(19);
  }

  @Test
  void depthsMoveCellsForEquilibrationToo() throws IOException {
    ReservoirState state =
        SmallDeck.in(folder)
            .before("PROPS", "EDIT|ADD|DEPTH 5 1 1 1 1 1 1 /|/")
            .scenario()
            .initial();
    Grid grid = state.reservoir().grid();
    int moved = grid.activeIndex()[0];
    int below = grid.activeIndex()[6];
    assertThat(grid.depth()[moved]).isEqualTo(1007.5).isEqualTo(grid.depth()[below]);
    assertThat(state.pressure()[moved]).isCloseTo(state.pressure()[below], within(1e-3));
  }

  @Test
  void theCutOffSeesEditedVolumesAndMayDifferByCell() throws IOException {
    Grid grid = blocks("MINPV|215 /|MINPVV|100 3* 245 7* /|EDIT|EQUALS|PORV 5 3 3 1 1 1 1 /|/");
    assertThat(IntStream.range(0, 7).mapToDouble(cell -> pores(grid, cell)))
        .containsExactly(200.0, 0.0, 0.0, 230.0, 0.0, 250.0, 300.0);
    assertThat(pores(blocks("EQUALS|PORO 1e-10 2 2 1 1 1 1 /|/"), 1)).isZero();
  }

  @Test
  void boxesAndRegionsCanBeCopied() throws IOException {
    Grid grid =
        blocks(
            "COPYBOX|PORO 1 2 1 1 1 1 2 3 2 2 2 2 /|/|OPERNUM|2 11*1 /|COPYREG|PORO NTG 2 O /|/");
    assertThat(IntStream.of(0, 1, 9, 10, 11).mapToDouble(cell -> pores(grid, cell)))
        .containsExactly(40.0, 210.0, 300.0, 200.0, 210.0);
  }

  @ParameterizedTest
  @CsvSource({"ALL, 0.05, 0.05", "NNC, 0.5, 0.05", "NONNC, 0.05, 0.5"})
  void regionMultipliersChooseTheirConnections(String kind, double neighbours, double others)
      throws IOException {
    Grid grid =
        grid(
            corners(THROWN, 1)
                .before(
                    "PROPS",
                    "MULTNUM|" + "1 1 2 ".repeat(4) + "/|MULTREGT|2 -1 0.1 X " + kind + " /|/"));
    assertThat(List.of(share(grid, 0, 1), share(grid, 7, 8), share(grid, 7, 2)))
        .containsExactly(1.0, neighbours, others);
  }

  /** The same twelve cells as 2 x 2 x 3, of which cell (2,1,2) is thin. */
  private SmallDeck threeLayers(String lines) {
    return SmallDeck.in(folder)
        .with("3 2 2 /", "2 2 3 /")
        .with("'G' 3 2", "'G' 2 2")
        .with(" 6*1000", " 4*1000")
        .before("PROPS", "EQUALS|DZ 0.5 2 2 1 1 2 2 /|/|" + lines);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      MINPV|30 /|PINCH|/;                                     0.4;
      MINPV|30 /|PINCH|4* ALL /|MULTZ|5*1 0.5 6*1 /;          0.2;
      MINPV|30 /|PINCH|/|MULTZ|5*1 0.5 6*1 /;                 0.4;
      MINPV|30 /|PINCH|0.6 NOGAP 0.6 /;                       0.4;
      MINPV|30 /;                                             0.4; without PINCH
      ACTNUM|5*1 0 6*1 /|PINCH|0.6 /;                         0.4; thin inactive cells
      ACTNUM|5*1 0 6*1 /|PINCH|0.4 /;                         0;
      ACTNUM|5*1 0 6*1 /;                                     0;
      """)
  void pinchOutsAreBridged(String lines, double expected, @Nullable String warning)
      throws IOException {
    Reading reading = threeLayers(lines).read();
    assertThat(share(reading.scenario().orElseThrow().reservoir().grid(), 1, 9))
        .isEqualTo(expected);
    assertThat(reading.problems())
        .hasSize(warning == null ? 0 : 1)
        .allSatisfy(problem -> assertThat(problem.toString()).contains(warning));
  }

  @ParameterizedTest
  @CsvSource({"0.1 NOGAP, NOGAP", "0.1 GAP 0.2, greatest gap", "3* ALL, ALL"})
  void pinchOptionsThatWouldMatterAreRefused(String options, String named) throws IOException {
    assertThat(threeLayers("MINPV|30 /|PINCH|" + options + " /").onlyError().toString())
        .contains("does not support", named);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      24*1000|48*1005|23*1010;          ZCORN;   it has 95 values, but the grid needs 96
      24*1000|48*1005|1* 23*1010;       1* 23;   corner depth is defaulted
      24*1000|48*1005|24*1001;          24*1001; the bottom lies above the top in cell (1,1,2), one of 6
      """)
  void badDepthsAreLocated(String depths, String place, String cause) throws IOException {
    SmallDeck deck = corners(depths, 1);
    Problem error = deck.onlyError();
    assertThat(error.toString()).contains(cause);
    assertThat(error.origin().line()).isEqualTo(deck.lineOf(place));
  }

  @Test
  void doubtfulShapesDrawWarnings() throws IOException {
    assertThat(corners("24*1000 24*1005 24*1004 24*1010", 1).read().problems())
        .singleElement()
        .asString()
        .contains("warning", "lowered");
    assertThat(corners("24*1000 24*1005 24*1006 24*1010", 1).read().problems())
        .singleElement()
        .asString()
        .contains("warning", "void");
    assertThat(corners(LAYERS, 1).with("10 0 0 10 0", "45 0 0 45 0").read().problems())
        .singleElement()
        .asString()
        .contains("warning", "inside out in cell (2,1,1)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      PROPS; DZ|12*5 /;                                DZ;       already give the shapes
      PROPS; GDORIENT|INC INC DEC /;                   INC INC;  does not support
      PROPS; COORDSYS|1 1 /|2 2 /;                     1 1 /;    several reservoirs
      PROPS; FAULTS|F 1 2 1 1 1 1 X /|/;               F 1 2;    more than one cell thick in I
      PROPS; FAULTS|F 1 1 1 3 1 1 X /|/;               F 1 1;    from 1 to 3 in J
      PROPS; MULTFLT|F9 0.1 /|/;                       F9;       no fault is named F9
      PROPS; NNC|1 1 1 4 1 1 5 /|/;                    1 1 1 4;  (4,1,1) is outside
      PROPS; NNC|1 1 1 1 1 1 5 /|/;                    1 1 1 1;  both ends
      PROPS; NNC|1 1 1 3 1 1 5 2 /|/;                  1 1 1 3;  saturation table
      PROPS; NONNC|NNC|1 1 1 3 1 1 5 /|/;              1 1 1 3;  NONNC forbids
      PROPS; EDIT|ADD|TRANX -99 /|/;                   TRANX;    transmissibility TRANX is -90
      PROPS; EDIT|COPY|PORV TRANX /|/;                 PORV;     copying PORV to TRANX
      PROPS; EDIT|MULTIPLY|PORO 2 /|/;                 PORO 2;   cannot be changed in the EDIT
      PROPS; MULTIREG|PORO 2 1 /|/;                    PORO 2;   MULTNUM has no values
      PROPS; COPYBOX|PORO 1 2 1 1 1 1 /|/;             PORO 1;   differ in shape
      TSTEP; MULTFLT|F1 0.1 /|/;                       MULTFLT;  MULTFLT in the SCHEDULE section
      TSTEP; BOX|1 1 1 1 1 1 /|MULTZ|0 /|ENDBOX;       MULTZ;    MULTZ in the SCHEDULE section
      """)
  void mistakesAreLocated(String next, String lines, String place, String cause)
      throws IOException {
    SmallDeck deck = corners(LAYERS, 1).before(next, lines);
    Problem error = deck.onlyError();
    assertThat(error.toString()).contains(cause);
    assertThat(error.origin().line()).isEqualTo(deck.lineOf(place));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      EDIT|EDITNNC|1 1 1 2 1 1 0.5 /|/;                                    are neighbours
      EDIT|EDITNNC|1 1 1 3 1 1 0.5 /|/;                                    are not connected
      ACTNUM|1 0 10*1 /|NNC|2 1 1 3 2 2 1 /|/;                             (2,1,1) is inactive
      EDIT|TRANX|12*1 /|MULTX|12*2 /;                                      acts before the edits of TRANX
      MULTPV|12*2 /|EDIT|MULTPV|12*3 /;                                    replaces the MULTPV
      FAULTS|F 1 1 1 1 1 1 X /|/|MULTFLT|F 2 /|/|EDIT|MULTFLT|F 3 /|/;     replaces the multiplier
      """)
  void inputThatHasNoEffectDrawsAWarning(String lines, String cause) throws IOException {
    assertThat(SmallDeck.in(folder).before("PROPS", lines).read().problems())
        .singleElement()
        .asString()
        .contains("warning", cause);
  }
}
