package org.wellspring.deck.syntax;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Range;
import org.wellspring.input.Origin;

/**
 * The numbers of one record, in the deck's units, with NaN for a defaulted one. Repeats stay folded
 * until the reader has checked the count, so a wrong count costs no memory.
 */
public final class Numbers {
  private final Origin origin;
  private double[] values = new double[16];
  // Where each run starts among the unfolded values; null while no value has been repeated.
  private int @Nullable [] runStarts;
  private int runs;
  private int size;
  private int[] lineStarts = new int[4];
  private int[] lines = new int[4];
  private int lineCount;

  Numbers(Origin origin) {
    this.origin = origin;
  }

  void add(double value, int repeat, int line) {
    if (lineCount == 0 || lines[lineCount - 1] != line) {
      startLine(line);
    }
    if (runs == values.length) {
      values = Arrays.copyOf(values, 2 * runs);
      runStarts = runStarts == null ? null : Arrays.copyOf(runStarts, 2 * runs);
    }
    if (repeat > 1 && runStarts == null) {
      runStarts = new int[values.length];
      for (int run = 0; run < runs; run++) {
        runStarts[run] = run;
      }
    }
    if (runStarts != null) {
      runStarts[runs] = size;
    }
    values[runs++] = value;
    size += repeat;
  }

  private void startLine(int line) {
    if (lineCount == lines.length) {
      lines = Arrays.copyOf(lines, 2 * lineCount);
      lineStarts = Arrays.copyOf(lineStarts, 2 * lineCount);
    }
    lines[lineCount] = line;
    lineStarts[lineCount++] = size;
  }

  public int size() {
    return size;
  }

  public double get(int index) {
    return values[runStarts == null ? index : floor(runStarts, runs, index)];
  }

  public double[] toArray() {
    if (runStarts == null) {
      return Arrays.copyOf(values, size);
    }
    double[] unfolded = new double[size];
    for (int run = 0; run < runs; run++) {
      Arrays.fill(
          unfolded, runStarts[run], run + 1 < runs ? runStarts[run + 1] : size, values[run]);
    }
    return unfolded;
  }

  /** Whether a value is given and fits its description, after reporting it if not. */
  public boolean check(int index, Item item, Problems problems) {
    double value = get(index);
    if (Double.isNaN(value)) {
      problems.error(origin(index), item.name() + " is defaulted", "Give a value here");
    } else if (!item.admits(value)) {
      problems.error(
          origin(index), item.name() + " is " + Range.show(value), "It must be " + item.demand());
    }
    return item.admits(value);
  }

  /** All values in SI, or null after reporting the first that does not fit the description. */
  public double @Nullable [] checked(Item item, Deck deck) {
    double[] converted = toArray();
    for (int index = 0; index < size; index++) {
      if (!check(index, item, deck.problems())) {
        return null;
      }
      converted[index] *= item.quantity().unit(deck.units());
    }
    return converted;
  }

  /** Where the record starts. */
  public Origin origin() {
    return origin;
  }

  /** Where one value stands. */
  public Origin origin(int index) {
    return new Origin(origin.file(), lines[floor(lineStarts, lineCount, index)], origin.keyword());
  }

  private static int floor(int[] starts, int count, int index) {
    int found = Arrays.binarySearch(starts, 0, count, index);
    return found >= 0 ? found : -found - 2;
  }
}
