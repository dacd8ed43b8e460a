package org.wellspring.verify;

import static org.wellspring.simulation.Units.BAR;
import static org.wellspring.simulation.Units.CENTIPOISE;
import static org.wellspring.simulation.Units.DAY;
import static org.wellspring.simulation.Units.MILLIDARCY;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.simulation.Field;
import org.wellspring.simulation.Simulation;

/**
 * Steady flow of water along a box, between two rows of wells. The deck's inner pillars zigzag and
 * lean, and its inner surfaces are warped; the pressure is linear all the same.
 */
final class SkewedGrid {
  private static final int NX = 9;
  private static final int NY = 4;
  private static final int NZ = 3;
  private static final double SIZE = 10;
  private static final double RATE = 50;

  private SkewedGrid() {}

  static List<Comparison> checks() {
    return List.of(
        new Comparison(
            String.format(Locale.ROOT, "largest error (bar; two-point %.1f)", error("two-point")),
            0,
            error("mpfa-o"),
            1e-6));
  }

  /** The largest departure from Darcy's law and the weight of water, in bar. */
  static double error(String flux) {
    double gradient = RATE / DAY * CENTIPOISE / (10 * MILLIDARCY * SIZE * NZ * SIZE);
    Field pressure = solve(flux);
    double worst = 0;
    for (int cell = 0; cell < NX * NY * NZ; cell++) {
      int i = cell % NX;
      int j = cell / NX % NY;
      int k = cell / (NX * NY);
      double x = -SIZE / 2;
      double depth = -SIZE / 2;
      for (int corner = 0; corner < 8; corner++) {
        double z = depth(i + (corner & 1), j + (corner >> 1 & 1), k + (corner >> 2));
        x += x(i + (corner & 1), j + (corner >> 1 & 1), z) / 8;
        depth += z / 8;
      }
      double exact =
          pressure.at(1, 1, 1) - gradient * x + 1000 * Reservoir.STANDARD_GRAVITY * depth;
      worst = Math.max(worst, Math.abs(pressure.at(i + 1, j + 1, k + 1) - exact) / BAR);
    }
    return worst;
  }

  private static Field solve(String flux) {
    try {
      Path file = Files.createTempFile("skewed", ".DATA");
      try (Simulation flow =
          Simulation.builder("skewed")
              .deck(Files.writeString(file, deck()))
              .set("pressure.flux", flux)
              .set("coupling.tolerance", 1e-8)
              .build()) {
        flow.run();
        return flow.field("pressure");
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The columns of the wells stay boxes, so that each takes an equal share. */
  private static double distortion(int i, int j) {
    return i < 2 || i > NX - 2 ? 0 : SIZE * Math.sin(2 * i + 1.3 * j);
  }

  private static double x(int i, int j, double depth) {
    return SIZE * i + distortion(i, j) * (0.35 - 0.01 * depth);
  }

  private static double depth(int i, int j, int k) {
    return SIZE * k + (k % NZ == 0 ? 0 : 0.2 * distortion(i, j + k));
  }

  private static String deck() {
    StringBuilder pillars = new StringBuilder();
    for (int j = 0; j <= NY; j++) {
      for (int i = 0; i <= NX; i++) {
        double y = SIZE * j + (j % NY == 0 ? 0 : 0.3 * distortion(i, 2 * j));
        for (double depth : new double[] {0, NZ * SIZE}) {
          pillars
              .append(x(i, j, depth))
              .append(' ')
              .append(y)
              .append(' ')
              .append(depth)
              .append('\n');
        }
      }
    }
    StringBuilder depths = new StringBuilder();
    for (int at = 0; at < 8 * NX * NY * NZ; at++) {
      depths
          .append(
              depth(
                  (at % (2 * NX) + 1) / 2,
                  (at / (2 * NX) % (2 * NY) + 1) / 2,
                  (at / (4 * NX * NY) + 1) / 2))
          .append('\n');
    }
    StringBuilder wells = new StringBuilder();
    for (int j = 1; j <= NY; j++) {
      wells.append(
          """
          WELSPECS
          IN G 1 J 1* WATER /
          OUT G LAST J 1* WATER /
          /
          COMPDAT
          IN 2* 1 LAYERS OPEN 1* 10 0.2 /
          OUT 2* 1 LAYERS OPEN 1* 10 0.2 /
          /
          """
              .replace("IN ", "I" + j + " ")
              .replace("OUT ", "P" + j + " ")
              .replace(" J ", " " + j + " ")
              .replace("LAST", String.valueOf(NX))
              .replace("LAYERS", String.valueOf(NZ)));
    }
    return String.format(
        Locale.ROOT,
        """
        RUNSPEC
        DIMENS
        %d %d %d /
        WATER
        METRIC
        START
        1 JAN 2000 /
        GRID
        COORD
        %s/
        ZCORN
        %s/
        EQUALS
        PORO 0.2 /
        PERMX 10 /
        PERMY 10 /
        PERMZ 10 /
        /
        PROPS
        PVTW
        100 1 0 1 0 /
        DENSITY
        800 1000 1 /
        ROCK
        100 0 /
        SOLUTION
        EQUIL
        0 100 /
        SCHEDULE
        %sWCONINJE
        'I*' WATER OPEN RATE %f 1* 1000 /
        /
        WCONPROD
        'P*' OPEN BHP 5* 100 /
        /
        TSTEP
        1 /
        """,
        NX,
        NY,
        NZ,
        pillars,
        depths,
        wells,
        RATE);
  }
}
