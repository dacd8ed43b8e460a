package org.wellspring.yaml.soil;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wellspring.physics.soil.Extent;
import org.wellspring.physics.soil.LinearMedium;
import org.wellspring.physics.soil.Medium;
import org.wellspring.physics.soil.Soil;
import org.wellspring.physics.soil.SoilMaterial;
import org.wellspring.physics.soil.VanGenuchten;
import org.wellspring.physics.soil.WaterExchange;
import org.wellspring.yaml.model.Findings;
import org.wellspring.yaml.model.Refusal;
import org.wellspring.yaml.schema.Amount;
import org.wellspring.yaml.schema.Block;
import org.wellspring.yaml.schema.Checker;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** The keys {@code soil.materials} and {@code soil.zones}. */
final class MaterialKeys {
  private static final Amount CONDUCTIVITY = Types.quantity("m/day").positive();
  private static final Amount STORAGE = Types.quantity("1/m").atLeast(0);

  private MaterialKeys() {}

  static Key key() {
    Type curves = curves();
    Type linear =
        Types.block(
            Key.required(
                "porosity",
                Types.fraction().positive(),
                "of a medium that stays saturated at any head"),
            conductivityKey(),
            storageKey());
    Type medium = Types.either(curves, linear);
    Type exchange =
        Types.either(
            Types.block(
                Key.required("half-width", Types.quantity("m").positive(), "a, of a matrix block"),
                Key.optional("beta", Types.number().positive(), "3 for slabs, 15 for spheres")
                    .orElse("3"),
                Key.optional("gamma", Types.number().positive(), "the scaling factor")
                    .orElse("0.4"),
                Key.optional(
                        "delta",
                        Types.number().atLeast(0),
                        "a factor on the interface's conductivity")
                    .orElse("1")),
            Types.block(
                Key.required(
                    "coefficient",
                    Types.quantity("1/(m day)").atLeast(0),
                    "a constant exchange per bulk volume and difference in head")));
    Type dual =
        Types.block(
            Key.required("matrix", medium, "the matrix's medium"),
            Key.required("fracture", medium, "the fractures' medium"),
            Key.required(
                "fracture-fraction",
                Types.number().positive().below(1),
                "the fractures' share of the volume"),
            Key.required(
                "exchange", exchange, "that of Gerke and van Genuchten (1993), or a constant"));
    return Key.required(
        "materials",
        Types.map(Types.either(curves, linear, dual)),
        "the soils; the first one lies wherever no zone does");
  }

  private static Block curves() {
    return Types.block(
        Key.required("theta-r", Types.fraction(), "the residual water content"),
        Key.required("theta-s", Types.fraction(), "the saturated water content"),
        Key.required("alpha", Types.quantity("1/m").positive(), "van Genuchten's alpha"),
        Key.required("n", Types.number().above(1).atMost(20), "van Genuchten's n"),
        conductivityKey(),
        storageKey(),
        Key.optional("connectivity", Types.number(), "Mualem's exponent l").orElse("0.5"),
        Key.optional("air-entry", DomainKeys.POSITION, "the suction up to which it stays saturated")
            .orElse("0 m"));
  }

  private static Key conductivityKey() {
    return Key.required("ks", CONDUCTIVITY, "the saturated conductivity");
  }

  private static Key storageKey() {
    return Key.optional("specific-storage", STORAGE, "what compression stores").orElse("0 1/m");
  }

  static Key zonesKey() {
    List<Key> keys = new ArrayList<>(DomainKeys.extentKeys());
    keys.add(0, Key.required("material", Types.text(), "its name"));
    return Key.optional(
            "zones",
            Types.list(Types.block(keys)),
            "layers or boxes; a later one covers an earlier")
        .orEmpty();
  }

  /** The number of continua, which all materials must share. */
  static int continua(Value materials) {
    Value first =
        materials.map().values().stream()
            .findFirst()
            .orElseThrow(() -> new Refusal(materials, "there is no material", "Add one"));
    for (Value material : materials.map().values()) {
      if (material.has("matrix") != first.has("matrix")) {
        throw new Refusal(
            material,
            "materials of one and of two continua cannot be mixed",
            "Give each a matrix and a fracture; the two may be the same medium");
      }
    }
    return first.has("matrix") ? 2 : 1;
  }

  static Map<String, SoilMaterial> read(Value soil, Findings findings) {
    return findings.readEach(soil, "materials", (name, material) -> material(material));
  }

  private static SoilMaterial material(Value block) {
    if (!block.has("matrix")) {
      return SoilMaterial.of(medium(block));
    }
    Value law = block.get("exchange");
    return new SoilMaterial(
        List.of(medium(block.get("matrix")), medium(block.get("fracture"))),
        block.get("fracture-fraction").number(),
        law.has("coefficient")
            ? new WaterExchange(law.get("coefficient").number(), 0)
            : WaterExchange.gerke(
                law.get("beta").number(),
                law.get("half-width").number(),
                law.get("gamma").number(),
                law.get("delta").number()));
  }

  private static Medium medium(Value block) {
    double storage = block.get("specific-storage").number();
    double conductivity = block.get("ks").number();
    if (block.has("porosity")) {
      return new LinearMedium(block.get("porosity").number(), storage, conductivity);
    }
    VanGenuchten.Parameters p =
        new VanGenuchten.Parameters(
            block.get("theta-r").number(),
            block.get("theta-s").number(),
            block.get("alpha").number(),
            block.get("n").number(),
            conductivity,
            storage,
            block.get("connectivity").number(),
            block.get("air-entry").number());
    if (p.residual() >= p.saturated()) {
      throw new Refusal(block.get("theta-r"), "theta-r is not below theta-s", "Lower it");
    }
    if (p.connectivity() <= -2 * p.n() / (p.n() - 1)) {
      throw new Refusal(
          block.get("connectivity"),
          "the conductivity would not vanish as the soil dries",
          "Keep it above -2n/(n - 1)");
    }
    return new VanGenuchten(p);
  }

  /** The first material everywhere, and then the zones; without those of unsound materials. */
  static List<Soil.Zone> zones(
      Value soil, Map<String, SoilMaterial> materials, DomainKeys domain, Findings findings) {
    Map<String, Value> given = soil.get("materials").map();
    List<String> placed = new ArrayList<>(List.of(given.keySet().iterator().next()));
    List<Extent> extents = new ArrayList<>(List.of(Extent.EVERYWHERE));
    for (Value zone : soil.get("zones").list()) {
      String name = zone.get("material").text();
      if (!given.containsKey(name)) {
        String remedy = Checker.suggest(name, given.keySet(), "Define it under 'materials'");
        findings.problems().add(zone.get("material").error(name + " is not a material", remedy));
      }
      placed.add(name);
      extents.add(
          Objects.requireNonNullElse(
              findings.attempt(() -> domain.extent(zone)), Extent.EVERYWHERE));
    }
    given.forEach(
        (name, material) -> {
          if (!placed.contains(name)) {
            findings.warn(material, name + " lies nowhere", "Give it a zone, or remove it");
          }
        });
    List<Soil.Zone> zones = new ArrayList<>();
    for (int i = 0; i < placed.size(); i++) {
      SoilMaterial material = materials.get(placed.get(i));
      if (material != null) {
        zones.add(new Soil.Zone(extents.get(i), material));
      }
    }
    return List.copyOf(zones);
  }
}
