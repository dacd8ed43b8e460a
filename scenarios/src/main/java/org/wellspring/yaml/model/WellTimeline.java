package org.wellspring.yaml.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.group.Group;
import org.wellspring.physics.segment.Segments;
import org.wellspring.physics.well.Completion;
import org.wellspring.physics.well.Efficiency;
import org.wellspring.physics.well.Guide;
import org.wellspring.physics.well.Observed;
import org.wellspring.physics.well.Well;
import org.wellspring.physics.well.WellControl;
import org.wellspring.physics.well.WellControl.Rate;
import org.wellspring.physics.well.WellSetting;
import org.wellspring.physics.well.WellSetting.Status;
import org.wellspring.scenario.Si;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** A well of the key {@code wells}, as the schedule changes it. */
final class WellTimeline {
  private static final List<Rate> RATES =
      List.of(Rate.WATER, Rate.OIL, Rate.GAS, Rate.LIQUID, Rate.RESERVOIR);

  /** An injector without a pressure limit has this one, as in a deck. */
  private static final double HIGHEST_PRESSURE = 1e5 * Si.PSI;

  private final String name;
  private final Value well;
  private final WellPath path;
  private final Set<Phase> phases;
  private final Map<Rate, Double> rates = new EnumMap<>(Rate.class);
  private final List<WellSetting> settings = new ArrayList<>();
  private final double referenceDepth;
  private final TubingKeys tubing;
  private final @Nullable SegmentPlan plan;
  private List<Completion> completions;
  private OptionalDouble pressure = OptionalDouble.empty();
  private Status status = Status.OPEN;
  private boolean injects;
  private Phase injected = Phase.WATER;
  private Value latest;

  WellTimeline(String name, Value well, Formation formation, WellSite site, Set<Phase> phases) {
    this.name = name;
    this.well = well;
    this.phases = phases;
    path = new WellPath(well, formation, site);
    List<List<Completion>> open =
        path.completions(well.find("skin").map(Value::number).orElse(0.0));
    completions = open.stream().flatMap(List::stream).toList();
    referenceDepth =
        well.find("reference-depth").map(Value::number).orElse(completions.get(0).depth());
    plan =
        well.has(SegmentKeys.KEY)
            ? new SegmentPlan(
                well, path.holes(open), open, referenceDepth, well.has("reference-depth"))
            : null;
    connect(open);
    for (Value valve : SegmentKeys.valves(well).values()) {
      Refusal.ifGiven(
          valve,
          "this is for a deck's well",
          "Give 'valves' under the well in the schedule",
          "changes");
    }
    tubing = new TubingKeys(referenceDepth, phases);
    latest = well;
    change(well);
  }

  static Key key() {
    List<Key> keys = new ArrayList<>(controls(true));
    keys.addAll(1, WellPath.keys());
    keys.add(
        Key.optional(
            "reference-depth",
            Types.quantity("m"),
            "that of the bhp; else that of its first cell"));
    keys.add(
        Key.optional("cross-flow", Types.flag(), "whether a cell may flow against the well's type")
            .orElse("true"));
    keys.add(SegmentKeys.key());
    keys.addAll(WellOptions.keys());
    return Key.optional("wells", Types.map(Types.block(keys)), "the wells by name").orEmpty();
  }

  /** The keys that the schedule may change. */
  static List<Key> controls(boolean first) {
    Type none = Types.choice("none");
    Type rate = Types.either(Types.quantity("m3/day").atLeast(0), none);
    List<Key> keys = new ArrayList<>();
    keys.add(
        new Key(
            "type",
            Types.choice("producer", "injector"),
            "a new type drops the old limits",
            first,
            null));
    keys.add(
        Key.optional(
            "injects",
            Types.choice("water", "gas"),
            "water at first; a new phase drops the old rate limits"));
    for (Rate limit : RATES) {
      String volume = limit == Rate.RESERVOIR ? "at the mean reservoir pressure" : "at the surface";
      keys.add(Key.optional(keyOf(limit), rate, "the most it may flow, " + volume));
    }
    keys.add(
        Key.optional(
            "bhp",
            Types.either(FluidSection.PRESSURE, none),
            "a producer's least bottom-hole pressure, or an injector's greatest"));
    keys.addAll(TubingKeys.keys());
    keys.add(Key.optional("skin", Types.number(), "0 at first"));
    keys.add(
        Key.optional(
            "status",
            Types.choice("open", "stopped", "shut"),
            "open at first; a stopped well is closed at the surface only"));
    if (!first) {
      keys.add(
          Key.optional("valves", Types.map(Types.fraction()), "new openings, from 0 (shut) to 1"));
    }
    return keys;
  }

