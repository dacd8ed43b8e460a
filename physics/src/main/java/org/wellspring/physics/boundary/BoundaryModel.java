package org.wellspring.physics.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Port;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.reservoir.Attachments;
import org.wellspring.physics.reservoir.Fields;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.reservoir.SourceFlow;
import org.wellspring.physics.reservoir.SourceResponse;
import org.wellspring.physics.reservoir.Trend;
import org.wellspring.reservoir.ReservoirPorts;
import org.wellspring.reservoir.SourceRates;

/**
 * Owns one {@link Direction} of a boundary, and stands in the three stages of a well. Both halves
 * draw the same lines from the same iterate; the inflow half alone hands them to the pressure, and
 * judges how well they held.
 */
public final class BoundaryModel implements Participant {
  /** A pressure drop below this counts as rest, in Pa. */
  private static final double REST = 100;

  // As for a well, the rock behind a face damps what a change in its own cell does to its rate.
  private static final double ERROR_WEIGHT = 0.5;
  private static final double DEFECT_WEIGHT = 0.1;

  /** A missed rate shows in the results directly. */
  private static final double RATE_WEIGHT = 2;

  private final Reservoir reservoir;
  private final Attachments attachments;
  private final Boundary boundary;
  private final Direction direction;
  private final int[] cells;
  private final boolean publishes;
  private final boolean multipoint;

  private History history =
      new History(Passage.of(new double[Passage.SIZE]), Trend.startingAt(new double[3]), 0);
  private History pending = history;

  // The attempt in hand
  private @Nullable Condition condition;
  private double[] imposed = {};
  private @Nullable FaceLaw law;
  private double[] volumes = {};

  /** What has passed, the trend of the rates, and the largest sum of rates so far. */
  private record History(Passage passage, Trend rates, double peak) {}

  public BoundaryModel(
      Reservoir reservoir, Attachments attachments, Boundary boundary, Direction direction) {
    this.reservoir = reservoir;
    this.attachments = attachments;
    this.boundary = boundary;
    this.direction = direction;
    cells = boundary.cells();
    multipoint = reservoir.grid().multipoint().exists();
    publishes = attachments.read().contains(ReservoirPorts.SOURCES.name());
  }

  @Override
  public List<Port> ports() {
    int size = reservoir.grid().cellCount();
    int width = reservoir.fluid().components();
    List<Port> ports = new ArrayList<>(attachments.viscosityPorts(size, cells));
    ports.add(new Port.Sample(Fields.PRESSURE, "Pa", size, 1, cells));
    ports.add(new Port.Sample(Fields.ITERATE, "sm3", width * size, width, cells));
    ports.add(new Port.Sample(Fields.OUTFLOW_CONTENT, "sm3/m3", width * size, width, cells));
    if (reservoir.fluid().has(Phase.GAS)) {
      ports.add(new Port.Sample(Fields.RS_LIMIT, "sm3/sm3", size, 1, cells));
    }
    if (direction == Direction.IN) {
      ports.add(contribution(Fields.SOURCE_RESPONSE, SourceResponse.size(width, cells.length)));
    }
    if (multipoint) {
      ports.add(new Port.Input(Fields.OUTER_SHIFT + boundary.name(), "Pa", cells.length));
      if (direction == Direction.IN) {
        ports.add(new Port.Output(Fields.OUTER_LAW + boundary.name(), "SI", 2 * cells.length));
      }
    }
    ports.add(contribution(Fields.SOURCE_FLOW, SourceFlow.size(width, cells.length)));
    ports.add(new Port.Output(direction.fieldOf(boundary.name()), "SI", Passage.SIZE));
    if (publishes) {
      Port.Collector sources = ReservoirPorts.SOURCES;
      ports.add(
          new Port.Contribution(
              sources.name(), sources.unit(), SourceRates.WIDTH * cells.length, cells));
    }
    return ports;
  }

  private Port contribution(String name, int size) {
    return new Port.Contribution(name, "SI", size, cells);
  }

