package org.wellspring.results.summary;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.wellspring.results.Decimals;
import org.wellspring.results.Timeline;

/** The file {@code summary.csv}, in the form of RFC 4180. Each row reaches the file at once. */
public final class SummaryCsv implements Closeable {
  public static final String FILE = "summary.csv";
  private static final int DIGITS = 12;

  private final OutputStream out;
  private final Timeline timeline;
  private final StringBuilder line = new StringBuilder();

  public SummaryCsv(Path directory, Timeline timeline) throws IOException {
    this.timeline = timeline;
    out = new FileOutputStream(directory.resolve(FILE).toFile());
  }

  public void writeHeader(List<Column> columns) throws IOException {
    line.append("TIME,DATE");
    for (Column column : columns) {
      String name = column.name();
      boolean plain = name.indexOf(',') < 0 && name.indexOf('"') < 0;
      line.append(',').append(plain ? name : '"' + name.replace("\"", "\"\"") + '"');
    }
    endLine();
  }

  public void write(Row row) throws IOException {
    line.append(Decimals.format(row.time(), DIGITS));
    line.append(',').append(timeline.label(row.seconds()));
    for (double value : row.values()) {
      line.append(',').append(Decimals.format(value, DIGITS));
    }
    endLine();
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
