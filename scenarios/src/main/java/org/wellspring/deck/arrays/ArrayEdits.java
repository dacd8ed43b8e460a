package org.wellspring.deck.arrays;

import static org.wellspring.deck.keyword.Section.EDIT;
import static org.wellspring.deck.keyword.Section.GRID;
import static org.wellspring.deck.keyword.Section.PROPS;
import static org.wellspring.deck.keyword.Section.REGIONS;
import static org.wellspring.deck.keyword.Section.SOLUTION;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.keyword.Spelling;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Numbers;
import org.wellspring.deck.syntax.Problems;
import org.wellspring.deck.syntax.Row;
import org.wellspring.physics.grid.Dimensions;

/** Applies the arrays, boxes and operations of a deck in order. */
public final class ArrayEdits {
  private static final Set<String> CONTINUED_DOWNWARD = Set.of("DX", "DY", "DZ");

  private final Deck deck;
  private final Problems problems;
  private final Dimensions grid;
  private final CellArrays arrays;
  private @Nullable Box box;

  private ArrayEdits(Deck deck, Dimensions grid) {
    this.deck = deck;
    this.grid = grid;
    problems = deck.problems();
    arrays = new CellArrays(deck, grid);
    box = Box.whole(grid);
  }

  public static List<Keyword> keywords() {
    Item array = Item.of("array", Item.Type.ARRAY).needed();
    Item[] operation = Box.after(array, Item.number("value").needed());
    return List.of(
        row("BOX", Shape.RECORD, "limits the arrays that follow to a box", Box.after()),
        row("ENDBOX", Shape.FLAG, "ends the box"),
        row(
            "COPY",
            Shape.LIST,
            "copies one array to another",
            Box.after(Item.of("source", Item.Type.ARRAY).needed(), array)),
        row("EQUALS", Shape.LIST, "sets an array", operation),
        row("ADD", Shape.LIST, "adds to an array", operation),
        row("MULTIPLY", Shape.LIST, "multiplies an array", operation),
        row("MINVALUE", Shape.LIST, "raises an array to a least value", operation),
        row("MAXVALUE", Shape.LIST, "lowers an array to a greatest value", operation));
  }

  private static Keyword row(String name, Shape shape, String purpose, Item... items) {
    return Keyword.of(name, GRID, shape, purpose, items).alsoIn(EDIT, PROPS, REGIONS, SOLUTION);
  }

  public static CellArrays apply(Deck deck, Dimensions grid) {
    ArrayEdits edits = new ArrayEdits(deck, grid);
    for (Entry entry : deck.entries()) {
      edits.apply(entry);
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
        current =
            row.isSound() && box != null
                ? boxOf(row, Objects.requireNonNullElse(current, box))
                : null;
        operate(entry, row, current);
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
    if (numbers.size() == box.size() || upperLayers) {
      arrays.array(entry.keyword()).set(box.topLayers(layers), numbers);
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
            : "Give one for each cell");
    arrays.spoil(entry.name());
  }

  private void operate(Entry entry, Row row, @Nullable Box cells) {
    Keyword target = arrayNamed(row, "array");
    boolean copy = entry.name().equals("COPY");
    Keyword source = copy ? arrayNamed(row, "source") : target;
    if (target == null) {
      deck.markGap(entry.section());
    } else if (source == null
        || cells == null
        || !isInPlace(target, entry, row)
        || (!entry.name().equals("EQUALS") && !hasValues(source, row))) {
      arrays.spoil(target.name());
    } else if (copy) {
      arrays.array(target).copy(cells, arrays.array(source), row.origin());
    } else {
      arrays
          .array(target)
          .apply(cells, Operation.valueOf(entry.name()), row.number("value"), row.origin());
    }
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
    boolean has = arrays.isGiven(source.name()) || source.items().get(0).fallback() != null;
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
