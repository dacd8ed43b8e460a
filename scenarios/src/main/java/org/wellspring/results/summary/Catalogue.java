package org.wellspring.results.summary;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.reservoir.CellState;
import org.wellspring.physics.well.WellReport;

/** Every summary vector that can be computed. A mnemonic is a level's initial and a measure. */
final class Catalogue {
  private static final int WATER = Phase.WATER.ordinal();
  private static final int OIL = Phase.OIL.ordinal();
  private static final int GAS = Phase.GAS.ordinal();

  /** For the field, groups and wells. */
  private final Map<String, Measure<Flows>> ofWells = new HashMap<>();

  /** For the field, regions and blocks. */
  private final Map<String, Measure<Inventory>> ofCells = new HashMap<>();

  /** For blocks alone. */
  private final Map<String, Measure<CellState>> ofCell = new HashMap<>();

  Catalogue() {
    stream("W", Unit.LIQUID_RATE, Unit.LIQUID_VOLUME, streams -> streams[WATER]);
    stream("O", Unit.LIQUID_RATE, Unit.LIQUID_VOLUME, streams -> streams[OIL]);
    stream("G", Unit.GAS_RATE, Unit.GAS_VOLUME, streams -> streams[GAS]);
    stream("L", Unit.LIQUID_RATE, Unit.LIQUID_VOLUME, streams -> streams[WATER] + streams[OIL]);
    stream(
        "V", Unit.RESERVOIR_RATE, Unit.RESERVOIR_VOLUME, streams -> streams[WellReport.RESERVOIR]);
    ratio("WCT", Unit.NONE, "WPR", "LPR");
    ratio("GOR", Unit.GAS_LIQUID_RATIO, "GPR", "OPR");
    ratio("GLR", Unit.GAS_LIQUID_RATIO, "GPR", "LPR");
    ratio("OGR", Unit.LIQUID_GAS_RATIO, "OPR", "GPR");
    ratio("WGR", Unit.LIQUID_GAS_RATIO, "WPR", "GPR");
    wells("MWPR", Unit.NONE, flows -> flows.producers);
    wells("MWIN", Unit.NONE, flows -> flows.injectors);

    phase("W", "WAT", WATER, Unit.LIQUID_VOLUME);
    phase("O", "OIL", OIL, Unit.LIQUID_VOLUME);
    phase("G", "GAS", GAS, Unit.GAS_VOLUME);
    cells("PR PRH PRESSUR", Unit.PRESSURE, Inventory::pressure);
    cells("PRP", Unit.PRESSURE, Inventory::poreWeightedPressure);
    cells("RPV", Unit.RESERVOIR_VOLUME, held -> held.poreVolume);
    cells("HPV", Unit.RESERVOIR_VOLUME, Inventory::hydrocarbonVolume);
    cells("OIPL", Unit.LIQUID_VOLUME, held -> held.amounts[OIL] - held.vaporisedOil);
    cells("OIPG", Unit.LIQUID_VOLUME, held -> held.vaporisedOil);
    cells("GIPL", Unit.GAS_VOLUME, held -> held.dissolvedGas);
    cells("GIPG", Unit.GAS_VOLUME, held -> held.amounts[GAS] - held.dissolvedGas);

    cell("RS", Unit.GAS_LIQUID_RATIO, cell -> cell.flash.rs);
    cell("RV", Unit.LIQUID_GAS_RATIO, cell -> cell.flash.rv);
    cell("WKR KRW", Unit.NONE, cell -> cell.curves.krw);
    cell("OKR KRO", Unit.NONE, cell -> cell.curves.kro);
    cell("GKR KRG", Unit.NONE, cell -> cell.curves.krg);
    cell("WDEN DENW", Unit.DENSITY, CellState::waterDensity);
    cell("ODEN DENO", Unit.DENSITY, CellState::oilDensity);
    cell("GDEN DENG", Unit.DENSITY, CellState::gasDensity);
    cell("WVIS VWAT", Unit.VISCOSITY, cell -> Measure.ratio(1, cell.flash.water.fluidity));
    cell("OVIS VOIL", Unit.VISCOSITY, cell -> Measure.ratio(1, cell.flash.oil.fluidity));
    cell("GVIS VGAS", Unit.VISCOSITY, cell -> Measure.ratio(1, cell.flash.gas.fluidity));
  }

