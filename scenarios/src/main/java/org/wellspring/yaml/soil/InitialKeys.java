package org.wellspring.yaml.soil;

import java.util.ArrayList;
import java.util.List;
import org.wellspring.physics.soil.InitialHead;
import org.wellspring.physics.soil.Soil;
import org.wellspring.physics.soil.VanGenuchten;
import org.wellspring.physics.table.Table;
import org.wellspring.yaml.model.Refusal;
import org.wellspring.yaml.schema.Block;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;
import org.wellspring.yaml.series.PairTable;

/** The key {@code soil.initial}. */
final class InitialKeys {
  /** A profile may fall short of the domain by this share of its depth, which is rounding. */
  private static final double SLACK = 1e-9;

  private InitialKeys() {}

  static Key key() {
    Type head =
        Types.either(
            Types.quantity("m"),
            Types.block(PairTable.keys("depth", "m", "m")).exactlyOne("table", "file"));
    Block state =
        Types.block(
                Key.optional("head", head, "the pressure head, or its profile"),
                Key.optional(
                    "total-head", head, "the pressure head less the depth, or its profile"),
                Key.optional("water-table", Types.quantity("m"), "its depth, in a soil at rest"),
                Key.optional("water-content", Types.fraction(), "the same in every material"))
            .exactlyOne("head", "total-head", "water-table", "water-content");
    Type apart =
        Types.block(
            Key.required("matrix", state, "the matrix's state"),
            Key.required("fracture", state, "the fractures' state"));
    return Key.required("initial", Types.either(state, apart), "the state at the start");
  }

  /** The heads by continuum. */
  static List<InitialHead> read(
      Value soil, DomainKeys domain, int continua, List<Soil.Zone> zones) {
    Value initial = soil.get("initial");
    PatchKeys.requireContinua(initial, continua);
    boolean gravity = soil.get("gravity").flag();
    List<InitialHead> heads = new ArrayList<>();
    for (int c = 0; c < continua; c++) {
      Value state = initial.find(PatchKeys.CONTINUA.get(c)).orElse(initial);
      heads.add(
          state.has("water-content")
              ? ofContent(state.get("water-content"), zones, c)
              : ofHead(state, gravity, domain.depth()));
    }
    return List.copyOf(heads);
  }

  private static InitialHead ofHead(Value state, boolean gravity, double depth) {
    if (state.has("water-table")) {
      if (!gravity) {
        Refusal.ifGiven(state, "a water table needs gravity", "Give a head", "water-table");
      }
      double level = -state.get("water-table").number();
      return (x, y, z) -> level - z;
    }
    double lift = gravity && state.has("total-head") ? 1 : 0;
    Value head = state.find("head").orElseGet(() -> state.get("total-head"));
    if (head.isNumber()) {
      double value = head.number();
      return (x, y, z) -> value - lift * z;
    }
    PairTable rows = PairTable.read(head, "depth");
    Table profile = Table.clamped(rows.arguments(), rows.values());
    if (profile.firstKnot() > SLACK * depth || profile.lastKnot() < (1 - SLACK) * depth) {
      throw new Refusal(
          head,
          "the profile does not cover the domain",
          "Give rows of a depth and then a head, from the surface to the bottom");
    }
    return (x, y, z) -> profile.at(0, -z) - lift * z;
  }

  private static InitialHead ofContent(Value content, List<Soil.Zone> zones, int continuum) {
    double theta = content.number();
    double[] heads = new double[zones.size()];
    for (int i = 0; i < heads.length; i++) {
      if (!(zones.get(i).material().media().get(continuum) instanceof VanGenuchten curves)
          || theta <= curves.parameters().residual()
          || theta > curves.parameters().saturated()) {
        throw new Refusal(
            content,
            "a material has no head at this water content",
            "Keep it above every theta-r and at most every theta-s, or give a head");
      }
      heads[i] = curves.headAt(theta);
    }
    return (x, y, z) -> heads[Soil.Zone.indexAt(zones, x, y, z)];
  }
}
