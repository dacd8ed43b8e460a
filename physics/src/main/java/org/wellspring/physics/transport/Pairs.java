package org.wellspring.physics.transport;

import java.util.Arrays;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.grid.MatrixBlocks;
import org.wellspring.physics.reservoir.ExchangeDrive;

/**
 * The exchange's drive, as the cells of a solve see it. Each cell of a pair has a head for water
 * and one for gas, and their difference drives the phase to the other cell.
 */
final class Pairs {
  static final int NO_PARTNER = -1;

  /** A fracture's errors count against at most this many times its own pores. */
  private static final double MOST_LENIENCE = 20;

  private final MatrixBlocks blocks;
  private final int[] partner;
  private final double[] offset;
  private final double[] slope;
  private final double[] head;

  Pairs(Grid grid) {
    blocks = grid.blocks();
    partner = new int[blocks.count() > 0 ? grid.cellCount() : 0];
    Arrays.fill(partner, NO_PARTNER);
    for (int pair = 0; pair < blocks.count(); pair++) {
      partner[blocks.matrix()[pair]] = blocks.fracture(pair);
      partner[blocks.fracture(pair)] = blocks.matrix()[pair];
    }
    offset = new double[2 * partner.length];
    slope = new double[offset.length];
    head = new double[offset.length];
  }

  /**
   * The pores against which a cell's errors count, over its own. A fracture has few, but what it is
   * off by matters as little as in one cell of the whole rock.
   */
  double lenience(int cell, double[] poreVolume) {
    int other = partner(cell);
    return other == NO_PARTNER
        ? 1
        : Math.min(MOST_LENIENCE, 1 + poreVolume[other] / poreVolume[cell]);
  }

  boolean exist() {
    return partner.length > 0;
  }

  /** The other cell of a cell's pair, or {@link #NO_PARTNER}. */
  int partner(int cell) {
    return exist() ? partner[cell] : NO_PARTNER;
  }

  /** Takes the drive of a solve, and enters the pairs among the transmissibilities. */
  void open(ExchangeDrive drive, double[] transmissibility) {
    for (int pair = 0; pair < blocks.count(); pair++) {
      transmissibility[blocks.connection()[pair]] = drive.conductance(pair);
      for (int phase = 0; phase < drive.components() - 1; phase++) {
        offset[2 * blocks.matrix()[pair] + phase] = drive.offset(pair, phase);
        slope[2 * blocks.matrix()[pair] + phase] = drive.byMatrix(pair, phase);
        slope[2 * blocks.fracture(pair) + phase] = drive.byFracture(pair, phase);
      }
    }
  }

  /** Sets a cell's heads from its saturations. */
  void store(int cell, double water, double gas) {
    if (exist()) {
      head[2 * cell] = offset[2 * cell] + slope[2 * cell] * water;
      head[2 * cell + 1] = offset[2 * cell + 1] + slope[2 * cell + 1] * gas;
    }
  }

  /** What drives a phase of {@link ExchangeDrive} from a cell to its partner, in Pa. */
  double drive(int cell, int phase) {
    return head[2 * cell + phase] - head[2 * partner[cell] + phase];
  }

  /** Its derivative by the phase's saturation in the cell. */
  double slope(int cell, int phase) {
    return slope[2 * cell + phase];
  }

  /** The pairs' entries of a field of the connections. */
  double[] gather(double[] field, int width) {
    double[] gathered = new double[width * blocks.count()];
    for (int pair = 0; pair < blocks.count(); pair++) {
      System.arraycopy(field, width * blocks.connection()[pair], gathered, width * pair, width);
    }
    return gathered;
  }
}
