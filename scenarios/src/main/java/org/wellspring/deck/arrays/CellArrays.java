package org.wellspring.deck.arrays;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Range;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.runspec.TableCount;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.input.Origin;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.grid.Grid;

/** The finished arrays of a deck. Each is checked, and turned into SI, as it is taken. */
public final class CellArrays {
  private static final int TRACED_CELLS = 200;
  private static final int LINES_BLAMED = 5;

  private record Waiting(Keyword target, Consumer<CellArray> edit) {}

  private final List<Waiting> waiting = new ArrayList<>();
  private final List<Runnable> fromProps = new ArrayList<>();
  private final Deck deck;
  private final Dimensions grid;
  private final DualArrays dual;
  private final Map<String, CellArray> arrays = new HashMap<>();
  private final Set<String> spoiled = new HashSet<>();
  private final Set<Origin> blamed = new HashSet<>();
  private final Set<Integer> reportedWithoutValue = new HashSet<>();

  /** Stands for every kind of region that the deck leaves out. */
  private int[] oneRegion = {};

  CellArrays(Deck deck, Dimensions grid) {
    this.deck = deck;
    this.grid = grid;
    dual = new DualArrays(deck);
  }

  CellArray array(Keyword keyword) {
    CellArray array = arrays.get(keyword.name());
    if (array == null) {
      array = new CellArray(keyword, grid);
      arrays.put(keyword.name(), array);
      if (dual.isInherited(keyword.name())) {
        array.startInheriting();
      }
    }
    return array;
  }

  /** Whether an array starts from values that the grid gives it, as PORV and TRANX do. */
  static boolean isComputed(Keyword keyword) {
    return keyword.home() == Section.EDIT;
  }

  /** Edits an array now or, if it is a computed one, when {@link #startFrom} gives its values. */
  void edit(Keyword target, Consumer<CellArray> edit) {
    CellArray array = array(target);
    if (isComputed(target)) {
      waiting.add(new Waiting(target, edit));
    } else if (target.home() == Section.PROPS || target.home() == Section.SOLUTION) {
      fromProps.add(() -> edit.accept(array));
    } else {
      edit.accept(array);
      array.bequeath();
    }
  }

  /** Gives computed arrays their values, in SI, and applies the deck's edits to them in order. */
  public void startFrom(Map<String, double[]> computed) {
    computed.forEach(
        (name, values) -> {
          CellArray array = array(deck.table().get(name));
          double unit = array.item().quantity().unit(deck.units());
          array.startFrom(cell -> values[cell] / unit);
        });
    for (Waiting next : waiting) {
      if (computed.containsKey(next.target().name())) {
        next.edit().accept(array(next.target()));
      }
    }
  }

  /**
   * Applies the edits of the PROPS and SOLUTION arrays. They wait because end points start from the
   * tables of each cell's SATNUM, which a deck gives later.
   *
   * @param defaults the values that arrays start from, in SI
   */
  public void applyEditsFromProps(Map<String, double[]> defaults) {
    startFrom(defaults);
    fromProps.forEach(Runnable::run);
    fromProps.clear();
  }

  /** Notes that a problem with an array has been reported, so that its values mean nothing. */
  void spoil(String name) {
    spoiled.add(name);
  }

  boolean isSpoiled(String name) {
    return spoiled.contains(name);
  }

  public Dimensions dimensions() {
    return grid;
  }

  public boolean isGiven(String name) {
    return arrays.containsKey(name) || isSpoiled(name);
  }

  /** Where an array was last edited, or else the header of its section. */
  public Origin origin(String name) {
    Keyword keyword = deck.table().get(name);
    return Objects.requireNonNullElse(
        array(keyword).lastOrigin(), deck.origin(keyword.home(), name));
  }

  /** A cell's value in the deck's units, unchecked; NaN if it has none. */
  public double typed(String name, int cell) {
    CellArray array = arrays.get(name);
    return array == null ? Double.NaN : array.values()[cell];
  }

  /** Gives each cell without a value that of the cell above it, within the first layers. */
  public void continueDownward(String name, int layers) {
    CellArray array = arrays.get(name);
    int layer = grid.nx() * grid.ny();
    double[] values = array == null ? new double[0] : array.values();
    for (int cell = layer; cell < Math.min(values.length, layer * layers); cell++) {
      values[cell] = Double.isNaN(values[cell]) ? values[cell - layer] : values[cell];
    }
  }

