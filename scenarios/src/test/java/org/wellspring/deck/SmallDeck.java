package org.wellspring.deck;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.wellspring.input.Problem;
import org.wellspring.physics.grid.Grid;
import org.wellspring.scenario.Reading;
import org.wellspring.scenario.Scenario;

/** A waterflood on 3 x 2 x 2 cells, for tests to edit and read. */
record SmallDeck(Path folder, String text) {
  private static final String FLOOD =
      """
      -- A small waterflood
      RUNSPEC
      TITLE
      Small flood
      DIMENS
       3 2 2 /
      OIL
      WATER
      METRIC
      TABDIMS
      /
      EQLDIMS
      /
      WELLDIMS
       4 4 2 4 /
      UNIFOUT
      START
       15 NOV 2020 /
      GRID
      INIT
      DX
       12*10 /
      DY
       12*20 /
      DZ
       12*5 /
      TOPS
       6*1000 /
      PORO
       0.20 0.21 0.22 0.23 0.24 0.25
       6*0.3 /
      PERMX
       12*100 /
      COPY
       PERMX PERMY /
       PERMX PERMZ /
      /
      MULTIPLY
       PERMZ 0.1 /
      /
      PROPS
      SWOF
       0.2 0 1 0.5
       0.5 0.2 0.3 0.1
       1.0 1 0 0 /
      PVTW
       100 1.01 4e-5 0.5 0 /
      PVDO
       50 1.2 2
       300 1.1 2.5 /
      DENSITY
       800 1000 1 /
      ROCK
       100 5e-5 /
      SOLUTION
      EQUIL
       1000 100 1100 0 /
      SUMMARY
      FOPR
      WBHP
      /
      SCHEDULE
      WELSPECS
       'INJ' 'G' 1 1 1* 'WATER' /
       'PROD' 'G' 3 2 1* 'OIL' /
      /
      COMPDAT
       'INJ' 2* 1 2 'OPEN' 2* 0.2 /
       'PROD' 2* 1 2 'OPEN' 2* 0.2 /
      /
      WCONINJE
       'INJ' 'WATER' 'OPEN' 'RATE' 5 1* 200 /
      /
      WCONPROD
       'PROD' 'OPEN' 'BHP' 5* 90 /
      /
      TSTEP
       10 10 /
      END
      """;

  static SmallDeck in(Path folder) {
    return new SmallDeck(folder, FLOOD);
  }

  /** Replaces the first use of a text. In both texts, a bar stands for a line end. */
  SmallDeck with(String old, String replacement) {
    String lines = old.replace('|', '\n');
    int at = text.indexOf(lines);
    assertThat(at).as("the deck holds %s", old).isNotNegative();
    return new SmallDeck(
        folder,
        text.substring(0, at)
            + replacement.replace('|', '\n')
            + text.substring(at + lines.length()));
  }

  /** Adds lines before the first line that holds only a keyword. */
  SmallDeck before(String keyword, String lines) {
    return with("|" + keyword + "|", "|" + lines + "|" + keyword + "|");
  }

  /** Replaces the report steps. */
  SmallDeck schedule(String lines) {
    return with("TSTEP| 10 10 /", lines);
  }

  SmallDeck file(String name, String lines) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, lines.replace('|', '\n'));
    return this;
  }

  int lineOf(String fragment) {
    int at = text.indexOf(fragment.replace('|', '\n'));
    assertThat(at).as("the deck holds %s", fragment).isNotNegative();
    return text.substring(0, at).split("\n", -1).length;
  }

  Reading read() throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  Reading read(byte[] bytes) throws IOException {
    return DeckReader.read(Files.write(folder.resolve("SMALL.DATA"), bytes));
  }

  /** The scenario of a deck that must have no problem at all. */
  Scenario scenario() throws IOException {
    Reading reading = read();
    assertThat(reading.problems()).isEmpty();
    return reading.scenario().orElseThrow();
  }

  /** The error of a deck that must have no other problem. */
  Problem onlyError() throws IOException {
    Reading reading = read();
    assertThat(reading.scenario()).isEmpty();
    assertThat(reading.problems()).hasSize(1);
    assertThat(reading.problems().get(0).severity()).isEqualTo(Problem.Severity.ERROR);
    return reading.problems().get(0);
  }

  /** Everything that a run depends on, as text that two readings can be compared by. */
  static String digest(Scenario scenario) {
    Grid grid = scenario.reservoir().grid();
    return (Arrays.deepToString(
                new double[][] {
                  grid.poreVolume(),
                  grid.connections().transmissibility(),
                  scenario.initial().pressure(),
                  scenario.initial().amounts()
                })
            + scenario.start()
            + scenario.wells()
            + scenario.periods())
        .toUpperCase(Locale.ROOT);
  }
}
