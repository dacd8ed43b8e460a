package org.wellspring.results.summary;

import java.util.Arrays;
import java.util.Map;
import org.wellspring.physics.fluid.PvtValues;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.reservoir.Fields;
import org.wellspring.physics.reservoir.ReservoirState;

/** The two continua of a set of cells, and the transfer out of its matrix. */
final class FractureSums {
  final Stock matrix = new Stock();
  final Stock fractures = new Stock();

  /** By phase, at surface conditions: in m3/s, and in m3. */
  final double[] rates = new double[3];

  final double[] totals = new double[3];

  /** The sums of a state, with the transfer that is among the fields reported with it. */
  static Census<FractureSums> census(
      ReservoirState state, Map<String, double[]> fields, int[] regionOfCell) {
    Grid grid = state.reservoir().grid();
    int components = state.reservoir().fluid().components();
    double[] rates = fields.get(Fields.TRANSFER_RATE);
    double[] totals = fields.get(Fields.TRANSFER_TOTAL);
    PvtValues scratch = new PvtValues();
    return new Census<>(
        regionOfCell,
        FractureSums::new,
        (sum, cell) -> {
          (grid.isMatrix(cell) ? sum.matrix : sum.fractures).add(state, cell, scratch);
          int pair = Arrays.binarySearch(grid.blocks().matrix(), cell);
          for (int at = 0; pair >= 0 && rates != null && totals != null && at < components; at++) {
            sum.rates[at] += rates[components * pair + at];
            sum.totals[at] += totals[components * pair + at];
          }
        },
        FractureSums::add);
  }

  private void add(FractureSums other) {
    matrix.add(other.matrix);
    fractures.add(other.fractures);
    for (int phase = 0; phase < rates.length; phase++) {
      rates[phase] += other.rates[phase];
      totals[phase] += other.totals[phase];
    }
  }
}
