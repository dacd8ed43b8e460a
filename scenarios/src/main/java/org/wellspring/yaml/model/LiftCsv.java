package org.wellspring.yaml.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wellspring.deck.keyword.Range;
import org.wellspring.physics.lift.Axis;
import org.wellspring.physics.lift.Fraction;
import org.wellspring.physics.lift.LiftTable;
import org.wellspring.physics.lift.Stream;
import org.wellspring.yaml.model.CsvFile.Line;
import org.wellspring.yaml.schema.Unit;
import org.wellspring.yaml.schema.Value;

/**
 * A lift table as a CSV file: a header of names and units, then a row for each point, in any order.
 */
final class LiftCsv {

  /** The axes of a {@link LiftTable} in their order, and then what it holds. */
  private enum Role {
    HEAD,
    WATER,
    GAS,
    LIFT,
    RATE,
    BOTTOM
  }

  /** What a column may hold, and a unit that it could have; none is needed if that is empty. */
  private enum Column {
    LIQUID_RATE(Role.RATE, "m3/day"),
    OIL_RATE(Role.RATE, "m3/day"),
    WATER_RATE(Role.RATE, "m3/day"),
    GAS_RATE(Role.RATE, "m3/day"),
    THP(Role.HEAD, "bar"),
    BHP(Role.BOTTOM, "bar"),
    WATER_CUT(Role.WATER, ""),
    WATER_OIL_RATIO(Role.WATER, ""),
    WATER_GAS_RATIO(Role.WATER, "m3/m3"),
    GAS_OIL_RATIO(Role.GAS, "m3/m3"),
    GAS_LIQUID_RATIO(Role.GAS, "m3/m3"),
    OIL_GAS_RATIO(Role.GAS, "m3/m3"),
    ARTIFICIAL_LIFT(Role.LIFT, "");

    private final Role role;
    private final String unit;

    Column(Role role, String unit) {
      this.role = role;
      this.unit = unit;
    }

    String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private record Place(Column column, int position, Unit unit) {}

  private final Value file;
  private final Map<Role, Place> places = new EnumMap<>(Role.class);
  private final List<Line> rows;
  private final boolean decimalComma;

  LiftCsv(Value file) {
    this.file = file;
    List<Line> lines = CsvFile.read(file).stream().map(Line::packed).toList();
    int first = 0;
    while (first < lines.size() && !isHeader(lines.get(first))) {
      first++;
    }
    if (first + 1 >= lines.size()) {
      throw new Refusal(
          file,
          file.path() + " needs a header, and rows of numbers under it",
          "Start it with a line such as 'liquid-rate (m3/day), thp (bar), bhp (bar)'");
    }
    Line header = lines.get(first);
    for (int position = 0; position < header.cells().size(); position++) {
      place(header, position);
    }
    if (!places.keySet().containsAll(List.of(Role.RATE, Role.HEAD, Role.BOTTOM))) {
      throw header.refusal("a column is missing", "Give a rate such as liquid-rate, thp and bhp");
    }
    rows = lines.subList(first + 1, lines.size());
    decimalComma =
        CsvFile.hasDecimalCommas(rows.stream().flatMap(row -> row.cells().stream()).toList());
  }

  /** Titles may stand above the header, and one of them may name a column. */
  private static boolean isHeader(Line line) {
    return IntStream.range(0, line.cells().size())
            .filter(at -> column(line, at).isPresent())
            .count()
        > 1;
  }

  private static Optional<Column> column(Line header, int position) {
    String name = header.name(position).replaceAll("[ _]+", "-");
    return Arrays.stream(Column.values()).filter(known -> known.label().equals(name)).findFirst();
  }

  private void place(Line header, int position) {
    Optional<String> bracketed = header.bracketed(position);
    Column column =
        column(header, position)
            .filter(known -> bracketed.isPresent())
            .orElseThrow(
                () ->
                    header.refusal(
                        header.quoted(position) + " is no column of a lift table",
                        "Use one of "
                            + Arrays.stream(Column.values())
                                .map(Column::label)
                                .collect(Collectors.joining(", "))));
    String written = column.role == Role.LIFT ? "" : bracketed.orElseThrow();
    Unit unit = unit(written, column, header);
    Place rival = places.put(column.role, new Place(column, position, unit));
    if (rival != null) {
      throw header.refusal(
          "the table cannot have both " + rival.column.label() + " and " + column.label(),
          "Keep one of them");
    }
  }

