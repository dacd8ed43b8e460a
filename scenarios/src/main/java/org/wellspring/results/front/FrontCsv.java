package org.wellspring.results.front;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.wellspring.physics.mesh.Point;
import org.wellspring.physics.tracking.FrontCurve;
import org.wellspring.results.Decimals;
import org.wellspring.results.Memo;
import org.wellspring.results.Moment;
import org.wellspring.results.ResultFiles;
import org.wellspring.results.ResultWriter;
import org.wellspring.scenario.Quantity;
import org.wellspring.scenario.Scenario;

/** The file {@code fronts.csv}: one row for each point of each front and report time. */
public final class FrontCsv implements ResultWriter {
  public static final String FILE = "fronts.csv";

  private static final int DIGITS = 10;

  private final ResultFiles files;
  private final double timeUnit;
  private final double lengthUnit;

  public FrontCsv(ResultFiles files, Scenario scenario) throws IOException {
    this.files = files;
    timeUnit = Quantity.TIME.unit(scenario.units());
    lengthUnit = Quantity.LENGTH.unit(scenario.units());
    String unit = " (" + scenario.resultUnits().length().toUpperCase(Locale.ROOT) + ")";
    files.append(FILE, "TIME,FRONT,X" + unit + ",Y" + unit + ",DEPTH" + unit + "\n", "");
  }

  @Override
  public void write(Moment moment) throws IOException {
    String time = Decimals.format(moment.time() / timeUnit, 12);
    List<List<Point>> lines = FrontCurve.in(moment.fields()).lines();
    StringBuilder text = new StringBuilder();
    for (int line = 0; line < lines.size(); line++) {
      for (Point point : lines.get(line)) {
        text.append(time).append(',').append(line + 1);
        for (double length : new double[] {point.x(), point.y(), point.depth()}) {
          text.append(',').append(Decimals.format(length / lengthUnit, DIGITS));
        }
        text.append('\n');
      }
    }
    files.append(FILE, text.toString(), "");
  }

  /** It remembers nothing of earlier moments. */
  @Override
  public void keep(Memo memo, Moment last) {}

  @Override
  public void close() {}
}
