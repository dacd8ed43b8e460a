package org.wellspring.yaml.model;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wellspring.yaml.model.CsvFile.Line;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Unit;
import org.wellspring.yaml.schema.Value;

/** The columns of a survey file, found by its header or by the key {@code columns}. */
final class SurveyFile {
  /** What a column holds, and the names that headers give it, the surest first. */
  enum Column {
    MD("md", "measureddepth", "measdepth", "mdepth", "mdrkb", "mdkb", "depth", "dept"),
    INCLINATION("inclination", "incl", "inc", "deviation", "devi", "dev"),
    AZIMUTH("azimuth", "azim", "azi", "azm", "az", "hazi"),
    X("x", "easting", "east", "ew"),
    Y("y", "northing", "north", "ns"),
    DEPTH("tvdss", "tvd", "trueverticaldepth", "verticaldepth", "depth", "z");

    private final String names;

    Column(String... names) {
      this.names = String.join(" ", names);
    }

    String label() {
      return name().toLowerCase(Locale.ROOT);
    }

    boolean isAngle() {
      return this == INCLINATION || this == AZIMUTH;
    }
  }

  private static final List<Column> ANGLES = List.of(Column.MD, Column.INCLINATION, Column.AZIMUTH);
  private static final List<Column> PLACES = List.of(Column.X, Column.Y, Column.DEPTH);
  private static final String NEEDED = "md, inclination and azimuth, or x, y and depth";
  private static final Pattern UNIT =
      Pattern.compile(
          "(?:^|[\\s_(\\[/])(m|met(?:er|re)s?|ft|feet|deg(?:rees?)?|°|rad(?:ians?)?)[)\\]]?$");

  private final Value block;
  private final Map<Column, Integer> columns = new EnumMap<>(Column.class);
  private final List<Line> headers;
  private final List<Line> rows;
  private final boolean decimalComma;

  SurveyFile(Value block) {
    this.block = block;
    List<Line> lines = CsvFile.read(block.get("file"));
    int header = 0;
    while (header < lines.size() && !adopt(named(lines.get(header)))) {
      header++;
    }
    if (block.has("columns")) {
      listed(block.get("columns"));
    } else if (header == lines.size()) {
      throw new Refusal(
          block.get("file"),
          "no header names the columns " + NEEDED,
          "Add one, or list the columns, as in 'columns: [md, inclination, azimuth]'");
    }
    // Under a header, a line with any number is a row. Without one, a title may hold a number.
    int first = header < lines.size() ? header + 1 : 0;
    int least = first > 0 ? 1 : 2;
    while (first < lines.size()
        && columns.values().stream().filter(lines.get(first)::hasNumberIn).count() < least) {
      first++;
    }
    headers = lines.subList(header < first ? header : Math.max(0, first - 1), first);
    rows = lines.subList(first, lines.size());
    if (rows.size() < 2) {
      throw new Refusal(
          block.get("file"),
          "the survey has fewer than two rows of numbers",
          "Give a row for each station");
    }
    rows.forEach(this::checkWidth);
    decimalComma =
        CsvFile.hasDecimalCommas(
            rows.stream().flatMap(row -> columns.values().stream().map(row::cell)).toList());
  }

  static Type columnsType() {
    return Types.list(
            Types.choice(
                Stream.concat(Stream.of(Column.values()).map(Column::label), Stream.of("skip"))
                    .toArray(String[]::new)))
        .atLeast(3);
  }

  private void listed(Value list) {
    Map<Column, Integer> found = new EnumMap<>(Column.class);
    for (int at = 0; at < list.list().size(); at++) {
      String name = list.list().get(at).text();
      if (!name.equals("skip")
          && found.put(Column.valueOf(name.toUpperCase(Locale.ROOT)), at) != null) {
        throw new Refusal(list, name + " is listed twice", "Call the other one skip");
      }
    }
    if (!adopt(found)) {
      throw new Refusal(list, "a column is missing", "List " + NEEDED);
    }
  }

  private static Map<Column, Integer> named(Line line) {
    List<String> names =
        line.cells().stream()
            .map(
                cell ->
                    UNIT.matcher(cell.toLowerCase(Locale.ROOT))
                        .replaceFirst("")
                        .replaceAll("[(\\[].*|[^a-z]", ""))
            .toList();
    Map<Column, Integer> found = new EnumMap<>(Column.class);
    for (Column column : Column.values()) {
      Stream.of(column.names.split(" "))
          .filter(names::contains)
          .findFirst()
          .ifPresent(name -> found.put(column, names.indexOf(name)));
    }
    return found;
  }

  /** Keeps the columns that give a path, if there are enough. Angles come before coordinates. */
  private boolean adopt(Map<Column, Integer> found) {
    boolean angles = found.keySet().containsAll(ANGLES);
    if (!angles && !found.keySet().containsAll(PLACES)) {
      return false;
    }
    columns.clear();
    columns.putAll(found);
    columns.keySet().removeIf(column -> angles ? PLACES.contains(column) : column.isAngle());
    if (Objects.equals(columns.get(Column.MD), columns.get(Column.DEPTH))) {
      columns.remove(Column.MD);
    }
    return true;
  }

  private void checkWidth(Line row) {
    int width =
        block.has("columns") ? block.get("columns").list().size() : headers.get(0).cells().size();
    if (row.cells().size() > width || (row.isSpaced() && row.cells().size() < width)) {
      throw row.refusal(
          "the line does not have the " + width + " columns that are named",
          "Separate them by commas, semicolons or tabs, and name each in the header or in 'columns'");
    }
  }

  boolean has(Column column) {
    return columns.containsKey(column);
  }

  List<Line> rows() {
    return rows;
  }

  /** A column in metres or radians. */
  double[] values(Column column) {
    int at = Objects.requireNonNull(columns.get(column));
    Unit unit = unit(column, at);
    return rows.stream().mapToDouble(row -> unit.toSi(row.number(at, decimalComma))).toArray();
  }

  private Unit unit(Column column, int at) {
    Optional<Unit> given =
        column.isAngle() ? Optional.empty() : block.find("unit").map(Value::unit);
    for (Line header : headers) {
      Matcher word = UNIT.matcher(header.cell(at).toLowerCase(Locale.ROOT));
      if (word.find()) {
        Unit stated =
            Unit.parse(
                switch (word.group(1).charAt(0)) {
                  case 'm' -> "m";
                  case 'f' -> "ft";
                  case 'r' -> "rad";
                  default -> "deg";
                });
        if (stated.isLike(Unit.parse("m")) == column.isAngle()
            || !given.orElse(stated).equals(stated)) {
          throw header.refusal(
              header.quoted(at) + " does not have the unit that is expected of " + column.label(),
              "Correct the header, or the survey's 'unit' or 'columns'");
        }
        return stated;
      }
    }
    return column.isAngle()
        ? Unit.parse("deg")
        : given.orElseThrow(
            () ->
                new Refusal(
                    block,
                    "the file's " + column.label() + " has no unit",
                    "Add 'unit: m' or 'unit: ft'"));
  }
}
