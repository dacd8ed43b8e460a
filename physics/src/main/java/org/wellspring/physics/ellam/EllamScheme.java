package org.wellspring.physics.ellam;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Step;
import org.wellspring.physics.solute.Books;
import org.wellspring.physics.solute.FaceFlow;
import org.wellspring.physics.solute.FlowStep;
import org.wellspring.physics.solute.Nodes;
import org.wellspring.physics.solute.Solute;
import org.wellspring.physics.solute.Source;
import org.wellspring.physics.solute.TracerScheme;

/** Takes a tracer through a step of the flow in steps of {@link Ellam}. */
final class EllamScheme implements TracerScheme {
  private static final String NODAL = "nodal";
  private static final int MOST_STEPS = 1000;

  /** The error of implicit diffusion goes by the number of steps, however fast it is. */
  private static final int DIFFUSION_STEPS = 10;

  private static final int MOST_MIXINGS = 100;
  private static final double MIXED = 1e-13;

  /** Cells below this share of the median capacity do not shorten the steps any further. */
  private static final double SLIVER = 0.05;

  private final Nodes nodes;
  private final Solute solute;
  private final Ellam.Settings settings;
  private final double courant;

  /** Made at the first step, which shows what sources there are. */
  private @Nullable Parts parts;

  private record Parts(Plumbing plumbing, Ellam kernel) {}

  EllamScheme(Nodes nodes, Solute solute, Ellam.Settings settings, double courant) {
    this.nodes = nodes;
    this.solute = solute;
    this.settings = settings;
    this.courant = courant;
  }

  /** A node takes the mean of its cells, weighted by their capacities, which keeps the mass. */
  @Override
  public Map<String, double[]> start(double[] capacity, double[] concentration) {
    double[] mass = new double[nodes.count()];
    double[] room = new double[mass.length];
    for (int cell = 0; cell < capacity.length; cell++) {
      for (int corner = 0; corner < nodes.perCell(); corner++) {
        mass[nodes.node(cell, corner)] += capacity[cell] * concentration[cell];
        room[nodes.node(cell, corner)] += CarrierMedium.floored(nodes, cell, capacity[cell]);
      }
    }
    Arrays.setAll(mass, node -> mass[node] / room[node]);
    return Map.of(NODAL, mass);
  }

  @Override
  public Reached advance(Map<String, double[]> state, FlowStep flow, Books books) {
    FaceFlow faces = FaceFlow.of(nodes.lattice(), flow);
    if (parts == null) {
      Plumbing plumbing = new Plumbing(nodes, flow.sources(), faces.sides());
      parts = new Parts(plumbing, new Ellam(nodes, plumbing.gates, settings));
    }
    double[] nodal = Objects.requireNonNull(state.get(NODAL));
    double[] shares = shares(flow, faces);
    boolean converged = true;
    for (int at = 1; at < shares.length && converged; at++) {
      CarrierMedium medium =
          new CarrierMedium(nodes, solute, flow, faces, shares[at - 1], shares[at]);
      Ellam.Result result = step(parts, nodal, medium, books);
      nodal = result.nodal();
      converged = result.converged();
    }
    double[] means = new double[nodes.cells()];
    double inPlace = 0;
    for (int cell = 0; cell < means.length; cell++) {
      double mean = 0;
      for (int corner = 0; corner < nodes.perCell(); corner++) {
        mean += nodal[nodes.node(cell, corner)] / nodes.perCell();
      }
      means[cell] = flow.capacity(cell, 1) > 0 ? mean : 0;
      inPlace += means[cell] * flow.capacity(cell, 1);
    }
    Outcome outcome =
        converged ? Outcome.solved() : new Outcome.Failed("", "the tracer did not converge", 1);
    return new Reached(outcome, Map.of(NODAL, nodal), means, inPlace, books);
  }