  /** How a mnemonic is read for one of its level's subjects. */
  record Entry(Level level, Unit unit, Formula formula) {}

  /** The value of a vector in SI. */
  interface Formula {
    double of(Tally tally, Subject subject);
  }

  Optional<Entry> find(String mnemonic) {
    Optional<Level> found = Level.of(mnemonic);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    Level level = found.get();
    String name = mnemonic.substring(1);
    Measure<Flows> flow = ofWells.get(name);
    if (flow != null && level != Level.REGION && level != Level.BLOCK) {
      return entry(level, flow.unit(), (t, of) -> flow.reading().applyAsDouble(t.flows(of)));
    }
    Measure<Inventory> held = ofCells.get(name);
    if (held != null && level != Level.GROUP && level != Level.WELL) {
      return entry(level, held.unit(), (t, of) -> held.reading().applyAsDouble(t.inventory(of)));
    }
    Measure<CellState> local = ofCell.get(name);
    if (local != null && level == Level.BLOCK) {
      return entry(
          level, local.unit(), (t, of) -> local.reading().applyAsDouble(t.cell(of.index())));
    }
    return switch (mnemonic) {
      case "WBHP" ->
          entry(level, Unit.PRESSURE, (t, of) -> t.well(of.index()).bottomHolePressure());
      case "FOE" -> entry(level, Unit.NONE, (t, of) -> t.recovery());
      default -> Optional.empty();
    };
  }

  private static Optional<Entry> entry(Level level, Unit unit, Formula formula) {
    return Optional.of(new Entry(level, unit, formula));
  }

  /** Production and injection, as rate and as total. */
  private void stream(String letter, Unit rate, Unit total, ToDoubleFunction<double[]> pick) {
    wells(letter + "PR", rate, flows -> pick.applyAsDouble(flows.productionRates));
    wells(letter + "IR", rate, flows -> pick.applyAsDouble(flows.injectionRates));
    wells(letter + "PT", total, flows -> pick.applyAsDouble(flows.produced));
    wells(letter + "IT", total, flows -> pick.applyAsDouble(flows.injected));
  }

  private void ratio(String name, Unit unit, String numerator, String denominator) {
    ToDoubleFunction<Flows> above = Objects.requireNonNull(ofWells.get(numerator)).reading();
    ToDoubleFunction<Flows> below = Objects.requireNonNull(ofWells.get(denominator)).reading();
    wells(
        name, unit, flows -> Measure.ratio(above.applyAsDouble(flows), below.applyAsDouble(flows)));
  }

  /** Amount in place, reservoir volume and saturation. */
  private void phase(String letter, String word, int phase, Unit amount) {
    cells(letter + "IP", amount, held -> held.amounts[phase]);
    cells(letter + "PV", Unit.RESERVOIR_VOLUME, held -> held.volumes[phase]);
    cells(
        letter + "SAT S" + word,
        Unit.NONE,
        held -> Measure.ratio(held.volumes[phase], held.poreVolume));
  }

  private void wells(String names, Unit unit, ToDoubleFunction<Flows> reading) {
    define(ofWells, names, new Measure<>(unit, reading));
  }

  private void cells(String names, Unit unit, ToDoubleFunction<Inventory> reading) {
    define(ofCells, names, new Measure<>(unit, reading));
  }

  private void cell(String names, Unit unit, ToDoubleFunction<CellState> reading) {
    define(ofCell, names, new Measure<>(unit, reading));
  }

  private static <T> void define(Map<String, Measure<T>> table, String names, Measure<T> measure) {
    for (String synonym : names.split(" ", -1)) {
      table.put(synonym, measure);
    }
  }
}
