package org.wellspring.physics.linear;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wellspring.coupling.team.Halo;
import org.wellspring.coupling.team.Peers;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Workers;

/**
 * Solves a sequence of pressure equations, nearly symmetric M-matrices on one pattern, by flexible
 * GMRES around a V-cycle of classical algebraic multigrid.
 *
 * <p>Each level is coarsened by Ruge and Stüben's first pass, interpolates over a distance of two
 * with at most three weights, and is smoothed by one Gauss-Seidel sweep on the way down and one on
 * the way up. Coarse matrices are Galerkin products.
 *
 * <p>The finest level always smooths with the present matrix. The coarse levels are kept until the
 * extra iterations outweigh a new set-up or a solve drags on. That holds too when a well changes
 * its control: a change of one row costs the Krylov method only a few iterations. Subdomains share
 * one {@link Hierarchy}. Results depend on the earlier solves since the last {@link #reset}, but
 * never on the number of threads.
 */
public final class MultigridSolver {
  private static final String ORIGIN = "multigrid/origin";
  private static final String POLICY = "multigrid/policy";
  private static final int MAX_ITERATIONS = 1000;

  /** A restart cycle that keeps more than this share of the residual has stalled. */
  private static final double STALL = 0.99;

  // A cell's excess lowers the target in proportion, with a margin, but only so often and so far.
  private static final int MAX_TIGHTENINGS = 2;
  private static final double MARGIN = 0.7;
  private static final double TIGHTEST = 1e-3;

  /** The residual of each cell's row should be at most {@code share} times its size. */
  public record CellBound(double[] sizes, double share) {}

  private final SparseMatrix matrix;
  private final int borderRows;
  private final Cut cut;
  private final Slabs slabs;
  private final FlexibleGmres krylov;
  private final RebuildPolicy policy = new RebuildPolicy();

  /** What the hierarchy is built from. After a restore it stands alone until the next solve. */
  private @Nullable RoundedValues origin;

  private @Nullable Hierarchy hierarchy;

  /**
   * A solver for a whole grid. The last {@code borderRows} rows belong to wells, the others to
   * cells.
   */
  public MultigridSolver(SparseMatrix matrix, int borderRows, Workers workers) {
    this(matrix, borderRows, workers, Peers.NONE, Halo.NONE);
  }

  /** A solver for one subdomain, whose halo is numbered as the matrix's columns are. */
  public MultigridSolver(
      SparseMatrix matrix, int borderRows, Workers workers, Peers peers, Halo halo) {
    this.matrix = matrix;
    this.borderRows = borderRows;
    cut = new Cut(peers, halo, matrix.rowCount(), matrix.columnCount());
    slabs = new Slabs(matrix.rowStart(), workers);
    krylov = new FlexibleGmres(matrix, slabs, peers, halo);
  }

  /**
   * Solves matrix x = rhs with the matrix's present values, until the 2-norm of the residual is at
   * most max(relative * initial norm, absolute).
   *
   * @param x the first guess and then the solution, with its halo filled; one value a column
   */
  public Convergence solve(double[] rhs, double[] x, double relative, double absolute) {
    return solve(rhs, x, relative, absolute, null);
  }

  /** The same, but once it iterates it goes on a little further if a cell exceeds its bound. */
  public Convergence solve(
      double[] rhs, double[] x, double relative, double absolute, @Nullable CellBound bound) {
    double norm = krylov.firstResidual(rhs, x);
    double asked = Math.max(relative * norm, absolute);
    double target = asked;
    if (norm <= target || !Double.isFinite(norm)) {
      return new Convergence(Double.isFinite(norm), 0, norm);
    }
    // Every peer sees the same norms and counts, and so takes the same branches.
    RoundedValues kept = policy.isDue() ? null : origin;
    boolean fresh = kept == null;
    if (kept == null) {
      rebuild();
    } else {
      reuse(kept);
    }
    double startNorm = norm;
    int startIteration = 0;
    int iterations = 0;
    int tightenings = 0;
    while (norm > target && iterations < MAX_ITERATIONS) {
      double before = norm;
      iterations += krylov.cycle(Objects.requireNonNull(hierarchy), x, norm, target);
      norm = krylov.residual(rhs, x);
      boolean stalled = norm > target && norm > STALL * before;
      if (stalled && (fresh || norm <= asked)) {
        break;
      }
      if (norm <= target && bound != null && tightenings++ < MAX_TIGHTENINGS) {
        double excess =
            krylov.largestResidual(bound.sizes(), matrix.rowCount() - borderRows) / bound.share();
        target = excess > 1 ? Math.max(MARGIN * norm / excess, TIGHTEST * asked) : target;
      }
      if (!fresh && norm > target && (stalled || iterations > policy.patience())) {
        rebuild();
        fresh = true;
        startNorm = norm;
        startIteration = iterations;
      }
    }
    if (norm <= asked) {
      policy.record(iterations - startIteration, startNorm / norm);
    } else {
      reset();
    }
    return new Convergence(norm <= asked, iterations, norm);
  }

  /** The product of the matrix, as it is now, with a vector. */
  public Kernel product() {
    SparseMatrix copy =
        new SparseMatrix(
            matrix.columnCount(), matrix.rowStart(), matrix.columns(), matrix.values().clone());
    long bytes = 12L * matrix.columns().length + 20L * matrix.rowCount();
    return new Kernel(
        matrix.columnCount(),
        bytes,
        (x, y) -> slabs.forEach((slab, from, to) -> copy.multiply(x, y, from, to)));
  }

  /** One V-cycle, on a hierarchy built from the present values. */
  public Kernel cycle() {
    Hierarchy cycle = rebuild();
    return new Kernel(matrix.columnCount(), cycle.bytes(), cycle::apply);
  }

  /** Drops the hierarchy, so that what follows does not depend on earlier solves. */
  public void reset() {
    origin = null;
    hierarchy = null;
  }

  /** Adds what later solves depend on to a snapshot's arrays. It neither copies nor waits. */
  public void save(Map<String, double[]> arrays) {
    if (origin != null) {
      arrays.put(ORIGIN, origin.words());
      arrays.put(POLICY, policy.toArray());
    }
  }

  /**
   * Goes on as the solver that saved into a snapshot would have; if none did, as a new one. All
   * peers must restore before the next solve, which builds the hierarchy again.
   */
  public void restore(Snapshot snapshot) {
    double[] words = snapshot.arrays().get(ORIGIN);
    if (words != null && words.length != RoundedValues.wordCount(matrix)) {
      throw new IllegalArgumentException("the snapshot's pressure matrix has another pattern");
    }
    reset();
    if (words != null) {
      origin = new RoundedValues(words);
      policy.restore(snapshot.get(POLICY));
    }
  }

  private Hierarchy reuse(RoundedValues kept) {
    if (hierarchy == null) {
      hierarchy = new Hierarchy(matrix, kept, borderRows, cut, slabs);
    } else {
      hierarchy.refresh(matrix);
    }
    return hierarchy;
  }

  private Hierarchy rebuild() {
    reset(); // frees the old hierarchy's memory for the new one
    krylov.release();
    policy.rebuilt();
    origin = RoundedValues.of(matrix);
    return reuse(origin);
  }
}