  /**
   * The shares of the flow's step at which its own begin and end. A well's concentration is its
   * mean over the last, so that one crosses a cell at most.
   */
  private double[] shares(FlowStep flow, FaceFlow faces) {
    double number = Math.min(courantNumber(flow, faces), MOST_STEPS * courant);
    boolean sampled = flow.sources().stream().anyMatch(at -> !at.boundary() && at.produced() > 0);
    double bulk = sampled && number > 1 ? 1 - Math.min(0.5, Math.min(1, courant) / number) : 1;
    int steps = (int) Math.max(1, Math.ceil(bulk * number / courant));
    return IntStream.rangeClosed(0, bulk < 1 ? steps + 1 : steps)
        .mapToDouble(at -> at > steps ? 1 : bulk * at / steps)
        .toArray();
  }

  /**
   * The mean of the cells' throughput over their capacity, weighted by throughput. Diffusion adds
   * its own number, 2 d Δt/h², as a mean over the capacity.
   */
  private double courantNumber(FlowStep flow, FaceFlow faces) {
    double[] rooms = new double[nodes.cells()];
    Arrays.setAll(rooms, cell -> CarrierMedium.floored(nodes, cell, flow.capacity(cell, 0.5)));
    double least = SLIVER * Arrays.stream(rooms).sorted().toArray()[rooms.length / 2];
    double flushes = 0;
    double weights = 0;
    double diffused = 0;
    double capacity = Double.MIN_NORMAL;
    for (int cell = 0; cell < nodes.cells(); cell++) {
      double through = 0;
      for (int side = 0; side < 6; side++) {
        through += Math.abs(faces.rate(cell, side)) / 2;
      }
      flushes += through * through / Math.max(rooms[cell], least);
      weights += through;
      for (int d = 0; d < nodes.dimension(); d++) {
        double width = nodes.width(cell, d);
        diffused += 2 * solute.diffusion() * flow.carrier(cell, 0.5) / (width * width);
      }
      capacity += flow.capacity(cell, 0.5);
    }
    double flushed = weights > 0 ? flushes / weights : 0;
    double dt = flow.step().size();
    return flushed * dt + Math.min(diffused / capacity * dt, DIFFUSION_STEPS * courant);
  }

  /** What a well returns by cross-flow is what it draws in the same step, so that is repeated. */
  private static Ellam.Result step(Parts parts, double[] nodal, CarrierMedium medium, Books books) {
    List<Source> sources = medium.flow().sources();
    Step whole = medium.flow().step();
    double start = whole.start() + medium.from() * whole.size();
    double dt = (medium.to() - medium.from()) * whole.size();
    double[] guess = parts.plumbing.mixtures(sources, gate -> parts.kernel.atGate(nodal, gate));
    for (int mixing = 0; mixing < MOST_MIXINGS; mixing++) {
      Throughflow flow = parts.plumbing.throughflow(sources, start, guess);
      Ellam.Result result = parts.kernel.step(nodal, medium, flow, dt);
      double[] mixtures =
          parts.plumbing.mixtures(sources, gate -> result.drawn()[gate] / (flow.out()[gate] * dt));
      if (missed(sources, guess, mixtures) * dt <= MIXED * held(result.nodal(), medium)) {
        books.setRates(sources, start, start + dt, index -> mixtures[index]);
        books.accumulate(dt);
        books.decay(result.decayed());

        return result;
      }
      guess = mixtures;
    }
    return new Ellam.Result(nodal, new double[0], 0, false);
  }

  /** The rate at which cross-flow would make or lose tracer. */
  private static double missed(List<Source> sources, double[] guess, double[] mixtures) {
    double missed = 0;
    for (int index = 0; index < guess.length; index++) {
      double returned = Arrays.stream(sources.get(index).returned()).sum();
      missed += returned * Math.abs(mixtures[index] - guess[index]);
    }
    return missed;
  }

  private static double held(double[] nodal, CarrierMedium medium) {
    double held = Double.MIN_NORMAL / MIXED;
    for (int cell = 0; cell < medium.nodes().cells(); cell++) {
      held += medium.capacity(cell, 1) * Math.abs(nodal[medium.nodes().node(cell, 0)]);
    }
    return held;
  }
}
