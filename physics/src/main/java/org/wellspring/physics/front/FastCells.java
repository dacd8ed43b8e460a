package org.wellspring.physics.front;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wellspring.physics.grid.Connections;
import org.wellspring.physics.linear.BlockMatrix;
import org.wellspring.physics.linear.BlockSolver;

/**
 * The cells that no affordable explicit step can follow, by backward Euler and upwinding. Their
 * neighbours stand as the {@link Profiles} have them. A cell may be flushed a million times in a
 * step, so its fullness is an unknown beside its saturation, and both phases are balanced.
 */
final class FastCells {
  /** As a share of a cell's pores. */
  private static final double TOLERANCE = 1e-8;

  /** A front gains as little as one cell in each. */
  private static final int MOST_ITERATIONS = 100;

  private static final double LONGEST_MOVE = 0.2;

  private final Flood flood;
  private final Levels levels;
  private final Profiles profiles;
  private final Connections ends;
  private final double dt;
  private final int[] cells;
  private final int[] faces;
  private final int[] rowOf;

  /** For each end of those faces, the block in its row and the other end's column. */
  private final int[] blockOf;

  private final BlockMatrix matrix;
  private final BlockSolver solver;
  private final double[] residual;
  private final double[] update;

  /** The volume that passes each row's cell in a step, over its pores: the scale of round-off. */
  private final double[] traffic;

  /** Each row's fluid volume over its pores, less one, as the flood starts. */
  private final double[] excess;

  private final double[] saturation;
  private final double[] lastMove;
  private final double[] longestMove;
  private final TwoPhase[] atEnd;
  private final TwoPhase[] inRow;
  private final double[] waterFlux;

  /** Null if there are none. */
  static @Nullable FastCells of(Flood flood, Levels levels, Profiles profiles) {
    int[] cells = IntStream.range(0, levels.fast.length).filter(at -> levels.fast[at]).toArray();
    return cells.length == 0 ? null : new FastCells(flood, levels, profiles, cells);
  }

  private FastCells(Flood flood, Levels levels, Profiles profiles, int[] cells) {
    this.flood = flood;
    this.levels = levels;
    this.profiles = profiles;
    this.cells = cells;
    ends = flood.domain.grid().connections();
    dt = flood.seconds / levels.ticks;
    faces =
        IntStream.range(0, ends.count())
            .filter(face -> levels.fast[ends.first()[face]] || levels.fast[ends.second()[face]])
            .toArray();
    rowOf = new int[levels.fast.length];
    Arrays.fill(rowOf, -1);
    inRow = new TwoPhase[cells.length];
    excess = new double[cells.length];
    for (int row = 0; row < cells.length; row++) {
      rowOf[cells[row]] = row;
      inRow[row] = flood.phases();
      excess[row] = flood.volume(cells[row]) / flood.poreVolume[cells[row]] - 1;
    }
    atEnd = new TwoPhase[2 * faces.length];
    Arrays.setAll(
        atEnd, end -> rowOf[cellAt(end)] < 0 ? flood.phases() : inRow[rowOf[cellAt(end)]]);
    blockOf = new int[atEnd.length];
    matrix = pattern();
    solver = new BlockSolver(matrix);
    residual = new double[2 * cells.length];
    update = new double[2 * cells.length];
    traffic = new double[cells.length];
    saturation = new double[cells.length];
    lastMove = new double[cells.length];
    longestMove = new double[cells.length];
    waterFlux = new double[faces.length];
  }

  private int cellAt(int end) {
    return ((end & 1) == 0 ? ends.first() : ends.second())[faces[end >> 1]];
  }

