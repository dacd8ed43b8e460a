package org.wellspring.physics.rock;

import org.wellspring.physics.rock.Column.Span;
import org.wellspring.physics.table.Table;

/**
 * One curve of one cell: a table's column, stretched along both axes in two pieces. It is
 * continuous, and level beyond its ends.
 *
 * @param end the cell's saturation at which the upper piece ends
 * @param tableEnd the table's saturation there
 */
record ScaledCurve(Piece lower, Piece upper, double end, double tableEnd) {
  /** The width of a piece that the table has but the cell's end points leave no room for. */
  private static final double STEEP = 1e-5;

  /** With d = s - start, the value is offset + factor table(tableStart + stretch d) + ramp d. */
  record Piece(
      double start, double tableStart, double stretch, double offset, double factor, double ramp) {
    Piece lifted(double newOffset, double newFactor, double newRamp) {
      return new Piece(start, tableStart, stretch, newOffset, newFactor, newRamp);
    }
  }

  /** Two-point scaling: the table's ends move to the cell's, and the middle goes with them. */
  static ScaledCurve throughEnds(Span table, Span cell) {
    double stretch = (table.high() - table.low()) / (cell.high() - cell.low());
    double middle =
        table.middle() < table.high()
            ? cell.low() + (table.middle() - table.low()) / stretch
            : cell.high();
    return of(table, new Span(cell.low(), middle, cell.high()), stretch, stretch);
  }

  /** Three-point scaling: the table's middle moves to the cell's too. */
  static ScaledCurve throughMiddle(Span table, Span cell) {
    double steep = Math.min(STEEP, (cell.high() - cell.low()) / 2);
    double middle = cell.middle();
    double tableMiddle = table.middle();
    if (middle < cell.low() + steep) {
      middle = cell.low() + (tableMiddle > table.low() ? steep : 0);
    } else if (middle > cell.high() - steep) {
      // The curve ends on its way to the middle.
      double cut =
          cell.high() - (tableMiddle < table.high() || middle > cell.high() + steep ? steep : 0);
      if (cut < cell.high()) {
        tableMiddle -= (tableMiddle - table.low()) * (middle - cut) / (middle - cell.low());
      }
      middle = cut;
    }
    return of(
        new Span(table.low(), tableMiddle, table.high()),
        new Span(cell.low(), middle, cell.high()),
        middle > cell.low() ? (tableMiddle - table.low()) / (middle - cell.low()) : 0,
        middle < cell.high() ? (table.high() - tableMiddle) / (cell.high() - middle) : 0);
  }

  private static ScaledCurve of(Span table, Span cell, double below, double above) {
    return new ScaledCurve(
        new Piece(cell.low(), table.low(), below, 0, 1, 0),
        new Piece(cell.middle(), table.middle(), above, 0, 1, 0),
        cell.high(),
        table.high());
  }

  /** The curve with all its values multiplied. */
  ScaledCurve times(double factor) {
    return new ScaledCurve(lower.lifted(0, factor, 0), upper.lifted(0, factor, 0), end, tableEnd);
  }

  /**
   * The relative permeability with new values in the middle and at the peak: a multiple of the
   * table from zero to the middle, and linear in the table's value from there on.
   */
  ScaledCurve through(double shoulder, double peak, Table table, int column) {
    boolean rises = column == RockType.KR;
    double tableShoulder = table.at(column, upper.tableStart());
    double tablePeak = table.at(column, rises ? tableEnd : lower.tableStart());
    double width = rises ? end - upper.start() : upper.start() - lower.start();
    Piece foot =
        (rises ? lower : upper).lifted(0, tableShoulder > 0 ? shoulder / tableShoulder : 0, 0);
    Piece top = rises ? upper : lower;
    if (tablePeak > tableShoulder) {
      double factor = (peak - shoulder) / (tablePeak - tableShoulder);
      top = top.lifted(shoulder - factor * tableShoulder, factor, 0);
    } else if (width > 0) { // the table is level here, so the value is linear in saturation
      double ramp = (peak - shoulder) / width;
      top = rises ? top.lifted(shoulder, 0, ramp) : top.lifted(peak, 0, -ramp);
    } else {
      top = top.lifted(shoulder, 0, 0);
    }
    return new ScaledCurve(rises ? foot : top, rises ? top : foot, end, tableEnd);
  }

  /** The value at a saturation. Its derivative is left in {@code out.slope}. */
  double at(Table table, int column, double saturation, SaturationValues out) {
    Piece piece = saturation < upper.start ? lower : upper;
    double along = saturation - piece.start;
    double mapped = piece.tableStart + piece.stretch * along;
    boolean level = true;
    if (along < 0) {
      along = 0;
      mapped = piece.tableStart;
    } else if (saturation >= end) {
      along = end - piece.start;
      mapped = tableEnd;
    } else {
      level = false;
    }
    int segment = table.locate(mapped);
    out.slope =
        level ? 0 : piece.factor * piece.stretch * table.slope(segment, column) + piece.ramp;
    return piece.offset + piece.factor * table.value(segment, column, mapped) + piece.ramp * along;
  }
}
