package org.wellspring.physics.network;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Port;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;
import org.wellspring.participant.Workers;
import org.wellspring.physics.network.GreenResponse.Levels;
import org.wellspring.physics.network.UptakeStep.Sinks;

/**
 * The matrix as a participant, which solves before and after the network. Its first pass finds the
 * uptake at the sources as they stand, and sends its linearised response. The second follows that
 * response to the network's new sources, so that both agree on the walls and no solute is lost in
 * any iteration.
 */
public final class MatrixDiffusion implements Participant {
  /**
   * The most pairs of a cell and a piece that are kept, over all step sizes; each takes 8 bytes.
   */
  public static final long MOST_PAIRS = 40_000_000;

  private static final int CACHED_STEPS = 3;

  private final Matrix matrix;
  private final int pieces;
  private final StepCache<GreenResponse> responses;
  private State accepted;
  private State latest;
  private @Nullable Attempted attempt;
  private @Nullable Linearised linearised;

  /** The trend is each cell's rate of change over the last step. */
  private record State(
      double[] cells, double far, double[] sinks, double[] trend, double consumed) {}

  private record Attempted(GreenResponse response, Levels drift, UptakeStep uptake) {}

  private record Linearised(double[] sources, Sinks sinks, Sinks pattern, double[] relief) {}

  public MatrixDiffusion(Matrix matrix, List<Piece> pieces, Workers workers) {
    this.matrix = matrix;
    this.pieces = pieces.size();
    int cells = matrix.lattice().size();
    long room = MOST_PAIRS / ((long) cells * pieces.size());
    responses =
        new StepCache<>(
            (int) Math.max(1, Math.min(CACHED_STEPS, room)),
            step -> new GreenResponse(matrix, pieces, step, workers));
    accepted =
        new State(
            Arithmetic.filled(cells, matrix.initial()),
            matrix.initial(),
            new double[cells],
            new double[cells],
            0);
    latest = accepted;
  }

  @Override
  public List<Port> ports() {
    return List.of(
        NetworkField.SOURCE.input(pieces),
        NetworkField.WALL_AT_REST.output(pieces),
        NetworkField.RESISTANCE.output(pieces * pieces),
        NetworkField.RELIEF.output(pieces),
        NetworkField.WALL.output(pieces),
        NetworkField.CELLS.output(matrix.lattice().size()),
        NetworkField.CONSUMED.output(1));
  }

  @Override
  public void begin(Step step, Outputs out) {
    GreenResponse response = responses.get(step.size());
    attempt =
        new Attempted(
            response,
            response.diffuse(accepted.cells, accepted.far),
            new UptakeStep(matrix, response, accepted.cells, step.size()));
    latest = accepted;
  }

  @Override
  public Outcome solve(Step step, Inputs in, Outputs out) {
    Attempted now = Objects.requireNonNull(attempt);
    double[] sources = in.get(NetworkField.SOURCE.port());
    return step.pass() == 0 ? respond(step, now, sources, out) : follow(step, now, sources, out);
  }

  private Outcome respond(Step step, Attempted now, double[] sources, Outputs out) {
    Levels rise = now.response.toPieces(sources);
    Optional<Sinks> found =
        now.uptake.solve(now.drift.plus(1, rise), latest.sinks, step.tolerance() / 10);
    if (found.isEmpty()) {
      return new Outcome.Failed("the matrix", "the uptake does not converge", 1);
    }
    Sinks sinks = found.get();
    Sinks pattern = now.uptake.pattern(sinks);
    double[] relief = Arrays.stream(pattern.levels().walls()).map(change -> -change).toArray();
    linearised = new Linearised(sources, sinks, pattern, relief);
    double[] atRest = Arithmetic.plus(sinks.levels().walls(), -1, rise.walls());
    out.put(
        NetworkField.WALL_AT_REST.port(),
        Arithmetic.plus(atRest, Arithmetic.dot(relief, sources), relief));
    out.put(NetworkField.RESISTANCE.port(), now.response.resistance());
    out.put(NetworkField.RELIEF.port(), relief);
    publish(step, sinks, out);
    return new Outcome.Solved(0, 0, "", now.uptake.takeLinearIterations());
  }

  private Outcome follow(Step step, Attempted now, double[] sources, Outputs out) {
    Linearised base = Objects.requireNonNull(linearised);
    double[] change = Arithmetic.plus(sources, -1, base.sources);
    Sinks sinks =
        new Sinks(base.sinks.rates(), base.sinks.levels().plus(1, now.response.toPieces(change)))
            .plus(Arithmetic.dot(base.relief, change), base.pattern);
    publish(step, sinks, out);
    double bend =
        Arithmetic.largest(Arithmetic.plus(latest.trend, -1, accepted.trend)) * step.size() / 2;
    double scale =
        Math.max(Arithmetic.largest(latest.cells), Arithmetic.largest(accepted.cells))
            + Arithmetic.TINY;
    return new Outcome.Solved(
        now.uptake.residual(sinks), step.restart() ? 0 : bend / scale, "the uptake", 0);
  }

  private void publish(Step step, Sinks sinks, Outputs out) {
    double[] cells = sinks.levels().cells();
    double[] trend =
        IntStream.range(0, cells.length)
            .mapToDouble(at -> (cells[at] - accepted.cells[at]) / step.size())
            .toArray();
    latest =
        new State(
            cells,
            sinks.levels().far(),
            sinks.rates(),
            trend,
            accepted.consumed + step.size() * Arrays.stream(sinks.rates()).sum());
    out.put(NetworkField.WALL.port(), sinks.levels().walls());
    out.put(NetworkField.CELLS.port(), cells);
    out.put(NetworkField.CONSUMED.port(), new double[] {latest.consumed});
  }

  @Override
  public void accept(Step step) {
    accepted = latest;
  }

  @Override
  public Snapshot snapshot() {
    return new Snapshot(
        Map.of(
            "cells",
            accepted.cells,
            "far",
            new double[] {accepted.far},
            "sinks",
            accepted.sinks,
            "trend",
            accepted.trend,
            "consumed",
            new double[] {accepted.consumed}));
  }

  @Override
  public void restore(Snapshot snapshot) {
    accepted =
        new State(
            snapshot.get("cells"),
            snapshot.get("far")[0],
            snapshot.get("sinks"),
            snapshot.get("trend"),
            snapshot.get("consumed")[0]);
    latest = accepted;
  }
}
