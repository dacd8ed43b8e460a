package org.wellspring.results.summary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.reservoir.CellState;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.well.WellReport;
import org.wellspring.physics.well.WellSetting;
import org.wellspring.results.Moment;
import org.wellspring.results.Timeline;
import org.wellspring.scenario.Scenario;

/** The sums over wells and over cells at the latest report time, which the vectors read. */
final class Tally {
  private final Scenario scenario;
  private final Timeline timeline;
  private final Flows fieldFlows = new Flows();
  private final List<Flows> wellFlows = new ArrayList<>();
  private final Map<String, Flows> groupFlows = new LinkedHashMap<>();
  private final Inventory[] regions;
  private final CellState cursor;
  private final double initialOil;
  private Inventory field = new Inventory();
  private ReservoirState state;
  private List<WellReport> reports;

  Tally(Scenario scenario) {
    this.scenario = scenario;
    timeline = new Timeline(scenario);
    state = scenario.initial();
    cursor = state.cursor();
    initialOil = state.inPlace(Phase.OIL);
    reports = Collections.nCopies(scenario.wells().size(), Flows.idle());
    for (int well = 0; well < reports.size(); well++) {
      wellFlows.add(new Flows());
    }
    groupFlows.put("FIELD", fieldFlows);
    for (String group : Subjects.groups(scenario)) {
      groupFlows.putIfAbsent(group, new Flows());
    }
    regions = new Inventory[Subjects.regionCount(scenario)];
  }

  /** Moves on to the next report time. */
  void advance(Moment moment) {
    sumWells(moment);
    reports = moment.wells();
    state = moment.state();
    for (int region = 0; region < regions.length; region++) {
      regions[region] = new Inventory();
    }
    int[] regionOfCell = scenario.output().regionOfCell();
    for (int cell = 0; cell < regionOfCell.length; cell++) {
      regions[regionOfCell[cell]].add(state, cell, cell(cell));
    }
    field = new Inventory();
    for (Inventory region : regions) {
      field.add(region);
    }
  }

  private void sumWells(Moment moment) {
    for (Flows group : groupFlows.values()) {
      group.startPeriod();
    }
    for (int well = 0; well < reports.size(); well++) {
      WellReport before = reports.get(well);
      WellReport now = moment.wells().get(well);
      wellFlows.get(well).startPeriod();
      wellFlows.get(well).add(before, now);
      fieldFlows.add(before, now);
      Optional<WellSetting> setting =
          scenario.wells().get(well).settingAt(timeline.startOf(moment.period()));
      if (setting.isPresent() && !setting.get().group().equals("FIELD")) {
        groupFlows(setting.get().group()).add(before, now);
      }
    }
  }

  Flows flows(Subject subject) {
    return switch (subject.level()) {
      case WELL -> wellFlows.get(subject.index());
      case GROUP -> groupFlows(subject.name());
      default -> fieldFlows;
    };
  }

  private Flows groupFlows(String group) {
    return Objects.requireNonNull(groupFlows.get(group), group);
  }

  Inventory inventory(Subject subject) {
    if (subject.level() != Level.BLOCK) {
      return subject.level() == Level.REGION ? regions[subject.index()] : field;
    }
    Inventory block = new Inventory();
    block.add(state, subject.index(), cell(subject.index()));
    return block;
  }

  CellState cell(int cell) {
    return state.read(cell, cursor);
  }

  WellReport well(int well) {
    return reports.get(well);
  }

  /** The share of the initial oil that has left the reservoir. */
  double recovery() {
    return Measure.ratio(initialOil - field.amounts[Phase.OIL.ordinal()], initialOil);
  }
}
