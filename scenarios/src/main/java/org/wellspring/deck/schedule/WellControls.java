package org.wellspring.deck.schedule;

import static org.wellspring.scenario.Quantity.PRESSURE;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Row;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.well.WellControl;
import org.wellspring.physics.well.WellControl.Injector;
import org.wellspring.physics.well.WellControl.Producer;
import org.wellspring.physics.well.WellControl.Rate;
import org.wellspring.scenario.Quantity;
import org.wellspring.scenario.Si;

/** The keywords that set the targets and limits of wells. */
final class WellControls {
  private static final double DEFAULT_INJECTION_PRESSURE = 1e5 * Si.PSI;

  private WellControls() {}

  static List<Action> actions() {
    Item status = Item.word("status", "OPEN", "STOP", "SHUT").refusing("AUTO").orElse("OPEN");
    Item tubingHead = Item.unsupported("tubing-head pressure THP");
    Item liftTable = Item.unsupported("VFP table");
    return List.of(
        Action.of(
            "WCONPROD",
            Shape.LIST,
            "controls producers",
            WellControls::produce,
            Item.name("well"),
            status,
            Item.word("control mode", "ORAT", "WRAT", "GRAT", "LRAT", "RESV", "BHP")
                .refusing("THP", "GRUP", "CRAT"),
            rate("ORAT"),
            rate("WRAT"),
            rate("GRAT"),
            rate("LRAT"),
            rate("RESV"),
            Item.number("BHP", PRESSURE).notNegative(),
            tubingHead,
            liftTable,
            Item.unsupported("artificial lift")),
        Action.of(
            "WCONINJE",
            Shape.LIST,
            "controls injectors",
            WellControls::inject,
            Item.name("well"),
            Item.word("injected phase", "WATER", "WAT", "OIL", "GAS").refusing("MULTI").needed(),
            status,
            Item.word("control mode", "RATE", "RESV", "BHP").refusing("THP", "GRUP"),
            Item.number("RATE").notNegative(),
            rate("RESV"),
            Item.number("BHP", PRESSURE).positive(),
            tubingHead,
            liftTable,
            Item.unsupported("dissolved or vaporised share"),
            Item.unsupported("gas-steam ratio"),
            Item.unsupported("oil share"),
            Item.unsupported("water share"),
            Item.unsupported("gas share")),
        Action.of(
            "WELTARG",
            Shape.LIST,
            "changes one target or limit",
            WellControls::retarget,
            Item.name("well"),
            Item.word("target", "ORAT", "WRAT", "GRAT", "LRAT", "RESV", "BHP")
                .refusing("THP", "VFP", "LIFT", "GUID", "CRAT")
                .needed(),
            Item.number("value").notNegative().needed()));
  }

  private static Item rate(String mode) {
    return Item.number(mode, quantity(rateOf(mode))).notNegative();
  }

  private static String modeOf(Rate rate) {
    return switch (rate) {
      case WATER -> "WRAT";
      case OIL -> "ORAT";
      case GAS -> "GRAT";
      case LIQUID -> "LRAT";
      case RESERVOIR -> "RESV";
    };
  }

  private static Rate rateOf(String mode) {
    for (Rate rate : Rate.values()) {
      if (modeOf(rate).equals(mode)) {
        return rate;
      }
    }
    throw new IllegalArgumentException(mode);
  }

  private static Quantity quantity(Rate rate) {
    return rate == Rate.GAS
        ? Quantity.GAS_RATE
        : rate == Rate.RESERVOIR ? Quantity.RESERVOIR_RATE : Quantity.LIQUID_RATE;
  }

  /** Whether the case has the phase of a rate; a limit on one that it lacks can never bind. */
  private static boolean canFlow(Rate rate, ScheduleState state) {
    return rate == Rate.LIQUID
        || rate == Rate.RESERVOIR
        || state.runspec.has(Phase.valueOf(rate.name()));
  }

