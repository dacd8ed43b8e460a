package org.wellspring.results.summary;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.wellspring.exhibit.Chart;
import org.wellspring.exhibit.Exhibits;
import org.wellspring.exhibit.FigureTable;
import org.wellspring.exhibit.ResultUnits;
import org.wellspring.results.Memo;
import org.wellspring.results.ResultFiles;

/** The numbers behind the charts and tables: {@code charts/NAME.csv} and {@code figures.csv}. */
public final class ExhibitFiles {
  private static final String CHARTS = "charts";
  private static final String FIGURES = "figures.csv";
  private static final String CHART_HEAD = "TIME,CURVE,";
  private static final String FIGURES_HEAD = "TABLE,FIGURE,VALUE,UNIT,REMARK\n";

  private final ResultFiles files;
  private final ResultUnits units;

  private final Map<String, FigureTable> tables = new LinkedHashMap<>();

  public ExhibitFiles(ResultFiles files, ResultUnits units) {
    this.files = files;
    this.units = units;
  }

  /** Adds the exhibits of a time in seconds, which is NaN if they belong to none. */
  public void write(double time, Exhibits exhibits) throws IOException {
    for (Chart chart : exhibits.charts()) {
      append(Double.isNaN(time) ? "" : SummaryCsv.number(time / units.seconds()), chart);
    }
    if (!exhibits.tables().isEmpty()) {
      exhibits.tables().forEach(table -> tables.put(table.title(), table));
      files.append(FIGURES, "", figures().toString());
    }
  }

  public void keep(Memo memo) {
    memo.keepAll("tables", tables.values(), FigureTable.class)
        .forEach(table -> tables.put(table.title(), table));
  }

  private void append(String time, Chart chart) throws IOException {
    StringBuilder text = new StringBuilder();
    String file = CHARTS + "/" + chart.name() + ".csv";
    if (!files.has(file)) {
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
    files.append(file, text.toString(), "");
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