  private BlockMatrix pattern() {
    int[] start = new int[cells.length + 1];
    int[] inner =
        IntStream.range(0, atEnd.length)
            .filter(end -> rowOf[cellAt(end)] >= 0 && rowOf[cellAt(end ^ 1)] >= 0)
            .toArray();
    for (int end : inner) {
      start[rowOf[cellAt(end)] + 1]++;
    }
    int[] columns = new int[cells.length + inner.length];
    for (int row = 0; row < cells.length; row++) {
      columns[start[row]] = row;
      start[row + 1] += start[row] + 1;
    }
    int[] last = start.clone();
    for (int end : inner) {
      blockOf[end] = ++last[rowOf[cellAt(end)]];
      columns[blockOf[end]] = rowOf[cellAt(end ^ 1)];
    }
    return new BlockMatrix(2, start, columns, new double[4 * columns.length]);
  }

  /**
   * Passes and serves what belongs to a tick.
   *
   * @throws Stability.TooLong if Newton's method fails
   */
  void step(int tick) {
    for (int end = 0; end < atEnd.length; end++) {
      int cell = cellAt(end);
      if (rowOf[cell] < 0) {
        double progress = levels.progress(cell, tick, 0.5);
        profiles.atFace(cell, 2 * faces[end >> 1] + (end & 1), progress, atEnd[end]);
        atEnd[end].capillary = profiles.capillary(cell, progress);
      }
    }
    // The pressure counts on the excess of the start to leave evenly.
    double left = 1 - (tick + 1.0) / levels.ticks;
    for (int row = 0; row < cells.length; row++) {
      saturation[row] = flood.saturation[cells[row]];
      flood.fullness[cells[row]] = 1;
      longestMove[row] = LONGEST_MOVE;
      lastMove[row] = 0;
    }
    for (int iteration = 0; !assemble(left); iteration++) {
      solver.solve(residual, update, 1e-4, 100);
      if (iteration == MOST_ITERATIONS) {
        throw new Stability.TooLong("its implicit step does not converge");
      }
      for (int row = 0; row < cells.length; row++) {
        move(row);
      }
    }
    for (int at = 0; at < faces.length; at++) {
      double total = flood.totalFlux[faces[at]];
      flood.pass(faces[at], dt * waterFlux[at], dt * (total - waterFlux[at]));
    }
    for (int row = 0; row < cells.length; row++) {
      flood.serve(cells[row], dt, inRow[row].fraction());
    }
  }

  /** Moves are bounded, halve when they turn back, and stop where a phase stops flowing. */
  private void move(int row) {
    int cell = cells[row];
    double wanted = -update[2 * row];
    if (wanted * lastMove[row] < 0) {
      longestMove[row] = Math.max(0.5 * Math.abs(lastMove[row]), 1e-3 * longestMove[row]);
    } else {
      longestMove[row] = Math.min(LONGEST_MOVE, 1.5 * longestMove[row]);
    }
    double from = saturation[row];
    double to = from + Math.max(-longestMove[row], Math.min(longestMove[row], wanted));
    to = from > flood.shapes.lowest[cell] ? Math.max(to, flood.shapes.lowest[cell]) : to;
    to = from < flood.shapes.highest[cell] ? Math.min(to, flood.shapes.highest[cell]) : to;
    lastMove[row] = to - from;
    saturation[row] = to;
    flood.fullness[cell] -= Math.max(-LONGEST_MOVE, Math.min(LONGEST_MOVE, update[2 * row + 1]));
  }

  /** Linearises the balances, in shares of each cell's pores, and returns whether they hold. */
  private boolean assemble(double left) {
    Arrays.fill(matrix.values(), 0);
    for (int row = 0; row < cells.length; row++) {
      addCell(row, 1 + left * excess[row]);
    }
    for (int at = 0; at < faces.length; at++) {
      addFace(at);
    }
    boolean holds = true;
    for (int at = 0; at < residual.length; at++) {
      holds &= Math.abs(residual[at]) <= TOLERANCE + 1e-14 * traffic[at >> 1];
    }
    return holds;
  }

