package org.wellspring.yaml.model;

import java.util.EnumSet;
import java.util.List;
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

/** The key {@code fluid}: water, and perhaps oil, each of constant compressibility. */
final class FluidSection {
  static final Amount PRESSURE = Types.quantity("bar").positive();
  static final Amount COMPRESSIBILITY = Types.quantity("1/bar").atLeast(0);

  /** Stands in where nothing has weight, in kg/m3. */
  private static final double ANY_DENSITY = 1000;

  private FluidSection() {}

  static Key key() {
    Type liquid =
        Types.block(
            Key.optional(
                "density", Types.quantity("kg/m3").positive(), "at the surface; gravity needs it"),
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
            Key.required("water", liquid, "the wetting liquid, which injectors inject"),
            Key.optional("oil", liquid, "leave it out for water alone")),
        "the liquids");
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
    FluidRegion region =
        new FluidRegion(
            liquid(fluid.get("water"), initialPressure),
            oil.map(given -> liquid(given, initialPressure)).orElse(CompressibleLiquid.ABSENT),
            CompressibleLiquid.ABSENT,
            density(fluid.get("water"), gravity),
            oil.map(given -> density(given, gravity)).orElse(ANY_DENSITY),
            1);
    Set<Phase> phases = oil.isPresent() ? EnumSet.of(Phase.WATER, Phase.OIL) : Set.of(Phase.WATER);
    return new Fluid(phases, List.of(region), new int[cells]);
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
