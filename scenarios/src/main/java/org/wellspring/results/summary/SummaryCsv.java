package org.wellspring.results.summary;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.wellspring.results.Decimals;
import org.wellspring.results.ResultFiles;
import org.wellspring.results.Timeline;

/** The file {@code summary.csv}, in the form of RFC 4180. Each row reaches the file at once. */
public final class SummaryCsv implements Closeable {
  public static final String FILE = "summary.csv";
  private static final int DIGITS = 12;

  /** Where a spreadsheet may see a formula begin. Some split lines at semicolons or tabs. */
  private static final Pattern FORMULA = Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\"]*[=+@-])");

  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,\"\\r\\n]");

  private final OutputStream out;
  private final Timeline timeline;
  private final StringBuilder line = new StringBuilder();

  public SummaryCsv(ResultFiles files, Timeline timeline) throws IOException {
    this.timeline = timeline;
    out = files.create(FILE);
  }

  public void writeHeader(List<String> names) throws IOException {
    line.append("TIME,DATE");
    for (String name : names) {
      line.append(',').append(cell(name));
    }
    endLine();
  }

  public void write(Row row) throws IOException {
    line.append(Decimals.format(row.time(), DIGITS));
    line.append(',').append(timeline.label(row.seconds()));
    for (double value : row.values()) {
      line.append(',').append(number(value));
    }
    endLine();
  }

  static String number(double value) {
    String number = Decimals.format(value, DIGITS);
    return Double.isFinite(value) ? number : cell(number);
  }

  /** A cell that stays text: an apostrophe goes before anything that would be a formula. */
  public static String cell(String text) {
    String safe = FORMULA.matcher(text).replaceAll("$1'");
    return NEEDS_QUOTES.matcher(safe).find() ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }

  private void endLine() throws IOException {
    out.write(line.append('\n').toString().getBytes(StandardCharsets.UTF_8));
    line.setLength(0);
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
