package org.wellspring.deck.arrays;

import static org.wellspring.deck.keyword.Section.EDIT;
import static org.wellspring.deck.keyword.Section.GRID;
import static org.wellspring.deck.keyword.Section.PROPS;
import static org.wellspring.deck.keyword.Section.REGIONS;
import static org.wellspring.deck.keyword.Section.SCHEDULE;
import static org.wellspring.deck.keyword.Section.SOLUTION;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.runspec.DualOptions;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Numbers;
import org.wellspring.deck.syntax.Problems;
import org.wellspring.deck.syntax.Row;
import org.wellspring.input.Spelling;
import org.wellspring.physics.grid.Dimensions;

/** Applies the arrays, boxes and operations of a deck in order. */
public final class ArrayEdits {
  private static final Set<String> CONTINUED_DOWNWARD = Set.of("DX", "DY", "DZ");

  private static final Map<String, Operation> BY_REGION =
      Map.of("EQUALREG", Operation.EQUALS, "ADDREG", Operation.ADD, "MULTIREG", Operation.MULTIPLY);

  private final Deck deck;
  private final Problems problems;
  private final Dimensions grid;
  private final CellArrays arrays;
  private final EditOrder order;
  private final DualArrays dual;
  private @Nullable Box box;

  private ArrayEdits(Deck deck, Dimensions grid) {
    this.deck = deck;
    this.grid = grid;
    problems = deck.problems();
    arrays = new CellArrays(deck, grid);
    order = new EditOrder(problems);
    dual = new DualArrays(deck);
    box = Box.whole(grid);
  }

  public static List<Keyword> keywords() {
    Item array = Item.of("array", Item.Type.ARRAY).needed();
    Item[] operation = Box.after(array, Item.number("value").needed());
    Item source = Item.of("source", Item.Type.ARRAY).needed();
    Item region = Item.integer("region").needed();
    Item[] inRegion = {array, Item.number("value").needed(), region, RegionSets.item()};
    List<Item> twoBoxes = new ArrayList<>(List.of(Box.after(array)));
    Box.BOUNDS.forEach(bound -> twoBoxes.add(Item.integer(Box.TARGET + bound)));
    List<Keyword> rows = new ArrayList<>(RegionSets.keywords());
    Collections.addAll(
        rows,
        row("BOX", Shape.RECORD, "limits the arrays that follow to a box", Box.after())
            .alsoIn(SCHEDULE),
        row("ENDBOX", Shape.FLAG, "ends the box").alsoIn(SCHEDULE),
        row("COPY", Shape.LIST, "copies one array to another", Box.after(source, array)),
        row("EQUALS", Shape.LIST, "sets an array", operation),
        row("ADD", Shape.LIST, "adds to an array", operation),
        row("MULTIPLY", Shape.LIST, "multiplies an array", operation),
        row("MINVALUE", Shape.LIST, "raises an array to a least value", operation),
        row("MAXVALUE", Shape.LIST, "lowers an array to a greatest value", operation),
        row(
            "COPYBOX",
            Shape.LIST,
            "copies from one box of an array to another",
            twoBoxes.toArray(new Item[0])),
        row("EQUALREG", Shape.LIST, "sets an array in a region", inRegion),
        row("ADDREG", Shape.LIST, "adds to an array in a region", inRegion),
        row("MULTIREG", Shape.LIST, "multiplies an array in a region", inRegion),
        row(
            "COPYREG",
            Shape.LIST,
            "copies one array to another in a region",
            source,
            array,
            region,
            RegionSets.item()));
    return rows;
  }

  private static Keyword row(String name, Shape shape, String purpose, Item... items) {
    return Keyword.of(name, GRID, shape, purpose, items).alsoIn(EDIT, PROPS, REGIONS, SOLUTION);
  }

  public static CellArrays apply(Deck deck, Dimensions grid) {
    ArrayEdits edits = new ArrayEdits(deck, grid);
    for (Entry entry : deck.entries()) {
      if (entry.section() != SCHEDULE) {
        edits.apply(entry);
      }
    }
    return edits.arrays;
  }