  private void addCell(int row, double full) {
    int cell = cells[row];
    TwoPhase phases = inRow[row].at(cell, saturation[row]);
    double pores = flood.poreVolume[cell];
    double drawn = dt * flood.draw[cell] / pores;
    double water = full * saturation[row] + drawn * phases.fraction();
    double slope = flood.fullness[cell] * (full + drawn * phases.fractionSlope());
    for (int phase = 0; phase < 2; phase++) {
      int at = 2 * cell + phase;
      double taken = phase == 0 ? water : full + drawn - water;
      double given = (flood.amounts[at] + dt * flood.injection[at]) / (pores * flood.shrinkage[at]);
      residual[2 * row + phase] = flood.fullness[cell] * taken - given;
      int entry = 4 * matrix.rowStart()[row] + 2 * phase;
      matrix.values()[entry] = phase == 0 ? slope : -slope;
      matrix.values()[entry + 1] = taken;
    }
    traffic[row] = drawn;
  }

  private void addFace(int at) {
    int face = faces[at];
    TwoPhase a = atEnd[2 * at];
    TwoPhase b = atEnd[2 * at + 1];
    double t = ends.transmissibility()[face];
    double total = flood.totalFlux[face];
    double pull = profiles.weight[face] + t * (b.capillary - a.capillary);
    boolean waterOfA = TwoPhase.waterLeavesFirst(total, pull, a.oil, b.oil);
    boolean oilOfA = TwoPhase.oilLeavesFirst(total, pull, a.water, b.water);
    TwoPhase water = waterOfA ? a : b;
    TwoPhase oil = oilOfA ? a : b;
    double sum = water.water + oil.oil + TwoPhase.NO_MOBILITY;
    double share = water.water / sum;
    double flux = share * (total + oil.oil * pull);
    double byWater = water.waterSlope * (oil.oil / sum) * (total + oil.oil * pull) / sum;
    double byOil = oil.oilSlope * share * (water.water * pull - total) / sum;
    double byDrop = t * share * oil.oil;
    double byA = (waterOfA ? byWater : 0) + (oilOfA ? byOil : 0) - byDrop * a.capillarySlope;
    double byB = (waterOfA ? 0 : byWater) + (oilOfA ? 0 : byOil) + byDrop * b.capillarySlope;
    waterFlux[at] = flux;
    for (int end = 2 * at; end < 2 * at + 2; end++) {
      int cell = cellAt(end);
      if (rowOf[cell] >= 0) {
        double size = Math.abs(total) + Math.abs(byA) + Math.abs(byB);
        traffic[rowOf[cell]] += dt * size / flood.poreVolume[cell];
        addPhase(end, 0, flux, byA, byB);
        addPhase(end, 1, total - flux, -byA, -byB);
      }
    }
  }

  /**
   * Enters a phase's rate from first to second in the row of one end, as the flood will book it.
   */
  private void addPhase(int end, int phase, double rate, double byFirst, double bySecond) {
    int cell = cellAt(end);
    int row = rowOf[cell];
    boolean first = (end & 1) == 0;
    int from = cellAt(rate > 0 ? end & ~1 : end | 1);
    double scale =
        (first ? dt : -dt)
            * flood.shrinkage[2 * from + phase]
            / (flood.shrinkage[2 * cell + phase] * flood.poreVolume[cell]);
    double carried = scale * flood.fullness[from];
    residual[2 * row + phase] += carried * rate;
    int own = 4 * matrix.rowStart()[row] + 2 * phase;
    matrix.values()[own] += carried * (first ? byFirst : bySecond);
    matrix.values()[own + 1] += from == cell ? scale * rate : 0;
    if (rowOf[cellAt(end ^ 1)] >= 0) {
      int other = 4 * blockOf[end] + 2 * phase;
      matrix.values()[other] += carried * (first ? bySecond : byFirst);
      matrix.values()[other + 1] += from == cell ? 0 : scale * rate;
    }
  }
}
