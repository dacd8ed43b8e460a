package org.wellspring.physics.transport;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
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
  private static final int MAX_ROUNDS = 1600;

  /** A round costs as much as solving one cell in so many, just to find those that need it. */
  private static final int SCAN = 64;

  /**
   * Cell solves, per cell of the grid, that cost about as much as one step of {@link GridNewton}.
   */
  private static final int NEWTON_COST = 8;

  private static final int MAX_NEWTON_STEPS = 25;

  /** The most rounds that a subdomain takes by itself before it trades with the others. */
  private static final int ROUNDS_PER_TRADE = 4;

  final SweepOrder order;

  private final Ledger ledger;
  private final Domain domain;
  private final Junctions junctions;

  /** Each task makes its own scratch: kept together, that of two threads shares cache lines. */
  private final Supplier<CellSolver> solvers;

  private final int[] solved;
  private final Cuts cuts;
  private @Nullable GridNewton newton;

  // The solve in hand: its work since the last Newton step, and the number of those.
  private long effort;
  private int newtonSteps;
  private boolean sorted;

  Sweeps(Ledger ledger) {
    this.ledger = ledger;
    domain = ledger.domain;
    junctions = new Junctions(ledger);
    cuts = new Cuts(ledger);
    order = new SweepOrder(domain, ledger.pairs);
    solvers = solvers(ledger);
    solved = new int[domain.slabs().count() + 1];
  }

  private static Supplier<CellSolver> solvers(Ledger ledger) {
    boolean paired = ledger.pairs.exist();
    if (ledger.phases.hasGas) {
      return () -> paired ? new MixturePair(ledger) : new MixtureCell(ledger);
    }
    return () -> paired ? new LiquidPair(ledger) : new LiquidCell(ledger);
  }

  /**
   * Solves from a guess of the amounts; returns whether every cell came into balance. Collective.
   */
  boolean solve(double[] guess, List<Inputs.Part> sources, Peers peers) {
    open(guess, sources);
    // A cell with gas is dear to solve, and most are in balance as guessed: find out which.
    if (domain.hasGas()) {
      survey();
      round();
    } else {
      forEachPart(this::pass);
      junctions.refresh();
      survey();
    }
    for (int trade = 0; trade < MAX_ROUNDS; trade++) {
      boolean changed = trade == 0 && peers.count() > 1;
      for (int own = 0; own < ROUNDS_PER_TRADE && repeat(); own++) {
        changed = true;
        if (peers.count() == 1) {
          break;
        }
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
    ledger.open();
    domain.forEachSlabAndHalo(slab -> prepare(slab, guess));
    sorted = order.refresh(ledger.totalFlux);
    cuts.open();
    junctions.open(sources);
    effort = 0;
    newtonSteps = 0;
  }

  private void prepare(int slab, double[] guess) {
    CellSolver solver = solvers.get();
    for (int cell = domain.firstCell(slab), end = domain.endCell(slab); cell < end; cell++) {
      solver.prepare(cell, guess);
    }
  }

  private void forEachPart(IntConsumer task) {
    domain.forEachSlab(task);
    task.accept(domain.slabs().count());
  }

  /** Solves every cell of a part, and leaves the fluxes to a survey. */
  private void pass(int part) {
    CellSolver solver = solvers.get();
    for (int cell : order.cells(part)) {
      if (ledger.pairs.partner(cell) < cell) { // a matrix goes with its fracture
        solver.pass(cell);
      }
    }
  }

  /** Records all fluxes, and marks the cells that they leave out of balance. */
  private void survey() {
    domain.forEachSlabAndHalo(this::surveyFaces);
    domain.forEachSlab(this::mark);
  }

  private void surveyFaces(int slab) {
    Outflow outflow = new Outflow(ledger.phases, ledger.pairs);
    int[] faceStart = domain.slabs().faceStart();
    int end = slab < domain.slabs().count() ? faceStart[slab + 1] : domain.subdomain().cutFaces();
    for (int face = faceStart[slab]; face < end; face++) {
      ledger.survey(face, outflow);
    }
  }

  private void mark(int slab) {
    for (int cell = domain.firstCell(slab), end = domain.endCell(slab); cell < end; cell++) {
      ledger.touched[cell] = ledger.imbalance(cell) > ledger.tolerance;
    }
  }

  /** A round after the first; returns whether any cell needed it. */
  private boolean repeat() {
    int count = round();
    if (count == 0) {
      return false;
    }
    order.countRepeats(count);
    sorted = sorted || order.refresh(ledger.totalFlux);
    // Once sweeps have proved slow, a Newton step follows as soon as they have smoothed the last.
    effort += count + domain.ownedCells() / SCAN;
    if (effort > (long) (newtonSteps == 0 ? NEWTON_COST - 1 : NEWTON_COST / 4) * domain.ownedCells()
        && ++newtonSteps <= MAX_NEWTON_STEPS) {
      newton = newton == null ? new GridNewton(ledger) : newton;
      newton.step();
      junctions.refresh();
      effort = 0;
    }
    return true;
  }

  /** Solves the own cells that are out of balance, and counts them. */
  private int round() {
    forEachPart(this::sweep);
    junctions.refresh();
    return Arrays.stream(solved).sum();
  }

  private void sweep(int part) {
    CellSolver solver = solvers.get();
    boolean[] touched = ledger.touched;
    int[] cells = order.cells(part);
    int count = 0;
    for (int at = nextTouched(cells, 0, touched);
        at < cells.length;
        at = nextTouched(cells, at + 1, touched)) {
      touched[cells[at]] = false;
      if (ledger.imbalance(cells[at]) > ledger.tolerance) {
        solver.solve(cells[at]);
        count++;
      }
    }
    solved[part] = count;
  }

  private static int nextTouched(int[] cells, int from, boolean[] touched) {
    int at = from;
    while (at < cells.length && !touched[cells[at]]) {
      at++;
    }
    return at;
  }
}
