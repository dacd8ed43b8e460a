package org.wellspring.physics.rock;

import java.util.Arrays;
import java.util.stream.Stream;
import org.wellspring.physics.table.Table;

/** The saturation functions of one region. */
public final class RockType {
  // The columns of both tables
  static final int KR = 0;
  static final int KRO = 1;
  static final int PC = 2;

  final Table water;
  final Table gas;
  private final CurvePair waterPair;
  private final CurvePair gasPair;
  private final double connateWater;

  public RockType(CurvePair water, CurvePair gas) {
    this.water = water.table();
    this.gas = gas.table();
    waterPair = water;
    gasPair = gas;
    connateWater = water.kr().firstSaturation();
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

  CurvePair waterPair() {
    return waterPair;
  }

  CurvePair gasPair() {
    return gasPair;
  }

  double connateWater() {
    return connateWater;
  }

  boolean hasCapillarity() {
    return Stream.of(waterPair, gasPair)
        .flatMapToDouble(pair -> Arrays.stream(pair.pc().values()))
        .anyMatch(pc -> pc != 0);
  }
}