  private void connect(List<List<Completion>> open) {
    completions = plan == null ? open.stream().flatMap(List::stream).toList() : plan.place(open);
  }

  private static String keyOf(Rate rate) {
    return rate.name().toLowerCase(Locale.ROOT) + "-rate";
  }

  /** Takes the keys that are given, and keeps the rest. */
  void change(Value changes) {
    latest = changes;
    if (changes.has("type") && injects != changes.get("type").text().equals("injector")) {
      injects = !injects;
      rates.clear();
      pressure = OptionalDouble.empty();
    }
    changes.find("injects").ifPresent(this::setInjected);
    for (Rate rate : RATES) {
      changes.find(keyOf(rate)).ifPresent(limit -> setLimit(rate, limit));
    }
    if (changes.has("bhp")) {
      Value limit = changes.get("bhp");
      pressure = limit.isNumber() ? OptionalDouble.of(limit.number()) : OptionalDouble.empty();
    }
    tubing.change(changes, injects);
    if (changes.has("status")) {
      status = Status.valueOf(changes.get("status").text().toUpperCase(Locale.ROOT));
    }
    if (changes.has("skin")) {
      connect(path.completions(changes.get("skin").number()));
    }
    if (changes.has("valves")) {
      if (plan == null) {
        throw new Refusal(
            changes.get("valves"),
            "the well has no valves",
            "Define them under the well's segments");
      }
      changes.get("valves").map().forEach(plan::adjust);
    }
  }

  private void setInjected(Value given) {
    Phase phase = Phase.valueOf(given.text().toUpperCase(Locale.ROOT));
    if (!injects) {
      throw new Refusal(
          given, "a producer injects nothing", "Remove this, or add 'type: injector'");
    }
    if (!phases.contains(phase)) {
      throw new Refusal(given, "there is no gas", "Add gas to the fluid");
    }
    if (phase != injected) {
      rates.clear();
    }
    injected = phase;
  }

  private void setLimit(Rate rate, Value limit) {
    if (!limit.isNumber()) {
      rates.remove(rate);
    } else if (injects && rate != Rate.of(injected) && rate != Rate.RESERVOIR) {
      throw new Refusal(
          limit,
          "an injector injects " + injected.name().toLowerCase(Locale.ROOT) + " here",
          "Give "
              + keyOf(Rate.of(injected))
              + " or reservoir-rate"
              + (phases.contains(Phase.GAS) ? ", or name another phase with 'injects'" : ""));
    } else if ((rate == Rate.OIL || rate == Rate.GAS)
        && !phases.contains(Phase.valueOf(rate.name()))) {
      String phase = rate.name().toLowerCase(Locale.ROOT);
      throw new Refusal(
          limit, "there is no " + phase, "Give water-rate, or add " + phase + " to the fluid");
    } else {
      rates.put(rate, limit.number());
    }
  }

  /** Records how the well stands from a time on. Returns whether that changes any flow. */
  boolean commit(double time) {
    tubing.commit(time);
    if (status == Status.OPEN && rates.isEmpty() && pressure.isEmpty() && !tubing.limits()) {
      throw new Refusal(
          latest,
          "well " + name + " is open without a limit",
          "Give it a rate or a bhp, or shut it");
    }
    WellSetting last = settings.isEmpty() ? null : settings.get(settings.size() - 1);
    if (last != null && last.equals(setting(last.from()))) {
      return false;
    }
    WellSetting next = setting(time);
    settings.add(next);
    // Opening a well that has died changes the flow, though its setting stays the same.
    return last == null
        || !next.flowsLike(last)
        || !next.economics().openings().equals(last.economics().openings());
  }

  private WellSetting setting(double from) {
    Map<Rate, Double> limits = Collections.unmodifiableMap(new EnumMap<>(rates));
    boolean crossFlow = well.get("cross-flow").flag();
    return new WellSetting(
        from,
        Group.FIELD,
        status == Status.STOPPED && !crossFlow ? Status.SHUT : status,
        referenceDepth,
        crossFlow,
        completions,
        plan == null ? Segments.NONE : plan.segments(),
        tubing.fit(
            injects
                ? new WellControl.Injector(injected, limits, pressure.orElse(HIGHEST_PRESSURE))
                : new WellControl.Producer(limits, pressure.orElse(Si.ATMOSPHERE)),
            latest),
        Efficiency.FULL,
        Observed.NONE,
        Guide.POTENTIAL,
        tubing.economics());
  }

  Well toWell() {
    return new Well(name, List.copyOf(settings));
  }
}