  /**
   * An array in SI and natural order, or null if a problem with it has been reported.
   *
   * @param needed the cells that must have a good value; in the others a bad one becomes {@code
   *     filler}
   */
  public double @Nullable [] take(String name, boolean[] needed, double filler) {
    Keyword keyword = deck.table().get(name);
    if (!isGiven(name) && keyword.items().get(0).fallback() == null) {
      deck.reportMissing(name, name);
      return null;
    }
    if (isSpoiled(name)) {
      return null;
    }
    Item item = array(keyword).item();
    double[] typed = array(keyword).values();
    double[] values = new double[typed.length];
    double unit = item.quantity().unit(deck.units());
    for (int cell = 0; cell < values.length; cell++) {
      if (item.admits(typed[cell])) {
        values[cell] = typed[cell] * unit;
      } else if (needed[cell]) {
        reportBadCells(keyword, needed);
        return null;
      } else {
        values[cell] = filler;
      }
    }
    return values;
  }

  /** An array for the active cells, in their order, or null if a problem has been reported. */
  public double @Nullable [] take(String name, @Nullable Grid active) {
    boolean[] needed = new boolean[grid.size()];
    int[] cells = active == null ? new int[0] : active.naturalIndex();
    for (int natural : cells) {
      needed[natural] = true;
    }
    if (active == null) {
      // Without a grid, check what can be told from ACTNUM alone.
      double[] flags = array(deck.table().get("ACTNUM")).values();
      for (int cell = 0; cell < needed.length; cell++) {
        needed[cell] = flags[cell] != 0 && !isSpoiled("ACTNUM");
      }
    }
    double[] all = take(name, needed, Double.NaN);
    if (all == null || active == null) {
      return null;
    }
    double[] values = new double[cells.length];
    for (int cell = 0; cell < cells.length; cell++) {
      values[cell] = all[cells[cell]];
    }
    return values;
  }

  /** Region numbers for the active cells, from 0, or null if a problem has been reported. */
  public int @Nullable [] regions(String name, TableCount tables, @Nullable Grid active) {
    if (!isGiven(name)) {
      if (active != null && oneRegion.length != active.cellCount()) {
        oneRegion = new int[active.cellCount()];
      }
      return active == null ? null : oneRegion;
    }
    if (tables.isKnown()) {
      array(deck.table().get(name))
          .limit(tables.count(), "; " + tables.declaredBy() + " sets the number of regions");
    }
    double[] numbers = take(name, active);
    if (numbers == null) {
      return null;
    }
    int[] regions = new int[numbers.length];
    for (int cell = 0; cell < regions.length; cell++) {
      regions[cell] = (int) numbers[cell] - 1;
    }
    return regions;
  }

  private void reportBadCells(Keyword keyword, boolean[] needed) {
    CellArray array = array(keyword);
    List<Integer> bad = new ArrayList<>();
    int badCount = 0;
    int unset = 0;
    int firstUnset = -1;
    for (int cell = 0; cell < needed.length; cell++) {
      double value = array.values()[cell];
      if (needed[cell] && Double.isNaN(value)) {
        firstUnset = unset++ == 0 ? cell : firstUnset;
      } else if (needed[cell] && !array.item().admits(value) && badCount++ < TRACED_CELLS) {
        bad.add(cell);
      }
    }
    Origin last = origin(keyword.name());
    boolean copiesAnEarlierGap =
        !reportedWithoutValue.add(firstUnset) && !last.keyword().equals(keyword.name());
    if (unset > 0 && !deck.hasGap(keyword.home()) && !copiesAnEarlierGap) {
      deck.problems()
          .error(
              last,
              keyword.name() + " has no value in cell " + grid.label(firstUnset) + others(unset),
              "Give values for every cell; check the boxes");
    }
    int lines = 0;
    for (int cell : bad) {
      CellArray.Trace trace = array.trace(cell);
      if (trace.blame() != null && blamed.add(trace.blame()) && lines++ < LINES_BLAMED) {
        deck.problems()
            .error(
                trace.blame(),
                array.item().name()
                    + " "
                    + keyword.name()
                    + " is "
                    + Range.show(trace.value())
                    + " in cell "
                    + grid.label(cell)
                    + (lines == 1 ? others(badCount) : ""),
                "It must be " + array.demand());
      }
    }
  }

  private static String others(int count) {
    return count == 1 ? "" : ", one of " + count + " such cells";
  }
}
