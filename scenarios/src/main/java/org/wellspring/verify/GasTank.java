package org.wellspring.verify;

import static org.wellspring.simulation.Units.BAR;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wellspring.scenario.Si;
import org.wellspring.simulation.Simulation;

/** A closed reservoir of real gas, so permeable that its pressure is nearly uniform. */
final class GasTank {
  private static final double INITIAL_BAR = 300;
  private static final double GAS_VOLUME = 500 * 500 * 10 * 0.2 * 0.8;
  private static final double DAILY_RATE = 1e5;

  /** p_sc T / T_sc in bar, so that Bg = this z / p. */
  private static final double GAS_LAW = 1.01325 * 360 / 288.15;

  private static final String DECK =
      """
      RUNSPEC
      DIMENS
       5 5 1 /
      GAS
      WATER
      METRIC
      START
       1 JAN 2030 /
      GRID
      EQUALS
       DX 100 /
       DY 100 /
       DZ 10 /
       TOPS 2000 /
       PORO 0.2 /
       PERMX 2000 /
       PERMY 2000 /
       PERMZ 2000 /
      /
      PROPS
      PVDG
      %s/
      PVTW
       300 1 0 1 0 /
      SWFN
       0.2 0 0
       1 1 0 /
      SGFN
       0 0 0
       0.8 1 0 /
      DENSITY
       800 1000 0.8 /
      ROCK
       300 0 /
      SOLUTION
      PRESSURE
       25*300 /
      SWAT
       25*0.2 /
      SGAS
       25*0.8 /
      SCHEDULE
      WELSPECS
       P G 3 3 1* GAS /
      /
      COMPDAT
       P 2* 1 1 OPEN 2* 0.2 /
      /
      WCONPROD
       P OPEN GRAT 2* %s 2* 10 /
      /
      TSTEP
       2*400 /
      END
      """;

  private GasTank() {}

  /** p / z = (p / z) at the start, times (1 - Gp / G). */
  static List<Comparison> depletion() {
    double inPlace = GAS_VOLUME * overZ(INITIAL_BAR) / GAS_LAW;
    List<Comparison> comparisons = new ArrayList<>();
    try (Simulation tank = load()) {
      while (!tank.isFinished()) {
        tank.step();
        long days = Math.round(tank.time() / Si.DAY);
        double pressure = Arrays.stream(tank.field("pressure").values()).average().orElseThrow();
        comparisons.add(
            Comparison.relative(
                "p/z after " + days + " days (bar)",
                overZ(INITIAL_BAR) * (1 - DAILY_RATE * days / inPlace),
                overZ(pressure / BAR),
                1e-3));
      }
    }
    return comparisons;
  }

  /** With a deviation factor that is least, 0.85, at 150 bar. */
  private static double overZ(double bar) {
    return bar / (0.85 + 0.15 * Math.pow(bar / 150 - 1, 2));
  }

  private static Simulation load() {
    StringBuilder table = new StringBuilder();
    for (int bar = 10; bar <= 310; bar += 2) {
      table.append(bar).append(' ').append(GAS_LAW / overZ(bar)).append(" 0.02\n");
    }
    try {
      Path deck = Files.createTempFile("wellspring", ".DATA");
      try {
        return Simulation.load(Files.writeString(deck, DECK.formatted(table, DAILY_RATE)));
      } finally {
        Files.delete(deck);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
