package org.wellspring.physics.transport;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wellspring.coupling.team.Peers;
import org.wellspring.participant.Inputs;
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

  /** The most rounds that a subdomain takes by itself before it trades with the others. */
  private static final int ROUNDS_PER_TRADE = 4;

  private final Ledger ledger;
  private final Domain domain;
  private final Junctions junctions;
  private final FlowOrder[] orders;

  /** Each task makes its own scratch: kept together, that of two threads shares cache lines. */
  private final Supplier<CellSolver> solvers;

  private final int[] solved;
  private final boolean[] waiting;
  private final Cuts cuts;
  private @Nullable GridNewton newton;

  // The solve in hand: its work since the last Newton step, and the number of those.
  private long effort;
  private int newtonSteps;

  Sweeps(Ledger ledger) {
    this.ledger = ledger;
    domain = ledger.domain;
    junctions = new Junctions(ledger);
    int slabs = domain.slabs().count();
    cuts = new Cuts(ledger);
    boolean[] border = new boolean[domain.ownedCells()];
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

  /**
   * Solves from a guess of the amounts; returns whether every cell came into balance. Collective.
   */
  boolean solve(double[] guess, List<Inputs.Part> sources, Peers peers) {
    open(guess, sources);
    for (int trade = 0, round = 0; trade < MAX_ROUNDS; trade++) {
      boolean changed = false;
      for (int own = 0; own < (peers.count() > 1 ? ROUNDS_PER_TRADE : 1); own++) {
        if (!round(round++ == 0 && !domain.hasGas())) {
          break;
        }
        changed = true;
      }
      boolean anyChanged = false;
      for (double[] state : cuts.trade(peers, changed ? 1 : 0, newtonSteps)) {
        if (state[1] > MAX_NEWTON_STEPS) {
          return false;
        }
        anyChanged |= state[0] > 0;
      }
      if (!anyChanged) {
        return true;
      }
      junctions.refresh();
    }
    return false;
  }

  private void open(double[] guess, List<Inputs.Part> sources) {
    domain.forEachSlabAndHalo(
        slab -> {
          CellSolver solver = solvers.get();
          for (int cell = domain.firstCell(slab); cell < domain.endCell(slab); cell++) {
            solver.prepare(cell, guess);
          }
          if (slab < domain.slabs().count()) {
            orders[slab].sort(ledger.totalFlux, waiting);
          }
        });
    orders[orders.length - 1].sort(ledger.totalFlux, waiting);
    cuts.open();
    junctions.open(sources);
    // A cell with gas is dear to solve, and most are in balance as guessed: find out which.
    if (domain.hasGas()) {
      domain.forEachSlabAndHalo(this::survey);
    }
    Arrays.fill(ledger.touched, true);
    effort = 0;
    newtonSteps = 0;
  }

  /** Solves all own cells, or those that are out of balance; returns whether there were any. */
  private boolean round(boolean all) {
    domain.forEachSlab(slab -> sweep(slab, all));
    sweep(orders.length - 1, all);
    junctions.refresh();
    int count = Arrays.stream(solved).sum();
    if (count == 0) {
      return false;
    }
    // Once sweeps have proved slow, a Newton step follows as soon as they have smoothed the last.
    effort += count + domain.ownedCells() / 16;
    if (effort > (long) (newtonSteps == 0 ? NEWTON_COST : NEWTON_COST / 4) * domain.ownedCells()
        && ++newtonSteps <= MAX_NEWTON_STEPS) {
      newton = newton == null ? new GridNewton(ledger) : newton;
      newton.step();
      junctions.refresh();
      effort = 0;
    }
    return true;
  }

  /** Records the fluxes of a slab's connections at the guess. */
  private void survey(int slab) {
    Outflow outflow = new Outflow(ledger.phases, ledger.pairs);
    int[] faceStart = domain.slabs().faceStart();
    int end = slab < domain.slabs().count() ? faceStart[slab + 1] : domain.subdomain().cutFaces();
    for (int face = faceStart[slab]; face < end; face++) {
      ledger.survey(face, outflow);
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
