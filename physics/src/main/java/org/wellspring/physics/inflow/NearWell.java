package org.wellspring.physics.inflow;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.well.Completion;
import org.wellspring.physics.well.Perforation;
import org.wellspring.physics.well.Well;
import org.wellspring.physics.well.WellProfile;

/**
 * A point within a well's kernel, where the grid's pressure is smoothed.
 *
 * @param well with its spread completions
 * @param depth of the point, in m
 * @param shares for the piece beside the point, in each form that the schedule gives it: the share
 *     of the way from the sensed cell's pressure to the well's at which the true pressure lies
 */
public record NearWell(Well well, double depth, Map<Perforation, Double> shares) {
  /**
   * The true pressure at a point in some kernels, in Pa. The flowing piece with the largest share
   * gives it; where none flows, the point's cell does.
   *
   * @param start of the period at whose end the state and the wells' profiles stand
   */
  public static double pressure(
      List<NearWell> kernels,
      int cell,
      ReservoirState state,
      double start,
      Map<String, double[]> fields) {
    double pressure = atRest(state, cell, kernels.get(0).depth);
    double largest = Double.NEGATIVE_INFINITY;
    for (NearWell near : kernels) {
      double[] field = fields.get(WellProfile.fieldOf(near.well.name()));
      for (WellProfile.Inflow inflow :
          (field == null ? WellProfile.NONE : WellProfile.of(field)).inflows()) {
        Completion piece =
            near.well.settingAt(start).orElseThrow().completions().get(inflow.completion());
        Double share = near.shares.get(piece.perforation());
        if (share != null
            && share > largest
            && Arrays.stream(inflow.rates()).anyMatch(rate -> rate != 0)) {
          largest = share;
          double excess = inflow.pressure() - atRest(state, piece.sensed(), piece.depth());
          pressure = atRest(state, piece.sensed(), near.depth) + share * excess;
        }
      }
    }
    return pressure;
  }

  /** A cell's pressure, carried to a depth by the weight of its fluid. */
  private static double atRest(ReservoirState state, int cell, double depth) {
    Reservoir reservoir = state.reservoir();
    double weight = reservoir.gravity() * state.read(cell, state.cursor()).mobileDensity();
    return state.pressure()[cell] + weight * (depth - reservoir.grid().depth()[cell]);
  }
}
