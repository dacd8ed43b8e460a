package org.wellspring.results.summary;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.fluid.PvtValues;
import org.wellspring.physics.inflow.NearWell;
import org.wellspring.physics.reservoir.CellState;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.well.Well;
import org.wellspring.results.Memo;
import org.wellspring.results.Moment;
import org.wellspring.results.Timeline;
import org.wellspring.scenario.Observation;
import org.wellspring.scenario.Scenario;

/** The sums over wells and over cells at the latest report time, which the vectors read. */
final class Tally {
  private final int[] regionOfCell;
  private final WellBooks wells;
  private final CellState cursor;
  private final Census<Stock> initialStocks;
  private final List<Well> defined;
  private final Timeline timeline;

  /** By the well's index, for the wells that a vector has asked about. */
  private final Map<Integer, Map<Integer, SegmentMeasures.State>> segments = new HashMap<>();

  private Map<String, double[]> fields = Map.of();
  private double periodStart;
  private ReservoirState state;
  private Census<Stock> stocks;
  private Census<Inventory> inventories;
  private Census<FractureSums> fractureSums;

  Tally(Scenario scenario) {
    regionOfCell = scenario.output().regionOfCell();
    wells = new WellBooks(scenario);
    defined = scenario.wells();
    timeline = new Timeline(scenario);
    state = scenario.initial();
    cursor = state.cursor();
    initialStocks = stocksOf(state, regionOfCell);
    stocks = initialStocks;
    fractureSums = FractureSums.census(state, Map.of(), regionOfCell);
    inventories = inventoriesOf(state, regionOfCell);
  }

  /** Moves on to the next report time. */
  void advance(Moment moment) {
    wells.advance(moment);
    segments.clear();
    fields = moment.fields();
    periodStart = timeline.startOf(moment.period());
    state = moment.state();
    fractureSums = FractureSums.census(state, moment.fields(), regionOfCell);
    stocks = stocksOf(state, regionOfCell);
    inventories = inventoriesOf(state, regionOfCell);
  }

  private static Census<Stock> stocksOf(ReservoirState state, int[] regionOfCell) {
    PvtValues scratch = new PvtValues();
    return new Census<>(
        regionOfCell, Stock::new, (sum, cell) -> sum.add(state, cell, scratch), Stock::add);
  }

  private static Census<Inventory> inventoriesOf(ReservoirState state, int[] regionOfCell) {
    CellState scratch = state.cursor();
    return new Census<>(
        regionOfCell,
        Inventory::new,
        (sum, cell) -> sum.add(state.read(cell, scratch)),
        Inventory::add);
  }

  /** All else is worked out anew at each report time. */
  void keep(Memo memo, Moment last) {
    wells.keep(memo, last);
  }

  Flows flows(Subject subject) {
    return wells.of(subject);
  }

  SegmentMeasures.State segment(Subject subject) {
    return segments
        .computeIfAbsent(
            subject.index(), well -> SegmentMeasures.read(defined.get(well), periodStart, fields))
        .getOrDefault(subject.number(), SegmentMeasures.State.IDLE);
  }

  /** The pressure at a point within the kernels of distributed sources. */
  double truePressure(Observation point) {
    return NearWell.pressure(point.kernels(), point.cell(), state, periodStart, fields);
  }

  Stock stock(Subject subject) {
    return stocks.of(subject);
  }

  Inventory inventory(Subject subject) {
    return inventories.of(subject);
  }

  FractureSums fractureSums(Subject subject) {
    return fractureSums.of(subject);
  }

  CellState cell(Subject block) {
    return state.read(block.index(), cursor);
  }

  /** The share of the initial oil that has left. */
  double recovery(Subject subject) {
    double initial = initialStocks.of(subject).amounts[Phase.OIL.ordinal()];
    return Measure.ratio(initial - stock(subject).amounts[Phase.OIL.ordinal()], initial);
  }
}