  private static void produce(Entry entry, ScheduleState state) {
    for (Row row : entry.rows()) {
      Map<Rate, Double> limits = new EnumMap<>(Rate.class);
      for (Rate rate : Rate.values()) {
        if (row.has(modeOf(rate)) && canFlow(rate, state)) {
          limits.put(rate, row.number(modeOf(rate)));
        } else if (row.isSound()
            && !canFlow(rate, state)
            && row.text("control mode").equals(modeOf(rate))) {
          reportAbsent(rate, row, state);
        }
      }
      control(
          row,
          new Producer(Collections.unmodifiableMap(limits), row.numberOr("BHP", Si.ATMOSPHERE)),
          state);
    }
  }

  private static void inject(Entry entry, ScheduleState state) {
    for (Row row : entry.rows()) {
      String injected = row.text("injected phase");
      Phase phase =
          injected.equals("OIL") ? Phase.OIL : injected.equals("GAS") ? Phase.GAS : Phase.WATER;
      Rate surface = Rate.valueOf(phase.name());
      Map<Rate, Double> limits = new EnumMap<>(Rate.class);
      if (row.isSound() && !canFlow(surface, state) && state.runspec.has(Phase.WATER)) {
        reportAbsent(surface, row, state);
      }
      if (row.has("RATE")) {
        limits.put(surface, row.number("RATE") * quantity(surface).unit(state.deck.units()));
      }
      if (row.has("RESV")) {
        limits.put(Rate.RESERVOIR, row.number("RESV"));
      }
      control(
          row,
          new Injector(
              phase,
              Collections.unmodifiableMap(limits),
              row.numberOr("BHP", DEFAULT_INJECTION_PRESSURE)),
          state);
    }
  }

  private static void control(Row row, WellControl control, ScheduleState state) {
    String mode = row.text("control mode");
    boolean open = row.isSound() && row.text("status").equals("OPEN");
    if (open && mode.isEmpty()) {
      state.problems.error(
          row.origin(), "an open well needs a control mode", "Give the mode and its target");
    } else if (open && !row.has(mode)) {
      int item = state.deck.table().get(row.origin().keyword()).positionOf(mode) + 1;
      state.problems.error(
          row.origin(),
          "the control mode is " + mode + ", but its target (item " + item + ") is not given",
          "Give it, and count the defaulted items before it");
    }
    for (WellDraft well : state.select(row)) {
      well.control = control;
      well.status = WellOpening.status(row.text("status"));
    }
  }

  private static void retarget(Entry entry, ScheduleState state) {
    for (Row row : entry.rows()) {
      for (WellDraft well : state.select(row)) {
        if (well.control != null) {
          well.control = retargeted(well.control, well.name, row, state);
        } else if (!well.spoiled && !state.deck.hasGap(Section.SCHEDULE)) {
          state.problems.error(
              row.origin(),
              "well " + well.name + " has no controls to change",
              "Give it WCONPROD or WCONINJE first");
        }
      }
    }
  }

  private static WellControl retargeted(
      WellControl control, String well, Row row, ScheduleState state) {
    Map<Rate, Double> limits = new EnumMap<>(Rate.class);
    limits.putAll(control.rateLimits());
    double pressure = control.pressureLimit();
    if (row.text("target").equals("BHP")) {
      pressure = row.number("value") * PRESSURE.unit(state.deck.units());
    } else {
      Rate rate = rateOf(row.text("target"));
      if (control instanceof Injector injector
          && rate != Rate.RESERVOIR
          && !rate.name().equals(injector.phase().name())) {
        state.problems.error(
            row.origin(),
            "well " + well + " injects " + injector.phase() + ", so it has no " + modeOf(rate),
            "Use " + modeOf(Rate.valueOf(injector.phase().name())) + ", RESV or BHP");
      } else if (canFlow(rate, state)) {
        limits.put(rate, row.number("value") * quantity(rate).unit(state.deck.units()));
      }
    }
    Map<Rate, Double> fixed = Collections.unmodifiableMap(limits);
    return control instanceof Injector injector
        ? new Injector(injector.phase(), fixed, pressure)
        : new Producer(fixed, pressure);
  }

  private static void reportAbsent(Rate rate, Row row, ScheduleState state) {
    if (!state.deck.hasGap(Section.RUNSPEC)) {
      state.problems.error(
          row.origin(),
          "the well is controlled by its " + rate + " rate, but the case has no such phase",
          "Choose a phase that RUNSPEC names");
    }
  }
}
