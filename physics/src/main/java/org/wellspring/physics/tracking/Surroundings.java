package org.wellspring.physics.tracking;

/** The wet shares of a cut cell and its eight neighbours, as that cell's front tells them. */
final class Surroundings {
  /** A side that fills less than this many of the nine cells is a stray drop. */
  private static final double STRAY = 0.25;

  private final Plane plane;
  private final Currents currents;
  private final double[] block = new double[9];
  private int cell;
  private double injected;

  Surroundings(Plane plane, Currents currents) {
    this.plane = plane;
    this.currents = currents;
  }

  void load(Zones zones, int middle, Cut cut) {
    cell = middle;
    injected = currents.injectedFlow[cell] > cut.level() ? 1 : 0;
    for (int i = -1; i <= 1; i++) {
      int column = plane.reflected(cell, 0, i);
      for (int j = -1; j <= 1; j++) {
        int other = plane.reflected(column, 1, j);
        block[4 + i + 3 * j] = other == cell ? cut.fraction() : zones.above(other, cut.level());
      }
    }
  }

  Shape shape(double exponent) {
    return Shape.of(block, exponent);
  }

  /**
   * The flow across the front from wet to dry, as a share of that through the cell: -u . grad F.
   * Its sign tells which side is behind, whichever way one sweep moves an oblique front.
   */
  double crossing() {
    double rate = currents.injection[cell] * (injected - block[4]);
    for (int side = 0; side < Plane.SIDES; side++) {
      int beyond = 4 + (side % 2 == 0 ? -1 : 1) * (side < 2 ? 1 : 3);
      rate += currents.out(cell, side) * (block[4] - block[beyond]);
    }
    return rate == 0 ? 0 : rate / currents.throughput[cell];
  }

  boolean isStray() {
    double wet = 0;
    for (double share : block) {
      wet += share;
    }
    return currents.injection[cell] == 0 && Math.min(wet, block.length - wet) < STRAY;
  }
}
