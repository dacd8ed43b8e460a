package org.wellspring.yaml.model;

import java.util.Arrays;
import java.util.List;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.initial.Equilibration;
import org.wellspring.physics.initial.EquilibriumRegion;
import org.wellspring.physics.initial.RatioProfile;
import org.wellspring.physics.mesh.Mesh;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.yaml.schema.Amount;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** The key {@code initial}: values for each cell, or an equilibrium. */
final class InitialSection {
  private static final Property PRESSURE = new Property(FluidSection.PRESSURE);
  private static final Property SATURATION = new Property(Types.fraction());

  /** Each cell is the mean of ten level slices, as EQUIL has it by default. */
  private static final int ACCURACY = -5;

  private InitialSection() {}

  static Key key() {
    Amount depth = Types.quantity("m");
    return Key.required(
        "initial",
        Types.block(
            Key.required("pressure", PRESSURE.type(), "in each cell, or else at the datum"),
            Key.optional("water-saturation", SATURATION.type(), "connate unless it is given"),
            Key.optional("datum", depth, "the depth of the pressure; it asks for an equilibrium"),
            Key.optional("water-contact", depth, "where oil and water have the same pressure")),
        "the state at the start");
  }

  /** The given pressure, or its mean over the cells. */
  static double typicalPressure(Value initial, Mesh mesh) {
    Value pressure = initial.get("pressure");
    return pressure.isNumber()
        ? pressure.number()
        : Arrays.stream(PRESSURE.read(pressure, mesh)).average().orElseThrow();
  }

  static ReservoirState read(Value initial, Formation formation, Reservoir reservoir) {
    boolean hasOil = reservoir.fluid().has(Phase.OIL);
    if (!hasOil) {
      Refusal.ifGiven(initial, "there is no oil", "Add oil, or remove this", "water-contact");
    }
    if (initial.has("datum")) {
      return equilibrium(initial, formation, reservoir);
    }
    Refusal.ifGiven(
        initial, "an equilibrium needs a datum", "Add the depth of the pressure", "water-contact");
    Grid grid = formation.grid();
    double[] water = new double[grid.cellCount()];
    Arrays.setAll(water, cell -> hasOil ? reservoir.curves().minWater(cell) : 1);
    if (initial.has("water-saturation")) {
      Value given = initial.get("water-saturation");
      water = Property.ofActive(SATURATION.read(given, formation.mesh()), grid);
      if (!hasOil && Arrays.stream(water).anyMatch(share -> share != 1)) {
        throw new Refusal(given, "without oil, water fills the pores", "Add oil, or remove this");
      }
    }
    double[] pressure = PRESSURE.read(initial.get("pressure"), formation.mesh());
    return ReservoirState.ofLiquids(reservoir, Property.ofActive(pressure, grid), water);
  }

  private static ReservoirState equilibrium(
      Value initial, Formation formation, Reservoir reservoir) {
    Refusal.ifGiven(
        initial,
        "a datum asks for an equilibrium, which sets the saturation itself",
        "Give water-contact instead, or remove the datum",
        "water-saturation");
    Value pressure = initial.get("pressure");
    if (!pressure.isNumber()) {
      throw new Refusal(pressure, "a datum has one pressure", "Give that, or remove the datum");
    }
    if (reservoir.fluid().has(Phase.OIL) && !initial.has("water-contact")) {
      throw new Refusal(
          initial, "the key 'water-contact' is missing", "Add its depth; it may be below the grid");
    }
    double datum = initial.get("datum").number();
    double contact = initial.find("water-contact").map(Value::number).orElse(datum);
    EquilibriumRegion region =
        new EquilibriumRegion(
            datum,
            pressure.number(),
            new EquilibriumRegion.Contact(contact, 0),
            new EquilibriumRegion.Contact(0, 0),
            RatioProfile.SATURATED,
            RatioProfile.SATURATED,
            ACCURACY);
    try {
      return Equilibration.solve(
          reservoir,
          formation.points(),
          List.of(region),
          new int[formation.grid().cellCount()],
          null);
    } catch (IllegalArgumentException e) {
      throw new Refusal(initial, String.valueOf(e.getMessage()), "Correct the datum");
    }
  }
}
