package org.wellspring.results.report;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.well.Well;
import org.wellspring.results.Memo;
import org.wellspring.results.cells.Frame;
import org.wellspring.results.profile.Station;
import org.wellspring.results.profile.Traverses;
import org.wellspring.results.summary.Unit;
import org.wellspring.scenario.Quantity;
import org.wellspring.scenario.Scenario;

/** The stations along the wells at evenly spaced report times, in single precision. */
final class WellProfiles {
  /** Wells are left out before the others fall below so many times. */
  private static final int FEWEST_FRAMES = 2;

  /**
   * Kind, branch, outlet, distance and two pressures; then the inflow and the flow of each phase.
   */
  private static final int LEADING_VALUES = 6;

  /** The stations of all wells, and how many each has. */
  private record Still(double time, byte[] counts, byte[] stations) {}

  private final Scenario scenario;
  private final Traverses traverses;
  private final int stationBytes;
  private final List<Integer> wells = new ArrayList<>();
  private final int stride;
  private final List<Still> stills = new ArrayList<>();
  private @Nullable Frame skipped;
  private int leftOut;
  private int reached;

  WellProfiles(Scenario scenario) {
    this.scenario = scenario;
    traverses = new Traverses(scenario);
    stationBytes = Float.BYTES * (LEADING_VALUES + 2 * traverses.phases().size());
    List<Well> all = scenario.wells();
    List<Integer> segmentedFirst =
        IntStream.range(0, all.size())
            .boxed()
            .sorted(Comparator.comparing(well -> !Traverses.hasSegments(all.get(well))))
            .toList();
    long room = Budget.PROFILE_BYTES;
    long frameBytes = 1;
    for (int well : segmentedFirst) {
      long bytes = Integer.BYTES + (long) stationBytes * Traverses.mostStations(all.get(well));
      int nameBytes = Budget.bytesOf(all.get(well).name());
      if (FEWEST_FRAMES * (frameBytes + bytes) <= room - nameBytes) {
        wells.add(well);
        frameBytes += bytes;
        room -= nameBytes;
      } else {
        leftOut++;
      }
    }
    int frames = (int) Math.min(Budget.MOST_FRAMES, room / frameBytes);
    stride = Math.max(1, Budget.parts(scenario.periods().size() - 1, frames - 1));
  }

  /** The start has no profiles, so the first one kept is that of the first report. */
  void add(Frame frame) {
    if (frame.step() > 0) {
      skipped = frame;
      if (reached++ % stride == 0) {
        catchUp();
      }
    }
  }

  void keep(Memo memo, Frame last) {
    memo.refill("stills", stills, Still.class);
    skipped = memo.keep("skipped", skipped != null) ? last : null;
    reached = memo.keep("reached", reached);
  }

  private void catchUp() {
    Frame frame = skipped;
    skipped = null;
    if (frame == null) {
      return;
    }
    ByteBuffer counts = PageData.buffer(Integer.BYTES * wells.size());
    List<Station> stations = new ArrayList<>();
    for (int well : wells) {
      List<Station> own = traverses.along(well, frame);
      counts.putInt(own.size());
      stations.addAll(own);
    }
    ByteBuffer values = PageData.buffer(stationBytes * stations.size());
    for (Station station : stations) {
      put(
          values,
          station.kind().ordinal(),
          station.branch(),
          station.outlet(),
          station.distance(),
          station.pressure(),
          station.rockPressure());
      put(values, station.inflow());
      put(values, station.flow());
    }
    stills.add(new Still(frame.time(), PageData.base64(counts), PageData.base64(values)));
  }

  private static void put(ByteBuffer buffer, double... values) {
    for (double value : values) {
      buffer.putFloat((float) value);
    }
  }

  /** Writes the profiles, with the last time that the run reached. */
  void write(PageData out) throws IOException {
    catchUp();
    out.json.writeObjectFieldStart("profiles");
    out.json.writeNumberField("timesReached", reached);
    out.json.writeNumberField("wellsLeftOut", leftOut);
    out.label("pressureUnit", Unit.PRESSURE.label(scenario.units()));
    out.json.writeArrayFieldStart("phases");
    for (Phase phase : traverses.phases()) {
      out.json.writeStartObject();
      out.label("name", phase.name().toLowerCase(Locale.ROOT));
      out.label("unit", traverses.rateUnit(phase));
      out.json.writeEndObject();
    }
    out.json.writeEndArray();
    out.json.writeArrayFieldStart("wells");
    for (int well : wells) {
      out.json.writeString(PageData.clip(scenario.wells().get(well).name(), Budget.LABEL_CHARS));
    }
    out.json.writeEndArray();
    out.json.writeArrayFieldStart("frames");
    for (Still still : stills) {
      out.json.writeStartObject();
      out.number("time", still.time() / Quantity.TIME.unit(scenario.units()));
      out.binary("counts", still.counts());
      out.binary("stations", still.stations());
      out.json.writeEndObject();
    }
    out.json.writeEndArray();
    out.json.writeEndObject();
  }
}
