package org.wellspring.physics.fluid;

import java.util.List;
import org.wellspring.physics.table.Table;

/** Gas with vaporised oil (PVTG). Branches are blended at equal dryness, 1 - Rv / saturated Rv. */
public record WetGas(Strips strips, Solubility solubility, Floors floors) implements PhasePvt {

  /**
   * Gas from branches of rising pressure.
   *
   * @param ceiling the pressure above which it takes up no more oil
   */
  public static WetGas of(List<PvtBranch> table, double ceiling) {
    List<PvtBranch> branches = PvtBranch.completed(table);
    return new WetGas(
        Strips.of(branches, WetGas::againstDryness, 1),
        new Solubility(
            branches.stream().mapToDouble(PvtBranch::key).toArray(),
            branches.stream().mapToDouble(branch -> branch.arguments()[0]).toArray(),
            ceiling),
        Floors.of(branches.get(0).key(), branches));
  }

  private static Table againstDryness(PvtBranch branch) {
    double saturated = branch.arguments()[0];
    return saturated > 0
        ? branch.against(rv -> 1 - rv / saturated)
        : Table.clamped(
            new double[] {0},
            new double[] {branch.shrinkage(0)},
            new double[] {branch.conductance(0)});
  }

  @Override
  public void evaluate(double pressure, double rv, PvtValues out) {
    Table across = strips.across();
    int segment = across.locate(pressure);
    double position = across.value(segment, Strips.POSITION, pressure);
    boolean held = pressure >= solubility.ceiling();
    double saturated =
        held ? solubility.at(pressure) : across.value(segment, Strips.SATURATED, pressure);
    double inverse = saturated > 0 ? 1 / saturated : 0;
    double dryness = (saturated - rv) * inverse;
    double drynessByPressure =
        held ? 0 : rv * inverse * inverse * across.slope(segment, Strips.SATURATED);
    int index = strips.indexAt(position);
    double share = position - index;
    Table strip = strips.get(index);
    int at = strip.locate(dryness);
    double bRise = strip.value(at, Strips.SHRINKAGE_RISE, dryness);
    double mRise = strip.value(at, Strips.CONDUCTANCE_RISE, dryness);
    double bSlope = Strips.slope(strip, at, Strips.SHRINKAGE, share);
    double mSlope = Strips.slope(strip, at, Strips.CONDUCTANCE, share);
    out.shrinkage = strip.value(at, Strips.SHRINKAGE, dryness) + share * bRise;
    out.shrinkageByPressure =
        bRise * across.slope(segment, Strips.POSITION) + bSlope * drynessByPressure;
    out.shrinkageByRatio = -bSlope * inverse;
    floors.finish(
        pressure,
        strip.value(at, Strips.CONDUCTANCE, dryness) + share * mRise,
        -mSlope * inverse,
        out);
  }

  @Override
  public double saturatedRatio(double pressure) {
    return solubility.at(pressure);
  }

  @Override
  public double saturatedRatioSlope(double pressure) {
    return solubility.slope(pressure);
  }
}
