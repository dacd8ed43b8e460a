package org.wellspring.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wellspring.physics.lift.Tubing;
import org.wellspring.physics.well.Economics;
import org.wellspring.physics.well.Observed;
import org.wellspring.physics.well.Well;
import org.wellspring.physics.well.WellControl;
import org.wellspring.physics.well.WellSetting;
import org.wellspring.physics.well.WellSetting.Status;
import org.wellspring.scenario.Si;

/**
 * Rewrites a well's history from a time on. A new control holds until the history next changes the
 * control, and likewise for opening and shutting.
 */
final class WellChanges {
  private WellChanges() {}

  /** The well keeps the lift table of its schedule, unless it changes its role. */
  static Well control(Well well, double time, WellControl control, OptionalDouble headLimit) {
    if (headLimit.isPresent()
        && tubing(current(well, time).control(), control, headLimit) == null) {
      throw new IllegalArgumentException(
          "well "
              + well.name()
              + " has no lift table for this role, so it can have no tubing-head limit");
    }
    return amend(
        well,
        time,
        WellChanges::limits,
        old ->
            copy(
                old,
                old.from(),
                old.status(),
                control.with(tubing(old.control(), control, headLimit)),
                old.economics()));
  }

  private static @Nullable Tubing tubing(
      WellControl old, WellControl control, OptionalDouble limit) {
    Tubing tubing = old.tubing();
    boolean sameRole =
        old instanceof WellControl.Injector before
            ? control instanceof WellControl.Injector after && before.phase() == after.phase()
            : control instanceof WellControl.Producer;
    return tubing != null && sameRole ? new Tubing(tubing.lift(), limit) : null;
  }

  /** All of a control but its lift table. */
  private static Object limits(WellSetting setting) {
    Tubing tubing = setting.control().tubing();
    return List.of(
        setting.control().with(null), tubing == null ? OptionalDouble.empty() : tubing.limit());
  }

  static Well shut(Well well, double time) {
    return amend(
        well,
        time,
        WellSetting::status,
        old -> copy(old, old.from(), Status.SHUT, old.control(), old.economics()));
  }

  static Well open(Well well, double time) {
    WellSetting now = current(well, time);
    if (!canFlow(now)) {
      throw new IllegalArgumentException(
          "well "
              + well.name()
              + " cannot be opened: it has no open connection, or is never at work");
    }
    // A well that was never given a control stands shut with no limit but the atmosphere.
    if (now.status() == Status.SHUT
        && now.control().equals(new WellControl.Producer(Map.of(), Si.ATMOSPHERE))) {
      throw new IllegalArgumentException(
          "well " + well.name() + " has no limits yet. Give it a control before opening it");
    }
    return amend(
        well,
        time,
        WellSetting::status,
        old ->
            canFlow(old)
                ? copy(old, old.from(), Status.OPEN, old.control(), reopened(old.economics(), time))
                : old);
  }

  /** Whether the well acts otherwise on the reservoir from a report time on than before it. */
  static boolean flowChangesAt(Well well, double time) {
    Optional<WellSetting> before = well.settingAt(Math.nextDown(time));
    return well.settingAt(time)
        .map(
            after -> before.map(old -> !after.flowsLike(old)).orElse(after.status() != Status.SHUT))
        .orElse(false);
  }

  private static boolean canFlow(WellSetting setting) {
    return !setting.completions().isEmpty() && setting.efficiency().overall() > 0;
  }

  /** Undoes a closure of the whole well, at an economic limit or as it died. */
  private static Economics reopened(Economics old, double time) {
    if (old.openings().well() >= time) {
      return old;
    }
    Economics.Openings openings = new Economics.Openings(time, old.openings().cells());
    return new Economics(
        old.minimumRates(), old.maximumRatios(), old.workover(), old.closedStatus(), openings);
  }

  private static Well amend(
      Well well, double time, Function<WellSetting, Object> item, UnaryOperator<WellSetting> edit) {
    WellSetting now = current(well, time);
    List<WellSetting> settings = new ArrayList<>();
    well.settings().stream().filter(setting -> setting.from() < time).forEach(settings::add);
    settings.add(edit.apply(copy(now, time, now.status(), now.control(), now.economics())));
    boolean holds = true;
    for (WellSetting later : well.settings()) {
      if (later.from() > time) {
        holds &= item.apply(later).equals(item.apply(now));
        settings.add(holds ? edit.apply(later) : later);
      }
    }
    return new Well(well.name(), List.copyOf(settings));
  }

  private static WellSetting current(Well well, double time) {
    return well.settingAt(time)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "well " + well.name() + " is not drilled yet: the schedule defines it later"));
  }

  private static WellSetting copy(
      WellSetting old, double from, Status status, WellControl control, Economics economics) {
    boolean sameDirection = control.getClass() == old.control().getClass();
    return new WellSetting(
        from,
        old.group(),
        status,
        old.referenceDepth(),
        old.crossFlow(),
        old.completions(),
        old.segments(),
        control,
        old.efficiency(),
        sameDirection ? old.observed() : Observed.NONE,
        old.guide(),
        economics);
  }
}