  private static Unit unit(String written, Column column, Line header) {
    String remedy =
        "Write '"
            + column.label()
            + (column.unit.isEmpty() ? "'" : " (" + column.unit + ")' or the like");
    Unit unit = header.unit(written.equals("-") ? "" : written, remedy);
    if (!unit.isLike(Unit.parse(column.unit)) || (written.isBlank() && !column.unit.isEmpty())) {
      throw header.refusal(column.label() + " lacks a unit of its kind", remedy);
    }
    return unit;
  }

  /** The table, whose pressures stand at a depth in m. */
  LiftTable table(double datum) {
    List<double[]> points = rows.stream().map(this::point).toList();
    List<double[]> knots =
        IntStream.range(0, LiftTable.AXES)
            .mapToObj(
                axis ->
                    points.stream().mapToDouble(point -> point[axis]).sorted().distinct().toArray())
            .toList();
    Map<List<Integer>, Double> given = new HashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      double[] point = points.get(row);
      List<Integer> indices =
          IntStream.range(0, LiftTable.AXES)
              .mapToObj(axis -> Arrays.binarySearch(knots.get(axis), point[axis]))
              .toList();
      if (given.put(indices, point[Role.BOTTOM.ordinal()]) != null) {
        throw rows.get(row).refusal("an earlier row gives the same point", "Keep one of them");
      }
    }
    List<Double> pressures = new ArrayList<>();
    collect(List.of(), knots, given, pressures);
    return new LiftTable(
        new LiftTable.Meaning(
            datum,
            Stream.valueOf(kind(Role.RATE, Column.LIQUID_RATE)),
            Fraction.valueOf(kind(Role.WATER, Column.WATER_CUT)),
            Fraction.valueOf(kind(Role.GAS, Column.GAS_LIQUID_RATIO))),
        knots.stream().map(Axis::new).toList(),
        pressures.stream().mapToDouble(Double::doubleValue).toArray());
  }

  private String kind(Role role, Column fallback) {
    Place place = places.get(role);
    return (place == null ? fallback : place.column).name().replaceFirst("_(RATE|RATIO)$", "");
  }

  /** A row's values in SI by role, with 0 for a role that has no column. */
  private double[] point(Line row) {
    if (row.cells().size() != places.size()) {
      throw row.refusal(
          "the line has " + row.cells().size() + " values for " + places.size() + " columns",
          "Give one for each, with a comma, semicolon or tab between them");
    }
    double[] point = new double[Role.values().length];
    places.forEach(
        (role, place) -> {
          double value = place.unit.toSi(row.number(place.position, decimalComma));
          if (value < 0 || (place.column == Column.WATER_CUT && value > 1)) {
            throw row.refusal(
                place.column.label() + " cannot be " + row.quoted(place.position),
                value < 0
                    ? "Give 0 or more"
                    : "Give a fraction, or head the column 'water-cut (%)'");
          }
          point[role.ordinal()] = Math.abs(value);
        });
    return point;
  }

  /**
   * Lists the pressures of all points whose indices start with some, with the last axis fastest.
   */
  private void collect(
      List<Integer> start,
      List<double[]> knots,
      Map<List<Integer>, Double> given,
      List<Double> pressures) {
    if (start.size() < LiftTable.AXES) {
      for (int knot = 0; knot < knots.get(start.size()).length; knot++) {
        List<Integer> longer = new ArrayList<>(start);
        longer.add(knot);
        collect(longer, knots, given, pressures);
      }
      return;
    }
    Double pressure = given.get(start);
    if (pressure == null) {
      String point =
          places.values().stream()
              .filter(place -> place.column.role != Role.BOTTOM)
              .map(
                  place -> {
                    int axis = place.column.role.ordinal();
                    return place.column.label()
                        + " "
                        + Range.show(place.unit.fromSi(knots.get(axis)[start.get(axis)]));
                  })
              .collect(Collectors.joining(", "));
      throw new Refusal(
          file,
          file.path() + " has no row for " + point,
          "Give a row for every combination of the values that its columns hold");
    }
    pressures.add(pressure);
  }
}
