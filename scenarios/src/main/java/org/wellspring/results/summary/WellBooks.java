package org.wellspring.results.summary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wellspring.physics.group.Group;
import org.wellspring.physics.group.GroupTree;
import org.wellspring.physics.well.WellReport;
import org.wellspring.physics.well.WellSetting;
import org.wellspring.results.Memo;
import org.wellspring.results.Moment;
import org.wellspring.results.Timeline;
import org.wellspring.scenario.Scenario;

/** The flows of every well, group and region, period after period. */
final class WellBooks {
  private final Scenario scenario;
  private final Timeline timeline;
  private final List<Flows> wells = new ArrayList<>();
  private final Map<String, Flows> groups = new LinkedHashMap<>();
  private final Map<Integer, Flows> regions = new LinkedHashMap<>();
  private List<WellReport> reports;

  WellBooks(Scenario scenario) {
    this.scenario = scenario;
    timeline = new Timeline(scenario);
    reports = Collections.nCopies(scenario.wells().size(), Flows.idle());
    for (int well = 0; well < reports.size(); well++) {
      wells.add(new Flows());
    }
  }

  /** Moves on to the next report time. */
  void advance(Moment moment) {
    wells.forEach(Flows::startPeriod);
    groups.values().forEach(Flows::startPeriod);
    regions.values().forEach(Flows::startPeriod);
    double start = timeline.startOf(moment.period());
    GroupTree tree = scenario.groups().at(start);
    for (int well = 0; well < wells.size(); well++) {
      WellSetting setting = scenario.wells().get(well).settingAt(start).orElse(null);
      if (setting != null) {
        WellReport now = moment.wells().get(well);
        WellPeriod period =
            new WellPeriod(setting, reports.get(well), now, moment.state(), moment.time() - start);
        wells.get(well).add(period, 1);
        book(period, tree);
      }
    }
    reports = moment.wells();
  }

  void keep(Memo memo, Moment last) {
    reports = last.period() < 0 ? reports : last.wells();
    for (int well = 0; well < wells.size(); well++) {
      wells.get(well).keep(memo, "well " + well);
    }
    for (String name : memo.keepAll("groups", groups.keySet(), String.class)) {
      group(name).keep(memo, "group " + name);
    }
    for (int index : memo.keepAll("regions", regions.keySet(), Integer.class)) {
      region(index).keep(memo, "region " + index);
    }
  }

  private void book(WellPeriod well, GroupTree tree) {
    for (Group above : tree.lineage(well.setting.group())) {
      group(above.name()).add(well, tree.weight(well.setting, above.name()));
    }
    if (!well.setting.completions().isEmpty()) {
      // A region that shares a well with another has no flow vectors; see Obstacles.
      int cell = well.setting.completions().get(0).cell();
      region(scenario.output().regionOfCell()[cell]).add(well, well.setting.efficiency().overall());
    }
  }

  Flows of(Subject subject) {
    return switch (subject.level()) {
      case WELL -> wells.get(subject.index());
      case GROUP -> group(subject.name());
      case REGION -> region(subject.index());
      case FIELD -> group(Group.FIELD);
      case BLOCK, SEGMENT, OTHER ->
          throw new IllegalArgumentException(subject.name() + " has no wells");
    };
  }

  private Flows group(String name) {
    return groups.computeIfAbsent(name, absent -> new Flows());
  }

  private Flows region(int index) {
    return regions.computeIfAbsent(index, absent -> new Flows());
  }
}