  private void apply(Entry entry) {
    if (entry.keyword().shape() == Shape.HEADER || entry.name().equals("ENDBOX")) {
      box = Box.whole(grid);
    } else if (entry.keyword().shape() == Shape.CELLS) {
      list(entry);
    } else if (entry.name().equals("BOX")) {
      box = entry.sound() ? Box.whole(grid).with(entry.row(), problems) : null;
    } else if (entry.keyword().shape() == Shape.LIST
        && entry.keyword().items().get(0).type() == Item.Type.ARRAY) {
      Box current = box;
      for (Row row : entry.rows()) {
        if (entry.name().endsWith("REG")) {
          operateInRegion(entry, row);
        } else if (entry.name().equals("COPYBOX")) {
          copyBox(entry, row);
        } else {
          current =
              row.isSound() && box != null
                  ? boxOf(row, Objects.requireNonNullElse(current, box))
                  : null;
          operate(entry, row, current);
        }
      }
    }
  }

  /**
   * A record without bounds keeps the box before it. Beside given bounds, defaults span the grid.
   */
  private @Nullable Box boxOf(Row row, Box before) {
    Box whole = Box.whole(grid);
    boolean anyGiven = false;
    boolean widens = false;
    for (int at = 0; at < Box.BOUNDS.size(); at++) {
      boolean given = row.has(Box.BOUNDS.get(at));
      anyGiven |= given;
      widens |= !given && before.bounds()[at] != whole.bounds()[at];
    }
    if (anyGiven && widens) {
      problems.warning(
          row.origin(),
          "the defaulted bounds are those of the whole grid, not those of the box before",
          "Give all six bounds");
    }
    return anyGiven ? whole.with(row, problems) : before;
  }

  private void list(Entry entry) {
    Numbers numbers = entry.numbers().get(0);
    if (box == null || !entry.sound()) {
      arrays.spoil(entry.name());
      return;
    }
    int layers = numbers.size() / box.layerSize();
    boolean upperLayers =
        numbers.size() % box.layerSize() == 0
            && layers > 0
            && numbers.size() < box.size()
            && (entry.name().equals("TOPS")
                || (layers == 1 && box.k1() == 0 && CONTINUED_DOWNWARD.contains(entry.name())));
    List<Box> boxes =
        numbers.size() == box.size() || upperLayers
            ? List.of(box.topLayers(layers))
            : dual.halves(entry, box);
    if (!boxes.isEmpty()) {
      Operation operation = EditOrder.ofListed(entry);
      order.note(entry.keyword(), entry, operation, entry.origin());
      for (Box cells : boxes) {
        arrays.edit(entry.keyword(), array -> array.apply(cells, operation, numbers));
      }
      return;
    }
    problems.error(
        entry.origin(),
        "the array is too "
            + (numbers.size() < box.size() ? "short" : "long")
            + ": it has "
            + numbers.size()
            + " values, but "
            + box.describe(),
        entry.name().equals("TOPS")
            ? "Give one for each cell, or for each of the top layer"
            : dual.remedy(entry, box));
    arrays.spoil(entry.name());
  }

  /** The arrays of a record, and what it does; a copy counts as EQUALS. */
  private record Change(Keyword target, Keyword source, Operation operation) {}

  /**
   * What a record asks for, or null after spoiling its array, since a problem has been reported.
   */
  private @Nullable Change changeOf(Entry entry, Row row, boolean hasCells) {
    String name = entry.name();
    boolean copy = name.startsWith("COPY");
    Operation operation =
        copy
            ? Operation.EQUALS
            : BY_REGION.containsKey(name) ? BY_REGION.get(name) : Operation.valueOf(name);
    Keyword target = arrayNamed(row, "array");
    Keyword source = copy && !name.equals("COPYBOX") ? arrayNamed(row, "source") : target;
    if (target == null) {
      deck.markGap(entry.section());
      return null;
    }
    if (source == null
        || !hasCells
        || !isInPlace(target, entry, row)
        || !canCopy(source, target, row)
        || ((copy || operation != Operation.EQUALS) && !hasValues(source, row))) {
      arrays.spoil(target.name());
      return null;
    }
    DualOptions.reportStray(deck, target.name(), row.origin());
    order.note(target, entry, operation, row.origin());
    return new Change(target, source, operation);
  }

