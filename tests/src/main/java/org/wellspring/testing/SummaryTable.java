package org.wellspring.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The content of a {@code summary.csv}, or of a reference in the same form. */
public final class SummaryTable {
  private static final Pattern FIELD = Pattern.compile("\"(?:[^\"]|\"\")*\"|[^,]+");

  private final List<String> names;
  private final List<List<String>> rows;

  private SummaryTable(List<List<String>> lines) {
    names = lines.get(0);
    rows = lines.subList(1, lines.size());
  }

  public static SummaryTable read(Path file) {
    try {
      return new SummaryTable(Files.readAllLines(file).stream().map(SummaryTable::split).toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> split(String line) {
    return FIELD
        .matcher(line)
        .results()
        .map(MatchResult::group)
        .map(SummaryTable::unquote)
        .toList();
  }

  private static String unquote(String field) {
    return field.startsWith("\"")
        ? field.substring(1, field.length() - 1).replace("\"\"", "\"")
        : field;
  }

  public List<String> names() {
    return names;
  }

  public int rowCount() {
    return rows.size();
  }

  /** A column as it is written, such as {@code DATE}. */
  public List<String> texts(String name) {
    int at = names.indexOf(name);
    if (at < 0) {
      throw new IllegalArgumentException("no " + name + " among " + names);
    }
    return rows.stream().map(row -> row.get(at)).toList();
  }

  public double[] column(String name) {
    return texts(name).stream().mapToDouble(Double::parseDouble).toArray();
  }

  public double last(String name) {
    return column(name)[rows.size() - 1];
  }

  /** A value at a report time, which is in the case's unit. */
  public double at(String name, double time) {
    double[] times = column("TIME");
    for (int row = 0; row < times.length; row++) {
      if (Math.abs(times[row] - time) <= 1e-9 * time) {
        return column(name)[row];
      }
    }
    throw new IllegalArgumentException("no report at " + time + " in " + Arrays.toString(times));
  }
}
