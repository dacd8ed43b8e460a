package org.wellspring.physics.rock;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wellspring.physics.rock.Column.Span;
import org.wellspring.physics.table.Table;

/** Tables whose end points are moved to those of each cell (ENDSCALE). */
public final class ScaledCurves implements SaturationFunctions {
  private final CellEndPoints points;
  private final RockType[] types;
  private final boolean hasWater;
  private final boolean hasOil;
  private final boolean hasGas;
  private final double[] connateWater;
  // By cell, and empty for a curve that the phases lack. Cells with equal curves share them.
  private final ScaledCurve[] krw;
  private final ScaledCurve[] krow;
  private final ScaledCurve[] pcow;
  private final ScaledCurve[] krg;
  private final ScaledCurve[] krog;
  private final ScaledCurve[] pcgo;

  /**
   * The end points must leave every phase a range to flow in.
   *
   * @param threePoint whether relative permeabilities also keep to the other phase's critical point
   */
  public ScaledCurves(CellEndPoints points, boolean threePoint) {
    this.points = points;
    types = points.types().toArray(new RockType[0]);
    hasWater = points.system().hasWater();
    hasOil = points.system().hasOil();
    hasGas = points.system().hasGas();
    connateWater = new double[points.cellCount()];
    Arrays.setAll(connateWater, cell -> points.get(EndPoint.SWL, cell));
    krw = scale(Column.KRW, hasWater, threePoint);
    krow = scale(Column.KROW, hasWater && hasOil, threePoint);
    pcow = scale(Column.PCOW, hasWater, false);
    krg = scale(Column.KRG, hasGas, threePoint);
    krog = scale(Column.KROG, hasGas && hasOil, threePoint);
    pcgo = scale(Column.PCGO, hasGas && hasOil, false);
  }

  private ScaledCurve[] scale(Column column, boolean present, boolean threePoint) {
    ScaledCurve[] curves = new ScaledCurve[present ? points.cellCount() : 0];
    List<Span> inTables =
        points.types().stream().map(type -> column.tableSpan(type, points.system())).toList();
    Map<ScaledCurve, ScaledCurve> distinct = new HashMap<>();
    Arrays.setAll(
        curves,
        cell -> {
          Span table = inTables.get(region(cell));
          Span own = column.span(point -> points.get(point, cell), points.system());
          ScaledCurve curve =
              threePoint
                  ? ScaledCurve.throughMiddle(table, own)
                  : ScaledCurve.throughEnds(table, own);
          return distinct.computeIfAbsent(lift(curve, column, cell), same -> same);
        });
    return curves;
  }

  /** Scales a curve's values. */
  private ScaledCurve lift(ScaledCurve curve, Column column, int cell) {
    double peak = points.get(column.peak(), cell);
    EndPoint shoulder = column.shoulder();
    if (shoulder != null && points.isGiven(shoulder)) {
      Table table = column.table(types[region(cell)]);
      return curve.through(points.get(shoulder, cell), peak, table, column.index());
    }
    double tablePeak = points.ofTable(column.peak(), cell);
    return tablePeak == 0 ? curve : curve.times(peak / tablePeak);
  }

  @Override
  public void evaluate(
      int cell, double waterSaturation, double gasSaturation, SaturationValues out) {
    RockType type = types[region(cell)];
    if (hasWater) {
      out.krw = krw[cell].at(type.water, RockType.KR, waterSaturation, out);
      out.krwByWater = out.slope;
      out.pcow = pcow[cell].at(type.water, RockType.PC, waterSaturation, out);
      out.pcowByWater = out.slope;
    }
    if (hasGas) {
      out.krg = krg[cell].at(type.gas, RockType.KR, gasSaturation, out);
      out.krgByGas = out.slope;
    }
    if (hasOil && hasGas) {
      out.pcgo = pcgo[cell].at(type.gas, RockType.PC, gasSaturation, out);
      out.pcgoByGas = out.slope;
    }
    if (hasOil) {
      evaluateOil(cell, type, waterSaturation, gasSaturation, out);
    }
  }

  private void evaluateOil(
      int cell, RockType type, double water, double gas, SaturationValues out) {
    if (!hasGas) {
      out.kro = krow[cell].at(type.water, RockType.KRO, water, out);
      out.kroByWater = out.slope;
    } else if (!hasWater) {
      out.kro = krog[cell].at(type.gas, RockType.KRO, gas, out);
      out.kroByGas = out.slope;
    } else {
      double connate = connateWater[cell];
      out.kro =
          krow[cell].at(type.water, RockType.KRO, SegregatedOil.asWater(water, gas, connate), out);
      out.kroByWater = out.slope;
      double besideGas =
          krog[cell].at(type.gas, RockType.KRO, SegregatedOil.asGas(water, gas, connate), out);
      SegregatedOil.mix(water - connate, gas, besideGas, out.slope, out);
    }
  }

  @Override
  public double minWater(int cell) {
    return connateWater[cell];
  }

  @Override
  public double maxWater(int cell) {
    return points.get(EndPoint.SWU, cell);
  }

  @Override
  public double minGas(int cell) {
    return points.get(EndPoint.SGL, cell);
  }

  @Override
  public double maxGas(int cell) {
    return Math.min(points.get(EndPoint.SGU, cell), 1 - connateWater[cell]);
  }

  @Override
  public int region(int cell) {
    return points.region(cell);
  }

  @Override
  public boolean hasCapillarity() {
    return Arrays.stream(types).anyMatch(RockType::hasCapillarity);
  }
}
