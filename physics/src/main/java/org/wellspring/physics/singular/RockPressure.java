package org.wellspring.physics.singular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Port;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;
import org.wellspring.participant.Workers;

/**
 * The participant that owns the rock's pressure. Each well sends its strengths as a linear function
 * a + Y b of its background pressure b, and this solves for the remainder with those responses in
 * place.
 *
 * <p>It eliminates the remainder, and solves for the strengths by generalised conjugate residuals.
 * A search direction costs one finite-element solve, and is kept for later iterations of the
 * coupling.
 */
public final class RockPressure implements Participant {
  static final String REMAINDER = "rock.remainder";
  static final String STRENGTHS = "rock.strengths";
  private static final double TOLERANCE = 1e-9;

  private final SteadyFlow flow;
  private final Workers workers;
  private final List<Direction> directions = new ArrayList<>();
  private @Nullable Remainder remainder;
  private double[] undisturbed = {};

  /**
   * A state of unit norm, at right angles to the earlier ones, and the background that it causes.
   */
  private record Direction(RealVector state, double[] background) {}

  /** A state and its image under the coupled operator. */
  private record Pair(RealVector state, RealVector image) {}

  public RockPressure(SteadyFlow flow, Workers workers) {
    this.flow = flow;
    this.workers = workers;
  }

  @Override
  public List<Port> ports() {
    List<Port> ports = new ArrayList<>();
    ports.add(new Port.Output(REMAINDER, "Pa", flow.lattice().nodes()));
    ports.add(new Port.Output(STRENGTHS, "Pa", flow.wells().stream().mapToInt(Bore::nodes).sum()));
    for (Bore well : flow.wells()) {
      ports.add(new Port.Input(well.port(BoreFlow.OFFSET), "Pa", well.nodes()));
      ports.add(new Port.Input(well.port(BoreFlow.SLOPES), "1", well.nodes() * well.nodes()));
      ports.add(new Port.Output(well.port(BoreFlow.BACKGROUND), "Pa", well.nodes()));
    }
    return ports;
  }

  @Override
  public Outcome solve(Step step, Inputs in, Outputs out) {
    int before = remainder == null ? 0 : remainder.laplacian().iterations();
    if (remainder == null) {
      remainder = new Remainder(flow, workers);
      double[] rest = new double[remainder.stateSize()];
      undisturbed = remainder.background(rest, remainder.field(rest, true));
    }
    Remainder rock = remainder;
    RealVector residual = response(rock, in, undisturbed);
    for (int well = 0; well < flow.wells().size(); well++) {
      double[] offset = in.get(flow.wells().get(well).port(BoreFlow.OFFSET));
      for (int node = 0; node < offset.length; node++) {
        residual.addToEntry(rock.offset(well) + node, offset[node]);
      }
    }
    double start = residual.getNorm();
    RealVector state = new ArrayRealVector(rock.stateSize());
    List<Pair> pairs = new ArrayList<>();
    while (residual.getNorm() > TOLERANCE * start
        && pairs.size() < rock.stateSize()
        && !rock.laplacian().hasFailed()) {
      if (pairs.size() == directions.size()) {
        extend(rock, residual);
      }
      Pair pair = orthonormal(rock, in, directions.get(pairs.size()), pairs);
      double length = pair.image.dotProduct(residual);
      state.combineToSelf(1, length, pair.state);
      residual.combineToSelf(1, -length, pair.image);
      pairs.add(pair);
    }
    double[] field = rock.field(state.toArray(), true);
    if (rock.laplacian().hasFailed()) {
      return new Outcome.Failed(
          "the rock", "multigrid does not converge; use cells that are less flat", 1);
    }
    double[] background = rock.background(state.toArray(), field);
    for (int well = 0; well < flow.wells().size(); well++) {
      out.put(
          flow.wells().get(well).port(BoreFlow.BACKGROUND),
          Arrays.copyOfRange(background, rock.offset(well), rock.offset(well + 1)));
    }
    out.put(REMAINDER, field);
    out.put(STRENGTHS, Arrays.copyOf(state.toArray(), background.length));
    return new Outcome.Solved(
        start == 0 ? 0 : residual.getNorm() / start,
        0,
        "the rock",
        rock.laplacian().iterations() - before);
  }

  /** Y b. */
  private RealVector response(Remainder rock, Inputs in, double[] background) {
    double[] strengths = new double[rock.stateSize()];
    for (int well = 0; well < flow.wells().size(); well++) {
      Bore bore = flow.wells().get(well);
      double[] slopes = in.get(bore.port(BoreFlow.SLOPES));
      int first = rock.offset(well);
      for (int at = 0; at < slopes.length; at++) {
        strengths[first + at / bore.nodes()] += slopes[at] * background[first + at % bore.nodes()];
      }
    }
    return new ArrayRealVector(strengths, false);
  }

  /** Adds what is new in the residual as a direction, or else the first unit vector that is new. */
  private void extend(Remainder rock, RealVector residual) {
    RealVector state = newPart(residual.unitVector());
    for (int unit = rock.stateSize() - 1; state.getNorm() < 1e-6; unit--) {
      state = new ArrayRealVector(rock.stateSize());
      state.setEntry(unit, 1);
      state = newPart(state);
    }
    state = newPart(state).unitVector();
    directions.add(
        new Direction(state, rock.background(state.toArray(), rock.field(state.toArray(), false))));
  }

  private RealVector newPart(RealVector state) {
    directions.forEach(
        known -> state.combineToSelf(1, -known.state.dotProduct(state), known.state));
    return state;
  }

  /** Applies state - Y b, and makes the image orthonormal to the earlier ones. */
  private Pair orthonormal(Remainder rock, Inputs in, Direction direction, List<Pair> earlier) {
    RealVector state = direction.state.copy();
    RealVector image = state.subtract(response(rock, in, direction.background));
    if (flow.pressures().isEmpty()) {
      // The level's equation: the rates in a sealed box sum to zero.
      double rate = 0;
      double length = 0;
      for (int well = 0; well < flow.wells().size(); well++) {
        Bore bore = flow.wells().get(well);
        rate += bore.integral(state.getSubVector(rock.offset(well), bore.nodes()).toArray());
        length += bore.axis().length();
      }
      image.setEntry(rock.stateSize() - 1, rate / length);
    }
    for (Pair pair : earlier) {
      double overlap = pair.image.dotProduct(image);
      image.combineToSelf(1, -overlap, pair.image);
      state.combineToSelf(1, -overlap, pair.state);
    }
    double norm = image.getNorm();
    return new Pair(state.mapDivide(norm), image.mapDivide(norm));
  }

  /** Steady flow has no history. */
  @Override
  public void accept(Step step) {}

  @Override
  public Snapshot snapshot() {
    return new Snapshot(Map.of());
  }

  @Override
  public void restore(Snapshot snapshot) {
    directions.clear();
  }
}
