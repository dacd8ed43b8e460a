package org.wellspring.deck.arrays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Range;
import org.wellspring.deck.syntax.Numbers;
import org.wellspring.input.Origin;
import org.wellspring.physics.grid.Dimensions;

/** One array in the deck's units, with the edits that made it, so that a bad value has a line. */
final class CellArray {
  private sealed interface Edit {
    /** A cell's place among those that the edit covers, or -1 if it is not one of them. */
    int placeOf(int cell);

    Origin origin();
  }

  private record Listed(Box box, Operation operation, Numbers numbers) implements Edit {
    @Override
    public int placeOf(int cell) {
      return box.placeOf(cell);
    }

    @Override
    public Origin origin() {
      return numbers.origin();
    }
  }

  private record Operated(IntPredicate cells, Operation operation, double operand, Origin origin)
      implements Edit {
    @Override
    public int placeOf(int cell) {
      return cells.test(cell) ? 0 : -1;
    }
  }

  private record Copied(
      IntUnaryOperator sourceCell, CellArray source, int sourceEdits, Origin origin)
      implements Edit {
    @Override
    public int placeOf(int cell) {
      return sourceCell.applyAsInt(cell);
    }
  }

  /** A cell's value, and the line since which it has been bad, if it is. */
  record Trace(double value, @Nullable Origin blame) {}

  private IntToDoubleFunction initial;
  private final double[] values;
  private final List<Edit> edits = new ArrayList<>();
  // The fracture cells that have no value of their own, and so follow their matrix.
  private final BitSet heirs = new BitSet();
  private Item item;
  private String limitReason = "";

  CellArray(Keyword keyword, Dimensions grid) {
    item = keyword.items().get(0);
    String fallback = item.fallback();
    double start = fallback == null ? Double.NaN : Double.parseDouble(fallback);
    initial = cell -> start;
    values = new double[grid.size()];
    Arrays.fill(values, start);
  }

  Item item() {
    return item;
  }

  /** Narrows the good values to the numbers of the regions that the deck declares. */
  void limit(int regions, String reason) {
    item = item.in(Range.between(1, regions));
    limitReason = reason;
  }

  /** What a good value is, as it ends the sentence "It must be ...". */
  String demand() {
    return item.demand() + limitReason;
  }

  double[] values() {
    return values;
  }

  /** Gives the values that the first edit finds. */
  void startFrom(IntToDoubleFunction computed) {
    initial = computed;
    Arrays.setAll(values, computed);
  }

  void apply(Box box, Operation operation, Numbers numbers) {
    edits.add(new Listed(box, operation, numbers));
    update(box, operation, numbers.toArray(), Layout.BOX);
  }

  void apply(Box box, Operation operation, double operand, Origin origin) {
    edits.add(new Operated(cell -> box.placeOf(cell) >= 0, operation, operand, origin));
    update(box, operation, new double[] {operand}, Layout.CONSTANT);
  }

  void apply(BitSet cells, Operation operation, double operand, Origin origin) {
    edits.add(new Operated(cells::get, operation, operand, origin));
    cells.stream().forEach(cell -> values[cell] = operation.apply(values[cell], operand));
  }

  void copy(Box box, CellArray source, Origin origin) {
    edits.add(
        new Copied(cell -> box.placeOf(cell) < 0 ? -1 : cell, source, source.edits.size(), origin));
    update(box, Operation.EQUALS, source.values, Layout.GRID);
  }

  void copy(BitSet cells, CellArray source, Origin origin) {
    edits.add(new Copied(cell -> cells.get(cell) ? cell : -1, source, source.edits.size(), origin));
    cells.stream()
        .forEach(cell -> values[cell] = Operation.EQUALS.apply(values[cell], source.values[cell]));
  }

