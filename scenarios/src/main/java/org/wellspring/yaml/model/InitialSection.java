package org.wellspring.yaml.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.geometry.Axis;
import org.wellspring.physics.initial.Equilibration;
import org.wellspring.physics.initial.EquilibriumRegion;
import org.wellspring.physics.initial.RatioProfile;
import org.wellspring.physics.mesh.Mesh;
import org.wellspring.physics.reservoir.PhaseFields;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.rock.SaturationFunctions;
import org.wellspring.physics.table.Table;
import org.wellspring.yaml.schema.Amount;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** The key {@code initial}: values for each cell, or an equilibrium. */
record InitialSection(Value initial, Formation formation, Reservoir reservoir) {
  private static final String KEY = "initial";
  private static final String DISSOLVED = "dissolved-gas";
  private static final Property PRESSURE = new Property(FluidSection.PRESSURE);
  private static final Property SATURATION = new Property(Types.fraction());
  private static final Property RATIO = new Property(PvtTables.GAS_RATIO);

  /** Each cell is the mean of ten level slices, as EQUIL has it by default. */
  private static final int ACCURACY = -5;

  private static final double ROUNDING = 1e-12;

  static Key key() {
    Amount depth = Types.quantity("m");
    return Key.required(
        KEY,
        Types.block(
            Key.required("pressure", PRESSURE.type(), "in each cell, or else at the datum"),
            Key.optional("water-saturation", SATURATION.type(), "connate unless it is given"),
            Key.optional(
                "gas-saturation", SATURATION.type(), "the least of the curves unless it is given"),
            Key.optional(
                DISSOLVED,
                RATIO.type(),
                "Rs, up to what the oil can hold; else the oil is saturated"),
            Key.optional("datum", depth, "the depth of the pressure; it asks for an equilibrium"),
            Key.optional("water-contact", depth, "where oil and water have the same pressure"),
            Key.optional(
                "gas-contact",
                depth,
                "where gas and oil have the same pressure; else there is no gas cap")),
        "the state at the start");
  }

  /** The given pressure, or its mean over the cells. */
  static double typicalPressure(Value initial, Mesh mesh) {
    Value pressure = initial.get("pressure");
    return pressure.isNumber()
        ? pressure.number()
        : Arrays.stream(PRESSURE.read(pressure, mesh)).average().orElseThrow();
  }

  /** The state that the root gives, except in fractures that have their own. */
  static ReservoirState read(
      Value root, Formation formation, Reservoir reservoir, Findings findings) {
    ReservoirState state =
        new InitialSection(root.get(KEY), formation, reservoir).state(root.get("fluid"));
    Optional<Value> fractures = root.find(FractureSection.KEY);
    if (fractures.isPresent() && fractures.get().has(KEY)) {
      ReservoirState own =
          new InitialSection(fractures.get().get(KEY), formation, reservoir)
              .state(root.get("fluid"));
      int width = reservoir.fluid().components();
      for (int cell = 0; cell < own.pressure().length; cell++) {
        if (!formation.grid().isMatrix(cell)) {
          state.pressure()[cell] = own.pressure()[cell];
          System.arraycopy(own.amounts(), width * cell, state.amounts(), width * cell, width);
        }
      }
    } else if (fractures.isPresent()
        && root.get("fluid").has("oil")
        && root.get(KEY).has("water-saturation")) {
      findings.warn(
          root.get(KEY).get("water-saturation"),
          "the fractures start with this much water too",
          "Give them their own 'initial', or leave this out for connate water in each continuum");
    }
    return state;
  }

  private ReservoirState state(Value fluid) {
    if (!fluid.has("oil")) {
      Refusal.ifGiven(initial, "there is no oil", "Add oil, or remove this", "water-contact");
    }
    if (!fluid.has("gas")) {
      Refusal.ifGiven(
          initial, "there is no gas", "Add gas, or remove this", "gas-contact", "gas-saturation");
    }
    if (fluid.find("oil").filter(oil -> oil.has("live")).isEmpty()) {
      Refusal.ifGiven(
          initial,
          "there is no live oil",
          "Give the oil a 'live' table, or remove this",
          DISSOLVED);
    }
    return initial.has("datum") ? equilibrium() : cellByCell();
  }

