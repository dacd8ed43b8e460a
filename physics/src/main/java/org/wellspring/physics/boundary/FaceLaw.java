package org.wellspring.physics.boundary;

import java.util.Arrays;
import java.util.List;
import org.wellspring.participant.Inputs;
import org.wellspring.physics.fluid.Flash;
import org.wellspring.physics.fluid.FluidRegion;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.fluid.PvtValues;
import org.wellspring.physics.reservoir.Attachments;
import org.wellspring.physics.reservoir.CellState;
import org.wellspring.physics.reservoir.Fields;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.reservoir.SourceFlow;
import org.wellspring.physics.reservoir.SourceResponse;

/**
 * The flow out of each cell of a boundary as a straight line in the cell's pressure, at the
 * mobilities of an iterate. Both ways it meets the cell's total mobility, since the half cell that
 * it crosses lies inside.
 */
final class FaceLaw {
  private static final int COLUMN_STEPS = 8;

  /** The reservoir volume rate out of each cell at the iterate, and its rise with the pressure. */
  final double[] outflow;

  final double[] conductance;

  private final double[] pressure;
  private final int components;

  /** Each face's transmissibility times its mobility, whatever the condition. */
  private final double[] passing;

  /** Surface volumes in a unit of what each cell gives, and of the liquids that it takes. */
  private final double[] leaving;

  private final double[] entering;

  /**
   * Evaluates the faces.
   *
   * @param outside what {@link #imposed} gave for the condition
   */
  FaceLaw(
      Reservoir reservoir,
      Attachments attachments,
      Boundary boundary,
      Condition condition,
      double[] outside,
      Inputs in) {
    List<Boundary.Opening> openings = boundary.openings();
    int count = openings.size();
    components = reservoir.fluid().components();
    pressure = in.get(Fields.PRESSURE);
    outflow = new double[count];
    conductance = new double[count];
    passing = new double[count];
    leaving = new double[3 * count];
    entering = new double[3 * count];
    CellState state = new CellState(reservoir);
    state.viscosities = attachments.viscosities(in);
    if (reservoir.fluid().has(Phase.GAS)) {
      state.rsLimit = in.get(Fields.RS_LIMIT);
    }
    double[] amounts = in.get(Fields.ITERATE);
    for (int at = 0; at < count; at++) {
      Boundary.Opening face = openings.get(at);
      state.load(face.cell(), pressure[at], amounts, at);
      double mobility = state.waterMobility() + state.oilMobility() + state.gasMobility();
      double content = loadContent(at, state, mobility);
      entering[3 * at] = boundary.waterShare() * state.flash.water.shrinkage;
      entering[3 * at + 1] = (1 - boundary.waterShare()) * state.flash.oil.shrinkage;
      passing[at] = face.transmissibility() * mobility;
      if (condition.holdsPressure()) {
        double head = reservoir.gravity() * (face.depth() - reservoir.grid().depth()[face.cell()]);
        double drives =
            state.waterMobility() * (state.waterDensity() * head - state.curves.pcow)
                + state.oilMobility() * state.oilDensity() * head
                + state.gasMobility() * (state.gasDensity() * head + state.curves.pcgo);
        conductance[at] = passing[at];
        outflow[at] =
            conductance[at] * (pressure[at] - outside[at]) + face.transmissibility() * drives;
      } else if (outside[at] > 0) {
        outflow[at] = -outside[at] / (entering[3 * at] + entering[3 * at + 1]);
      } else if (content > 0) {
        outflow[at] = -outside[at] / content;
      }
    }
  }

  /** Returns the surface liquid in a unit volume that leaves. */
  private double loadContent(int at, CellState state, double mobility) {
    Flash phases = state.flash;
    if (mobility > 0) {
      double oil = state.oilMobility() * phases.oil.shrinkage / mobility;
      double gas = state.gasMobility() * phases.gas.shrinkage / mobility;
      leaving[3 * at] = state.waterMobility() * phases.water.shrinkage / mobility;
      leaving[3 * at + 1] = oil + phases.rv * gas;
      leaving[3 * at + 2] = gas + phases.rs * oil;
    }
    return leaving[3 * at] + leaving[3 * at + 1];
  }

