package org.wellspring.deck.lift;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Limits;
import org.wellspring.deck.keyword.Range;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Numbers;
import org.wellspring.deck.syntax.Problems;
import org.wellspring.deck.syntax.Row;
import org.wellspring.physics.lift.Axis;
import org.wellspring.physics.lift.LiftTable;
import org.wellspring.scenario.Quantity;
import org.wellspring.scenario.UnitSystem;

/**
 * Reads one use of VFPPROD or VFPINJ: the axes, and then a row of pressures for each choice of
 * knots.
 */
public final class VfpReader {
  private static final Item PRESSURE = Item.number("a bottom-hole pressure");

  private final Entry entry;
  private final Row header;
  private final UnitSystem units;
  private final Problems problems;
  private final boolean produces;

  /**
   * The axes in the order of their records: first the rate, then those that a row's indices pick
   * from.
   */
  private final List<Item> variables = new ArrayList<>();

  private final List<Axis> axes = new ArrayList<>();

  private VfpReader(Entry entry, UnitSystem fallback, Problems problems) {
    this.entry = entry;
    this.problems = problems;
    header = entry.row();
    units = header.has("units") ? UnitSystem.valueOf(header.text("units")) : fallback;
    produces = entry.name().equals(VfpKeywords.PRODUCTION);
    variables.add(variable("rate"));
    variables.add(Item.number("THP", Quantity.PRESSURE).notNegative());
    if (produces) {
      variables.add(variable("water fraction"));
      variables.add(variable("gas fraction"));
      variables.add(Item.number("artificial lift").notNegative());
    }
  }

  /**
   * The table; null if a problem with it has been reported.
   *
   * @param units those of a table that names none
   */
  public static @Nullable VfpTable read(Entry entry, UnitSystem units, Problems problems) {
    return entry.sound() ? new VfpReader(entry, units, problems).read() : null;
  }

  private @Nullable VfpTable read() {
    double[] pressures = readAxes() ? readRows() : null;
    if (pressures == null) {
      return null;
    }
    List<Axis> ordered = new ArrayList<>(axes.subList(1, axes.size()));
    ordered.addAll(Collections.nCopies(LiftTable.AXES - axes.size(), Axis.NONE));
    ordered.add(axes.get(0));
    return new VfpTable(
        new LiftTable(meaning(), ordered, pressures),
        units,
        produces ? VfpKeywords.quantity(header.text("artificial lift")) : Quantity.NUMBER);
  }

  private Item variable(String name) {
    return Item.number(name, VfpKeywords.quantity(header.text(name))).notNegative();
  }

  private LiftTable.Meaning meaning() {
    double datum = header.number("datum depth") * Quantity.LENGTH.unit(units);
    return produces
        ? new LiftTable.Meaning(
            datum,
            VfpKeywords.stream(header.text("rate")),
            VfpKeywords.fraction(header.text("water fraction")),
            VfpKeywords.fraction(header.text("gas fraction")))
        : new LiftTable.Meaning(datum, VfpKeywords.stream(header.text("rate")));
  }

  private boolean readAxes() {
    for (Item variable : variables) {
      Numbers record =
          axes.size() < entry.numbers().size() ? entry.numbers().get(axes.size()) : null;
      if (record == null || record.size() == 0) {
        problems.error(
            record == null ? entry.origin() : record.origin(),
            "the table has no values of " + variable.name(),
            "Give a record for each of " + names(0) + ", with at least one value");
        return false;
      }
      double[] knots = new double[record.size()];
      for (int at = 0; at < knots.length; at++) {
        if (!record.check(at, variable, problems)) {
          return false;
        }
        if (at > 0 && record.get(at) <= record.get(at - 1)) {
          problems.error(
              record.origin(at),
              "the values of "
                  + variable.name()
                  + " must rise, but "
                  + Range.show(record.get(at))
                  + " follows "
                  + Range.show(record.get(at - 1)),
              "Put them in order, and end each record with /");
          return false;
        }
        knots[at] = record.get(at) * variable.quantity().unit(units);
      }
      axes.add(new Axis(knots));
    }
    return true;
  }

  private double @Nullable [] readRows() {
    int rates = axes.get(0).size();
    int indices = axes.size() - 1;
    if (axes.stream().mapToDouble(Axis::size).reduce(1, (a, b) -> a * b) > Limits.CELLS) {
      problems.error(
          entry.origin(),
          "the axes ask for more than " + Limits.CELLS + " pressures",
          "Shorten them");
      return null;
    }
    Map<Integer, Numbers> rows = new HashMap<>();
    for (Numbers record : entry.numbers().subList(axes.size(), entry.numbers().size())) {
      if (record.size() > 0 && !place(record, rows)) {
        return null;
      }
    }
    int due = axes.stream().skip(1).mapToInt(Axis::size).reduce(1, (a, b) -> a * b);
    if (rows.size() < due) {
      reportMissing(rows.keySet(), due);
      return null;
    }
    double[] pressures = new double[due * rates];
    double unit = Quantity.PRESSURE.unit(units);
    rows.forEach(
        (row, record) -> {
          for (int rate = 0; rate < rates; rate++) {
            pressures[row * rates + rate] = record.get(indices + rate) * unit;
          }
        });
    return pressures;
  }

  /** Files a record under the row that its indices name, unless it has a problem. */
  private boolean place(Numbers record, Map<Integer, Numbers> rows) {
    int indices = axes.size() - 1;
    int due = indices + axes.get(0).size();
    if (record.size() != due) {
      problems.error(
          record.origin(),
          "the row has " + record.size() + " numbers, but " + due + " are due",
          "Give the index of "
              + names(1)
              + ", then a pressure for each of the "
              + axes.get(0).size()
              + " rates, then /");
      return false;
    }
    int row = 0;
    for (int at = 0; at < due; at++) {
      int knots = at < indices ? axes.get(at + 1).size() : 0;
      Item item =
          at < indices
              ? Item.integer("the index of " + variables.get(at + 1).name())
                  .in(Range.between(1, knots))
              : PRESSURE;
      if (!record.check(at, item, problems)) {
        return false;
      }
      row = at < indices ? row * knots + (int) record.get(at) - 1 : row;
    }
    Numbers earlier = rows.put(row, record);
    if (earlier != null) {
      problems.error(
          record.origin(),
          "the row " + indicesOf(row) + " is already given on line " + earlier.origin().line(),
          "Correct the indices of one of them");
    }
    return earlier == null;
  }

  private void reportMissing(Set<Integer> given, int due) {
    int first = 0;
    while (given.contains(first)) {
      first++;
    }
    problems.error(
        entry.origin(),
        "table "
            + header.integer("table")
            + " lacks "
            + (due - given.size())
            + " of its "
            + due
            + " rows, first the row "
            + indicesOf(first),
        "Give a row for every index of " + names(1));
  }

  private String indicesOf(int row) {
    List<String> indices = new ArrayList<>();
    int rest = row;
    for (int axis = axes.size() - 1; axis > 0; axis--) {
      indices.add(0, String.valueOf(rest % axes.get(axis).size() + 1));
      rest /= axes.get(axis).size();
    }
    return String.join(" ", indices);
  }

  private String names(int from) {
    return variables.stream().skip(from).map(Item::name).collect(Collectors.joining(", "));
  }
}
