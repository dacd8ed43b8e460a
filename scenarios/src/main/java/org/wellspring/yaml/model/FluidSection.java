package org.wellspring.yaml.model;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.wellspring.physics.fluid.CompressibleLiquid;
import org.wellspring.physics.fluid.Fluid;
import org.wellspring.physics.fluid.FluidRegion;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.fluid.PhasePvt;
import org.wellspring.yaml.schema.Amount;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** The key {@code fluid}: water, perhaps oil, and with oil perhaps gas. */
final class FluidSection {
  static final Amount PRESSURE = Types.quantity("bar").positive();
  static final Amount COMPRESSIBILITY = Types.quantity("1/bar").atLeast(0);

  /** Stands in where nothing has weight, in kg/m3. */
  private static final double ANY_DENSITY = 1000;

  private FluidSection() {}

  static Key key() {
    Key density =
        Key.optional(
            "density", Types.quantity("kg/m3").positive(), "at the surface; gravity needs it");
    Type tabulated =
        Types.block(
            density, PvtTables.tableKey(2, "rows of pressure, volume factor and viscosity"));
    Type liquid =
        Types.block(
            density,
            Key.required("viscosity", Types.quantity("cP").positive(), "at any pressure"),
            Key.optional("compressibility", COMPRESSIBILITY, "at any pressure").orElse("0 1/bar"),
            Key.optional(
                    "volume-factor",
                    Types.number().positive(),
                    "reservoir volume over surface volume, at the reference pressure")
                .orElse("1"),
            referenceKey());
    return Key.required(
        "fluid",
        Types.block(
            Key.required("water", liquid, "the wetting liquid"),
            Key.optional(
                "oil",
                Types.either(liquid, tabulated, Types.block(density, PvtTables.liveKey())),
                "leave it out for water alone"),
            Key.optional("gas", tabulated, "dry gas, beside oil")),
        "the phases");
  }

  static Key referenceKey() {
    return Key.optional(
        "reference-pressure", PRESSURE, "where volumes are as given; else the initial pressure");
  }

  static double reference(Value block, double initialPressure) {
    return block.find("reference-pressure").map(Value::number).orElse(initialPressure);
  }

  static Fluid read(Value fluid, boolean gravity, double initialPressure, int cells) {
    Optional<Value> oil = fluid.find("oil");
    Optional<Value> gas = fluid.find("gas");
    if (oil.isEmpty()) {
      Refusal.ifGiven(
          fluid,
          "gas without oil can only be given in a deck",
          "Add oil, or start from a deck",
          "gas");
    } else if (gas.isEmpty()) {
      Refusal.ifGiven(oil.get(), "live oil needs gas", "Add gas to the fluid", "live");
    }
    FluidRegion region =
        new FluidRegion(
            phase(fluid.get("water"), initialPressure),
            oil.map(given -> phase(given, initialPressure)).orElse(CompressibleLiquid.ABSENT),
            gas.map(given -> phase(given, initialPressure)).orElse(CompressibleLiquid.ABSENT),
            density(fluid.get("water"), gravity),
            oil.map(given -> density(given, gravity)).orElse(ANY_DENSITY),
            gas.map(given -> density(given, gravity)).orElse(1.0));
    return new Fluid(phases(fluid), List.of(region), new int[cells]);
  }

  static Set<Phase> phases(Value fluid) {
    Set<Phase> phases = EnumSet.allOf(Phase.class);
    phases.removeIf(phase -> !fluid.has(phase.name().toLowerCase(Locale.ROOT)));
    return phases;
  }

  private static PhasePvt phase(Value block, double initialPressure) {
    if (block.has("live")) {
      return PvtTables.live(block.get("live"));
    }
    return block.has("table") ? PvtTables.dead(block.get("table")) : liquid(block, initialPressure);
  }

  private static PhasePvt liquid(Value liquid, double initialPressure) {
    return new CompressibleLiquid(
        reference(liquid, initialPressure),
        liquid.get("volume-factor").number(),
        liquid.get("compressibility").number(),
        liquid.get("viscosity").number(),
        0);
  }

  private static double density(Value liquid, boolean gravity) {
    if (gravity && !liquid.has("density")) {
      throw new Refusal(liquid, "the key 'density' is missing", "Add it, or set 'gravity: false'");
    }
    return liquid.find("density").map(Value::number).orElse(ANY_DENSITY);
  }
}
