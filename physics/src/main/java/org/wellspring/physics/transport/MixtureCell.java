package org.wellspring.physics.transport;

import java.util.Arrays;
import org.wellspring.physics.grid.Links;
import org.wellspring.physics.reservoir.CellState;

/** Solves a cell of any fluid by Newton's method in its amounts, so phases come and go freely. */
final class MixtureCell implements CellSolver {
  static final int MAX_ITERATIONS = 30;

  /** The share of the ledger's tolerance that a solve aims at. */
  static final double SHARE = 0.5;

  final CellState state;
  final CellSlopes slopes = new CellSlopes();
  private final Outflow outflow;

  /** Iterate less balance, for water, oil and gas. */
  final double[] residual = new double[3];

  private final Ledger ledger;
  private final int components;
  private final double[] linkFlux;
  private final double[] jacobian = new double[9];
  private final double[] update = new double[3];
  private final double[] lastMove = new double[3];
  private double radius;

  MixtureCell(Ledger ledger) {
    this.ledger = ledger;
    components = ledger.components;
    state = new CellState(ledger.domain.reservoir());

    outflow = new Outflow(ledger.phases, ledger.pairs);
    linkFlux = new double[3 * ledger.maxDegree];
  }

  @Override
  public void prepare(int cell, double[] guess) {
    ledger.prepare(cell, state, guess);
  }

  @Override
  public void solve(int cell) {
    balance(cell, SHARE * ledger.tolerance);
    record(cell);
  }

  /** Iterates until the imbalance is allowed, and leaves the cell evaluated. */
  void balance(int cell, double allowed) {
    forget();
    for (int iteration = 0; evaluate(cell) > allowed && iteration < MAX_ITERATIONS; iteration++) {
      if (iteration == 0) {
        ledger.load(cell, state, ledger.iterate);
      }
      slopes.load(state);
      differentiate(jacobian);
      step(cell, jacobian);
    }
  }

  /** Starts a new series of steps. */
  void forget() {
    radius = Double.POSITIVE_INFINITY;
    Arrays.fill(lastMove, 0);
  }

  /** Takes a Newton step on the evaluated residual, once the slopes are loaded. */
  void step(int cell, double[] block) {
    solveBlock(block, residual, update);

    // A step that turns back has leapt over a kink, such as a critical saturation: close in on it.
    double length = 0;
    double lastLength = 0;
    double alignment = 0;
    for (int c = 0; c < components; c++) {
      double volume = update[c] * ledger.volumeFactor[components * cell + c];
      length += volume * volume;
      lastLength += lastMove[c] * lastMove[c];
      alignment += volume * lastMove[c];
    }
    radius = alignment < 0 ? 0.5 * Math.sqrt(lastLength) : 1.2 * radius;
    double share = move(cell, Math.min(1, radius / Math.sqrt(length)), update, 0);
    for (int c = 0; c < components; c++) {
      lastMove[c] = share * update[c] * ledger.volumeFactor[components * cell + c];
    }
    load(cell);
  }

  /** Brings the cell's phases up to date with its iterate. */
  void load(int cell) {
    ledger.load(cell, state, ledger.iterate);
    ledger.store(cell, state, state.flash.volume() / state.poreVolume);
  }

  /** Sums the outflow and the residual; returns the imbalance as a share of the pore volume. */
  double evaluate(int cell) {
    outflow.clear();
    for (int link = ledger.linkStart[cell], k = 0; link < ledger.linkStart[cell + 1]; link++) {
      addLink(cell, link);
      linkFlux[k++] = outflow.water;
      linkFlux[k++] = outflow.oil;
      linkFlux[k++] = outflow.gas;
    }
    if (ledger.sources.draw(cell) > 0) {
      outflow.add(cell, cell, ledger.sources.draw(cell), 0);
    }
    double gap = gap(cell, 0, outflow.waterSum) + gap(cell, 1, outflow.oilSum);
    return (components == 3 ? gap + gap(cell, 2, outflow.gasSum) : gap) / ledger.yardstick[cell];
  }

  private double gap(int cell, int component, double leaving) {
    int at = components * cell + component;
    double balance =
        ledger.start[at] + ledger.dt * (ledger.sources.injection(cell, component) - leaving);
    boolean inDebt = ledger.iterate[at] == 0 && balance < 0;
    residual[component] = inDebt ? 0 : ledger.iterate[at] - balance;
    return Math.abs(residual[component]) * ledger.volumeFactor[at];
  }

  private void addLink(int cell, int link) {
    int side = ledger.side[link];
    outflow.add(
        cell,
        ledger.neighbour[link],
        Links.sign(side) * ledger.totalFlux[side >> 1],
        ledger.transmissibility[side >> 1]);
  }

  /** The derivative of the residual that {@link #evaluate} found, once the slopes are loaded. */
  void differentiate(double[] block) {
    outflow.differentiate(slopes, ledger.dt, block);
    block[0] += 1;
    block[4] += 1;
    block[8] += 1;
  }

  /** The same for scale x the flow through one link. It overwrites what was evaluated. */
  void differentiateLink(int cell, int link, double scale, double[] block) {
    outflow.clear();
    addLink(cell, link);
    outflow.differentiate(slopes, scale, block);
  }

  /** Records the fluxes that {@link #evaluate} found. */
  void record(int cell) {
    for (int link = ledger.linkStart[cell], k = 0;
        link < ledger.linkStart[cell + 1];
        link++, k += 3) {
      ledger.record(cell, link, linkFlux[k], linkFlux[k + 1], linkFlux[k + 2]);
    }
  }

  /** Takes a safe share of a change, at most {@code most}, off the loaded cell; returns it. */
  double move(int cell, double most, double[] change, int from) {
    double gas = components == 3 ? change[from + 2] : 0;
    double share =
        Math.min(
            most,
            slopes.safeShare(
                state, ledger.inflections.of(cell), -change[from], -change[from + 1], -gas));
    for (int component = 0; component < components; component++) {
      int at = components * cell + component;
      double next = ledger.iterate[at] - share * change[from + component];
      ledger.iterate[at] = next > 0 ? next : 0;
    }
    return share;
  }

  /** Cramer's rule for m x update = residual. */
  static void solveBlock(double[] m, double[] residual, double[] update) {
    double c0 = m[4] * m[8] - m[5] * m[7];
    double c1 = m[5] * m[6] - m[3] * m[8];
    double c2 = m[3] * m[7] - m[4] * m[6];
    double inverse = 1 / (m[0] * c0 + m[1] * c1 + m[2] * c2);
    double r0 = residual[0] * inverse;
    double r1 = residual[1] * inverse;
    double r2 = residual[2] * inverse;
    update[0] = c0 * r0 + (m[2] * m[7] - m[1] * m[8]) * r1 + (m[1] * m[5] - m[2] * m[4]) * r2;
    update[1] = c1 * r0 + (m[0] * m[8] - m[2] * m[6]) * r1 + (m[2] * m[3] - m[0] * m[5]) * r2;
    update[2] = c2 * r0 + (m[1] * m[6] - m[0] * m[7]) * r1 + (m[0] * m[4] - m[1] * m[3]) * r2;
  }
}
