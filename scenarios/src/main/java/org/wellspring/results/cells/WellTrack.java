package org.wellspring.results.cells;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.wellspring.physics.well.Well;
import org.wellspring.physics.well.WellSetting;
import org.wellspring.scenario.Scenario;

/**
 * Where a well is drawn.
 *
 * @param index its place among the scenario's wells
 * @param cells every one of the {@link Sites} that it is ever open to, from the wellhead to the toe
 */
public record WellTrack(int index, String name, List<Integer> cells) {
  /** The tracks of the wells that are ever open to a cell. */
  public static List<WellTrack> of(Scenario scenario) {
    Sites sites = Sites.of(scenario.reservoir().grid());
    List<WellTrack> tracks = new ArrayList<>();
    for (int index = 0; index < scenario.wells().size(); index++) {
      Well well = scenario.wells().get(index);
      List<Integer> cells = new ArrayList<>();
      Set<Integer> known = new HashSet<>();
      for (WellSetting setting : well.settings()) {
        // A connection that opens later goes before the next one that is already on the track.
        int place = cells.size();
        for (int at = setting.completions().size() - 1; at >= 0; at--) {
          Integer cell = sites.placeOf(setting.completions().get(at).cell());
          if (known.add(cell)) {
            cells.add(place, cell);
          } else {
            place = cells.lastIndexOf(cell);
          }
        }
      }
      if (!cells.isEmpty()) {
        tracks.add(new WellTrack(index, well.name(), cells));
      }
    }
    return tracks;
  }
}
