package org.wellspring.yaml.soil;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.wellspring.input.Origin;
import org.wellspring.input.Problem;
import org.wellspring.yaml.model.Refusal;
import org.wellspring.yaml.schema.Value;
import org.wellspring.yaml.tree.YamlFile;

/** A text file with two columns of numbers, as people and spreadsheets save it. */
final class PairFile {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern STARTS_AS_NUMBER = Pattern.compile("[-+]?[.,]?\\d.*");
  private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern DATE = Pattern.compile("\\d+([-/.])\\d+\\1\\d+.*|\\d+:\\d\\d.*");
  private static final int LONGEST_QUOTE = 30;

  private PairFile() {}

  /** A row, in the file's units. */
  record Row(Origin origin, double argument, double value) {}

  private record Line(Origin origin, List<String> cells) {
    boolean hasNumberIn(int column) {
      return column < cells.size() && STARTS_AS_NUMBER.matcher(cells.get(column)).matches();
    }
  }

  /** The rows, of which there is at least one. Titles and headers may stand above them. */
  static List<Row> read(Value file) {
    List<Line> lines = lines(file);
    if (lines.isEmpty()) {
      throw new Refusal(file, file.path() + " has no rows of numbers", "Give at least one");
    }
    List<String> all = lines.stream().flatMap(line -> line.cells.stream()).toList();
    // 1,500 alone could be a thousand and a half.
    boolean decimalComma =
        all.stream().noneMatch(cell -> cell.contains("."))
            && all.stream()
                .anyMatch(cell -> cell.contains(",") && !GROUPED.matcher(cell).matches());
    return lines.stream().map(line -> row(line, decimalComma)).toList();
  }

  private static List<Line> lines(Value file) {
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(file.path());
    } catch (IOException e) {
      throw new Refusal(file, file.path() + " cannot be read", "Check its permissions");
    }
    List<String> texts =
        new String(bytes, YamlFile.charset(bytes))
            .replaceAll("[\\uFEFF\\u200B\\x1A]", "")
            .replaceAll("[\\u00A0\\u202F]", " ")
            .replaceAll("\\u2212", "-")
            .lines()
            .toList();
    List<Line> lines = new ArrayList<>();
    for (int at = 0; at < texts.size(); at++) {
      List<String> cells = cells(texts.get(at));
      if (!cells.isEmpty()) {
        lines.add(
            new Line(new Origin(file.path().toString(), at + 1, file.origin().keyword()), cells));
      }
    }
    int first = 0;
    while (first < lines.size() && !lines.get(first).hasNumberIn(0)) {
      first++;
    }
    // A last header with a number in it is a row whose first value is spoilt.
    boolean spoilt = first > 0 && lines.get(first - 1).hasNumberIn(1);
    return lines.subList(spoilt ? first - 1 : first, lines.size());
  }

  /** Without a comment, quotes, and empty cells at either end. */
  private static List<String> cells(String line) {
    String text = line.replaceAll("(^|\\s)#.*", "").strip();
    String separator;
    if (text.contains(";")) {
      separator = ";";
    } else if (text.matches(".*[^,\\s] *\t\\s*[^,\\s].*")) {
      separator = "\t+";
    } else {
      // A comma between quotes separates nothing.
      separator = text.contains(",") ? ",(?=[^\"]*(\"[^\"]*\"[^\"]*){0,2}$)" : "\\s+";
    }
    List<String> cells =
        Arrays.stream(text.split(separator, -1))
            .map(cell -> cell.replace("\"", "").strip())
            .dropWhile(String::isEmpty)
            .toList();
    int end = cells.size();
    while (end > 0 && cells.get(end - 1).isEmpty()) {
      end--;
    }
    return cells.subList(0, end);
  }

  private static Row row(Line line, boolean decimalComma) {
    if (line.cells.size() != 2) {
      throw new Refusal(
          Problem.error(
              line.origin,
              "the line has " + line.cells.size() + (line.cells.size() == 1 ? " value" : " values"),
              "Keep two columns, with a comma, semicolon or tab between them"));
    }
    return new Row(line.origin, number(line, 0, decimalComma), number(line, 1, decimalComma));
  }

  private static double number(Line line, int column, boolean decimalComma) {
    String cell = line.cells.get(column);
    String plain = decimalComma ? cell.replace(',', '.') : cell;
    if (NUMBER.matcher(plain).matches() && Double.isFinite(Double.parseDouble(plain))) {
      return Double.parseDouble(plain);
    }
    String quoted = "'" + cell.substring(0, Math.min(cell.length(), LONGEST_QUOTE)) + "'";
    if (DATE.matcher(cell).matches()) {
      throw new Refusal(
          Problem.error(
              line.origin,
              quoted + " is a date or a time of day",
              "Give the time since the start as a number"));
    }
    throw new Refusal(
        Problem.error(
            line.origin,
            quoted + " is not a plain number",
            "Write it with a decimal point, and without a unit or a thousands separator"));
  }
}
