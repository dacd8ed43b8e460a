package org.wellspring.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.coupling.plan.CouplingSettings;

/**
 * The split solution against Newton's method on all unknowns at once, which shares no code with it.
 */
class MonolithicTest {
  private static final int NX = 4;
  private static final int NZ = 3;
  private static final int CELLS = NX * NZ;
  private static final int INJECTOR = (NZ - 1) * NX;
  private static final int PRODUCER = NX - 1;
  private static final double DT = 20 * 86400;
  private static final double INDEX = 20 * 1e-3 / (86400 * 1e5);
  private static final double PERMEABILITY = 200 * 9.869232667160128e-16;
  private static final double RATE = 30.0 / 86400;

  @TempDir Path directory;
  private double compressibility;

  @ParameterizedTest
  @CsvSource({"5e-5, ANDERSON", "5e-5, AITKEN", "5e-5, NONE", "1e-9, ANDERSON"})
  void theSplitSolutionIsTheFullyImplicitOne(
      double perBar, CouplingSettings.Acceleration acceleration) throws IOException {
    compressibility = perBar / 1e5;
    String deck =
        Decks.oilWater(
            "4 1 3",
            Decks.boxes(30, 40, 4, 200),
            Decks.quadraticCurves(0.1, 0.9, 0.3, 8) + Decks.liquids(4, perBar),
            "PRESSURE\n12*100 /\nSWAT\n12*0.25 /",
            """
            WELSPECS
             I G 1 1 1* WATER /
             P G 4 1 1* OIL /
            /
            COMPDAT
             I 2* 3 3 OPEN 1* 20 0.2 /
             P 2* 1 1 OPEN 1* 20 0.2 /
            /
            WCONINJE
             I WATER OPEN BHP 2* 110 /
            /
            WCONPROD
             P OPEN ORAT 30 /
            /
            TSTEP
             4*20 /
            """);
    CouplingSettings tight =
        CouplingSettings.DEFAULT
            .withTolerance(1e-9, 200)
            .withStepTolerance(Double.POSITIVE_INFINITY)
            .withAcceleration(acceleration);
    Solution run = Solution.of(directory, deck, tight);
    assertThat(run.result().steps()).isEqualTo(4);

    // Pressures in bar, saturations, then the producer's bottom-hole pressure.
    double[] x = new double[2 * CELLS + 1];
    Arrays.fill(x, 100);
    Arrays.fill(x, CELLS, 2 * CELLS, 0.25);
    double worst = 0;
    for (int step = 0; step < 4; step++) {
      x = newton(x);
      worst =
          Math.max(
              worst, Math.abs(run.well("P", step).bottomHolePressure() / (1e5 * x[2 * CELLS]) - 1));
      for (int natural = 0; natural < CELLS; natural++) {
        int cell = run.scenario().reservoir().grid().activeIndex()[natural];
        worst =
            Math.max(worst, Math.abs(run.state(step).pressure()[cell] / (1e5 * x[natural]) - 1));
        worst = Math.max(worst, Math.abs(run.waterSaturation(step)[cell] - x[CELLS + natural]));
      }
    }
    System.out.printf(
        "monolithic, %s/bar, %s: %.1e in %d iterations%n",
        perBar, acceleration, worst, run.result().couplingIterations());
    assertThat(x[CELLS + INJECTOR]).isGreaterThan(0.5);
    assertThat(worst).isLessThan(1e-6);
  }

  private double[] newton(double[] old) {
    double[] x = old.clone();
    for (int iteration = 0; iteration < 200; iteration++) {
      SimpleMatrix residual = new SimpleMatrix(residual(x, old));
      if (residual.normF() < 1e-9) {
        return x;
      }
      SimpleMatrix jacobian = new SimpleMatrix(x.length, x.length);
      for (int column = 0; column < x.length; column++) {
        double[] shifted = x.clone();
        shifted[column] += 1e-6;
        jacobian.setColumn(
            column, new SimpleMatrix(residual(shifted, old)).minus(residual).scale(1e6));
      }
      SimpleMatrix change = jacobian.solve(residual);
      for (int row = 0; row < x.length; row++) {
        boolean saturation = row >= CELLS && row < 2 * CELLS;
        x[row] -= saturation ? Math.max(-0.05, Math.min(0.05, change.get(row))) : change.get(row);
      }
    }
    throw new AssertionError("the monolithic solve did not converge");
  }

  /** Water balances, oil balances, then the producer's rate, all in surface m3 a step. */
  private double[] residual(double[] x, double[] old) {
    double[] r = new double[x.length];
    for (int phase = 0; phase < 2; phase++) {
      int row = phase * CELLS;
      for (int i = 0; i < CELLS; i++) {
        r[row + i] += amount(x, i, phase) - amount(old, i, phase);
        if (i % NX + 1 < NX) {
          addFlux(r, x, phase, i, i + 1, PERMEABILITY * 40 * 4 / 30, 0);
        }
        if (i + NX < CELLS) {
          addFlux(r, x, phase, i, i + NX, PERMEABILITY * 30 * 40 / 4, 4);
        }
      }
      r[INJECTOR] -=
          DT
              * INDEX
              * mobility(x, INJECTOR, phase)
              * expansion(x, INJECTOR)
              * 1e5
              * (110 - x[INJECTOR]);
      double produced =
          DT
              * INDEX
              * mobility(x, PRODUCER, phase)
              * expansion(x, PRODUCER)
              * 1e5
              * (x[PRODUCER] - x[2 * CELLS]);
      r[row + PRODUCER] += produced;
      r[2 * CELLS] = produced - DT * RATE; // oil comes last
    }
    return r;
  }

  private void addFlux(
      double[] r, double[] x, int phase, int i, int j, double transmissibility, double deeper) {
    double density = (phase == 0 ? 1000 : 800) * 0.5 * (expansion(x, i) + expansion(x, j));
    double capillary = phase == 0 ? 0.3e5 * (scaled(x, i) - scaled(x, j)) : 0;
    double drop = 1e5 * (x[i] - x[j]) + capillary + density * 9.80665 * deeper;
    int up = drop > 0 ? i : j;
    double flux = DT * transmissibility * mobility(x, up, phase) * expansion(x, up) * drop;
    r[phase * CELLS + i] += flux;
    r[phase * CELLS + j] -= flux;
  }

  private double amount(double[] x, int cell, int phase) {
    double saturation = phase == 0 ? x[CELLS + cell] : 1 - x[CELLS + cell];
    return 30 * 40 * 4 * 0.2 * expansion(x, cell) * expansion(x, cell) * saturation;
  }

  private double expansion(double[] x, int cell) {
    double strain = compressibility * 1e5 * (x[cell] - 100);
    return 1 + strain + strain * strain / 2;
  }

  private static double scaled(double[] x, int cell) {
    return Math.max(0, Math.min(1, (x[CELLS + cell] - 0.1) / 0.8));
  }

  /** The square of the phase's scaled saturation, in eight straight pieces, over its viscosity. */
  private static double mobility(double[] x, int cell, int phase) {
    double s = 8 * (phase == 0 ? scaled(x, cell) : 1 - scaled(x, cell));
    double knot = Math.floor(s);
    return (knot * knot + (s - knot) * (2 * knot + 1)) / 64 / (phase == 0 ? 1e-3 : 4e-3);
  }
}