  @Override
  public void begin(Step step, Outputs out) {
    Condition now = boundary.at(step.start());
    if (!now.equals(condition)) {
      condition = now;
      imposed = FaceLaw.imposed(reservoir, boundary.openings(), now);
    }
    if (publishes && step.index() == 0) {
      out.put(ReservoirPorts.SOURCES.name(), new double[SourceRates.WIDTH * cells.length]);
    }
  }

  @Override
  public Outcome solve(Step step, Inputs in, Outputs out) {
    if (step.pass() == 0) {
      law = evaluate(in);
      if (direction == Direction.IN) {
        out.put(Fields.SOURCE_RESPONSE, law.response().values());
        if (multipoint) {
          out.put(Fields.OUTER_LAW + boundary.name(), law.dropsAndConductances());
        }
      }
      return Outcome.solved();
    }
    FaceLaw lines = Objects.requireNonNull(law);
    if (step.pass() == 1) {
      volumes = outflow(lines, in);
      out.put(Fields.SOURCE_FLOW, lines.flow(volumes, direction).values());
      return Outcome.solved();
    }
    return settle(lines, step, in, out);
  }

  /** The volume rates at the pressure in hand, with their multi-point part. */
  private double[] outflow(FaceLaw lines, Inputs in) {
    double[] rates = lines.outflowAt(in.get(Fields.PRESSURE));
    if (multipoint) {
      double[] shifts = in.get(Fields.OUTER_SHIFT + boundary.name());
      Arrays.setAll(rates, at -> rates[at] + lines.conductance[at] * shifts[at]);
    }
    return rates;
  }

  private FaceLaw evaluate(Inputs in) {
    return new FaceLaw(
        reservoir, attachments, boundary, Objects.requireNonNull(condition), imposed, in);
  }

  private Outcome settle(FaceLaw lines, Step step, Inputs in, Outputs out) {
    double[] byCell = lines.flow(volumes, direction).rates(in.get(Fields.OUTFLOW_CONTENT));
    if (publishes) {
      out.put(ReservoirPorts.SOURCES.name(), byCell);
    }
    // Each half either draws or supplies, so the sum over both kinds is what passes it.
    double[] rates = new double[3];
    for (int at = 0; at < byCell.length; at++) {
      rates[at % 3] += byCell[at];
    }
    pending =
        new History(
            history.passage.after(step.size(), rates),
            history.rates.afterJump(step, rates),
            Math.max(history.peak, rates[0] + rates[1]));
    out.put(direction.fieldOf(boundary.name()), pending.passage.toField());
    double rest = REST * Arrays.stream(lines.conductance).sum() + Double.MIN_NORMAL;
    double reach = history.rates.reach(step);
    double miss =
        Math.abs(rates[0] - history.rates.predict(0, reach))
            + Math.abs(rates[1] - history.rates.predict(1, reach));
    double error = ERROR_WEIGHT * history.rates.errorShare(step) * miss / (pending.peak + rest);
    double residual = direction == Direction.IN ? defect(in, rest) : 0;
    return new Outcome.Solved(residual, error, "boundary " + boundary.name(), 0);
  }

  /** How far the flows that were passed on are from those at the cells' new state. */
  private double defect(Inputs in, double rest) {
    double[] now = outflow(evaluate(in), in);
    double gap = 0;
    double size = rest;
    for (int at = 0; at < now.length; at++) {
      gap += Math.abs(now[at] - volumes[at]);
      size += Math.abs(volumes[at]);
    }
    return (Objects.requireNonNull(condition).holdsPressure() ? DEFECT_WEIGHT : RATE_WEIGHT)
        * gap
        / size;
  }

  @Override
  public void accept(Step step) {
    history = pending;
  }

  @Override
  public Snapshot snapshot() {
    Map<String, double[]> arrays = history.rates.toArrays();
    arrays.put("passage", history.passage.toField());
    arrays.put("peak", new double[] {history.peak});
    return new Snapshot(arrays);
  }

  @Override
  public void restore(Snapshot snapshot) {
    history =
        new History(
            Passage.of(snapshot.get("passage")), Trend.of(snapshot), snapshot.get("peak")[0]);
    pending = history;
  }
}
