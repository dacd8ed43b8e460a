package org.wellspring.physics.rock;

import java.util.Arrays;
import java.util.stream.Stream;
import org.wellspring.physics.table.Table;

/** The saturation functions of one region: its curves, and each pair of them as a table. */
public record RockType(
    CurvePair waterPair, CurvePair gasPair, Table water, Table gas, double connateWater) {
  // The columns of both tables
  static final int KR = 0;
  static final int KRO = 1;
  static final int PC = 2;

  public RockType(CurvePair water, CurvePair gas) {
    this(water, gas, water.table(), gas.table(), water.kr().firstSaturation());
  }

  /** The curves of a table that holds krw, kro and pcow against water saturation. */
  static RockType ofOilAndWater(Table table) {
    return new RockType(
        new CurvePair(column(table, KR), column(table, KRO), column(table, PC)),
        CurvePair.absent());
  }

  private static Curve column(Table table, int column) {
    double[] knots = table.knots();
    return new Curve(knots, Arrays.stream(knots).map(knot -> table.at(column, knot)).toArray());
  }

  boolean hasCapillarity() {
    return Stream.of(waterPair, gasPair)
        .flatMapToDouble(pair -> Arrays.stream(pair.pc().values()))
        .anyMatch(pc -> pc != 0);
  }
}
