package org.wellspring.yaml.soil;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.wellspring.physics.soil.Patch;
import org.wellspring.physics.soil.PatchCondition;
import org.wellspring.physics.soil.Side;
import org.wellspring.physics.soil.SoilDomain;
import org.wellspring.physics.table.TimeSeries;
import org.wellspring.yaml.model.Findings;
import org.wellspring.yaml.model.Places;
import org.wellspring.yaml.model.Refusal;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;
import org.wellspring.yaml.series.SeriesKeys;

/** The key {@code soil.boundaries}. */
final class PatchKeys {
  static final List<String> CONTINUA = List.of("matrix", "fracture");
  private static final String[] KINDS = {"head", "total-head", "flux", "drainage"};
  private static final String[] LIMITS = {"min-head", "max-head"};

  private PatchKeys() {}

  static Key key() {
    List<Key> keys = new ArrayList<>();
    keys.add(
        Key.required(
            "side",
            Types.choice("top", "bottom", "left", "right", "front", "back"),
            "left is x = 0, and front is y = 0"));
    keys.addAll(DomainKeys.extentKeys());
    keys.addAll(conditionKeys());
    Type own = Types.block(conditionKeys()).exactlyOne(KINDS);
    CONTINUA.forEach(
        name -> keys.add(Key.optional(name, own, "a condition for this continuum alone")));
    return Key.optional(
            "boundaries",
            Types.map(Types.block(keys)),
            "sides or parts of them; the rest is sealed")
        .orEmpty();
  }

  private static List<Key> conditionKeys() {
    return List.of(
        Key.optional("head", SeriesKeys.type("m"), "the pressure head"),
        Key.optional("total-head", SeriesKeys.type("m"), "the pressure head less the depth"),
        Key.optional(
            "flux",
            SeriesKeys.type("m/day"),
            "the inflow per area of each continuum that takes it"),
        Key.optional(
            "min-head",
            Types.quantity("m"),
            "the pressure head at which a flux's outflow falls short"),
        Key.optional(
            "max-head", Types.quantity("m"), "the pressure head at which a flux's inflow runs off"),
        Key.optional(
            "drainage", Types.choice("free"), "outflow under gravity alone, at the bottom"));
  }

  /** The heads and fluxes that some patches hold. */
  static List<TimeSeries> series(Collection<Patch> patches) {
    List<TimeSeries> series = new ArrayList<>();
    for (Patch patch : patches) {
      for (PatchCondition condition : patch.conditions()) {
        if (condition instanceof PatchCondition.Head head) {
          series.add(head.value());
        } else if (condition instanceof PatchCondition.Flux flux) {
          series.add(flux.inflow());
        }
      }
    }
    return series;
  }

  /** Refuses a block's keys for the two continua, if the soil has one. */
  static void requireContinua(Value block, int continua) {
    if (continua == 1) {
      Refusal.ifGiven(
          block, "the soil has one continuum", "Move the values up a level", "matrix", "fracture");
    }
  }

  static Map<String, Patch> read(Value soil, DomainKeys domain, int continua, Findings findings) {
    boolean gravity = soil.get("gravity").flag();
    List<Patch> earlier = new ArrayList<>();
    return findings.readEach(
        soil,
        "boundaries",
        (name, block) -> {
          Places.requirePlain(name, block);
          Side side = side(block, domain);
          Patch patch =
              new Patch(
                  name,
                  side,
                  domain.extent(block),
                  conditions(block, continua, gravity && side == Side.BOTTOM));
          for (Patch other : earlier) {
            if (other.side() == side && other.extent().overlaps(patch.extent())) {
              throw new Refusal(
                  block,
                  "it overlaps " + other.name(),
                  "Give them separate ranges, or make them one with a matrix and a fracture");
            }
          }
          earlier.add(patch);
          warnOfSlips(block, side, soil.get("duration").number(), findings);
          return patch;
        });
  }

  /** Points out what is allowed, but more likely a wrong sign or unit. */
  private static void warnOfSlips(Value block, Side side, double duration, Findings findings) {
    for (String continuum : CONTINUA) {
      block.find(continuum).ifPresent(own -> warnOfSlips(own, side, duration, findings));
    }
    if (side == Side.TOP && block.has("min-head") && block.get("min-head").number() > 0) {
      findings.warn(
          block.get("min-head"),
          "no water evaporates unless the surface is flooded",
          "Give a suction as a negative head");
    }
    for (String key : List.of("head", "total-head", "flux")) {
      if (block.has(key) && block.get(key).isBlock() && block.get(key).has("file")) {
        double[] times = SeriesKeys.read(block.get(key)).times();
        double last = times[times.length - 1];
        double longest =
            IntStream.range(1, times.length)
                .mapToDouble(i -> times[i] - times[i - 1])
                .max()
                .orElse(0);
        if (duration - last > 2 * longest) {
          findings.warn(
              block.get(key).get("file"),
              "the file ends after "
                  + Math.round(100 * last / duration)
                  + " % of the run, and its last value holds from there",
              "Check time-unit, or add a row for the end");
        }
      }
    }
  }

  private static Side side(Value block, DomainKeys domain) {
    Value name = block.get("side");
    Side side = Side.valueOf(name.text().toUpperCase(Locale.ROOT));
    if (!domain.spans(side.axis())) {
      throw new Refusal(name, "this kind of domain has no side " + name.text(), "Choose another");
    }
    if (side == Side.LEFT && domain.shape() == SoilDomain.Shape.AXISYMMETRIC) {
      throw new Refusal(name, "the left side is the axis, which has no area", "Choose another");
    }
    Refusal.ifGiven(
        block,
        "the side does not extend along this axis",
        "Remove it",
        DomainKeys.AXES.get(side.axis()));
    return side;
  }

  private static List<PatchCondition> conditions(Value block, int continua, boolean drains) {
    requireContinua(block, continua);
    if (CONTINUA.stream().noneMatch(block::has)) {
      if (Arrays.stream(KINDS).filter(block::has).count() != 1) {
        throw new Refusal(
            block,
            "a boundary needs exactly one condition",
            "Give one of " + String.join(", ", KINDS));
      }
      return Collections.nCopies(continua, condition(block, drains));
    }
    for (String[] keys : List.of(KINDS, LIMITS)) {
      Refusal.ifGiven(
          block,
          "the continua have their own conditions",
          "Move it under matrix or fracture",
          keys);
    }
    return CONTINUA.stream()
        .map(name -> block.find(name).map(own -> condition(own, drains)))
        .map(found -> found.orElseGet(PatchCondition.Sealed::new))
        .toList();
  }

  private static PatchCondition condition(Value block, boolean drains) {
    if (block.has("flux")) {
      double least = block.find("min-head").map(Value::number).orElse(Double.NEGATIVE_INFINITY);
      double most = block.find("max-head").map(Value::number).orElse(Double.POSITIVE_INFINITY);
      if (least >= most) {
        throw new Refusal(block.get("min-head"), "min-head is not below max-head", "Lower it");
      }
      return new PatchCondition.Flux(SeriesKeys.read(block.get("flux")), least, most);
    }
    Refusal.ifGiven(block, "only a flux has limits", "Remove it", LIMITS);
    if (block.has("drainage")) {
      if (!drains) {
        throw new Refusal(
            block.get("drainage"),
            "free drainage needs the bottom side, and gravity",
            "For a seepage face, give a flux of zero with a max-head of zero");
      }
      return new PatchCondition.FreeDrainage();
    }
    boolean total = block.has("total-head");
    return new PatchCondition.Head(
        SeriesKeys.read(block.get(total ? "total-head" : "head")), total);
  }
}
