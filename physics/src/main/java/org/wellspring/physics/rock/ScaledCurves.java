package org.wellspring.physics.rock;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wellspring.physics.grid.Picks;
import org.wellspring.physics.rock.Column.Span;
import org.wellspring.physics.table.Table;

/**
 * Tables whose end points are moved to those of each cell (ENDSCALE). Each array of curves is by
 * cell, and empty if the phases lack that curve. Cells with equal curves share them.
 */
public record ScaledCurves(
    CellEndPoints points,
    RockType[] types,
    boolean hasWater,
    boolean hasOil,
    boolean hasGas,
    double[] connateWater,
    ScaledCurve[] krw,
    ScaledCurve[] krow,
    ScaledCurve[] pcow,
    ScaledCurve[] krg,
    ScaledCurve[] krog,
    ScaledCurve[] pcgo)
    implements SaturationFunctions {

  /**
   * The end points must leave every phase a range to flow in.
   *
   * @param threePoint whether relative permeabilities also keep to the other phase's critical point
   */
  public static ScaledCurves of(CellEndPoints points, boolean threePoint) {
    boolean water = points.system().hasWater();
    boolean oil = points.system().hasOil();
    boolean gas = points.system().hasGas();
    double[] connateWater = new double[points.cellCount()];
    Arrays.setAll(connateWater, cell -> points.get(EndPoint.SWL, cell));
    return new ScaledCurves(
        points,
        points.types().toArray(new RockType[0]),
        water,
        oil,
        gas,
        connateWater,
        scale(points, Column.KRW, water, threePoint),
        scale(points, Column.KROW, water && oil, threePoint),
        scale(points, Column.PCOW, water, false),
        scale(points, Column.KRG, gas, threePoint),
        scale(points, Column.KROG, gas && oil, threePoint),
        scale(points, Column.PCGO, gas && oil, false));
  }

  private static ScaledCurve[] scale(
      CellEndPoints points, Column column, boolean present, boolean threePoint) {
    ScaledCurve[] curves = new ScaledCurve[present ? points.cellCount() : 0];
    List<Span> inTables =
        points.types().stream().map(type -> column.tableSpan(type, points.system())).toList();
    Map<ScaledCurve, ScaledCurve> distinct = new HashMap<>();
    Arrays.setAll(
        curves,
        cell -> {
          Span table = inTables.get(points.region(cell));
          Span own = column.span(point -> points.get(point, cell), points.system());
          ScaledCurve curve =
              threePoint
                  ? ScaledCurve.throughMiddle(table, own)
                  : ScaledCurve.throughEnds(table, own);
          return distinct.computeIfAbsent(lift(points, curve, column, cell), same -> same);
        });
    return curves;
  }

  /** Scales a curve's values. */
  private static ScaledCurve lift(
      CellEndPoints points, ScaledCurve curve, Column column, int cell) {
    double peak = points.get(column.peak(), cell);
    EndPoint shoulder = column.shoulder();
    if (shoulder != null && points.isGiven(shoulder)) {
      Table table = column.table(points.types().get(points.region(cell)));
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
      out.krw = krw[cell].at(type.water(), RockType.KR, waterSaturation, out);
      out.krwByWater = out.slope;
      out.pcow = pcow[cell].at(type.water(), RockType.PC, waterSaturation, out);
      out.pcowByWater = out.slope;
    }
    if (hasGas) {
      out.krg = krg[cell].at(type.gas(), RockType.KR, gasSaturation, out);
      out.krgByGas = out.slope;
    }
    if (hasOil && hasGas) {
      out.pcgo = pcgo[cell].at(type.gas(), RockType.PC, gasSaturation, out);
      out.pcgoByGas = out.slope;
    }
    if (hasOil) {
      evaluateOil(cell, type, waterSaturation, gasSaturation, out);
    }
  }

  private void evaluateOil(
      int cell, RockType type, double water, double gas, SaturationValues out) {
    if (!hasGas) {
      out.kro = krow[cell].at(type.water(), RockType.KRO, water, out);
      out.kroByWater = out.slope;
    } else if (!hasWater) {
      out.kro = krog[cell].at(type.gas(), RockType.KRO, gas, out);
      out.kroByGas = out.slope;
    } else {
      double connate = connateWater[cell];
      out.kro =
          krow[cell].at(
              type.water(), RockType.KRO, SegregatedOil.asWater(water, gas, connate), out);
      out.kroByWater = out.slope;
      double besideGas =
          krog[cell].at(type.gas(), RockType.KRO, SegregatedOil.asGas(water, gas, connate), out);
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

  @Override
  public SaturationFunctions restrictedTo(int[] cells) {
    return new ScaledCurves(
        points.restrictedTo(cells),
        types,
        hasWater,
        hasOil,
        hasGas,
        Picks.of(connateWater, 1, cells),
        pick(krw, cells),
        pick(krow, cells),
        pick(pcow, cells),
        pick(krg, cells),
        pick(krog, cells),
        pick(pcgo, cells));
  }

  private static ScaledCurve[] pick(ScaledCurve[] curves, int[] cells) {
    return curves.length == 0
        ? curves
        : Arrays.stream(cells).mapToObj(cell -> curves[cell]).toArray(ScaledCurve[]::new);
  }
}
