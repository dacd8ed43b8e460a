package org.wellspring.physics.initial;

import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wellspring.physics.fluid.Fluid;
import org.wellspring.physics.fluid.FluidRegion;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.fluid.PhasePvt;
import org.wellspring.physics.fluid.PvtValues;
import org.wellspring.physics.initial.EquilibriumRegion.Contact;
import org.wellspring.physics.reservoir.Reservoir;

/**
 * The hydrostatic pressure of each phase in one region, tied together at the contacts. The middle
 * column is that of the phase whose pressure cells hold: oil, else gas, else water. As in the flow
 * equations, the phases below and above it have the density of the cell's pressure, not their own.
 */
final class PhaseColumns {
  // Decks put a contact absurdly far away to mean "none"; densities mean nothing out there.
  private static final double FARTHEST_CONTACT = 5000;
  // The outer densities depend weakly on the middle column, so each pass gains some three digits.
  private static final int PASSES = 3;

  /** A phase beside the middle one. The sign is 1 for water below it, and -1 for gas above it. */
  private record Side(
      Contact contact, int sign, CapillaryCurve curve, DoubleBinaryOperator weight) {}

  private final EquilibriumRegion region;
  private final double top;
  private final double bottom;
  private final PressureColumn middle;
  private final PressureColumn water;
  private final PressureColumn gas;

  /**
   * The columns between two depths. A curve is null if there is no such phase beside the middle
   * one; otherwise it is at the cell whose fluids fill the columns.
   */
  PhaseColumns(
      Reservoir reservoir,
      EquilibriumRegion region,
      int cell,
      @Nullable CapillaryCurve waterCurve,
      @Nullable CapillaryCurve gasCurve,
      double cellsTop,
      double cellsBottom) {
    this.region = region;
    double datum = region.datumDepth();
    double highest = Math.min(cellsTop, datum);
    double lowest = Math.max(cellsBottom, datum);
    Contact lower =
        waterCurve == null ? new Contact(datum, 0) : near(region.waterContact(), highest, lowest);
    Contact upper =
        gasCurve == null ? new Contact(datum, 0) : near(region.gasContact(), highest, lowest);
    top = Math.min(highest, Math.min(lower.depth(), upper.depth()));
    bottom = Math.max(lowest, Math.max(lower.depth(), upper.depth()));
    Fluid fluid = reservoir.fluid();
    Function<Phase, DoubleBinaryOperator> weights =
        phase -> weight(phase, fluid.of(cell), reservoir.gravity());
    Side below =
        waterCurve == null ? null : new Side(lower, 1, waterCurve, weights.apply(Phase.WATER));
    Side above = gasCurve == null ? null : new Side(upper, -1, gasCurve, weights.apply(Phase.GAS));
    Side atDatum = datum > lower.depth() ? below : datum < upper.depth() ? above : null;
    DoubleBinaryOperator middleWeight =
        weights.apply(
            fluid.has(Phase.OIL) ? Phase.OIL : fluid.has(Phase.GAS) ? Phase.GAS : Phase.WATER);
    middle = atDatum == null ? fromDatum(middleWeight) : middleBeside(atDatum, middleWeight);
    water = below == null ? middle : fromContact(below);
    gas = above == null ? middle : fromContact(above);
  }

  double middle(double depth) {
    return middle.at(depth);
  }

  double water(double depth) {
    return water.at(depth);
  }

  double gas(double depth) {
    return gas.at(depth);
  }

  private static Contact near(Contact contact, double highest, double lowest) {
    return new Contact(
        Math.max(highest - FARTHEST_CONTACT, Math.min(lowest + FARTHEST_CONTACT, contact.depth())),
        contact.pc());
  }

  private PressureColumn fromDatum(DoubleBinaryOperator weight) {
    return new PressureColumn(region.datumDepth(), region.datumPressure(), top, bottom, weight);
  }

  private PressureColumn fromContact(Side side) {
    double depth = side.contact().depth();
    return new PressureColumn(
        depth,
        middle.at(depth) - side.sign() * side.contact().pc(),
        top,
        bottom,
        weightBeside(middle, side));
  }

  /** The middle column where the datum lies in the zone of another phase. */
  private PressureColumn middleBeside(Side side, DoubleBinaryOperator middleWeight) {
    double depth = side.contact().depth();
    DoubleBinaryOperator weight = side.weight();
    for (int pass = 1; ; pass++) {
      double pressure = fromDatum(weight).at(depth) + side.sign() * side.contact().pc();
      PressureColumn column = new PressureColumn(depth, pressure, top, bottom, middleWeight);
      if (pass == PASSES) {
        return column;
      }
      weight = weightBeside(column, side);
    }
  }

  private static DoubleBinaryOperator weightBeside(PressureColumn column, Side side) {
    return (depth, pressure) -> {
      double pc = side.curve().limit(side.sign() * (column.at(depth) - pressure));
      return side.weight().applyAsDouble(depth, pressure + side.sign() * pc);
    };
  }

  private DoubleBinaryOperator weight(Phase phase, FluidRegion fluid, double gravity) {
    double oilWeight = gravity * fluid.oilDensity();
    double gasWeight = gravity * fluid.gasDensity();
    return switch (phase) {
      case WATER ->
          gradient(fluid.water(), RatioProfile.SATURATED, gravity * fluid.waterDensity(), 0);
      case OIL -> gradient(fluid.oil(), region.dissolvedGas(), oilWeight, gasWeight);
      case GAS -> gradient(fluid.gas(), region.vaporisedOil(), gasWeight, oilWeight);
    };
  }

  /** dp/dz of a phase, from the surface weights of its own component and of the one it carries. */
  private static DoubleBinaryOperator gradient(
      PhasePvt phase, RatioProfile profile, double own, double carried) {
    PvtValues values = new PvtValues();
    return (depth, pressure) -> {
      double ratio = profile.at(phase, depth, pressure);
      phase.evaluate(pressure, ratio, values);
      return (own + ratio * carried) * values.shrinkage;
    };
  }
}
