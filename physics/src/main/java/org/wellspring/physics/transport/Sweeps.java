package org.wellspring.physics.transport;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wellspring.participant.Inputs;
import org.wellspring.physics.grid.Connections;
import org.wellspring.physics.reservoir.Domain;

/**
 * Solves the ledger cell by cell in flow order. One round is enough where all phases flow one way;
 * later rounds visit only the cells that gravity, capillarity or a seam has upset. Slabs run side
 * by side, since the cells that border an earlier slab are held back and solved afterwards.
 */
final class Sweeps {
  private static final int MAX_ROUNDS = 400;

  /**
   * Cell solves, per cell of the grid, that cost about as much as one step of {@link GridNewton}.
   */
  private static final int NEWTON_COST = 8;

  private static final int MAX_NEWTON_STEPS = 25;

  private final Ledger ledger;
  private final Domain domain;
  private final Junctions junctions;
  private final FlowOrder[] orders;

  /** Each task makes its own scratch: kept together, that of two threads shares cache lines. */
  private final Supplier<CellSolver> solvers;

  private final int[] solved;
  private final boolean[] waiting;
  private @Nullable GridNewton newton;

  Sweeps(Ledger ledger) {
    this.ledger = ledger;
    domain = ledger.domain;
    junctions = new Junctions(ledger);
    int slabs = domain.slabs().count();
    boolean[] border = new boolean[domain.cells()];
    for (int face : domain.slabs().seams()) {
      int cell = domain.grid().connections().second()[face];
      border[cell] = true;
      if (ledger.pairs.partner(cell) != Pairs.NO_PARTNER) {
        border[ledger.pairs.partner(cell)] = true;
      }
    }
    orders = new FlowOrder[slabs + 1];
    for (int slab = 0; slab < slabs; slab++) {
      orders[slab] =
          new FlowOrder(
              domain.links(), select(border, false, domain.firstCell(slab), domain.endCell(slab)));
    }
    orders[slabs] = new FlowOrder(domain.links(), select(border, true, 0, border.length));
    solvers = solvers(ledger);
    solved = new int[slabs + 1];
    waiting = new boolean[domain.cells()];
  }

  private static Supplier<CellSolver> solvers(Ledger ledger) {
    boolean paired = ledger.pairs.exist();
    if (ledger.phases.hasGas) {
      return () -> paired ? new MixturePair(ledger) : new MixtureCell(ledger);
    }
    double[] fluidity = new double[2 * ledger.domain.cells()];
    boolean capillary = ledger.domain.reservoir().curves().hasCapillarity();
    Supplier<LiquidCell> liquid = () -> new LiquidCell(ledger, fluidity, capillary);
    return () -> paired ? new LiquidPair(ledger, liquid.get(), liquid.get()) : liquid.get();
  }

  private static int[] select(boolean[] flags, boolean wanted, int from, int to) {
    int[] cells = new int[to - from];
    int count = 0;
    for (int cell = from; cell < to; cell++) {
      if (flags[cell] == wanted) {
        cells[count++] = cell;
      }
    }
    return Arrays.copyOf(cells, count);
  }

  /** Solves from a guess of the amounts; returns whether every cell came into balance. */
  boolean solve(double[] guess, List<Inputs.Part> sources) {
    int border = orders.length - 1;
    domain.forEachSlab(
        slab -> {
          CellSolver solver = solvers.get();
          for (int cell = domain.firstCell(slab); cell < domain.endCell(slab); cell++) {
            solver.prepare(cell, guess);
          }
          orders[slab].sort(ledger.totalFlux, waiting);
        });
    orders[border].sort(ledger.totalFlux, waiting);
    junctions.open(sources);
    // A cell with gas is dear to solve, and most are in balance as guessed: find out which.
    boolean surveyed = domain.hasGas();
    if (surveyed) {
      domain.forEachSlab(this::survey);
      Arrays.fill(ledger.touched, true);
    }
    long effort = 0;
    int newtonSteps = 0;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      boolean all = round == 0 && !surveyed;
      domain.forEachSlab(slab -> sweep(slab, all));
      sweep(border, all);
      junctions.refresh();
      int count = 0;
      for (int inSlab : solved) {
        count += inSlab;
      }
      if (count == 0) {
        return true;
      }
      // Once sweeps have proved slow, a Newton step follows as soon as they have smoothed the last.
      effort += count + domain.cells() / 16;
      if (effort > (long) (newtonSteps == 0 ? NEWTON_COST : NEWTON_COST / 4) * domain.cells()) {
        if (++newtonSteps > MAX_NEWTON_STEPS) {
          return false;
        }
        newton = newton == null ? new GridNewton(ledger) : newton;
        newton.step();
        junctions.refresh();
        effort = 0;
      }
    }
    return false;
  }

  /** Records the fluxes of a slab's connections at the guess. */
  private void survey(int slab) {
    Outflow outflow = new Outflow(ledger.phases, ledger.pairs);
    Connections connections = domain.grid().connections();
    int[] faceStart = domain.slabs().faceStart();
    for (int face = faceStart[slab]; face < faceStart[slab + 1]; face++) {
      outflow.measure(
          connections.first()[face],
          connections.second()[face],
          ledger.totalFlux[face],
          ledger.transmissibility[face]);
      ledger.flux[3 * face] = outflow.water;
      ledger.flux[3 * face + 1] = outflow.oil;
      ledger.flux[3 * face + 2] = outflow.gas;
    }
  }

  private void sweep(int part, boolean all) {
    CellSolver solver = solvers.get();
    boolean[] touched = ledger.touched;
    int count = 0;
    for (int cell : orders[part].cells) {
      boolean due = all && ledger.pairs.partner(cell) < cell; // a matrix goes with its fracture
      if (due || (!all && touched[cell])) {
        touched[cell] = false;
        if (due || ledger.imbalance(cell) > ledger.tolerance) {
          solver.solve(cell);
          count++;
        }
      }
    }
    solved[part] = count;
  }
}
