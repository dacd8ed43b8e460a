package org.wellspring.results.summary;

import java.util.function.ToDoubleFunction;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.well.WellReport;

/** The vectors that sum over wells. */
final class WellMeasures {
  private static final int WATER = Phase.WATER.ordinal();
  private static final int OIL = Phase.OIL.ordinal();
  private static final int GAS = Phase.GAS.ordinal();
  private static final String SURFACE = "FGW";

  private final Catalogue catalogue;

  private WellMeasures(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  static void addTo(Catalogue catalogue) {
    WellMeasures measures = new WellMeasures(catalogue);
    for (Ledger ledger : Ledger.values()) {
      measures.streams(ledger);
    }
    measures.ratios("", Ledger.PRODUCED);
    measures.ratios("H", Ledger.OBSERVED_PRODUCED);
    measures.freeAndSolutionParts();
    measures.potentials();
    measures.sales();
    measures.states();
  }

  private void streams(Ledger ledger) {
    stream(ledger, "W", Unit.LIQUID_RATE, Unit.LIQUID_VOLUME, WATER);
    stream(ledger, "O", Unit.LIQUID_RATE, Unit.LIQUID_VOLUME, OIL);
    stream(ledger, "G", Unit.GAS_RATE, Unit.GAS_VOLUME, GAS);
    String levels = levels(ledger);
    define(levels, ledger.rateName("L"), Unit.LIQUID_RATE, flows -> liquidRate(flows, ledger));
    define(
        levels,
        ledger.totalName("L"),
        Unit.LIQUID_VOLUME,
        flows -> flows.total(ledger, WATER) + flows.total(ledger, OIL));
    if (!ledger.isObserved()) {
      stream(ledger, "V", Unit.RESERVOIR_RATE, Unit.RESERVOIR_VOLUME, WellReport.RESERVOIR);
    }
  }

  private void stream(Ledger ledger, String letter, Unit rate, Unit total, int stream) {
    define(levels(ledger), ledger.rateName(letter), rate, flows -> flows.rate(ledger, stream));
    define(levels(ledger), ledger.totalName(letter), total, flows -> flows.total(ledger, stream));
  }

  private static String levels(Ledger ledger) {
    return ledger.isObserved() ? SURFACE : SURFACE + "R";
  }

  private static double liquidRate(Flows flows, Ledger ledger) {
    return flows.rate(ledger, WATER) + flows.rate(ledger, OIL);
  }

  private void ratios(String suffix, Ledger ledger) {
    ToDoubleFunction<Flows> water = flows -> flows.rate(ledger, WATER);
    ToDoubleFunction<Flows> oil = flows -> flows.rate(ledger, OIL);
    ToDoubleFunction<Flows> gas = flows -> flows.rate(ledger, GAS);
    ToDoubleFunction<Flows> liquid = flows -> liquidRate(flows, ledger);
    ratio("WCT" + suffix, Unit.NONE, water, liquid);
    ratio("WOR" + suffix, Unit.NONE, water, oil);
    ratio("GOR" + suffix, Unit.GAS_LIQUID_RATIO, gas, oil);
    ratio("GLR" + suffix, Unit.GAS_LIQUID_RATIO, gas, liquid);
    ratio("OGR" + suffix, Unit.LIQUID_GAS_RATIO, oil, gas);
    ratio("WGR" + suffix, Unit.LIQUID_GAS_RATIO, water, gas);
  }

  private void ratio(
      String name, Unit unit, ToDoubleFunction<Flows> above, ToDoubleFunction<Flows> below) {
    define(
        SURFACE,
        name,
        unit,
        flows -> Measure.ratio(above.applyAsDouble(flows), below.applyAsDouble(flows)));
  }

  private void freeAndSolutionParts() {
    parts("O", Unit.LIQUID_RATE, Unit.LIQUID_VOLUME, OIL, WellPeriod::vaporisedOilRate);
    parts("G", Unit.GAS_RATE, Unit.GAS_VOLUME, GAS, WellPeriod::dissolvedGasRate);
  }

  private void parts(
      String letter, Unit rate, Unit total, int stream, ToDoubleFunction<WellPeriod> carried) {
    rate(letter + "PRS", rate, carried);
    rate(
        letter + "PRF",
        rate,
        well -> well.rate(Ledger.PRODUCED, stream) - carried.applyAsDouble(well));
    // Obstacles admits the totals only where the other phase cannot carry this component.
    define(SURFACE, letter + "PTF", total, flows -> flows.total(Ledger.PRODUCED, stream));
    define(SURFACE, letter + "PTS", total, flows -> 0);
  }

  private void potentials() {
    rate("WPP", Unit.LIQUID_RATE, well -> well.inflow().potential.water);
    rate("OPP", Unit.LIQUID_RATE, well -> well.inflow().potential.oil());
    rate("GPP", Unit.GAS_RATE, well -> well.inflow().potential.gas());
  }

  private void sales() {
    define(
        "FG",
        "GSR",
        Unit.GAS_RATE,
        flows -> flows.rate(Ledger.PRODUCED, GAS) - flows.rate(Ledger.INJECTED, GAS));
    define(
        "FG",
        "GST",
        Unit.GAS_VOLUME,
        flows -> flows.total(Ledger.PRODUCED, GAS) - flows.total(Ledger.INJECTED, GAS));
  }

  private void states() {
    sum("FG", "MWPR", Unit.NONE, well -> well.isProducing() ? 1 : 0);
    sum("FG", "MWIN", Unit.NONE, well -> well.isInjecting() ? 1 : 0);
    sum("FG", "MWPT", Unit.NONE, well -> well.isInjector() ? 0 : 1);
    sum("FG", "MWIT", Unit.NONE, well -> well.isInjector() ? 1 : 0);
    sum("W", "BHP", Unit.PRESSURE, well -> well.report.bottomHolePressure());
    sum("W", "BHPH", Unit.PRESSURE, well -> well.setting.observed().pressure());
    sum("W", "THP", Unit.PRESSURE, well -> well.report.tubingHeadPressure());
    sum("W", "THPH", Unit.PRESSURE, well -> well.setting.observed().tubingHeadPressure());
    sum("W", "MCTL", Unit.NONE, WellPeriod::controlCode);
    sum("W", "STAT", Unit.NONE, WellPeriod::statusCode);
    sum("W", "EFF", Unit.NONE, well -> well.isShut() ? 0 : well.setting.efficiency().own());
    sum("W", "EFFG", Unit.NONE, well -> well.isShut() ? 0 : well.setting.efficiency().overall());
  }

  private void rate(String name, Unit unit, ToDoubleFunction<WellPeriod> ofWell) {
    define(SURFACE, name, unit, flows -> flows.rate(ofWell));
  }

  private void sum(String levels, String name, Unit unit, ToDoubleFunction<WellPeriod> ofWell) {
    define(levels, name, unit, flows -> flows.sum(ofWell));
  }

  private void define(String levels, String name, Unit unit, ToDoubleFunction<Flows> reading) {
    catalogue.define(levels, name, unit, (tally, of) -> reading.applyAsDouble(tally.flows(of)));
  }
}
