package org.wellspring.yaml.model;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.wellspring.coupling.plan.Period;
import org.wellspring.deck.keyword.Limits;
import org.wellspring.physics.boundary.Boundary;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.mesh.Spacing;
import org.wellspring.physics.well.Well;
import org.wellspring.scenario.Si;
import org.wellspring.yaml.schema.Amount;
import org.wellspring.yaml.schema.Checker;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** The key {@code schedule}, played over the wells and the boundaries. */
final class ScheduleSection {
  private static final double LONGEST_RUN = 1e6 * 365.25 * Si.DAY;

  private final Value root;
  private final Findings findings;
  private final Map<String, WellTimeline> wells;
  private final Map<String, BoundaryTimeline> boundaries;
  private final List<Period> periods = new ArrayList<>();

  /** Reads them all, and reports what is wrong with each. */
  ScheduleSection(Value root, Formation formation, Findings findings) {
    this.root = root;
    this.findings = findings;
    Set<Phase> phases =
        Findings.isSound(root, "fluid")
            ? FluidSection.phases(root.get("fluid"))
            : Set.of(Phase.values());
    Optional<Value> datum =
        root.find("initial").filter(Value::isSound).flatMap(initial -> initial.find("datum"));
    WellSite site = new WellSite(formation.points(), formation.rock(), formation.grid());
    wells =
        findings.readEach(
            root, "wells", (name, well) -> new WellTimeline(name, well, formation, site, phases));
    boundaries =
        findings.readEach(
            root, "boundaries", (name, side) -> new BoundaryTimeline(name, side, formation, datum));
    checkBoundaries();
    if (Findings.isSound(root, "schedule") && Findings.isSound(root, "start")) {
      root.get("schedule").list().forEach(this::play);
    }
  }

  static Key key() {
    Amount time = Types.quantity("day").positive();
    Type entry =
        Types.block(
                Key.optional("duration", time, "how long the entry lasts"),
                Key.optional(
                    "until",
                    Types.either(time, Types.date()),
                    "its end: a date, or a time from the start"),
                Key.optional("reports", GridSection.COUNT, "report times within it").orElse("1"),
                Key.optional(
                        "growth",
                        Types.number().positive(),
                        "each span between reports over the one before")
                    .orElse("1"),
                Key.optional("first-step", time, "a cap on its first time step"),
                Key.optional("max-step", time, "a cap on its time steps"),
                Key.optional(
                        "wells",
                        Types.map(Types.block(WellTimeline.controls(false))),
                        "changes as it starts; other limits stay")
                    .orEmpty(),
                Key.optional(
                        "boundaries",
                        Types.map(BoundaryTimeline.conditionType()),
                        "new conditions as it starts")
                    .orEmpty())
            .exactlyOne("duration", "until");
    return Key.required("schedule", Types.list(entry).atLeast(1), "spans of time, in order");
  }

  private void checkBoundaries() {
    List<Map.Entry<String, BoundaryTimeline>> earlier = new ArrayList<>();
    for (Map.Entry<String, BoundaryTimeline> side : boundaries.entrySet()) {
      Value where = root.get("boundaries").get(side.getKey());
      if (wells.containsKey(side.getKey())) {
        findings.problems().add(where.error("a well has this name too", "Rename one of them"));
      }
      for (Map.Entry<String, BoundaryTimeline> other : earlier) {
        if (side.getValue().overlaps(other.getValue())) {
          findings
              .problems()
              .add(
                  where.error(
                      "it overlaps " + other.getKey(), "Give them different sides or layers"));
        }
      }
      earlier.add(side);
    }
  }

  private void play(Value entry) {
    apply(entry, "wells", wells, WellTimeline::change);
    apply(entry, "boundaries", boundaries, BoundaryTimeline::change);
    double now = periods.isEmpty() ? 0 : periods.get(periods.size() - 1).end();
    boolean restart = periods.isEmpty();
    for (WellTimeline well : wells.values()) {
      restart |= Boolean.TRUE.equals(findings.attempt(() -> well.commit(now)));
    }
    for (BoundaryTimeline boundary : boundaries.values()) {
      restart |= boundary.commit(now);
    }
    double[] times = findings.attempt(() -> times(entry, now));
    for (int at = 1; times != null && at < times.length; at++) {
      double first = at == 1 ? cap(entry, "first-step") : Double.POSITIVE_INFINITY;
      periods.add(new Period(times[at], restart && at == 1, first, cap(entry, "max-step")));
    }
  }

  private static double cap(Value entry, String key) {
    return entry.find(key).map(Value::number).orElse(Double.POSITIVE_INFINITY);
  }

  private <T> void apply(
      Value entry, String key, Map<String, T> made, BiConsumer<T, Value> change) {
    if (!root.get(key).isBlock()) {
      return;
    }
    Set<String> names = root.get(key).map().keySet();
    findings.readEach(
        entry,
        key,
        (name, changes) -> {
          if (!names.contains(name)) {
            throw new Refusal(
                changes,
                name + " is not among the " + key,
                Checker.suggest(name, names, "Define it under '" + key + "' first"));
          }
          Optional.ofNullable(made.get(name)).ifPresent(target -> change.accept(target, changes));
          return name;
        });
  }

  /** The entry's start, then its report times, in seconds. */
  private double[] times(Value entry, double now) {
    double end =
        entry.has("until")
            ? seconds(entry.get("until"), root.get("start").date())
            : now + entry.get("duration").number();
    int reports = entry.get("reports").integer();
    if (!(end > now)) {
      throw new Refusal(entry, "the entry does not end after it starts", "Let it end later");
    }
    if (end > LONGEST_RUN || reports > Limits.REPORT_STEPS - periods.size()) {
      throw new Refusal(
          entry,
          "the schedule passes " + Limits.REPORT_STEPS + " reports or a million years",
          "Shorten it");
    }
    Spacing spans = Spacing.graded(now, end - now, reports, entry.get("growth").number());
    spans.edges()[reports] = end;
    if (!spans.isSound()) {
      throw new Refusal(
          entry, "some reports are too close to be told apart", "Ask for fewer, or less growth");
    }
    return spans.edges();
  }

  /** A time or a date, in seconds from the start. */
  static double seconds(Value until, LocalDateTime start) {
    if (until.isNumber()) {
      return until.number();
    }
    Duration since = Duration.between(start, until.date());
    return since.toSeconds() + 1e-9 * since.toNanosPart();
  }

  List<Well> wells() {
    return wells.values().stream().map(WellTimeline::toWell).toList();
  }

  List<Boundary> boundaries() {
    return boundaries.values().stream().map(BoundaryTimeline::toBoundary).toList();
  }

  List<Period> periods() {
    return List.copyOf(periods);
  }
}
