package org.wellspring.deck.schedule;

import static org.wellspring.scenario.Quantity.PRESSURE;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Row;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.well.Observed;
import org.wellspring.physics.well.WellControl;
import org.wellspring.physics.well.WellControl.Injector;
import org.wellspring.physics.well.WellControl.Producer;
import org.wellspring.physics.well.WellControl.Rate;
import org.wellspring.scenario.Si;

/** The keywords that set the targets and limits of wells. */
final class WellControls {
  static final double DEFAULT_INJECTION_PRESSURE = 1e5 * Si.PSI;

  private WellControls() {}

  static List<Action> actions() {
    Item tubingHead = Item.number("THP", PRESSURE).notNegative();
    Item liftTable = TubingDraft.tableItem();
    return List.of(
        Action.of(
            "WCONPROD",
            Shape.LIST,
            "controls producers",
            WellControls::produce,
            Item.name("well"),
            WellOpening.statusItem(),
            Item.word("control mode", "ORAT", "WRAT", "GRAT", "LRAT", "RESV", "BHP", "THP", "GRUP")
                .refusing("CRAT"),
            Rates.item("ORAT"),
            Rates.item("WRAT"),
            Rates.item("GRAT"),
            Rates.item("LRAT"),
            Rates.item("RESV"),
            Item.number("BHP", PRESSURE).notNegative(),
            tubingHead,
            liftTable,
            TubingDraft.liftItem()),
        Action.of(
            "WCONINJE",
            Shape.LIST,
            "controls injectors",
            WellControls::inject,
            Item.name("well"),
            Rates.injectedPhase(),
            WellOpening.statusItem(),
            Item.word("control mode", "RATE", "RESV", "BHP", "THP", "GRUP"),
            Item.number("RATE").notNegative(),
            Rates.item("RESV"),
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
            Item.word("target", "ORAT", "WRAT", "GRAT", "LRAT", "RESV", "BHP", "THP", "VFP", "LIFT")
                .refusing("GUID", "CRAT")
                .needed(),
            Item.number("value").notNegative().needed()));
  }

  private static void produce(Entry entry, ScheduleState state) {
    for (Row row : entry.rows()) {
      Map<Rate, Double> limits = new EnumMap<>(Rate.class);
      for (Rate rate : Rate.values()) {
        String mode = Rates.modeOf(rate);
        if (row.has(mode) && Rates.canFlow(rate, state)) {
          limits.put(rate, row.number(mode));
        } else if (row.isSound() && row.text("control mode").equals(mode)) {
          Rates.require(rate, row, state);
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
      Phase phase = Rates.injected(row, state);
      Map<Rate, Double> limits = new EnumMap<>(Rate.class);
      if (row.has("RATE")) {
        limits.put(Rate.of(phase), row.number("RATE") * Rates.unit(Rate.of(phase), state));
      }
      if (row.has("RESV")) {
        limits.put(Rate.RESERVOIR, row.number("RESV"));
      }
      double pressure = row.numberOr("BHP", DEFAULT_INJECTION_PRESSURE);
      control(row, new Injector(phase, Collections.unmodifiableMap(limits), pressure), state);
    }
  }

  private static void control(Row row, WellControl control, ScheduleState state) {
    String mode = row.text("control mode");
    boolean open = row.isSound() && row.text("status").equals("OPEN");
    boolean needsTarget =
        !mode.equals("GRUP") && !(mode.equals("BHP") && control instanceof Producer);
    if (open && mode.isEmpty()) {
      state.problems.error(
          row.origin(), "an open well needs a control mode", "Give the mode and its target");
    } else if (open && needsTarget) {
      Rates.requireTarget(mode, row, state);
    }
    if (open
        && mode.equals("THP")
        && row.number("THP") == 0
        && (control instanceof Producer || row.integer("VFP table") == 0)) {
      state.problems.error(
          row.origin(),
          "the control mode is THP, but a THP of 0 is no limit",
          "Give a THP above 0");
    }
    for (WellDraft well : state.select(row)) {
      well.tubing.readTargets(row, well.control, control);
      well.control = control;
      well.historyMode = "";
      well.observed = Observed.NONE;
      well.setStatus(WellOpening.status(row.text("status")), state.now());
    }
  }

  private static void retarget(Entry entry, ScheduleState state) {
    for (Row row : entry.rows()) {
      for (WellDraft well : state.select(row)) {
        if (well.control != null && List.of("THP", "VFP", "LIFT").contains(row.text("target"))) {
          retargetTubing(well, row, state);
        } else if (well.control != null) {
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

  private static void retargetTubing(WellDraft well, Row row, ScheduleState state) {
    String target = row.text("target");
    double value = row.number("value");
    if (target.equals("VFP") && !TubingDraft.tableItem().admits(value)) {
      state.problems.error(row.origin(), "the number of a VFP table must be whole", "Correct it");
    } else if (target.equals("VFP")) {
      well.tubing.table = (int) value;
      well.tubing.origin = row.origin();
    } else if (target.equals("LIFT") && well.control instanceof Injector) {
      state.problems.error(
          row.origin(),
          "well " + well.name + " injects, so it has no artificial lift",
          "Name a producer");
    } else if (target.equals("LIFT")) {
      well.tubing.artificialLift = value;
    } else if (!well.historyMode.isEmpty()) {
      state.problems.refuse(
          row.origin(),
          "a THP limit on well " + well.name + ", which runs on its history",
          "Give it WCONPROD or WCONINJE first");
    } else {
      well.tubing.limit = OptionalDouble.of(value * PRESSURE.unit(state.deck.units()));
      well.tubing.origin = row.origin();
    }
  }

  private static WellControl retargeted(
      WellControl control, String well, Row row, ScheduleState state) {
    Map<Rate, Double> limits = new EnumMap<>(Rate.class);
    limits.putAll(control.rateLimits());
    double pressure = control.pressureLimit();
    String target = row.text("target");
    if (target.equals("BHP")) {
      pressure = row.number("value") * PRESSURE.unit(state.deck.units());
    } else {
      Rate rate = Rates.ofMode(target);
      if (control instanceof Injector injector
          && rate != Rate.RESERVOIR
          && rate != Rate.of(injector.phase())) {
        state.problems.error(
            row.origin(),
            "well " + well + " injects " + injector.phase() + ", so it has no " + target,
            "Use " + Rates.modeOf(Rate.of(injector.phase())) + ", RESV or BHP");
      } else if (Rates.canFlow(rate, state)) {
        limits.put(rate, row.number("value") * Rates.unit(rate, state));
      }
    }
    Map<Rate, Double> fixed = Collections.unmodifiableMap(limits);
    return control instanceof Injector injector
        ? new Injector(injector.phase(), fixed, pressure)
        : new Producer(
            fixed,
            pressure,
            target.equals("RESV") ? Observed.NONE : ((Producer) control).voidage());
  }
}
