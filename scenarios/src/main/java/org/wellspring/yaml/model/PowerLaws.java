package org.wellspring.yaml.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wellspring.physics.rock.CoreyCurves;
import org.wellspring.physics.rock.Curve;
import org.wellspring.physics.rock.CurvePair;
import org.wellspring.physics.rock.SaturationValues;
import org.wellspring.yaml.schema.Amount;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** Corey's curves of oil beside water or beside gas. */
final class PowerLaws {
  private static final Amount EXPONENT = Types.number().atLeast(1);
  private static final Amount END = Types.fraction().positive();
  private static final Key KIND = Key.required("kind", Types.choice("corey"), "power laws");

  /** Three phases need tables, in which the mobile range has so many straight pieces. */
  private static final int PIECES = 100;

  private PowerLaws() {}

  static List<Key> waterKeys() {
    Type brooksCorey =
        Types.block(
            Key.required("entry-pressure", FluidSection.PRESSURE, "that in rock full of water"),
            Key.required(
                "pore-size-index", Types.number().atLeast(0.1), "Brooks and Corey's lambda"));
    return List.of(
        KIND,
        Key.optional("connate-water", Types.fraction(), "where water stops").orElse("0"),
        Key.optional("residual-oil", Types.fraction(), "where oil stops").orElse("0"),
        Key.optional("water-exponent", EXPONENT, "that of krw").orElse("2"),
        Key.optional("oil-exponent", EXPONENT, "that of kro").orElse("2"),
        Key.optional("water-end-point", END, "krw at residual oil").orElse("1"),
        Key.optional("oil-end-point", END, "kro at connate water").orElse("1"),
        Key.optional("capillary-pressure", brooksCorey, "after Brooks and Corey"));
  }

  static List<Key> gasKeys() {
    return List.of(
        KIND,
        Key.optional("critical-gas", Types.fraction(), "where gas starts to flow").orElse("0"),
        Key.optional("residual-oil", Types.fraction(), "where oil stops beside gas").orElse("0"),
        Key.optional("gas-exponent", EXPONENT, "that of krg").orElse("2"),
        Key.optional("oil-exponent", EXPONENT, "that of kro").orElse("2"),
        Key.optional("gas-end-point", END, "krg at residual oil").orElse("1"));
  }

  static CoreyCurves water(Value curves) {
    CoreyCurves.Branch water = branch(curves, "water", "connate-water");
    CoreyCurves.Branch oil = branch(curves, "oil", "residual-oil");
    if (water.residual() + oil.residual() >= 1) {
      throw new Refusal(
          curves, "connate water and residual oil leave no room to flow", "Keep their sum below 1");
    }
    Optional<Value> pc = curves.find("capillary-pressure");
    return new CoreyCurves(
        water,
        oil,
        pc.map(law -> law.get("entry-pressure").number()).orElse(0.0),
        pc.map(law -> law.get("pore-size-index").number()).orElse(1.0));
  }

  private static CoreyCurves.Branch branch(Value curves, String phase, String residual) {
    return new CoreyCurves.Branch(
        curves.get(residual).number(),
        curves.get(phase + "-exponent").number(),
        curves.get(phase + "-end-point").number());
  }

  static CurvePair tabulated(CoreyCurves curves) {
    double[] knots =
        knots(curves.water().residual(), curves.water().residual(), 1 - curves.oil().residual(), 1);
    double[][] columns = new double[3][knots.length];
    SaturationValues at = new SaturationValues();
    for (int row = 0; row < knots.length; row++) {
      curves.evaluate(0, knots[row], 0, at);
      columns[0][row] = at.krw;
      columns[1][row] = knots[row] < 1 - curves.oil().residual() ? at.kro : 0;
      columns[2][row] = at.pcow;
    }
    return new CurvePair(
        new Curve(knots, columns[0]), new Curve(knots, columns[1]), new Curve(knots, columns[2]));
  }

  /** Without gas, oil flows as it does beside connate water. */
  static CurvePair gas(Value curves, CurvePair water) {
    CoreyCurves.Branch gas = branch(curves, "gas", "critical-gas");
    double most = 1 - water.kr().firstSaturation();
    double end = most - curves.get("residual-oil").number();
    if (gas.residual() >= end) {
      throw new Refusal(
          curves,
          "connate water, critical gas and residual oil leave no room to flow",
          "Keep their sum below 1");
    }
    double[] knots = knots(0, gas.residual(), end, most);
    double oilExponent = curves.get("oil-exponent").number();
    return new CurvePair(
        curve(
            knots,
            sg ->
                gas.endPoint()
                    * power((sg - gas.residual()) / (end - gas.residual()), gas.exponent())),
        curve(knots, sg -> water.kro().firstValue() * power(1 - sg / end, oilExponent)),
        curve(knots, sg -> 0));
  }

  private static double power(double share, double exponent) {
    return StrictMath.pow(Math.max(0, Math.min(1, share)), exponent);
  }

  private static Curve curve(double[] knots, DoubleUnaryOperator value) {
    return new Curve(knots, Arrays.stream(knots).map(value).toArray());
  }

  private static double[] knots(double least, double start, double end, double most) {
    DoubleStream mobile =
        IntStream.range(0, PIECES).mapToDouble(at -> start + (end - start) * at / PIECES);
    DoubleStream beyond =
        IntStream.range(0, PIECES / 10).mapToDouble(at -> end + (most - end) * at / (0.1 * PIECES));
    return DoubleStream.concat(DoubleStream.of(least, most), DoubleStream.concat(mobile, beyond))
        .sorted()
        .distinct()
        .toArray();
  }
}
