package org.wellspring.yaml.model;

import java.util.Map;
import org.wellspring.yaml.schema.Amount;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** The key {@code segments} of a well. */
final class SegmentKeys {
  static final String KEY = "segments";

  private SegmentKeys() {}

  static Key key() {
    Amount roughness = Types.quantity("m").atLeast(0);
    Key branch = Key.optional("branch", Types.text(), "the branch that it is in").orElse(Hole.STEM);
    Key between =
        Key.optional("between", Hole.INTERVAL, "two measured depths; else the whole branch");
    Key coefficient =
        Key.optional("coefficient", Types.number().positive(), "of discharge, Cv").orElse("0.7");
    Type change = Types.row(Types.either(Types.quantity("day"), Types.date()), Types.fraction());
    Type valve =
        Types.block(
            branch,
            Key.required("at", Hole.DISTANCE, "its measured depth"),
            Key.required("diameter", GridSection.LENGTH, "of its throat, when fully open"),
            coefficient,
            Key.optional(
                    "opening", Types.fraction(), "the share of that area that is open at first")
                .orElse("1"),
            Key.optional(
                    "changes",
                    Types.list(change),
                    "beside a deck: rows of a report time and the opening from then on")
                .orEmpty());
    Type section =
        Types.block(
            branch,
            between,
            Key.optional("diameter", GridSection.LENGTH, "the inner one"),
            Key.optional("roughness", roughness, "of the wall"));
    Type nozzles =
        Types.block(
            branch,
            between,
            Key.required("diameter", GridSection.LENGTH, "of one nozzle"),
            Key.required("spacing", GridSection.LENGTH, "the open length that each drains"),
            coefficient);
    return Key.optional(
        KEY,
        Types.block(
            Key.optional(
                "diameter", GridSection.LENGTH, "the pipe's inner one; else that of the hole"),
            Key.optional("roughness", roughness, "of the pipe's wall").orElse("0.015 mm"),
            Key.optional("max-length", GridSection.LENGTH, "of a segment").orElse("100 m"),
            Key.optional("friction", Types.flag(), "whether the wall takes pressure")
                .orElse("true"),
            Key.optional("acceleration", Types.flag(), "whether a gain in speed does")
                .orElse("true"),
            Key.optional(
                    "storage",
                    Types.quantity("m3").atLeast(0),
                    "the volume of the well above its top node")
                .orElse("0 m3"),
            Key.optional("sections", Types.list(section), "stretches with another pipe").orEmpty(),
            Key.optional("valves", Types.map(valve), "chokes in the pipe, by name").orEmpty(),
            Key.optional(
                    "nozzles",
                    Types.list(nozzles),
                    "inflow-control devices between the rock and the pipe")
                .orEmpty()),
        "makes it a multi-segment well");
  }

  static Map<String, Value> valves(Value well) {
    return well.find(KEY).map(block -> block.get("valves").map()).orElse(Map.of());
  }
}
