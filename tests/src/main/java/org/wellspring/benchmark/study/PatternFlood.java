package org.wellspring.benchmark.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;

/** The deck of a five-spot waterflood in five layers, with its wells five cells apart. */
record PatternFlood(int columns, int rows, int quarters, boolean grouped) {
  private static final int SPACING = 5;
  private static final int[] LAYER_MILLIDARCY = {150, 400, 60, 250, 100};
  private static final long SEED = 1;

  private String deck(String limit) {
    return String.format(
        Locale.ROOT,
        """
      RUNSPEC
      DIMENS
        %1$d %2$d 5 /
      METRIC
      OIL
      WATER
      START
        1 JAN 2030 /
      WELLDIMS
        %3$d 5 %3$d %3$d /
      UNIFOUT
      GRID
      DX
        %4$d*40 /
      DY
        %4$d*40 /
      DZ
        %4$d*4 /
      TOPS
        %5$d*2000 /
      PORO
        %4$d*0.2 /
      PERMX
      %6$s/
      COPY
        PERMX PERMY /
        PERMX PERMZ /
      /
      MULTIPLY
        PERMZ 0.1 /
      /
      PROPS
      SWOF
        0.2 0     0.9   0
        0.3 0.011 0.625 0
        0.4 0.044 0.4   0
        0.5 0.1   0.225 0
        0.6 0.178 0.1   0
        0.7 0.278 0.025 0
        0.8 0.4   0     0
        1   1     0     0 /
      PVTW
        200 1.02 4.5E-5 0.5 0 /
      PVCDO
        200 1.15 1E-4 3 0 /
      DENSITY
        850 1020 1 /
      ROCK
        200 5E-5 /
      SOLUTION
      EQUIL
        2000 200 2100 0 /
      SUMMARY
      FWCT
      WWCT
      /
      SCHEDULE
      WELSPECS
      %7$s/
      COMPDAT
        '*' 2* 1 5 OPEN 2* 0.2 /
      /
      WCONINJE
        'I*' WATER OPEN RATE 100 1* 300 /
      /
      WCONPROD
        'P*' OPEN LRAT 3* 120 1* 150 /
      /
      %8$sTSTEP
        %9$d*91 /
      END
      """,
        SPACING * columns,
        SPACING * rows,
        wells(),
        cells(),
        cells() / LAYER_MILLIDARCY.length,
        permeability(),
        heads(),
        limit,
        quarters);
  }

  int wells() {
    return columns * rows;
  }

  int cells() {
    return wells() * SPACING * SPACING * LAYER_MILLIDARCY.length;
  }

  Path writeTo(Path directory) throws IOException {
    // The limit is 80 sm3 of liquid a day for each producer, which could give more.
    String limit = grouped ? "GCONPROD\n  FIELD LRAT 3* " + 40 * wells() + " RATE /\n/\n" : "";
    return Files.writeString(
        Files.createDirectories(directory).resolve("PATTERN.DATA"), deck(limit));
  }

  /** Log-normal about each layer's value. */
  private String permeability() {
    Random random = new Random(SEED);
    StringBuilder values = new StringBuilder();
    for (int layer : LAYER_MILLIDARCY) {
      for (int cell = 0; cell < cells() / LAYER_MILLIDARCY.length; cell++) {
        values.append(1 + Math.round(layer * Math.exp(0.7 * random.nextGaussian()))).append('\n');
      }
    }
    return values.toString();
  }

  /** Injectors and producers alternate as on a chessboard, and each row is a group. */
  private String heads() {
    StringBuilder heads = new StringBuilder();
    for (int well = 0; well < wells(); well++) {
      int column = well % columns;
      int row = well / columns;
      boolean injects = (column + row) % 2 == 0;
      heads.append(
          String.format(
              Locale.ROOT,
              "  %s%d ROW%d %d %d 2000 %s /\n",
              injects ? "I" : "P",
              well + 1,
              row + 1,
              SPACING * column + 3,
              SPACING * row + 3,
              injects ? "WATER" : "OIL"));
    }
    return heads.toString();
  }
}
