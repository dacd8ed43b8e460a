package org.wellspring.results.profile;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.well.Well;
import org.wellspring.results.Decimals;
import org.wellspring.results.Memo;
import org.wellspring.results.Moment;
import org.wellspring.results.ResultFiles;
import org.wellspring.results.ResultWriter;
import org.wellspring.results.cells.Frame;
import org.wellspring.results.summary.SummaryCsv;
import org.wellspring.results.summary.Unit;
import org.wellspring.scenario.Quantity;
import org.wellspring.scenario.Scenario;

/** The file {@code well-profiles.csv}: one row for each station of each well and report time. */
public final class ProfileCsv implements ResultWriter {
  public static final String FILE = "well-profiles.csv";

  /** Wells without segments skip report times to stay near so many rows. */
  private static final long PLAIN_ROWS = 20_000;

  private static final int DIGITS = 8;

  private final Scenario scenario;
  private final Traverses traverses;
  private final OutputStream out;
  private final boolean[] segmented;
  private final String[] names;
  private final long stride;
  private @Nullable Frame skipped;

  public ProfileCsv(ResultFiles files, Scenario scenario) throws IOException {
    this.scenario = scenario;
    traverses = new Traverses(scenario);
    segmented = new boolean[scenario.wells().size()];
    names = new String[segmented.length];
    long rows = 0;
    for (int index = 0; index < segmented.length; index++) {
      Well well = scenario.wells().get(index);
      names[index] = SummaryCsv.cell(well.name());
      segmented[index] = Traverses.hasSegments(well);
      rows += segmented[index] ? 0 : Traverses.mostStations(well);
    }
    stride = 1 + rows * scenario.periods().size() / PLAIN_ROWS;
    out = files.create(FILE);
    try {
      out.write(header().getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      out.close();
      throw e;
    }
  }

  private String header() {
    String length = scenario.resultUnits().length().toUpperCase(Locale.ROOT);
    String pressure = Unit.PRESSURE.label(scenario.units());
    StringBuilder line = new StringBuilder("TIME,WELL,KIND,BRANCH,SEGMENT");
    List.of("DISTANCE", "DEPTH", "LENGTH")
        .forEach(name -> line.append("," + name + " (" + length + ")"));
    line.append(",PRESSURE (" + pressure + "),ROCK PRESSURE (" + pressure + ")");
    for (Phase phase : traverses.phases()) {
      line.append("," + phase + " INFLOW (" + traverses.rateUnit(phase) + "/" + length + ")");
    }
    for (Phase phase : traverses.phases()) {
      line.append("," + phase + " FLOW (" + traverses.rateUnit(phase) + ")");
    }
    return line.append('\n').toString();
  }

  @Override
  public void write(Moment moment) throws IOException {
    Frame frame = Frame.of(moment);
    boolean due =
        frame.step() % stride == 0 || scenario.output().restartPeriods().contains(moment.period());
    skipped = due ? null : frame;
    write(frame, true);
    if (due) {
      write(frame, false);
    }
  }

  private void write(Frame frame, boolean withSegments) throws IOException {
    String time = Decimals.format(frame.time() / Quantity.TIME.unit(scenario.units()), 12);
    StringBuilder text = new StringBuilder();
    for (int well = 0; well < segmented.length; well++) {
      if (segmented[well] == withSegments) {
        String lead = time + "," + names[well] + ",";
        for (Station station : traverses.along(well, frame)) {
          row(text.append(lead), station);
        }
      }
    }
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
  }

  private static void row(StringBuilder text, Station station) {
    text.append(station.kind()).append(',').append(station.branch()).append(',');
    if (station.segment() > 0) {
      text.append(station.segment());
    }
    cells(
        text,
        station.distance(),
        station.depth(),
        station.length(),
        station.pressure(),
        station.rockPressure());
    cells(text, station.inflow());
    cells(text, station.flow());
    text.append('\n');
  }

  private static void cells(StringBuilder text, double... values) {
    for (double value : values) {
      text.append(',').append(Double.isFinite(value) ? Decimals.format(value, DIGITS) : "");
    }
  }

  @Override
  public void keep(Memo memo, Moment last) {
    skipped = memo.keep("skipped", skipped != null) ? Frame.of(last) : null;
  }

  /** Every well has rows at the last time that the run reached. */
  @Override
  public void close() throws IOException {
    try (out) {
      if (skipped != null) {
        write(skipped, false);
      }
    }
  }
}
