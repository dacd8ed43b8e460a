package org.wellspring.results.summary;

import java.util.function.ToDoubleFunction;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.reservoir.CellState;

/** The vectors that sum over cells, or read one. */
final class CellMeasures {
  private static final String LEVELS = "FRB";

  private final Catalogue catalogue;

  private CellMeasures(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  static void addTo(Catalogue catalogue) {
    CellMeasures measures = new CellMeasures(catalogue);
    measures.sums();
    measures.properties();
  }

  private void sums() {
    phase("W", "WAT", Phase.WATER.ordinal(), Unit.LIQUID_VOLUME);
    phase("O", "OIL", Phase.OIL.ordinal(), Unit.LIQUID_VOLUME);
    phase("G", "GAS", Phase.GAS.ordinal(), Unit.GAS_VOLUME);
    stock("PR PRH PRESSUR", Unit.PRESSURE, Stock::pressure);
    stock("PRP", Unit.PRESSURE, Stock::poreWeightedPressure);
    stock("RPV", Unit.RESERVOIR_VOLUME, held -> held.poreVolume);
    stock("HPV", Unit.RESERVOIR_VOLUME, held -> held.hydrocarbonVolume);
    inventory("OIPL", Unit.LIQUID_VOLUME, held -> held.freeOil);
    inventory("OIPG", Unit.LIQUID_VOLUME, held -> held.vaporisedOil);
    inventory("GIPL", Unit.GAS_VOLUME, held -> held.dissolvedGas);
    inventory("GIPG", Unit.GAS_VOLUME, held -> held.freeGas);
    catalogue.define("FR", "OE", Unit.NONE, Tally::recovery);
  }

  private void properties() {
    cell("RS", Unit.GAS_LIQUID_RATIO, cell -> cell.flash.rs);
    cell("RV", Unit.LIQUID_GAS_RATIO, cell -> cell.flash.rv);
    cell("WKR KRW", Unit.NONE, cell -> cell.curves.krw);
    cell("OKR KRO", Unit.NONE, cell -> cell.curves.kro);
    cell("GKR KRG", Unit.NONE, cell -> cell.curves.krg);
    cell("WPC", Unit.PRESSURE_DIFFERENCE, cell -> cell.curves.pcow);
    cell("GPC", Unit.PRESSURE_DIFFERENCE, cell -> cell.curves.pcgo);
    cell("WDEN DENW", Unit.DENSITY, CellState::waterDensity);
    cell("ODEN DENO", Unit.DENSITY, CellState::oilDensity);
    cell("GDEN DENG", Unit.DENSITY, CellState::gasDensity);
    cell("WVIS VWAT", Unit.VISCOSITY, cell -> Measure.ratio(1, cell.flash.water.fluidity));
    cell("OVIS VOIL", Unit.VISCOSITY, cell -> Measure.ratio(1, cell.flash.oil.fluidity));
    cell("GVIS VGAS", Unit.VISCOSITY, cell -> Measure.ratio(1, cell.flash.gas.fluidity));
  }

  /** Amount in place, reservoir volume and saturation. */
  private void phase(String letter, String word, int phase, Unit amount) {
    stock(letter + "IP", amount, held -> held.amounts[phase]);
    inventory(letter + "PV", Unit.RESERVOIR_VOLUME, held -> held.volumes[phase]);
    inventory(letter + "SAT S" + word, Unit.NONE, held -> held.saturation(phase));
  }

  private void stock(String names, Unit unit, ToDoubleFunction<Stock> reading) {
    catalogue.define(LEVELS, names, unit, (tally, of) -> reading.applyAsDouble(tally.stock(of)));
  }

  private void inventory(String names, Unit unit, ToDoubleFunction<Inventory> reading) {
    catalogue.define(
        LEVELS, names, unit, (tally, of) -> reading.applyAsDouble(tally.inventory(of)));
  }

  private void cell(String names, Unit unit, ToDoubleFunction<CellState> reading) {
    catalogue.define("B", names, unit, (tally, of) -> reading.applyAsDouble(tally.cell(of)));
  }
}
