package org.wellspring.physics.pressure;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.wellspring.coupling.team.Peers;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Snapshot;
import org.wellspring.physics.grid.Multipoint;
import org.wellspring.physics.linear.MultigridSolver;
import org.wellspring.physics.linear.SparseMatrix;
import org.wellspring.physics.reservoir.Domain;
import org.wellspring.physics.reservoir.SourceResponse;

/** The pressure equation and its solver, kept for as long as the pattern of the matrix holds. */
final class LinearSystem {
  private static final String LAYOUT = "layout";

  private final Domain domain;
  private @Nullable Parts parts;
  private @Nullable MultigridSolver solver;

  /** A solver's history that waits for the first solve after a restore. */
  private @Nullable Snapshot history;

  private boolean outdated;

  /** An equation for one {@code layout} of sources and stencils, and the change that solves it. */
  record Parts(double[] layout, PressureEquation equation, OwnedRows rows, double[] change) {}

  LinearSystem(Domain domain) {
    this.domain = domain;
  }

  /** The equation for these sources, in a step that starts at a time. */
  Parts fitted(double time, List<Inputs.Part> sources) {
    Multipoint fluxes = domain.grid().multipoint();
    double[] layout = layout(fluxes.eraAt(time), sources);
    outdated = history == null ? solver == null : !Arrays.equals(history.get(LAYOUT), layout);
    if (parts == null || !Arrays.equals(parts.layout, layout)) {
      outdated |= history == null;
      PressureEquation equation =
          new PressureEquation(domain, sources, fluxes.exists() ? fluxes.at(time) : null);
      SparseMatrix whole =
          equation.multipoint == null ? equation.matrix : equation.multipoint.matrix();
      double[] change = new double[equation.rhs.length];
      parts =
          new Parts(
              layout,
              equation,
              new OwnedRows(domain, whole, equation.sources(), equation.rhs, change),
              change);
    }
    return parts;
  }

  private double[] layout(int era, List<Inputs.Part> sources) {
    DoubleStream.Builder layout = DoubleStream.builder().add(era);
    for (Inputs.Part source : sources) {
      new SourceResponse(domain.components(), source.entries().length, source.values())
          .listJoints(layout);
    }
    return layout.build().toArray();
  }

  /** Whether the solver does not suit the equation that was fitted last. */
  boolean isOutdated() {
    return outdated;
  }

  /** The solver of the fitted equation; {@code anew} if any subdomain's is outdated. */
  MultigridSolver solver(Peers peers, boolean anew) {
    if (anew || solver == null) {
      OwnedRows rows = Objects.requireNonNull(parts).rows;
      solver = new MultigridSolver(rows.matrix, rows.nodes, domain.workers(), peers, rows.halo);
      if (!anew && history != null) {
        solver.restore(history);
      }
    }
    history = null;
    return solver;
  }

  MultigridSolver latestSolver() {
    return Objects.requireNonNull(solver, "nothing has been solved yet");
  }

  void save(Map<String, double[]> arrays) {
    if (history != null) {
      history.arrays().forEach(arrays::putIfAbsent);
    } else if (parts != null && solver != null) {
      arrays.put(LAYOUT, parts.layout);
      solver.save(arrays);
    }
  }

  void restore(Snapshot snapshot) {
    parts = null;
    solver = null;
    history = snapshot.arrays().containsKey(LAYOUT) ? snapshot : null;
  }
}
