package org.wellspring.physics.exchange;

import org.wellspring.physics.reservoir.CellState;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.reservoir.Component;
import org.wellspring.reservoir.MatrixBlock;

/** One cell of a pair, as a transfer law sees it. Scratch: each thread keeps its own. */
final class BlockSide implements MatrixBlock.Side {
  /** A secant this wide steps over the kinks at the ends of the mobile range. */
  private static final double SECANT = 0.02;

  final CellState state;
  int cell;

  private final MobileRanges ranges;
  private final double[] initialPressure;
  private double pressure;
  private double water;
  private double gas;

  BlockSide(ReservoirState initial, MobileRanges ranges) {
    state = initial.cursor();
    initialPressure = initial.pressure();
    this.ranges = ranges;
  }

  void load(int loaded, ReservoirState iterate) {
    cell = loaded;
    iterate.read(cell, state);
    pressure = iterate.pressure()[cell];
    restore();
  }

  /** Moves a saturation a little toward the middle of its range, and returns by how much. */
  double nudge(Component phase) {
    double change = fill(phase) < 0.5 ? SECANT : -SECANT;
    water += phase == Component.WATER ? change : 0;
    gas += phase == Component.GAS ? change : 0;
    return change;
  }

  /** Undoes {@link #nudge}. */
  void restore() {
    water = state.waterSaturation;
    gas = state.gasSaturation;
  }

  @Override
  public double pressure() {
    return pressure;
  }

  @Override
  public double initialPressure() {
    return initialPressure[cell];
  }

  @Override
  public double saturation(Component phase) {
    return switch (phase) {
      case WATER -> water;
      case OIL -> Math.max(0, 1 - water - gas);
      case GAS -> gas;
    };
  }

  @Override
  public double density(Component phase) {
    return switch (phase) {
      case WATER -> state.waterDensity();
      case OIL -> state.oilDensity();
      case GAS -> state.gasDensity();
    };
  }

  @Override
  public double fill(Component phase) {
    return switch (phase) {
      case WATER -> ranges.waterFill(cell, water);
      case OIL -> Math.max(0, 1 - ranges.waterFill(cell, water) - ranges.gasFill(cell, gas));
      case GAS -> ranges.gasFill(cell, gas);
    };
  }
}
