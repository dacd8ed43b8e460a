package org.wellspring.physics.transport;

import static org.wellspring.physics.reservoir.PhaseTable.GAS_CONTENT;
import static org.wellspring.physics.reservoir.PhaseTable.GAS_MOBILITY;
import static org.wellspring.physics.reservoir.PhaseTable.OIL_CONTENT;
import static org.wellspring.physics.reservoir.PhaseTable.OIL_MOBILITY;
import static org.wellspring.physics.reservoir.PhaseTable.RS;
import static org.wellspring.physics.reservoir.PhaseTable.RV;
import static org.wellspring.physics.reservoir.PhaseTable.WATER_CONTENT;
import static org.wellspring.physics.reservoir.PhaseTable.WATER_MOBILITY;

import java.util.Arrays;
import org.wellspring.physics.reservoir.ExchangeDrive;
import org.wellspring.physics.reservoir.PhaseTable;

/**
 * The flow of three components out of a cell, summed over some of its links, with its derivative by
 * the cell's own amounts. Each phase is upwinded by itself at the given total flux (Brenier and
 * Jaffre 1991). Scratch: each thread keeps its own.
 */
final class Outflow {
  /** Surface rates through the link that was added last. */
  double water;

  double oil;
  double gas;

  /** Surface rates through all links added. */
  double waterSum;

  double oilSum;
  double gasSum;

  private final PhaseTable phases;
  private final double[] table;

  // Three components by five causes: the mobilities of water, oil and gas, then pcow and pcgo.
  private final double[] byCause = new double[15];
  // The same by the saturations of water and gas, through the heads of a pair.
  private final double[] byHead = new double[6];
  private final Pairs pairs;
  private double waterLeaving;
  private double oilLeaving;
  private double gasLeaving;

  Outflow(PhaseTable phases, Pairs pairs) {
    this.pairs = pairs;
    this.phases = phases;
    table = phases.values;
  }

  void clear() {
    Arrays.fill(byCause, 0);
    if (pairs.exist()) {
      Arrays.fill(byHead, 0);
    }
    waterSum = 0;
    oilSum = 0;
    gasSum = 0;
    waterLeaving = 0;
    oilLeaving = 0;
    gasLeaving = 0;
  }

  /** Adds a link of transmissibility t; a well is a link from a cell to itself, with t = 0. */
  void add(int cell, int neighbour, double total, double t) {
    pass(cell, neighbour, total, t, true);
  }

  /** Finds a link's rates alone, and adds nothing. */
  void measure(int cell, int neighbour, double total, double t) {
    pass(cell, neighbour, total, t, false);
  }

