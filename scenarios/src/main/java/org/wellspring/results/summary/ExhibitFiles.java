package org.wellspring.results.summary;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.wellspring.exhibit.Chart;
import org.wellspring.exhibit.Exhibits;
import org.wellspring.exhibit.FigureTable;
import org.wellspring.exhibit.ResultUnits;

/** The numbers behind the charts and tables: {@code charts/NAME.csv} and {@code figures.csv}. */
public final class ExhibitFiles {
  private static final String CHARTS = "charts";
  private static final String FIGURES = "figures.csv";
  private static final String CHART_HEAD = "TIME,CURVE,";
  private static final String FIGURES_HEAD = "TABLE,FIGURE,VALUE,UNIT,REMARK\n";

  private final Path directory;
  private final ResultUnits units;
  private final Set<String> begun = new HashSet<>();
  private final Map<String, FigureTable> tables = new LinkedHashMap<>();

  public ExhibitFiles(Path directory, ResultUnits units) {
    this.directory = directory;
    this.units = units;
  }

  /** Adds the exhibits of a time in seconds, which is NaN if they belong to none. */
  public void write(double time, Exhibits exhibits) throws IOException {
    for (Chart chart : exhibits.charts()) {
      append(Double.isNaN(time) ? "" : SummaryCsv.number(time / units.seconds()), chart);
    }
    if (!exhibits.tables().isEmpty()) {
      exhibits.tables().forEach(table -> tables.put(table.title(), table));
      save(directory.resolve(FIGURES), figures(), false);
    }
  }

  private void append(String time, Chart chart) throws IOException {
    StringBuilder text = new StringBuilder();
    Path charts = directory.resolve(CHARTS);
    boolean first = begun.add(chart.name());
    if (first) {
      if (!Files.isDirectory(charts)) {
        Files.createDirectory(charts);
      }
      text.append(CHART_HEAD).append(line(heading(chart.x()), heading(chart.y())));
    }
    for (Chart.Curve curve : chart.curves()) {
      String label = SummaryCsv.cell(curve.label());
      double[] x = units.convert(curve.x(), chart.x().dimension());
      double[] y = units.convert(curve.y(), chart.y().dimension());
      for (int at = 0; at < x.length; at++) {
        text.append(line(time, label, SummaryCsv.number(x[at]), SummaryCsv.number(y[at])));
      }
    }
    save(charts.resolve(chart.name() + ".csv"), text, !first);
  }

  private String heading(Chart.Scale scale) {
    String unit = units.label(scale.dimension());
    return SummaryCsv.cell(scale.label() + (unit.isEmpty() ? "" : " (" + unit + ")"));
  }

  private StringBuilder figures() {
    StringBuilder text = new StringBuilder(FIGURES_HEAD);
    for (FigureTable table : tables.values()) {
      for (FigureTable.Figure figure : table.figures()) {
        text.append(
            line(
                SummaryCsv.cell(table.title()),
                SummaryCsv.cell(figure.label()),
                SummaryCsv.number(figure.value() / units.size(figure.dimension())),
                SummaryCsv.cell(units.label(figure.dimension())),
                SummaryCsv.cell(figure.remark())));
      }
    }
    return text;
  }

  private static String line(String... cells) {
    return String.join(",", cells) + "\n";
  }

  /** Through a stream, which an interrupt does not close. */
  private static void save(Path file, StringBuilder text, boolean append) throws IOException {
    try (OutputStream out = new FileOutputStream(file.toFile(), append)) {
      out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }
  }

  /**
   * Removes the files of an earlier run, which it knows by their headers, and leaves all others.
   */
  public static void remove(Path results) throws IOException {
    removeIfHeaded(results.resolve(FIGURES), FIGURES_HEAD);
    Path charts = results.resolve(CHARTS);
    if (Files.isDirectory(charts)) {
      boolean emptied = Files.isDirectory(charts, LinkOption.NOFOLLOW_LINKS);
      try (Stream<Path> files = Files.list(charts)) {
        for (Path file : files.toList()) {
          emptied &= file.toString().endsWith(".csv") && removeIfHeaded(file, CHART_HEAD);
        }
      }
      if (emptied) {
        Files.delete(charts);
      }
    }
  }

  private static boolean removeIfHeaded(Path file, String head) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    byte[] start;
    try (InputStream in = new FileInputStream(file.toFile())) {
      start = in.readNBytes(head.length());
    }
    return head.equals(new String(start, StandardCharsets.UTF_8)) && Files.deleteIfExists(file);
  }
}
