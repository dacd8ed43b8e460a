package org.wellspring.yaml.network;

import java.text.Normalizer;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.wellspring.input.Spelling;
import org.wellspring.physics.network.ConduitNetwork.Junction;
import org.wellspring.yaml.model.CsvFile;
import org.wellspring.yaml.model.CsvFile.Line;
import org.wellspring.yaml.schema.Unit;

/**
 * A table of nodes or of conduits in a network file, whose header names its columns and their
 * units.
 */
final class NetworkTable {

  private static final List<Column> NODES =
      List.of(Column.NODE, Column.X, Column.Y, Column.Z, Column.PRESSURE, Column.INFLOW);
  private static final List<Column> CONDUITS =
      List.of(Column.FROM, Column.TO, Column.RADIUS, Column.DIAMETER);

  /** Columns that are for people alone. */
  private static final Set<String> REMARKS =
      Set.of(
          "name",
          "id",
          "conduit",
          "label",
          "note",
          "notes",
          "comment",
          "comments",
          "remark",
          "remarks");

  private enum Column {
    NODE(""),
    X("m"),
    Y("m"),
    Z("m"),
    PRESSURE("kPa"),
    INFLOW("L/min"),
    FROM(""),
    TO(""),
    RADIUS("mm"),
    DIAMETER("mm");

    /** A unit of the right kind; empty for a name. */
    private final String like;

    Column(String like) {
      this.like = like;
    }

    String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Line header;
  private final Map<Column, Integer> places = new EnumMap<>(Column.class);
  private final Map<Column, Unit> units = new EnumMap<>(Column.class);
  private final List<Line> rows;
  private final boolean decimalComma;

  NetworkTable(Line header, List<Line> rows) {
    this.header = header;
    this.rows = rows;
    List<String> names = names(header);
    List<Column> known = names.contains("from") || names.contains("to") ? CONDUITS : NODES;
    List<String> labels = known.stream().map(Column::label).toList();
    for (int at = 0; at < names.size(); at++) {
      String name = names.get(at);
      if (labels.contains(name)) {
        adopt(known.get(labels.indexOf(name)), at);
      } else if (!REMARKS.contains(name) && !header.cell(at).isEmpty()) {
        throw header.refusal(
            "the column " + header.quoted(at) + " is not known",
            Spelling.suggest(
                name,
                labels,
                "Use "
                    + String.join(", ", labels)
                    + ", with any unit in brackets; a column called note is skipped"));
      }
    }
    boolean complete =
        known.equals(NODES)
            ? places.keySet().containsAll(NODES.subList(0, 4))
            : places.size() == 3 && places.keySet().containsAll(CONDUITS.subList(0, 2));
    if (!complete) {
      throw header.refusal(
          "the header does not have the columns that are needed",
          "Name node, x, y and z; or from, to, and one of radius and diameter");
    }
    decimalComma =
        CsvFile.hasDecimalCommas(
            rows.stream()
                .flatMap(row -> units.keySet().stream().map(column -> cell(row, column)))
                .toList());
  }

  /** Whether a line has no number, and names at least two columns. */
  static boolean isHeader(Line line) {
    return IntStream.range(0, line.cells().size()).noneMatch(line::hasNumberIn)
        && Stream.of(Column.values()).map(Column::label).filter(names(line)::contains).count() > 1;
  }

  private static List<String> names(Line line) {
    return IntStream.range(0, line.cells().size()).mapToObj(line::name).toList();
  }

  private void adopt(Column column, int at) {
    if (places.put(column, at) != null) {
      throw header.refusal("two columns are called " + column.label(), "Remove one");
    }
    if (column.like.isEmpty()) {
      return;
    }
    String remedy = "Write it as in '" + column.label() + " (" + column.like + ")'";
    String written = header.bracketed(at).orElse("");
    if (written.isEmpty()) {
      throw header.refusal("the column " + header.quoted(at) + " has no unit", remedy);
    }
    Unit unit = header.unit(written, remedy);
    if (!unit.isLike(Unit.parse(column.like))) {
      throw header.refusal(header.quoted(at) + " has the wrong kind of unit", remedy);
    }
    units.put(column, unit);
  }

  boolean holdsNodes() {
    return places.containsKey(Column.NODE);
  }

  List<Line> rows() {
    return rows;
  }

  /** Adds what a row describes. */
  void read(Line row, NetworkDraft draft) {
    int width = header.cells().size();
    if (IntStream.range(0, row.cells().size())
        .anyMatch(at -> header.cell(at).isEmpty() && !row.cell(at).isEmpty())) {
      throw row.refusal(
          "the line has a value under no heading of line " + header.origin().line(),
          "Name each column, and write numbers with a decimal point");
    }
    if (!holdsNodes()) {
      double radius =
          places.containsKey(Column.RADIUS)
              ? number(row, Column.RADIUS)
              : number(row, Column.DIAMETER) / 2;
      draft.addConduit(row.origin(), name(row, Column.FROM), name(row, Column.TO), radius);
      return;
    }
    if (row.isSpaced()
        && row.cells().size() < width
        && row.cells().size() != places.size() - optionalColumns()) {
      throw row.refusal(
          "spaces do not show which column is empty",
          "Separate the columns by commas, semicolons or tabs");
    }
    Vector3D at = new Vector3D(number(row, Column.X), number(row, Column.Y), number(row, Column.Z));
    double pressure =
        cell(row, Column.PRESSURE).isEmpty() ? Double.NaN : number(row, Column.PRESSURE);
    double inflow = cell(row, Column.INFLOW).isEmpty() ? 0 : number(row, Column.INFLOW);
    draft.addNode(row.origin(), new Junction(name(row, Column.NODE), at, pressure, inflow));
  }

  private long optionalColumns() {
    return Stream.of(Column.PRESSURE, Column.INFLOW).filter(places::containsKey).count();
  }

  private String cell(Line row, Column column) {
    Integer at = places.get(column);
    return at == null ? "" : row.cell(at);
  }

  private String name(Line row, Column column) {
    if (cell(row, column).isEmpty()) {
      throw row.refusal(
          "the column " + column.label() + " is empty", "Name a node there, or remove the line");
    }
    return Normalizer.normalize(cell(row, column), Normalizer.Form.NFC);
  }

  private double number(Line row, Column column) {
    return Objects.requireNonNull(units.get(column))
        .toSi(row.number(Objects.requireNonNull(places.get(column)), decimalComma));
  }
}
