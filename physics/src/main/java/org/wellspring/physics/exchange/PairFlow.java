package org.wellspring.physics.exchange;

import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.grid.MatrixBlocks;
import org.wellspring.physics.reservoir.CellState;
import org.wellspring.physics.reservoir.ExchangeDrive;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.reservoir.Component;
import org.wellspring.reservoir.MatrixBlock;
import org.wellspring.reservoir.TransferLaw;

/** The flow that a law gives from matrix to fracture in one pair. Scratch: one for each thread. */
final class PairFlow implements MatrixBlock {
  final BlockSide matrix;
  final BlockSide fracture;

  /** The law's conductance, in m3. */
  double conductance;

  /** The reservoir volume rate of all phases, the sum of their sizes, and its slope by pressure. */
  double total;

  double traffic;
  double totalSlope;

  /** The slope of each component's surface rate by the pressure difference. */
  final double[] slope = new double[3];

  /** What the law drives water and gas out with, against oil, as {@link ExchangeDrive} lists it. */
  final double[] head = new double[2];

  private final TransferLaw law;
  private final Reservoir reservoir;
  private final MatrixBlocks blocks;
  private final boolean hasGas;
  private final double time;
  private int pair;

  PairFlow(TransferLaw law, ReservoirState initial, MobileRanges ranges, double time) {
    this.law = law;
    this.time = time;
    reservoir = initial.reservoir();
    blocks = reservoir.grid().blocks();
    hasGas = reservoir.fluid().has(Phase.GAS);
    matrix = new BlockSide(initial, ranges);
    fracture = new BlockSide(initial, ranges);
  }

  /** Evaluates a pair; returns whether the law's values make sense. */
  boolean load(int loaded, ReservoirState iterate) {
    pair = loaded;
    matrix.load(blocks.matrix()[pair], iterate);
    fracture.load(blocks.fracture(pair), iterate);
    conductance = law.conductance(this);
    double oilHead = law.head(Component.OIL, this);
    head[ExchangeDrive.WATER] = law.head(Component.WATER, this) - oilHead;
    head[ExchangeDrive.GAS] = hasGas ? law.head(Component.GAS, this) - oilHead : 0;
    flow(matrix.pressure() - fracture.pressure() + oilHead);
    return conductance >= 0 && Double.isFinite(conductance + oilHead + head[0] + head[1]);
  }

  private void flow(double drop) {
    CellState from = matrix.state;
    CellState to = fracture.state;
    double[] depth = reservoir.grid().depth();
    double halfHead = 0.5 * gravity() * (depth[fracture.cell] - depth[matrix.cell]);
    total = 0;
    traffic = 0;
    totalSlope = 0;

    double waterDrop =
        drop
            + head[ExchangeDrive.WATER]
            + to.curves.pcow
            - from.curves.pcow
            + halfHead * (from.waterDensity() + to.waterDensity());
    CellState up = waterDrop >= 0 ? from : to;
    slope[0] = add(up.waterMobility(), waterDrop) * up.flash.water.shrinkage;

    double oilDrop = drop + halfHead * (from.oilDensity() + to.oilDensity());
    up = oilDrop >= 0 ? from : to;
    slope[1] = add(up.oilMobility(), oilDrop) * up.flash.oil.shrinkage;

    if (hasGas) {
      double dissolved = slope[1] * up.flash.rs;
      double gasDrop =
          drop
              + head[ExchangeDrive.GAS]
              + from.curves.pcgo
              - to.curves.pcgo
              + halfHead * (from.gasDensity() + to.gasDensity());
      up = gasDrop >= 0 ? from : to;
      double free = add(up.gasMobility(), gasDrop) * up.flash.gas.shrinkage;
      slope[1] += free * up.flash.rv;
      slope[2] = free + dissolved;
    }
  }

  /** Counts a phase in, and returns the slope of its volume rate. */
  private double add(double mobility, double drop) {
    double ease = conductance * mobility;
    total += ease * drop;
    traffic += ease * Math.abs(drop);
    totalSlope += ease;
    return ease;
  }

  /** Writes the loaded pair's entries. */
  void linearise(ExchangeDrive drive) {
    drive.setConductance(pair, conductance);
    for (int phase = 0; phase < drive.components() - 1; phase++) {
      // A slope of the other sign would feed on itself; it is left to the coupling iteration.
      double byMatrix = Math.max(0, headSlope(phase, matrix));
      double byFracture = Math.max(0, -headSlope(phase, fracture));
      drive.setHead(
          pair, phase, head[phase] - linear(phase, byMatrix, byFracture), byMatrix, byFracture);
    }
  }

  private double headSlope(int phase, BlockSide side) {
    Component component = component(phase);
    double change = side.nudge(component);
    double nudged = law.head(component, this) - law.head(Component.OIL, this);
    side.restore();
    return (nudged - head[phase]) / change;
  }

  /** How far a linearisation is from the law at the loaded state, from 0 to about 1. */
  double departure(ExchangeDrive drive) {
    double used = drive.conductance(pair);
    double departure =
        Math.abs(conductance - used) / (Math.max(conductance, used) + Double.MIN_NORMAL);
    for (int phase = 0; phase < drive.components() - 1; phase++) {
      double byMatrix = drive.byMatrix(pair, phase);
      double byFracture = drive.byFracture(pair, phase);
      double line = drive.offset(pair, phase) + linear(phase, byMatrix, byFracture);
      double size = Math.abs(line) + Math.abs(head[phase]) + 0.1 * (byMatrix + byFracture);
      departure += Math.abs(head[phase] - line) / (size + 1);
    }
    return departure;
  }

  private double linear(int phase, double byMatrix, double byFracture) {
    return byMatrix * matrix.saturation(component(phase))
        - byFracture * fracture.saturation(component(phase));
  }

  private static Component component(int phase) {
    return phase == ExchangeDrive.WATER ? Component.WATER : Component.GAS;
  }

  @Override
  public double time() {
    return time;
  }

  @Override
  public double volume() {
    return blocks.volume()[pair];
  }

  @Override
  public double shapeFactor() {
    return blocks.shapeFactor()[pair];
  }

  @Override
  public double permeability() {
    return blocks.permeability()[pair];
  }

  @Override
  public double height() {
    return blocks.height()[pair];
  }

  @Override
  public double gravity() {
    return reservoir.gravity();
  }

  @Override
  public MatrixBlock.Side matrix() {
    return matrix;
  }

  @Override
  public MatrixBlock.Side fracture() {
    return fracture;
  }
}
