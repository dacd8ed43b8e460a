package org.wellspring.physics.fluid;

import java.util.List;
import org.wellspring.physics.table.Table;

/** Oil with dissolved gas (PVTO). Branches are blended at equal pressure above the bubble point. */
public record LiveOil(Strips strips, Solubility solubility, Floors floors) implements PhasePvt {

  /**
   * Oil from branches of rising Rs and bubble point.
   *
   * @param ceiling the pressure above which it takes up no more gas
   */
  public static LiveOil of(List<PvtBranch> table, double ceiling) {
    List<PvtBranch> branches = PvtBranch.completed(table);
    double[] bubblePoints =
        branches.stream().mapToDouble(branch -> branch.arguments()[0]).toArray();
    return new LiveOil(
        Strips.of(
            branches,
            branch -> branch.against(pressure -> pressure - branch.arguments()[0]),
            Double.POSITIVE_INFINITY),
        new Solubility(
            bubblePoints, branches.stream().mapToDouble(PvtBranch::key).toArray(), ceiling),
        Floors.of(bubblePoints[0], branches));
  }

  @Override
  public void evaluate(double pressure, double rs, PvtValues out) {
    Table across = strips.across();
    int segment = across.locate(rs);
    double position = across.value(segment, Strips.POSITION, rs);
    double shareByRs = across.slope(segment, Strips.POSITION);
    double excess = pressure - across.value(segment, Strips.SATURATED, rs);
    double excessByRs = -across.slope(segment, Strips.SATURATED);
    int index = strips.indexAt(position);
    double share = position - index;
    Table strip = strips.get(index);
    int at = strip.locate(excess);
    double bRise = strip.value(at, Strips.SHRINKAGE_RISE, excess);
    double mRise = strip.value(at, Strips.CONDUCTANCE_RISE, excess);
    double bSlope = Strips.slope(strip, at, Strips.SHRINKAGE, share);
    double mSlope = Strips.slope(strip, at, Strips.CONDUCTANCE, share);
    out.shrinkage = strip.value(at, Strips.SHRINKAGE, excess) + share * bRise;
    out.shrinkageByPressure = bSlope;
    out.shrinkageByRatio = bRise * shareByRs + bSlope * excessByRs;
    floors.finish(
        pressure,
        strip.value(at, Strips.CONDUCTANCE, excess) + share * mRise,
        mRise * shareByRs + mSlope * excessByRs,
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
