package org.wellspring.results.eclipse;

import java.io.IOException;
import java.time.LocalDateTime;
import org.wellspring.physics.fluid.Fluid;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.grid.Grid;
import org.wellspring.results.Mixing;
import org.wellspring.scenario.Quantity;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.UnitSystem;

/** The arrays INTEHEAD, LOGIHEAD and DOUBHEAD that open an INIT file and each restart step. */
final class Headers {
  /** Tells readers to expect the conventions of Eclipse 100. */
  static final int PROGRAM = 100;

  private static final int UNITS = 2;
  private static final int NX = 8;
  private static final int NY = 9;
  private static final int NZ = 10;
  private static final int ACTIVE_CELLS = 11;
  private static final int PHASES = 14;
  private static final int DAY = 64;
  private static final int MONTH = 65;
  private static final int YEAR = 66;
  private static final int REPORT_STEP = 68;
  private static final int SIMULATOR = 94;
  private static final int HOUR = 206;
  private static final int MINUTE = 207;
  private static final int MICROSECOND = 410;

  /** In LOGIHEAD. With it, readers take the lower half of the layers for fractures. */
  private static final int DUAL_POROSITY = 14;

  private Headers() {}

  static int unitCode(UnitSystem units) {
    return switch (units) {
      case METRIC -> 1;
      case FIELD -> 2;
      case LAB -> 3;
    };
  }

  /** INTEHEAD without wells. */
  static int[] integers(Scenario scenario, int reportStep, LocalDateTime date) {
    Grid grid = scenario.reservoir().grid();
    Fluid fluid = scenario.reservoir().fluid();
    int[] head = new int[411];
    head[UNITS] = unitCode(scenario.units());
    head[NX] = grid.dimensions().nx();
    head[NY] = grid.dimensions().ny();
    head[NZ] = grid.dimensions().nz();
    head[ACTIVE_CELLS] = grid.cellCount();
    head[PHASES] =
        (fluid.has(Phase.OIL) ? 1 : 0)
            + (fluid.has(Phase.WATER) ? 2 : 0)
            + (fluid.has(Phase.GAS) ? 4 : 0);
    head[DAY] = date.getDayOfMonth();
    head[MONTH] = date.getMonthValue();
    head[YEAR] = date.getYear();
    head[REPORT_STEP] = reportStep;
    head[SIMULATOR] = PROGRAM;
    head[HOUR] = date.getHour();
    head[MINUTE] = date.getMinute();
    head[MICROSECOND] = date.getSecond() * 1_000_000;
    return head;
  }

  /** Writes all three; {@code time} is in seconds from the start. */
  static void write(ArrayFile file, Scenario scenario, int[] integers, double time)
      throws IOException {
    Mixing mixing = Mixing.of(scenario.reservoir().fluid());
    boolean[] logicals = new boolean[121];
    // The first two flags announce the arrays RS and RV.
    logicals[0] = mixing.dissolvedGas();
    logicals[1] = mixing.vaporisedOil();
    logicals[DUAL_POROSITY] = scenario.reservoir().grid().continua().isDual();
    double[] doubles = new double[229];
    doubles[0] = time / Quantity.TIME.unit(scenario.units());
    file.integers("INTEHEAD", integers);
    file.logicals("LOGIHEAD", logicals);
    file.doubles("DOUBHEAD", doubles);
  }
}
