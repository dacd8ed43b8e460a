package org.wellspring.results.eclipse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.well.Completion;
import org.wellspring.physics.well.Well;
import org.wellspring.physics.well.WellControl;
import org.wellspring.physics.well.WellSetting;
import org.wellspring.scenario.Scenario;

/** The arrays of a restart step from which viewers draw the wells: IWEL, ZWEL and ICON. */
final class WellArrays {
  private static final int WELL_ITEMS = 155;
  private static final int NAME_ITEMS = 3;
  private static final int CONNECTION_ITEMS = 25;

  private final Grid grid;
  private final List<String> names = new ArrayList<>();
  private final List<WellSetting> settings = new ArrayList<>();
  private int mostConnections;

  /** The wells that are completed during the period that starts at a time. */
  WellArrays(Scenario scenario, double time) {
    grid = scenario.reservoir().grid();
    for (Well well : scenario.wells()) {
      Optional<WellSetting> setting = well.settingAt(time);
      if (setting.isPresent() && !setting.get().completions().isEmpty()) {
        names.addAll(List.of(well.name(), "", ""));
        settings.add(setting.get());
        mostConnections = Math.max(mostConnections, cellsOf(setting.get()).length);
      }
    }
  }

  /** The cells that a well passes through, each once, and not those that only share its inflow. */
  private static int[] cellsOf(WellSetting setting) {
    return setting.completions().stream().mapToInt(Completion::sensed).distinct().toArray();
  }

  /** Enters the sizes of the arrays in INTEHEAD. */
  void describe(int[] header) {
    header[16] = settings.size();
    header[17] = mostConnections;
    header[24] = WELL_ITEMS;
    header[27] = NAME_ITEMS;
    header[32] = CONNECTION_ITEMS;
  }

  void write(ArrayFile file) throws IOException {
    if (settings.isEmpty()) {
      return;
    }
    int[] wells = new int[settings.size() * WELL_ITEMS];
    int[] connections = new int[settings.size() * mostConnections * CONNECTION_ITEMS];
    for (int well = 0; well < settings.size(); well++) {
      WellSetting setting = settings.get(well);
      int[] cells = cellsOf(setting);
      int at = well * WELL_ITEMS;
      locate(cells[0], wells, at);
      wells[at + 4] = cells.length;
      wells[at + 6] = type(setting.control());
      wells[at + 10] = setting.status() == WellSetting.Status.OPEN ? 1 : 0;
      for (int number = 0; number < cells.length; number++) {
        int from = (well * mostConnections + number) * CONNECTION_ITEMS;
        connections[from] = number + 1;
        locate(cells[number], connections, from + 1);
        connections[from + 5] = 1; // open
      }
    }
    file.integers("IWEL", wells);
    file.texts("ZWEL", names);
    file.integers("ICON", connections);
  }

  private void locate(int cell, int[] items, int at) {
    int natural = grid.naturalIndex()[cell];
    items[at] = grid.dimensions().i(natural) + 1;
    items[at + 1] = grid.dimensions().j(natural) + 1;
    items[at + 2] = grid.dimensions().k(natural) + 1;
  }

  private static int type(WellControl control) {
    if (control instanceof WellControl.Injector injector) {
      return switch (injector.phase()) {
        case OIL -> 2;
        case WATER -> 3;
        case GAS -> 4;
      };
    }
    return 1;
  }
}
