package org.wellspring.deck.props;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Range;
import org.wellspring.deck.runspec.TableCount;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Numbers;
import org.wellspring.physics.fluid.PvtBranch;

/**
 * The tables of PVTO or PVTG. A record is a key and its rows, an empty record ends a table, and an
 * empty table repeats the one before it.
 */
final class BranchTables {
  private static final int WIDTH = 3;

  private final Deck deck;
  private final Entry entry;
  private final List<Item> items;
  private final boolean oil;

  BranchTables(Deck deck, Entry entry) {
    this.deck = deck;
    this.entry = entry;
    items = entry.keyword().items();
    oil = entry.name().equals("PVTO");
  }

  /** The branches of each region in SI, or null if a problem has been reported. */
  @Nullable List<List<PvtBranch>> read(TableCount regions) {
    if (!entry.sound() || !regions.isKnown()) {
      return null;
    }
    List<List<Numbers>> groups = groups(regions.count());
    if (groups.isEmpty() || groups.get(0).isEmpty()) {
      deck.problems()
          .error(
              entry.origin(),
              "the first table is empty",
              "Give it; only a later one can repeat the one before");
      return null;
    }
    if (groups.size() != regions.count()) {
      deck.problems()
          .error(
              entry.origin(),
              "it has data for "
                  + groups.size()
                  + " regions, but "
                  + regions.declaredBy()
                  + " says "
                  + regions.count(),
              "End each record with / and each table with one more, or change "
                  + regions.declaredBy());
      return null;
    }
    List<List<PvtBranch>> tables = new ArrayList<>();
    List<PvtBranch> table = null;
    for (List<Numbers> group : groups) {
      table = group.isEmpty() ? table : table(group);
      if (table != null) {
        tables.add(table);
      }
    }
    return tables.size() == groups.size() ? tables : null;
  }

  private List<List<Numbers>> groups(int wanted) {
    List<List<Numbers>> groups = new ArrayList<>();
    List<Numbers> group = new ArrayList<>();
    for (Numbers record : entry.numbers()) {
      if (record.size() > 0) {
        group.add(record);
      } else {
        groups.add(group);
        group = new ArrayList<>();
      }
    }
    groups.add(group);
    int kept = group.isEmpty() ? groups.size() - 1 : groups.size();
    while (kept > wanted && groups.get(kept - 1).isEmpty()) {
      kept--;
    }
    return groups.subList(0, kept);
  }

  private @Nullable List<PvtBranch> table(List<Numbers> records) {
    List<PvtBranch> branches = new ArrayList<>();
    for (int at = 0; at < records.size(); at++) {
      Numbers record = records.get(at);
      PvtBranch branch = branch(record);
      if (branch == null || (at > 0 && !follows(records.get(at - 1), record))) {
        return null;
      }
      branches.add(branch);
    }
    Numbers last = records.get(records.size() - 1);
    if (records.size() < 2) {
      deck.problems()
          .error(
              last.origin(),
              "the table has one record",
              "Give records for two or more values of " + items.get(0).name());
    } else if (last.size() == 1 + WIDTH) {
      deck.problems()
          .error(
              last.origin(),
              "the last record has no row for undersaturated " + (oil ? "oil" : "gas"),
              "Add one at a " + (oil ? "higher pressure" : "lower Rv") + " before its slash");
    } else {
      return branches;
    }
    return null;
  }

  /** Whether the key, and for oil the bubble point, rise from one record to the next. */
  private boolean follows(Numbers before, Numbers record) {
    for (int index = 0; index < (oil ? 2 : 1); index++) {
      if (record.get(index) <= before.get(index)) {
        reportStep(record, index, before.get(index), "It must rise from record to record");
        return false;
      }
    }
    return true;
  }

  private @Nullable PvtBranch branch(Numbers record) {
    if (record.size() <= WIDTH || record.size() % WIDTH != 1) {
      deck.problems()
          .error(
              record.origin(),
              "the record has " + record.size() + " values",
              "Give "
                  + items.get(0).name()
                  + ", then rows of "
                  + items.get(1).name()
                  + ", volume factor and viscosity, then /");
      return null;
    }
    int rows = record.size() / WIDTH;
    double[][] columns = new double[WIDTH][rows];
    for (int index = 0; index < record.size(); index++) {
      if (!isGap(record, index) && !record.check(index, itemAt(index), deck.problems())) {
        return null;
      }
    }
    for (int index = 1; index < record.size(); index++) {
      columns[(index - 1) % WIDTH][(index - 1) / WIDTH] = inSi(record, index);
    }
    if (!isOrdered(record)) {
      return null;
    }
    RegionTables.interpolateGaps(columns[0], columns[1]);
    RegionTables.interpolateGaps(columns[0], columns[2]);
    return new PvtBranch(inSi(record, 0), columns[0], columns[1], columns[2]);
  }

  /** Whether this is a defaulted volume factor or viscosity between two rows. */
  private static boolean isGap(Numbers record, int index) {
    return Double.isNaN(record.get(index))
        && index > WIDTH
        && index < record.size() - WIDTH
        && index % WIDTH != 1;
  }

  private boolean isOrdered(Numbers record) {
    for (int index = 1 + WIDTH; index < record.size(); index += WIDTH) {
      double before = record.get(index - WIDTH);
      if (oil ? record.get(index) <= before : record.get(index) >= before) {
        reportStep(
            record, index, before, "It must " + (oil ? "rise" : "fall") + " within a record");
        return false;
      }
      if (oil && record.get(index + 1) > record.get(index + 1 - WIDTH)) {
        reportStep(
            record,
            index + 1,
            record.get(index + 1 - WIDTH),
            "Undersaturated oil must not swell as the pressure rises");
        return false;
      }
    }
    return true;
  }

  private void reportStep(Numbers record, int index, double before, String remedy) {
    deck.problems()
        .error(
            record.origin(index),
            itemAt(index).name()
                + " goes from "
                + Range.show(before)
                + " to "
                + Range.show(record.get(index)),
            remedy);
  }

  private Item itemAt(int index) {
    return items.get(index == 0 ? 0 : 1 + (index - 1) % WIDTH);
  }

  private double inSi(Numbers record, int index) {
    return record.get(index) * itemAt(index).quantity().unit(deck.units());
  }
}
