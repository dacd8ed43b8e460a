package org.wellspring.yaml.series;

import java.util.List;
import java.util.regex.Pattern;
import org.wellspring.input.Origin;
import org.wellspring.yaml.model.CsvFile;
import org.wellspring.yaml.model.CsvFile.Line;
import org.wellspring.yaml.model.Refusal;
import org.wellspring.yaml.schema.Value;

/** A CSV file with two columns of numbers. */
final class PairFile {
  private static final Pattern DATE = Pattern.compile("\\d+([-/.])\\d+\\1\\d+.*|\\d+:\\d\\d.*");

  private PairFile() {}

  /** A row, in the file's units. */
  record Row(Origin origin, double argument, double value) {}

  /** The rows, of which there is at least one. Titles and headers may stand above them. */
  static List<Row> read(Value file) {
    List<Line> lines = belowHeaders(CsvFile.read(file).stream().map(Line::packed).toList());
    if (lines.isEmpty()) {
      throw new Refusal(file, file.path() + " has no rows of numbers", "Give at least one");
    }
    boolean decimalComma =
        CsvFile.hasDecimalCommas(lines.stream().flatMap(line -> line.cells().stream()).toList());
    return lines.stream().map(line -> row(line, decimalComma)).toList();
  }

  private static List<Line> belowHeaders(List<Line> lines) {
    int first = 0;
    while (first < lines.size() && !lines.get(first).hasNumberIn(0)) {
      first++;
    }
    // A last header with a number in it is a row whose first value is spoilt.
    boolean spoilt = first > 0 && lines.get(first - 1).hasNumberIn(1);
    return lines.subList(spoilt ? first - 1 : first, lines.size());
  }

  private static Row row(Line line, boolean decimalComma) {
    int count = line.cells().size();
    if (count != 2) {
      throw line.refusal(
          "the line has " + count + (count == 1 ? " value" : " values"),
          "Keep two columns, with a comma, semicolon or tab between them");
    }
    return new Row(line.origin(), number(line, 0, decimalComma), number(line, 1, decimalComma));
  }

  private static double number(Line line, int column, boolean decimalComma) {
    if (DATE.matcher(line.cell(column)).matches()) {
      throw line.refusal(
          line.quoted(column) + " is a date or a time of day",
          "Give the time since the start as a number");
    }
    return line.number(column, decimalComma);
  }
}
