package org.wellspring.physics.initial;

import java.util.function.DoubleBinaryOperator;
import org.wellspring.physics.fluid.FluidRegion;
import org.wellspring.physics.fluid.PhasePvt;
import org.wellspring.physics.fluid.PvtValues;

/** The hydrostatic pressure of each phase in one region, tied together at the contact. */
record PhaseColumns(PressureColumn water, PressureColumn oil, double waterContactDepth) {
  // Decks put a contact absurdly far away to mean "none"; densities mean nothing out there.
  private static final double FARTHEST_CONTACT = 5000;
  // Water's density depends weakly on the oil column, so each pass gains some three digits.
  private static final int PASSES = 3;

  /** The columns of a region that holds water alone, between two depths. */
  static PhaseColumns ofWater(
      EquilibriumRegion region, FluidRegion fluid, double gravity, double top, double bottom) {
    double datum = region.datumDepth();
    PressureColumn water =
        new PressureColumn(
            datum,
            region.datumPressure(),
            Math.min(top, datum),
            Math.max(bottom, datum),
            gradient(fluid.water(), fluid.waterDensity() * gravity));
    return new PhaseColumns(water, water, Double.NEGATIVE_INFINITY);
  }

  /**
   * The columns of a region with oil and water, between two depths. As in the flow equations, water
   * has the density of the pressure that a cell holds, which exceeds its own by the cell's pc.
   */
  static PhaseColumns ofOilAndWater(
      EquilibriumRegion region,
      FluidRegion fluid,
      CapillaryCurve curve,
      double gravity,
      double cellsTop,
      double cellsBottom) {
    double datum = region.datumDepth();
    double highest = Math.min(cellsTop, datum) - FARTHEST_CONTACT;
    double lowest = Math.max(cellsBottom, datum) + FARTHEST_CONTACT;
    double contact = Math.max(highest, Math.min(lowest, region.waterContactDepth()));
    double top = Math.min(cellsTop, Math.min(datum, contact));
    double bottom = Math.max(cellsBottom, Math.max(datum, contact));
    DoubleBinaryOperator oilWeight = gradient(fluid.oil(), fluid.oilDensity() * gravity);
    DoubleBinaryOperator waterWeight = gradient(fluid.water(), fluid.waterDensity() * gravity);
    double pressure = region.datumPressure();
    double pc = region.waterContactPc();
    if (datum <= contact) {
      PressureColumn oil = new PressureColumn(datum, pressure, top, bottom, oilWeight);
      DoubleBinaryOperator weight = beside(oil, curve, waterWeight);
      return new PhaseColumns(
          new PressureColumn(contact, oil.at(contact) - pc, top, bottom, weight), oil, contact);
    }
    PressureColumn water = new PressureColumn(datum, pressure, top, bottom, waterWeight);
    for (int pass = 1; ; pass++) {
      PressureColumn oil =
          new PressureColumn(contact, water.at(contact) + pc, top, bottom, oilWeight);
      if (pass == PASSES) {
        return new PhaseColumns(water, oil, contact);
      }
      water = new PressureColumn(datum, pressure, top, bottom, beside(oil, curve, waterWeight));
    }
  }

  private static DoubleBinaryOperator gradient(PhasePvt phase, double surfaceWeight) {
    PvtValues values = new PvtValues();
    return (depth, pressure) -> {
      phase.evaluate(pressure, 0, values);
      return surfaceWeight * values.shrinkage;
    };
  }

  private static DoubleBinaryOperator beside(
      PressureColumn oil, CapillaryCurve curve, DoubleBinaryOperator waterWeight) {
    return (depth, pressure) ->
        waterWeight.applyAsDouble(depth, pressure + curve.limit(oil.at(depth) - pressure));
  }
}
