package org.wellspring.yaml.model;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wellspring.input.Origin;
import org.wellspring.input.Problem;
import org.wellspring.yaml.schema.Unit;
import org.wellspring.yaml.schema.Value;
import org.wellspring.yaml.tree.YamlFile;

/** A text file with columns of numbers, as people and spreadsheets save it. */
public final class CsvFile {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern STARTS_AS_NUMBER = Pattern.compile("[-+]?[.,]?\\d.*");
  private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern HEADING = Pattern.compile("[^(\\[]*(?:[(\\[](.*)[)\\]])?");
  private static final int LONGEST_QUOTE = 30;
  private static final String TAB = "\t";

  // A unit in brackets stays with the name before it.
  private static final String SPACES = "\\s++(?![(\\[])";

  private CsvFile() {}

  /** The cells of a line, without its comment, quotes, and empty cells at its end. */
  public record Line(Origin origin, List<String> cells, String separator) {
    /** Without the empty cells that only indent or align the others. */
    public Line packed() {
      return new Line(
          origin,
          cells.stream()
              .dropWhile(String::isEmpty)
              .filter(cell -> !cell.isEmpty() || !separator.equals(TAB))
              .toList(),
          separator);
    }

    /** Whether only spaces part its cells, so that an empty one cannot be seen. */
    public boolean isSpaced() {
      return separator.equals(SPACES);
    }

    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    /** A heading in lower case, without its unit. */
    public String name(int column) {
      return cell(column).replaceFirst("[(\\[].*", "").strip().toLowerCase(Locale.ROOT);
    }

    /**
     * What a heading has in brackets, or "" without any; absent if they do not close at its end.
     */
    public Optional<String> bracketed(int column) {
      Matcher heading = HEADING.matcher(cell(column));
      return heading.matches()
          ? Optional.of(Objects.requireNonNullElse(heading.group(1), ""))
          : Optional.empty();
    }

    /** Reads a unit that stands in this line. */
    public Unit unit(String written, String remedy) {
      try {
        return Unit.parse(written);
      } catch (IllegalArgumentException e) {
        throw refusal(String.valueOf(e.getMessage()), remedy);
      }
    }

    public boolean hasNumberIn(int column) {
      return STARTS_AS_NUMBER.matcher(cell(column)).matches();
    }

    public String quoted(int column) {
      return "'" + cell(column).substring(0, Math.min(cell(column).length(), LONGEST_QUOTE)) + "'";
    }

    public double number(int column, boolean decimalComma) {
      String plain = decimalComma ? cell(column).replace(',', '.') : cell(column);
      if (NUMBER.matcher(plain).matches() && Double.isFinite(Double.parseDouble(plain))) {
        return Double.parseDouble(plain);
      }
      throw plain.isEmpty()
          ? refusal(
              "column " + (column + 1) + " is empty", "Give a number there, or remove the line")
          : refusal(
              quoted(column) + " is not a plain number",
              "Write it with a decimal point, and without a unit or a thousands separator");
    }

    public Refusal refusal(String cause, String remedy) {
      return new Refusal(Problem.error(origin, cause, remedy));
    }
  }

  /**
   * Whether these numbers have a comma for their point. 1,500 alone could be a thousand and a half.
   */
  public static boolean hasDecimalCommas(List<String> numbers) {
    return numbers.stream().noneMatch(cell -> cell.contains("."))
        && numbers.stream()
            .anyMatch(cell -> cell.contains(",") && !GROUPED.matcher(cell).matches());
  }

  /** The lines that are not empty, titles and headers included. */
  public static List<Line> read(Value file) {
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
    return IntStream.range(0, texts.size())
        .mapToObj(
            at ->
                line(
                    new Origin(file.path().toString(), at + 1, file.origin().keyword()),
                    texts.get(at)))
        .filter(line -> !line.cells.isEmpty())
        .toList();
  }

  private static Line line(Origin origin, String whole) {
    String text = whole.replaceAll("(^|\\s)#.*", "");
    String separator;
    if (text.contains(";")) {
      separator = ";";
    } else if (text.matches(".*[^,\\s] *\t\\s*[^,\\s].*")) {
      separator = TAB;
    } else {
      // A comma between quotes separates nothing.
      separator = text.contains(",") ? ",(?=[^\"]*+(?:\"[^\"]*+\"[^\"]*+){0,99}$)" : SPACES;
    }
    List<String> cells =
        Arrays.stream((separator.equals(TAB) ? text : text.strip()).split(separator, -1))
            .map(cell -> cell.replace("\"", "").strip())
            .toList();
    int end = cells.size();
    while (end > 0 && cells.get(end - 1).isEmpty()) {
      end--;
    }
    return new Line(origin, cells.subList(0, end), separator);
  }
}
