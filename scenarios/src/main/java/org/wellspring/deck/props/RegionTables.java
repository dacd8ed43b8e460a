package org.wellspring.deck.props;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Range;
import org.wellspring.deck.runspec.TableCount;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Numbers;
import org.wellspring.deck.syntax.Row;

/**
 * The data of a keyword that has one record or table for each region. An empty one repeats the one
 * before it. A result is null if a problem has been reported.
 */
public final class RegionTables {
  /** How a column must change down its table. */
  public enum Trend {
    RISES("rise"),
    NEVER_FALLS("be level or rise"),
    NEVER_RISES("be level or fall"),
    ANY("");

    private final String verb;

    Trend(String verb) {
      this.verb = verb;
    }

    private boolean allows(double before, double after) {
      return switch (this) {
        case RISES -> after > before;
        case NEVER_FALLS -> after >= before;
        case NEVER_RISES -> after <= before;
        case ANY -> true;
      };
    }
  }

  private final Deck deck;
  private final Entry entry;
  private final TableCount regions;

  public RegionTables(Deck deck, Entry entry, TableCount regions) {
    this.deck = deck;
    this.entry = entry;
    this.regions = regions;
  }

  /** One record for each region. */
  public @Nullable List<Row> records() {
    List<Row> rows = entry.rows();
    int given = rows.size();
    while (given > regions.count() && rows.get(given - 1).isEmpty()) {
      given--;
    }
    if (!isComplete(given)) {
      return null;
    }
    if (rows.get(0).isEmpty() && entry.keyword().items().stream().anyMatch(Item::required)) {
      reportEmptyFirst();
      return null;
    }
    List<Row> records = new ArrayList<>();
    for (Row row : rows.subList(0, given)) {
      records.add(row.isEmpty() && !records.isEmpty() ? records.get(records.size() - 1) : row);
    }
    return records;
  }

  /** The columns of each region's table, in SI. Defaulted values are interpolated. */
  public @Nullable List<double[][]> tables(Trend... trends) {
    List<Numbers> records = entry.numbers();
    int given = records.size();
    while (given > regions.count() && records.get(given - 1).size() == 0) {
      given--;
    }
    if (!isComplete(given)) {
      return null;
    }
    if (records.get(0).size() == 0) {
      reportEmptyFirst();
      return null;
    }
    List<double[][]> tables = new ArrayList<>();
    double[][] table = null;
    for (Numbers record : records.subList(0, given)) {
      table = record.size() == 0 ? table : columns(record, trends);
      if (table != null) {
        tables.add(table);
      }
    }
    return tables.size() == given ? tables : null;
  }

  private boolean isComplete(int given) {
    if (entry.sound() && regions.isKnown() && given != regions.count()) {
      deck.problems()
          .error(
              entry.origin(),
              "it has data for "
                  + given
                  + " regions, but "
                  + regions.declaredBy()
                  + " says "
                  + regions.count(),
              "Give one table for each region, ended by /, or change " + regions.declaredBy());
    }
    return entry.sound() && regions.isKnown() && given == regions.count();
  }

  private void reportEmptyFirst() {
    deck.problems()
        .error(
            entry.origin(),
            "the first table is empty",
            "Give it; only a later one can repeat the one before");
  }

  private double @Nullable [][] columns(Numbers record, Trend[] trends) {
    List<Item> items = entry.keyword().items();
    int width = items.size();
    if (record.size() % width != 0 || record.size() < 2 * width) {
      deck.problems()
          .error(
              record.origin(),
              "the table has " + record.size() + " values",
              "Give two or more rows of "
                  + items.stream().map(Item::name).collect(Collectors.joining(", ")));
      return null;
    }
    double[][] columns = new double[width][record.size() / width];
    boolean sound = true;
    for (int column = 0; column < width; column++) {
      sound &= readColumn(record, column, trends[column], columns[column]);
    }
    for (int column = 1; sound && column < width; column++) {
      interpolateGaps(columns[0], columns[column]);
    }
    return sound ? columns : null;
  }

  private boolean readColumn(Numbers record, int column, Trend trend, double[] values) {
    Item item = entry.keyword().items().get(column);
    int width = entry.keyword().items().size();
    double previous = Double.NaN;
    for (int row = 0; row < values.length; row++) {
      int index = row * width + column;
      double value = record.get(index);
      boolean mayBeDefaulted = column > 0 && row > 0 && row < values.length - 1;
      values[row] = value * item.quantity().unit(deck.units());
      if (mayBeDefaulted && Double.isNaN(value)) {
        continue;
      }
      if (!record.check(index, item, deck.problems())) {
        return false;
      }
      if (row > 0 && !trend.allows(previous * item.quantity().unit(deck.units()), values[row])) {
        deck.problems()
            .error(
                record.origin(index),
                item.name()
                    + " goes from "
                    + Range.show(previous)
                    + " to "
                    + Range.show(value)
                    + " in row "
                    + (row + 1),
                "It must " + trend.verb + " down the table");
        return false;
      }
      previous = value;
    }
    return true;
  }

  static void interpolateGaps(double[] x, double[] y) {
    int before = 0;
    for (int after = 1; after < y.length; after++) {
      if (!Double.isNaN(y[after])) {
        for (int row = before + 1; row < after; row++) {
          y[row] =
              y[before] + (y[after] - y[before]) * (x[row] - x[before]) / (x[after] - x[before]);
        }
        before = after;
      }
    }
  }
}
