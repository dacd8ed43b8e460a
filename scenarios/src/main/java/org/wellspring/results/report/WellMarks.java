package org.wellspring.results.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.wellspring.physics.mesh.Point;
import org.wellspring.physics.well.Well;
import org.wellspring.physics.well.WellControl;
import org.wellspring.physics.well.WellReport;
import org.wellspring.physics.well.WellSetting;
import org.wellspring.results.cells.Frame;
import org.wellspring.results.cells.WellTrack;
import org.wellspring.scenario.Quantity;
import org.wellspring.scenario.Scenario;

/** The wells that the maps draw, and what each does at a time. */
final class WellMarks {
  /** A well's keys and its state at each time. */
  private static final int FIXED_BYTES = 24 + Budget.MOST_FRAMES;

  private final Scenario scenario;
  private final List<WellTrack> tracks = new ArrayList<>();
  private int leftOut;

  WellMarks(Scenario scenario) {
    this.scenario = scenario;
    long bytes = 0;
    for (WellTrack track : WellTrack.of(scenario)) {
      bytes += FIXED_BYTES + Budget.bytesOf(track.name());
      if (bytes <= Budget.WELL_BYTES) {
        tracks.add(track);
      } else {
        leftOut++;
      }
    }
  }

  /** A letter for each well: it produces (p), injects (i) or stands still (s). */
  String states(Frame frame) {
    StringBuilder states = new StringBuilder();
    for (WellTrack track : tracks) {
      states.append(
          frame.wells().isEmpty()
              ? atStart(scenario.wells().get(track.index()))
              : stateOf(frame.wells().get(track.index())));
    }
    return states.toString();
  }

  private static char atStart(Well well) {
    WellSetting setting = well.settingAt(0).orElse(null);
    if (setting == null || setting.status() != WellSetting.Status.OPEN) {
      return 's';
    }
    return setting.control() instanceof WellControl.Injector ? 'i' : 'p';
  }

  private static char stateOf(WellReport well) {
    double net =
        well.productionRates()[WellReport.RESERVOIR] - well.injectionRates()[WellReport.RESERVOIR];
    return net > 0 ? 'p' : net < 0 ? 'i' : 's';
  }

  void write(PageData out) throws IOException {
    out.json.writeNumberField("wellsLeftOut", leftOut);
    out.json.writeArrayFieldStart("wells");
    int room = Budget.WELL_POINTS;
    for (WellTrack track : tracks) {
      Thinned<Integer> kept = new Thinned<>(Budget.WELL_CELLS / tracks.size());
      for (Integer cell : track.cells()) {
        kept.add(cell);
      }
      out.json.writeStartObject();
      out.label("name", track.name());
      out.integers("cells", kept.items().stream().mapToInt(Integer::intValue).toArray());
      int points = track.branches().stream().mapToInt(List::size).sum();
      if (points <= room) {
        room -= points;
        writeBranches(out, track);
      }
      out.json.writeEndObject();
    }
    out.json.writeEndArray();
  }

  /** A well without these is drawn through the centres of its cells. */
  private void writeBranches(PageData out, WellTrack track) throws IOException {
    double unit = Quantity.LENGTH.unit(scenario.units());
    out.json.writeArrayFieldStart("branches");
    for (List<Point> line : track.branches()) {
      out.json.writeStartArray();
      for (Point point : line) {
        out.json.writeStartArray();
        out.number(point.x() / unit);
        out.number(point.y() / unit);
        out.number(point.depth() / unit);
        out.json.writeEndArray();
      }
      out.json.writeEndArray();
    }
    out.json.writeEndArray();
  }
}
