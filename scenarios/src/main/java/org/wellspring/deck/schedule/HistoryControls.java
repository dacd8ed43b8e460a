package org.wellspring.deck.schedule;

import static org.wellspring.scenario.Quantity.PRESSURE;

import java.util.List;
import java.util.Map;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Row;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.well.Observed;
import org.wellspring.physics.well.WellControl;
import org.wellspring.physics.well.WellControl.Injector;
import org.wellspring.physics.well.WellControl.Producer;
import org.wellspring.physics.well.WellControl.Rate;
import org.wellspring.physics.well.WellSetting.Status;
import org.wellspring.scenario.Si;

/** The keywords that run wells on what was measured at them. */
final class HistoryControls {
  private HistoryControls() {}

  static List<Action> actions() {
    Item tubingHead = Item.number("observed THP", PRESSURE).orElse("0");
    Item pressure = Item.number("BHP", PRESSURE).notNegative().orElse("0");
    // A lift table only turns the bottom-hole pressure of such a well into a THP for reports.
    Item liftTable = TubingDraft.tableItem();
    return List.of(
        Action.of(
            "WCONHIST",
            Shape.LIST,
            "runs producers on observed rates",
            HistoryControls::produce,
            Item.name("well"),
            WellOpening.statusItem(),
            Item.word("control mode", "ORAT", "WRAT", "GRAT", "LRAT", "RESV", "BHP")
                .refusing("CRAT"),
            Rates.item("ORAT").orElse("0"),
            Rates.item("WRAT").orElse("0"),
            Rates.item("GRAT").orElse("0"),
            liftTable,
            TubingDraft.liftItem(),
            tubingHead,
            pressure,
            Item.unsupported("wet gas rate"),
            Item.unsupported("NGL rate")),
        Action.of(
            "WCONINJH",
            Shape.LIST,
            "runs injectors on observed rates",
            HistoryControls::inject,
            Item.name("well"),
            Rates.injectedPhase(),
            WellOpening.statusItem(),
            Item.number("RATE").notNegative().orElse("0"),
            pressure,
            tubingHead,
            liftTable,
            Item.unsupported("dissolved or vaporised share"),
            Item.unsupported("oil share"),
            Item.unsupported("water share"),
            Item.unsupported("gas share"),
            Item.word("control mode", "RATE", "BHP").orElse("RATE")),
        Action.of(
            "WHISTCTL",
            Shape.RECORD,
            "overrides the control mode of later WCONHIST records",
            HistoryControls::override,
            Item.word("control mode", "ORAT", "WRAT", "GRAT", "LRAT", "RESV", "BHP", "NONE")
                .refusing("CRAT")
                .orElse("NONE"),
            Item.word("end of the run at a pressure limit", "NO").refusing("YES")));
  }

  private static void override(Entry entry, ScheduleState state) {
    if (entry.sound()) {
      String mode = entry.row().text("control mode");
      state.historyMode = mode.equals("NONE") ? "" : mode;
    }
  }

  private static void produce(Entry entry, ScheduleState state) {
    for (Row row : entry.rows()) {
      String mode = state.historyMode.isEmpty() ? row.text("control mode") : state.historyMode;
      Observed observed =
          new Observed(
              row.number("WRAT"),
              row.number("ORAT"),
              row.number("GRAT"),
              row.number("BHP"),
              row.number("observed THP"));
      for (WellDraft well : state.select(row)) {
        if (mode.isEmpty() && row.text("status").equals("OPEN")) {
          state.problems.error(
              row.origin(), "an open well needs a control mode", "Give it in item 3");
        }
        double limit =
            pressureLimit(well, well.control instanceof Producer, mode, Si.ATMOSPHERE, row, state);
        apply(well, producer(mode, observed, limit, row, state), mode, observed, row, state);
      }
    }
  }

  private static Producer producer(
      String mode, Observed observed, double pressure, Row row, ScheduleState state) {
    if (mode.equals("BHP")) {
      return new Producer(Map.of(), pressure);
    }
    double[] rates = new double[4];
    for (Phase phase : state.runspec.phases()) {
      rates[phase.ordinal()] = observed.rate(phase);
    }
    Rate kind = mode.isEmpty() ? Rate.RESERVOIR : Rates.ofMode(mode);
    Rates.require(kind, row, state);
    return kind == Rate.RESERVOIR && rates[0] + rates[1] + rates[2] > 0
        ? new Producer(Map.of(), pressure, new Observed(rates[0], rates[1], rates[2], 0))
        : new Producer(Map.of(kind, kind.in(rates)), pressure);
  }

  private static void inject(Entry entry, ScheduleState state) {
    for (Row row : entry.rows()) {
      Phase phase = Rates.injected(row, state);
      String mode = row.text("control mode");
      double[] rates = new double[3];
      rates[phase.ordinal()] = row.number("RATE") * Rates.unit(Rate.of(phase), state);
      Observed observed =
          new Observed(rates[0], rates[1], rates[2], row.number("BHP"), row.number("observed THP"));
      Map<Rate, Double> limits =
          mode.equals("BHP") ? Map.of() : Map.of(Rate.of(phase), observed.rate(phase));
      for (WellDraft well : state.select(row)) {
        double limit =
            pressureLimit(
                well,
                well.control instanceof Injector,
                mode,
                WellControls.DEFAULT_INJECTION_PRESSURE,
                row,
                state);
        apply(well, new Injector(phase, limits, limit), mode, observed, row, state);
      }
    }
  }

  /** A limit from WELTARG lasts for as long as the well goes on with observed rates. */
  private static double pressureLimit(
      WellDraft well,
      boolean sameRole,
      String mode,
      double fallback,
      Row row,
      ScheduleState state) {
    if (mode.equals("BHP")) {
      if (row.text("status").equals("OPEN")) {
        Rates.requireTarget(mode, row, state);
      }
      return row.numberOr("BHP", fallback);
    }
    boolean goesOn = sameRole && !well.historyMode.isEmpty() && !well.historyMode.equals("BHP");
    return goesOn && well.control != null ? well.control.pressureLimit() : fallback;
  }

  private static void apply(
      WellDraft well,
      WellControl control,
      String mode,
      Observed observed,
      Row row,
      ScheduleState state) {
    well.tubing.readHistory(row, well.control, control);
    well.control = control;
    well.historyMode = mode.isEmpty() ? "RESV" : mode;
    well.observed = observed;
    boolean idle = !mode.equals("BHP") && observed.water() + observed.oil() + observed.gas() == 0;
    well.setStatus(
        idle && !well.crossFlow ? Status.SHUT : WellOpening.status(row.text("status")),
        state.now());
  }
}