  /** Copies from one box to another of the same shape. */
  void copy(Box from, Box to, Origin origin) {
    int shift = from.grid().index(from.i1() - to.i1(), from.j1() - to.j1(), from.k1() - to.k1());
    edits.add(
        new Copied(cell -> to.placeOf(cell) < 0 ? -1 : cell + shift, this, edits.size(), origin));
    update(
        to, Operation.EQUALS, from.cells().mapToDouble(cell -> values[cell]).toArray(), Layout.BOX);
  }

  /** Lets the lower half of the cells follow the upper, each until an edit covers it. */
  void startInheriting() {
    heirs.set(values.length / 2, values.length);
  }

  /** Hands the last edit on to the cells that follow their matrix. */
  void bequeath() {
    if (heirs.isEmpty()) {
      return;
    }
    Edit last = edits.get(edits.size() - 1);
    int half = values.length / 2;
    for (int cell = heirs.nextSetBit(0); cell >= 0; cell = heirs.nextSetBit(cell + 1)) {
      int place = last.placeOf(cell);
      boolean defaulted =
          place >= 0 && last instanceof Listed listed && Double.isNaN(listed.numbers().get(place));
      if (place < 0 || defaulted || Double.isNaN(values[cell])) {
        values[cell] = values[cell - half];
      } else {
        heirs.clear(cell);
      }
    }
    BitSet followed = (BitSet) heirs.clone();
    edits.add(
        new Copied(
            cell -> followed.get(cell) ? cell - half : -1, this, edits.size(), last.origin()));
  }

  private enum Layout {
    CONSTANT,
    BOX,
    GRID
  }

  private void update(Box box, Operation operation, double[] operands, Layout layout) {
    int width = box.i2() - box.i1() + 1;
    int place = 0;
    for (int k = box.k1(); k <= box.k2(); k++) {
      for (int j = box.j1(); j <= box.j2(); j++, place += width) {
        int first = box.grid().index(box.i1(), j, k);
        int from = layout == Layout.GRID ? first : layout == Layout.BOX ? place : 0;
        updateRow(first, width, operation, operands, from, layout == Layout.CONSTANT ? 0 : 1);
      }
    }
  }

  private void updateRow(
      int first, int width, Operation operation, double[] operands, int from, int stride) {
    for (int i = 0; i < width; i++) {
      values[first + i] = operation.apply(values[first + i], operands[from + stride * i]);
    }
  }

  /** Where the array was last edited, or null if it never was. */
  @Nullable Origin lastOrigin() {
    return edits.isEmpty() ? null : edits.get(edits.size() - 1).origin();
  }

  Trace trace(int cell) {
    return trace(cell, edits.size());
  }

  /** Replays the first edits for one cell. */
  private Trace trace(int cell, int count) {
    Trace trace = new Trace(initial.applyAsDouble(cell), null);
    for (Edit edit : edits.subList(0, count)) {
      int place = edit.placeOf(cell);
      Trace next = place < 0 ? trace : replay(edit, place, trace);
      boolean good = Double.isNaN(next.value()) || item().admits(next.value());
      trace = good ? new Trace(next.value(), null) : next;
    }
    return trace;
  }

  private Trace replay(Edit edit, int place, Trace before) {
    if (edit instanceof Listed listed) {
      double value = listed.numbers().get(place);
      return Double.isNaN(value)
          ? before
          : new Trace(
              listed.operation().apply(before.value(), value), listed.numbers().origin(place));
    }
    if (edit instanceof Copied copied) {
      Trace source = copied.source().trace(place, copied.sourceEdits());
      if (Double.isNaN(source.value())) {
        return before;
      }
      return source.blame() != null ? source : new Trace(source.value(), copied.origin());
    }
    Operated operated = (Operated) edit;
    double value = operated.operation().apply(before.value(), operated.operand());
    boolean inherited = before.blame() != null && operated.operation() != Operation.EQUALS;
    return inherited ? new Trace(value, before.blame()) : new Trace(value, operated.origin());
  }
}
