package org.wellspring.yaml.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wellspring.coupling.plan.Period;
import org.wellspring.deck.keyword.Range;
import org.wellspring.physics.segment.Segments;
import org.wellspring.physics.well.Completion;
import org.wellspring.physics.well.Perforation;
import org.wellspring.physics.well.Well;
import org.wellspring.physics.well.WellSetting;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Si;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/**
 * Gives the wells of a deck the paths and the segments of the key {@code wells}. Their controls
 * stay.
 */
final class DeckWells {
  /** In s: how far a time may be from the report time that it means. */
  private static final double SAME_TIME = 1;

  private final Scenario deck;
  private final WellSite site;
  private final Findings findings;
  private final Set<Double> restarts = new HashSet<>();

  private DeckWells(Scenario deck, Findings findings) {
    this.deck = deck;
    this.findings = findings;
    site = new WellSite(deck.geometry(), deck.rock(), deck.reservoir().grid());
  }

  static Key key() {
    List<Key> keys = new ArrayList<>(Holes.keys());
    keys.add(
        Key.optional(
            "diameter",
            GridSection.LENGTH,
            "of a new path; else that of the deck's first connection"));
    keys.add(
        Key.optional(
            "skin", Types.number(), "of a new path; else that of the deck's first connection"));
    keys.add(
        Key.optional("reference-depth", Types.quantity("m"), "that of the bhp; else the deck's"));
    keys.add(SegmentKeys.key());
    keys.addAll(WellOptions.keys());
    return Key.optional(
            "wells", Types.map(Types.block(keys)), "changes to the deck's wells, by name")
        .orEmpty();
  }

  static Scenario apply(Scenario deck, Value root, Findings findings) {
    DeckWells wells = new DeckWells(deck, findings);
    Map<String, Well> changed = findings.readEach(root, "wells", wells::change);
    List<Period> periods = new ArrayList<>();
    double start = 0;
    for (Period period : deck.periods()) {
      periods.add(
          new Period(
              period.end(),
              period.restart() || wells.restarts.contains(start),
              period.firstStep(),
              period.maxStep()));
      start = period.end();
    }
    return deck.copy()
        .wells(deck.wells().stream().map(well -> changed.getOrDefault(well.name(), well)).toList())
        .periods(List.copyOf(periods))
        .build();
  }

  private Well change(String name, Value block) {
    Well well = WellOptions.named(name, block, deck);
    Optional<Holes> path = Holes.read(block);
    boolean segmented = block.has(SegmentKeys.KEY);
    if (path.isEmpty()) {
      Refusal.ifGiven(
          block,
          "only a new path takes this",
          "Give a trajectory or a survey, or change it in COMPDAT",
          "diameter",
          "skin");
      if (!segmented && !block.has("reference-depth")) {
        return well;
      }
    }
    List<WellSetting> connected =
        well.settings().stream().filter(setting -> !setting.completions().isEmpty()).toList();
    if (connected.isEmpty()) {
      throw new Refusal(
          block,
          "the deck never connects well " + name + ", so it stays shut",
          "Give it an open connection in COMPDAT");
    }
    if (!(path.isPresent() && segmented)
        && connected.stream().anyMatch(setting -> setting.segments().exist())) {
      throw new Refusal(
          block,
          "the deck gives well " + name + " segments",
          "Give both a path and segments here, or change it in WELSEGS");
    }
    List<List<Completion>> versions =
        connected.stream().map(WellSetting::completions).distinct().toList();
    double depth =
        block.find("reference-depth").map(Value::number).orElse(connected.get(0).referenceDepth());
    if (path.isPresent()) {
      List<List<Completion>> open = redrilled(block, path.get(), versions);
      SegmentPlan plan = segmented ? new SegmentPlan(block, path.get(), open, depth, true) : null;
      List<Completion> all =
          plan == null ? open.stream().flatMap(List::stream).toList() : plan.place(open);
      return rebuilt(well, block, depth, plan, old -> old.isEmpty() ? old : all);
    }
    if (!segmented) {
      return rebuilt(well, block, depth, null, old -> old);
    }
    CellLine line = CellLine.of(versions);
    SegmentPlan plan =
        new SegmentPlan(
            block,
            line.holes(block),
            List.of(line.measured(versions.stream().flatMap(List::stream).toList())),
            depth,
            true);
    return rebuilt(well, block, depth, plan, old -> plan.place(List.of(line.measured(old))));
  }

  private List<List<Completion>> redrilled(
      Value block, Holes holes, List<List<Completion>> versions) {
    if (versions.size() > 1) {
      findings.warn(
          block,
          "the deck changes this well's connections during the run, but the new path stays as it is",
          "Remove those changes from the deck");
    }
    Perforation old = CellLine.shape(versions.get(0).get(0));
    return site.checked(
        block,
        () ->
            holes.connect(
                site,
                block.find("diameter").map(Value::number).orElse(2 * old.radius()),
                block.find("skin").map(Value::number).orElse(old.skin())));
  }

  private Well rebuilt(
      Well well,
      Value block,
      double depth,
      @Nullable SegmentPlan plan,
      UnaryOperator<List<Completion>> connections) {
    NavigableMap<Double, Map<String, Value>> changes = new TreeMap<>();
    well.settings().forEach(setting -> changes.put(setting.from(), new LinkedHashMap<>()));
    SegmentKeys.valves(block)
        .forEach(
            (valve, given) -> {
              for (Value row : given.get("changes").list()) {
                double time = reportTime(row.list().get(0));
                restarts.add(time);
                if (changes
                        .computeIfAbsent(time, any -> new LinkedHashMap<>())
                        .put(valve, row.list().get(1))
                    != null) {
                  throw new Refusal(row, "the valve has two openings at this time", "Keep one");
                }
              }
            });
    List<WellSetting> settings = new ArrayList<>();
    changes.forEach(
        (time, openings) -> {
          if (plan != null) {
            openings.forEach(plan::adjust);
          }
          well.settingAt(time)
              .ifPresent(
                  old ->
                      settings.add(
                          new WellSetting(
                              time,
                              old.group(),
                              old.status(),
                              plan != null || block.has("reference-depth")
                                  ? depth
                                  : old.referenceDepth(),
                              old.crossFlow(),
                              connections.apply(old.completions()),
                              plan == null ? Segments.NONE : plan.segments(),
                              old.control(),
                              old.efficiency(),
                              old.observed(),
                              old.guide(),
                              old.economics())));
        });
    return new Well(well.name(), List.copyOf(settings));
  }

  private double reportTime(Value given) {
    double time = ScheduleSection.seconds(given, deck.start());
    double nearest =
        Stream.concat(Stream.of(0.0), deck.periods().stream().map(Period::end))
            .min(Comparator.comparingDouble(end -> Math.abs(end - time)))
            .orElseThrow();
    if (Math.abs(nearest - time) > SAME_TIME) {
      throw new Refusal(
          given,
          "the deck has no report at this time",
          "Add one to the deck, or take the nearest, at " + Range.show(nearest / Si.DAY) + " day");
    }
    return nearest;
  }
}