  private void operate(Entry entry, Row row, @Nullable Box cells) {
    Change change = changeOf(entry, row, cells != null);
    if (change == null || cells == null) {
      return;
    }
    CellArray source = arrays.array(change.source());
    arrays.edit(
        change.target(),
        entry.name().equals("COPY")
            ? array -> array.copy(cells, source, row.origin())
            : array -> array.apply(cells, change.operation(), row.number("value"), row.origin()));
  }

  private void operateInRegion(Entry entry, Row row) {
    String set = row.isSound() ? RegionSets.nameOf(row, deck, arrays) : null;
    Change change = changeOf(entry, row, set != null);
    if (change == null || set == null) {
      return;
    }
    double[] regions = arrays.array(deck.table().get(set)).values();
    int region = row.integer("region");
    BitSet cells = new BitSet(regions.length);
    for (int cell = 0; cell < regions.length; cell++) {
      cells.set(cell, regions[cell] == region);
    }
    if (cells.isEmpty()) {
      problems.warning(
          row.origin(),
          "no cell has " + set + " " + region + ", so the record has no effect",
          "Check the region and its set");
    }
    CellArray source = arrays.array(change.source());
    arrays.edit(
        change.target(),
        entry.name().equals("COPYREG")
            ? array -> array.copy(cells, source, row.origin())
            : array -> array.apply(cells, change.operation(), row.number("value"), row.origin()));
  }

  private void copyBox(Entry entry, Row row) {
    Box from = row.isSound() && box != null ? box.with(row, problems) : null;
    Box to = from != null && box != null ? box.with(row, Box.TARGET, problems) : null;
    boolean fits = from != null && to != null && from.shape().equals(to.shape());
    if (to != null && !fits) {
      problems.error(
          row.origin(), "the two boxes differ in shape", "Give both the same size along each axis");
    }
    Change change = changeOf(entry, row, fits);
    if (change != null && from != null && to != null) {
      arrays.edit(change.target(), array -> array.copy(from, to, row.origin()));
    }
  }

  /** Computed arrays get their values late, and only together with those of their own kind. */
  private boolean canCopy(Keyword source, Keyword target, Row row) {
    boolean can =
        !(CellArrays.isComputed(source) || CellArrays.isComputed(target))
            || source.items().equals(target.items());
    if (!can) {
      problems.refuse(
          row.origin(),
          "copying " + source.name() + " to " + target.name(),
          "List the values of " + target.name());
    }
    return can;
  }

  private @Nullable Keyword arrayNamed(Row row, String item) {
    String name = row.text(item);
    Keyword keyword = deck.table().find(name);
    if (keyword != null && keyword.shape() == Shape.CELLS) {
      return keyword;
    }
    if (keyword != null && keyword.status() == Keyword.Status.REFUSED) {
      problems.refuse(
          row.origin(),
          keyword.purpose() + " (" + name + ")",
          "Remove the record if the case can do without it");
    } else if (row.isSound()) {
      List<String> known =
          deck.table().rows().stream()
              .filter(k -> k.shape() == Shape.CELLS)
              .map(Keyword::name)
              .toList();
      problems.error(
          row.origin(),
          name + " is not an array with a value for each cell",
          Spelling.suggest(name, known, "Correct the name"));
    }
    return null;
  }

  private boolean isInPlace(Keyword target, Entry entry, Row row) {
    boolean inPlace = target.sections().contains(entry.section());
    if (!inPlace) {
      problems.error(
          row.origin(),
          target.name() + " cannot be changed in the " + entry.section() + " section",
          "Move the record to " + target.home());
    }
    return inPlace;
  }

  private boolean hasValues(Keyword source, Row row) {
    if (arrays.isSpoiled(source.name())) {
      return false;
    }
    boolean has =
        arrays.isGiven(source.name())
            || CellArrays.isComputed(source)
            || source.home() == PROPS
            || source.items().get(0).fallback() != null;
    if (!has && !deck.hasGap(source.home())) {
      problems.error(
          row.origin(),
          source.name() + " has no values yet",
          "Give " + source.name() + " before this record");
    }
    if (!has) {
      arrays.spoil(source.name());
    }
    return has;
  }
}