  /** What a condition sets at each face: the pressure outside, or the surface rate inwards. */
  static double[] imposed(
      Reservoir reservoir, List<Boundary.Opening> openings, Condition condition) {
    double total = openings.stream().mapToDouble(Boundary.Opening::transmissibility).sum();
    double[] values = new double[openings.size()];
    for (int at = 0; at < values.length; at++) {
      Boundary.Opening face = openings.get(at);
      if (condition instanceof Condition.Pressure held) {
        values[at] = hydrostatic(reservoir, held, face);
      } else if (condition instanceof Condition.Pressures each) {
        values[at] = each.atFaces().get(at);
      } else if (condition instanceof Condition.Rate shared) {
        values[at] = shared.rate() * face.transmissibility() / total;
      } else if (condition instanceof Condition.Flux even) {
        values[at] = even.flux() * face.area();
      } else if (condition instanceof Condition.Fluxes each) {
        values[at] = each.atFaces().get(at) * face.area();
      }
    }
    return values;
  }

  /** Integrates dp/dz = rho(p) g from the datum by the midpoint rule. */
  private static double hydrostatic(
      Reservoir reservoir, Condition.Pressure held, Boundary.Opening face) {
    FluidRegion fluid = reservoir.fluid().of(face.cell());
    double head =
        fluid.waterDensity() * reservoir.gravity() * (face.depth() - held.datum()) / COLUMN_STEPS;
    PvtValues water = new PvtValues();
    double p = held.pressure();
    for (int step = 0; step < COLUMN_STEPS; step++) {
      fluid.water().evaluate(p, 0, water);
      fluid.water().evaluate(p + 0.5 * head * water.shrinkage, 0, water);
      p += head * water.shrinkage;
    }
    return p;
  }

  SourceResponse response() {
    SourceResponse response = SourceResponse.blank(components, outflow.length, 0);
    for (int at = 0; at < outflow.length; at++) {
      for (int c = 0; c < components; c++) {
        double content = (outflow[at] >= 0 ? leaving : entering)[3 * at + c];
        response.set(at, c, content * outflow[at], content * conductance[at]);
      }
    }
    return response;
  }

  /** The field {@code Fields.OUTER_LAW}. A drop is what drives the outflow across the half cell. */
  double[] dropsAndConductances() {
    double[] law = new double[2 * outflow.length];
    for (int at = 0; at < outflow.length; at++) {
      law[2 * at] = passing[at] > 0 ? outflow[at] / passing[at] : 0;
      law[2 * at + 1] = conductance[at];
    }
    return law;
  }

  /** Follows the lines to new pressures, just as the pressure equation did. */
  double[] outflowAt(double[] solved) {
    double[] volumes = new double[outflow.length];
    Arrays.setAll(volumes, at -> outflow[at] + conductance[at] * (solved[at] - pressure[at]));
    return volumes;
  }

  /** The part of those volume rates that goes one way. */
  SourceFlow flow(double[] volumes, Direction direction) {
    SourceFlow flow =
        new SourceFlow(components, new double[SourceFlow.size(components, volumes.length)]);
    for (int at = 0; at < volumes.length && direction == Direction.OUT; at++) {
      flow.set(at, Math.max(volumes[at], 0), 0);
    }
    for (int c = 0; c < 2 && direction == Direction.IN; c++) {
      double[] fed = new double[volumes.length];
      for (int at = 0; at < fed.length; at++) {
        fed[at] = Math.max(-volumes[at], 0) * entering[3 * at + c];
      }
      double supply = Arrays.stream(fed).sum();
      flow.setSupply(c, supply);
      for (int at = 0; at < fed.length && supply > 0; at++) {
        flow.setShare(at, c, fed[at] / supply);
      }
    }
    return flow;
  }
}