  private void pass(int cell, int neighbour, double total, double t, boolean adding) {
    int a = cell * phases.stride;
    int b = neighbour * phases.stride;
    boolean hasGas = phases.hasGas;
    double waterPull = t * phases.waterDrive(a, b);
    double oilPull = t * phases.oilDrive(a, b);
    double gasPull = hasGas ? t * phases.gasDrive(a, b) : 0;
    boolean paired = pairs.partner(cell) == neighbour;
    if (paired) {
      waterPull += t * pairs.drive(cell, ExchangeDrive.WATER);
      gasPull += t * pairs.drive(cell, ExchangeDrive.GAS);
    }

    // A phase leaves if the total exceeds what the others would carry with that phase at rest.
    double waterOverOil = waterPull - oilPull;
    double waterOverGas = waterPull - gasPull;
    double oilOverGas = oilPull - gasPull;
    double waterTest = total + waterOverOil * table[(waterOverOil > 0 ? b : a) + OIL_MOBILITY];
    double oilTest = total - waterOverOil * table[(waterOverOil > 0 ? a : b) + WATER_MOBILITY];
    boolean gasLeaves = false;
    if (hasGas) {
      waterTest += waterOverGas * table[(waterOverGas > 0 ? b : a) + GAS_MOBILITY];
      oilTest += oilOverGas * table[(oilOverGas > 0 ? b : a) + GAS_MOBILITY];
      gasLeaves =
          total
                  - waterOverGas * table[(waterOverGas > 0 ? a : b) + WATER_MOBILITY]
                  - oilOverGas * table[(oilOverGas > 0 ? a : b) + OIL_MOBILITY]
              > 0;
    }
    boolean waterLeaves = waterTest > 0;
    boolean oilLeaves = oilTest > 0;
    int waterUp = waterLeaves ? a : b;
    int oilUp = oilLeaves ? a : b;
    int gasUp = gasLeaves ? a : b;

    double waterMobility = table[waterUp + WATER_MOBILITY];
    double oilMobility = table[oilUp + OIL_MOBILITY];
    double gasMobility = hasGas ? table[gasUp + GAS_MOBILITY] : 0;
    double inverse = 1 / (waterMobility + oilMobility + gasMobility + CellSolver.NO_MOBILITY);
    double shared =
        (total - waterMobility * waterPull - oilMobility * oilPull - gasMobility * gasPull)
            * inverse;
    double waterPush = shared + waterPull;
    double oilPush = shared + oilPull;
    double gasPush = shared + gasPull;
    double waterFlux = waterMobility * waterPush;
    double oilFlux = oilMobility * oilPush;
    double gasFlux = gasMobility * gasPush;

    double waterContent = table[waterUp + WATER_CONTENT];
    double oilContent = table[oilUp + OIL_CONTENT];
    double gasContent = hasGas ? table[gasUp + GAS_CONTENT] : 0;
    double dissolved = hasGas ? oilContent * table[oilUp + RS] : 0;
    double vaporised = hasGas ? gasContent * table[gasUp + RV] : 0;
    water = waterFlux * waterContent;
    oil = oilFlux * oilContent + gasFlux * vaporised;
    gas = gasFlux * gasContent + oilFlux * dissolved;
    if (!adding) {
      return;
    }
    waterSum += water;
    oilSum += oil;
    gasSum += gas;
    waterLeaving += waterLeaves ? waterFlux : 0;
    oilLeaving += oilLeaves ? oilFlux : 0;
    gasLeaving += gasLeaves ? gasFlux : 0;

    // More of one phase displaces the mobility-weighted mean of all, since the total is fixed.
    double meanWater = waterMobility * waterContent * inverse;
    double meanOil = (oilMobility * oilContent + gasMobility * vaporised) * inverse;
    double meanGas = (gasMobility * gasContent + oilMobility * dissolved) * inverse;
    if (waterLeaves) {
      addCause(0, waterPush, waterContent - meanWater, -meanOil, -meanGas);
    }
    if (oilLeaves) {
      addCause(3, oilPush, -meanWater, oilContent - meanOil, dissolved - meanGas);
    }
    if (gasLeaves) {
      addCause(6, gasPush, -meanWater, vaporised - meanOil, gasContent - meanGas);
    }
    addCause(9, -t * waterMobility, waterContent - meanWater, -meanOil, -meanGas);
    addCause(12, t * gasMobility, -meanWater, vaporised - meanOil, gasContent - meanGas);
    if (paired) {
      double byWater = t * waterMobility * pairs.slope(cell, ExchangeDrive.WATER);
      double byGas = t * gasMobility * pairs.slope(cell, ExchangeDrive.GAS);
      addTo(byHead, 0, byWater, waterContent - meanWater, -meanOil, -meanGas);
      addTo(byHead, 3, byGas, -meanWater, vaporised - meanOil, gasContent - meanGas);
    }
  }

  private void addCause(int at, double size, double ofWater, double ofOil, double ofGas) {
    addTo(byCause, at, size, ofWater, ofOil, ofGas);
  }

  private static void addTo(
      double[] sums, int at, double size, double ofWater, double ofOil, double ofGas) {
    sums[at] += size * ofWater;
    sums[at + 1] += size * ofOil;
    sums[at + 2] += size * ofGas;
  }

  /** Writes scale x d(sums)/d(amounts) into a row-major 3 x 3 block. */
  void differentiate(CellSlopes slopes, double scale, double[] block) {
    double[] s = slopes.values;
    double[] c = byCause;
    for (int by = 0; by < 3; by++) {
      int at = by * CellSlopes.STRIDE;
      double s0 = s[at];
      double s1 = s[at + 1];
      double s2 = s[at + 2];
      double s3 = s[at + 3];
      double s4 = s[at + 4];
      block[by] =
          scale
              * (c[0] * s0
                  + c[3] * s1
                  + c[6] * s2
                  + c[9] * s3
                  + c[12] * s4
                  + waterLeaving * s[at + CellSlopes.WATER_CONTENT]);
      block[3 + by] =
          scale
              * (c[1] * s0
                  + c[4] * s1
                  + c[7] * s2
                  + c[10] * s3
                  + c[13] * s4
                  + oilLeaving * s[at + CellSlopes.OIL_CONTENT]
                  + gasLeaving * s[at + CellSlopes.VAPORISED]);
      block[6 + by] =
          scale
              * (c[2] * s0
                  + c[5] * s1
                  + c[8] * s2
                  + c[11] * s3
                  + c[14] * s4
                  + gasLeaving * s[at + CellSlopes.GAS_CONTENT]
                  + oilLeaving * s[at + CellSlopes.DISSOLVED]);
      for (int row = 0; pairs.exist() && row < 3; row++) {
        block[3 * row + by] +=
            scale
                * (byHead[row] * s[at + CellSlopes.WATER_SATURATION]
                    + byHead[3 + row] * s[at + CellSlopes.GAS_SATURATION]);
      }
    }
  }
}
