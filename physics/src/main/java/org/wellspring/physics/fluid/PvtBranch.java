package org.wellspring.physics.fluid;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.wellspring.physics.table.Table;

/**
 * One record of PVTO or PVTG, in SI. Its first row is saturated, and the others undersaturated.
 *
 * @param key what is fixed along the branch: Rs for oil, the pressure for gas
 * @param arguments what varies along it: rising pressures for oil, falling Rv for gas
 */
public record PvtBranch(
    double key, double[] arguments, double[] volumeFactors, double[] viscosities) {
  public int rows() {
    return arguments.length;
  }

  double shrinkage(int row) {
    return 1 / volumeFactors[row];
  }

  double conductance(int row) {
    return shrinkage(row) / viscosities[row];
  }

  /**
   * Gives each branch of one row the steps, and the relative changes of volume factor and
   * viscosity, of the next branch that has more.
   */
  public static List<PvtBranch> completed(List<PvtBranch> branches) {
    PvtBranch[] complete = new PvtBranch[branches.size()];
    PvtBranch model = branches.get(complete.length - 1);
    if (complete.length < 2 || model.rows() < 2) {
      throw new IllegalArgumentException("a table needs two branches, and two rows in the last");
    }
    for (int at = complete.length - 1; at >= 0; at--) {
      PvtBranch branch = branches.get(at);
      model = branch.rows() > 1 ? branch : model;
      complete[at] = branch.rows() > 1 ? branch : branch.shapedLike(model);
    }
    return List.of(complete);
  }

  private PvtBranch shapedLike(PvtBranch model) {
    int rows = model.rows();
    PvtBranch shaped = new PvtBranch(key, new double[rows], new double[rows], new double[rows]);
    for (int row = 0; row < rows; row++) {
      shaped.arguments[row] = arguments[0] + (model.arguments[row] - model.arguments[0]);
      shaped.volumeFactors[row] =
          volumeFactors[0] * model.volumeFactors[row] / model.volumeFactors[0];
      shaped.viscosities[row] = viscosities[0] * model.viscosities[row] / model.viscosities[0];
    }
    return shaped;
  }

  /** 1/B and 1/(B mu) against a coordinate that rises along the branch. */
  Table against(DoubleUnaryOperator coordinate) {
    return Table.extrapolated(
        Arrays.stream(arguments).map(coordinate).toArray(),
        IntStream.range(0, rows()).mapToDouble(this::shrinkage).toArray(),
        IntStream.range(0, rows()).mapToDouble(this::conductance).toArray());
  }
}
