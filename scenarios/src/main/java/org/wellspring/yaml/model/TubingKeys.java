package org.wellspring.yaml.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.lift.LiftChecks;
import org.wellspring.input.Problem;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.lift.LiftTable;
import org.wellspring.physics.lift.Tubing;
import org.wellspring.physics.well.Economics;
import org.wellspring.physics.well.WellControl;
import org.wellspring.physics.well.WellSetting;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** A well's lift table and tubing-head limit, as the schedule changes them. */
final class TubingKeys {
  private final double referenceDepth;
  private final Set<Phase> phases;
  private @Nullable LiftTable table;
  private OptionalDouble limit = OptionalDouble.empty();
  private double artificialLift;
  private boolean injected;
  private boolean mayDie;
  private boolean opening;
  private double opened;

  TubingKeys(double referenceDepth, Set<Phase> phases) {
    this.referenceDepth = referenceDepth;
    this.phases = phases;
  }

  static List<Key> keys() {
    Type source =
        Types.block(
                Key.optional(
                    "csv", Types.file(), "a header of names and units, and a row for each point"),
                Key.optional(
                    "datum",
                    Types.quantity("m"),
                    "the depth of the CSV's bhp; else the well's reference depth"),
                Key.optional("vfp", Types.file(), "a file of VFPPROD or VFPINJ keywords"),
                Key.optional(
                    "table",
                    Types.integer().positive(),
                    "the number of one, if that file has several"),
                Key.optional(
                    "units",
                    Types.choice("metric", "field", "lab"),
                    "of that table, if it names none"))
            .exactlyOne("csv", "vfp");
    return List.of(
        Key.optional(
            "thp",
            Types.either(FluidSection.PRESSURE, Types.choice("none")),
            "a producer's least tubing-head pressure, or an injector's greatest"),
        Key.optional("lift-table", source, "bhp by rate and thp; a new type of well drops it"),
        Key.optional(
            "artificial-lift",
            Types.number().atLeast(0),
            "in the numbers of the lift table; 0 at first"));
  }

  /** Takes the keys that are given, and keeps the rest. */
  void change(Value changes, boolean injects) {
    if (injects != injected) {
      injected = injects;
      table = null;
      limit = OptionalDouble.empty();
      artificialLift = 0;
    }
    changes.find("lift-table").ifPresent(block -> table = read(block));
    if (changes.has("thp")) {
      Value given = changes.get("thp");
      limit = given.isNumber() ? OptionalDouble.of(given.number()) : OptionalDouble.empty();
      requireTable(given, given.isNumber());
    }
    if (changes.has("artificial-lift")) {
      if (injects) {
        throw new Refusal(
            changes.get("artificial-lift"), "an injector has no artificial lift", "Remove this");
      }
      requireTable(changes.get("artificial-lift"), true);
      artificialLift = changes.get("artificial-lift").number();
    }
    mayDie |= limit.isPresent();
    opening |= changes.find("status").filter(status -> status.text().equals("open")).isPresent();
  }

  private void requireTable(Value where, boolean needed) {
    if (needed && table == null) {
      throw new Refusal(where, "the well has no lift table", "Give it a 'lift-table'");
    }
  }

  private LiftTable read(Value block) {
    if (block.has("vfp")) {
      Refusal.ifGiven(block, "a VFP table has its own datum", "Remove this", "datum");
      return LiftVfp.read(block, injected);
    }
    Refusal.ifGiven(
        block,
        "a CSV file holds one table, with the units in its header",
        "Remove this",
        "table",
        "units");
    return new LiftCsv(block.get("csv"))
        .table(block.find("datum").map(Value::number).orElse(referenceDepth));
  }

  boolean limits() {
    return limit.isPresent();
  }

  /** Notes the time of the changes so far. */
  void commit(double time) {
    opened = opening ? time : opened;
    opening = false;
  }

  /** A control with this tubing, which must suit it. */
  WellControl fit(WellControl bare, Value where) {
    if (table == null) {
      return bare;
    }
    WellControl control = bare.with(new Tubing(table.at(artificialLift), limit));
    Optional<Problem> problem = LiftChecks.of(table, control, phases, where.origin());
    if (problem.isPresent()) {
      throw new Refusal(where, problem.get().cause(), problem.get().remedy());
    }
    return control;
  }

  /** What tells a well that has died when it is opened again. */
  Economics economics() {
    return mayDie ? Economics.unlimited(WellSetting.Status.SHUT, opened) : Economics.NONE;
  }
}
