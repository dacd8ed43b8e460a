package org.wellspring.benchmark.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.wellspring.physics.mesh.CartesianMesh;
import org.wellspring.physics.mesh.GaussianField;
import org.wellspring.physics.mesh.Spacing;

/** The deck of a five-spot waterflood. Each well sweeps its pores at the same pace in any rock. */
record PatternFlood(int columns, int rows, int quarters, boolean grouped, Rock rock) {
  private static final int[] LAYER_MILLIDARCY = {150, 400, 60, 250, 100};
  private static final long SEED = 1;

  /** The permeability, the cells from well to well, and the layers. */
  enum Rock {
    /** Log-normal about each layer's value, with no correlation. */
    LAYERED(5, LAYER_MILLIDARCY.length),
    /** About 200 mD, with a deviation of 1.5 in ln k, correlated over 200 m across and 8 m down. */
    CORRELATED(11, 20);

    private final int spacing;
    private final int layers;

    Rock(int spacing, int layers) {
      this.spacing = spacing;
      this.layers = layers;
    }
  }

  PatternFlood(int columns, int rows, int quarters, boolean grouped) {
    this(columns, rows, quarters, grouped, Rock.LAYERED);
  }

  private String deck(String limit) {
    return String.format(
        Locale.ROOT,
        """
      RUNSPEC
      DIMENS
        %1$d %2$d %10$d /
      METRIC
      OIL
      WATER
      START
        1 JAN 2030 /
      WELLDIMS
        %3$d %10$d %3$d %3$d /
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
        '*' 2* 1 %10$d OPEN 2* 0.2 /
      /
      WCONINJE
        'I*' WATER OPEN RATE %11$d 1* 300 /
      /
      WCONPROD
        'P*' OPEN LRAT 3* %12$d 1* 150 /
      /
      %8$sTSTEP
        %9$d*91 /
      END
      """,
        rock.spacing * columns,
        rock.spacing * rows,
        wells(),
        cells(),
        cells() / rock.layers,
        rock == Rock.LAYERED ? layered() : correlated(),
        heads(),
        limit,
        quarters,
        rock.layers,
        injection(),
        injection() * 6 / 5);
  }

  int wells() {
    return columns * rows;
  }

  int cells() {
    return wells() * rock.spacing * rock.spacing * rock.layers;
  }

  /** An injector's rate, in sm3 a day. */
  private int injection() {
    return cells() / wells() * 4 / 5;
  }

  Path writeTo(Path directory) throws IOException {
    // The limit is four fifths of the injection; the producers could give more.
    String limit =
        grouped
            ? "GCONPROD\n  FIELD LRAT 3* " + injection() * wells() * 2 / 5 + " RATE /\n/\n"
            : "";
    return Files.writeString(
        Files.createDirectories(directory).resolve("PATTERN.DATA"), deck(limit));
  }

  /** A smaller model's rock is a corner of a larger one's. */
  private String correlated() {
    CartesianMesh mesh =
        new CartesianMesh(
            even(rock.spacing * columns, 40), even(rock.spacing * rows, 40), even(rock.layers, 4));
    StringBuilder values = new StringBuilder();
    for (double normal : GaussianField.correlated(mesh, SEED, new double[] {200, 200, 8})) {
      values.append((float) (200 * StrictMath.exp(1.5 * normal))).append('\n');
    }
    return values.toString();
  }

  private static Spacing even(int cells, double width) {
    return Spacing.graded(0, cells * width, cells, 1);
  }

  private String layered() {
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
              rock.spacing * column + rock.spacing / 2 + 1,
              rock.spacing * row + rock.spacing / 2 + 1,
              injects ? "WATER" : "OIL"));
    }
    return heads.toString();
  }
}