  private ReservoirState cellByCell() {
    Refusal.ifGiven(
        initial,
        "an equilibrium needs a datum",
        "Add the depth of the pressure",
        "water-contact",
        "gas-contact");
    boolean hasOil = reservoir.fluid().has(Phase.OIL);
    SaturationFunctions curves = reservoir.curves();
    double[] gas = field("gas-saturation", SATURATION, curves::minGas);
    double[] water =
        field(
            "water-saturation",
            SATURATION,
            cell -> hasOil ? Math.min(curves.minWater(cell), 1 - gas[cell]) : 1);
    for (int cell = 0; cell < water.length; cell++) {
      if (!hasOil && water[cell] != 1) {
        throw new Refusal(
            initial.get("water-saturation"),
            "without oil, water fills the pores",
            "Add oil, or remove this");
      }
      if (water[cell] + gas[cell] > 1 + ROUNDING) {
        throw new Refusal(
            initial, "water and gas add up to more than 1", "Lower one of their saturations");
      }
    }
    return ReservoirState.ofPhases(
        reservoir,
        new PhaseFields(
            field("pressure", PRESSURE, cell -> 0),
            water,
            gas,
            field(DISSOLVED, RATIO, cell -> Double.MAX_VALUE),
            new double[water.length]));
  }

  private double[] field(String key, Property property, IntToDoubleFunction otherwise) {
    if (!initial.has(key)) {
      return IntStream.range(0, formation.grid().cellCount()).mapToDouble(otherwise).toArray();
    }
    double[] values = property.read(initial.get(key), formation.mesh());
    return formation.ofActive(medium -> values);
  }

  private ReservoirState equilibrium() {
    Refusal.ifGiven(
        initial,
        "a datum asks for an equilibrium, which sets the saturation itself",
        "Give water-contact instead, or remove the datum",
        "water-saturation");
    Refusal.ifGiven(
        initial,
        "a datum asks for an equilibrium, which sets the saturation itself",
        "Give gas-contact instead, or remove the datum",
        "gas-saturation");
    Value pressure = initial.get("pressure");
    if (!pressure.isNumber()) {
      throw new Refusal(pressure, "a datum has one pressure", "Give that, or remove the datum");
    }
    if (reservoir.fluid().has(Phase.OIL) && !initial.has("water-contact")) {
      throw new Refusal(
          initial, "the key 'water-contact' is missing", "Add its depth; it may be below the grid");
    }
    double datum = initial.get("datum").number();
    double water = initial.find("water-contact").map(Value::number).orElse(datum);
    double aboveAll = Math.min(formation.mesh().layers().first(), Math.min(datum, water));
    double gas = initial.find("gas-contact").map(Value::number).orElse(aboveAll);
    if (gas > water) {
      throw new Refusal(
          initial.get("gas-contact"), "the gas contact is below the water contact", "Move it up");
    }
    EquilibriumRegion region =
        new EquilibriumRegion(
            datum,
            pressure.number(),
            new EquilibriumRegion.Contact(water, 0),
            new EquilibriumRegion.Contact(gas, 0),
            initial.find(DISSOLVED).map(this::profile).orElse(RatioProfile.SATURATED),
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

  /** A value by layer holds at the layer's middle. */
  private RatioProfile profile(Value given) {
    if (!given.isNumber() && !given.has("layers")) {
      throw new Refusal(
          given,
          "in an equilibrium, dissolved gas varies with depth alone",
          "Give one value, or one for each layer");
    }
    Mesh mesh = formation.mesh();
    double[] values = RATIO.read(given, mesh);
    double[] byLayer =
        IntStream.range(0, mesh.dimensions().nz())
            .mapToDouble(k -> values[mesh.dimensions().index(0, 0, k)])
            .toArray();
    return new RatioProfile.Ratios(Table.clamped(mesh.centres(Axis.Z), byLayer));
  }
}
