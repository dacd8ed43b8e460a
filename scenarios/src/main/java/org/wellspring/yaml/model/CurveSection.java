package org.wellspring.yaml.model;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.wellspring.physics.rock.CoreyCurves;
import org.wellspring.physics.rock.OilWaterCurves;
import org.wellspring.physics.rock.SaturationFunctions;
import org.wellspring.physics.table.Table;
import org.wellspring.yaml.schema.Amount;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** The key {@code curves}: relative permeability and capillary pressure. */
final class CurveSection {
  private CurveSection() {}

  static Key key() {
    Amount exponent = Types.number().atLeast(1);
    Amount end = Types.fraction().positive();
    Type brooksCorey =
        Types.block(
            Key.required("entry-pressure", FluidSection.PRESSURE, "that in rock full of water"),
            Key.required(
                "pore-size-index", Types.number().atLeast(0.1), "Brooks and Corey's lambda"));
    Type corey =
        Types.block(
            Key.required("kind", Types.choice("corey"), "power laws"),
            Key.optional("connate-water", Types.fraction(), "where water stops").orElse("0"),
            Key.optional("residual-oil", Types.fraction(), "where oil stops").orElse("0"),
            Key.optional("water-exponent", exponent, "that of krw").orElse("2"),
            Key.optional("oil-exponent", exponent, "that of kro").orElse("2"),
            Key.optional("water-end-point", end, "krw at residual oil").orElse("1"),
            Key.optional("oil-end-point", end, "kro at connate water").orElse("1"),
            Key.optional("capillary-pressure", brooksCorey, "after Brooks and Corey"));
    Type column = Types.list(Types.fraction()).atLeast(2);
    Type table =
        Types.block(
            Key.required("kind", Types.choice("table"), "straight lines between rows"),
            Key.required("water-saturation", column, "rising from connate water"),
            Key.required("krw", column, "water's relative permeability"),
            Key.required("kro", column, "oil's relative permeability"),
            Key.optional(
                "capillary-pressure",
                Types.list(Types.quantity("bar")).atLeast(2),
                "oil pressure less water pressure"));
    return Key.optional("curves", Types.either(corey, table), "how oil and water flow together");
  }

  static SaturationFunctions read(Value root, int cells, Findings findings) {
    if (!root.get("fluid").has("oil")) {
      Refusal.ifGiven(
          root,
          "curves are for two liquids, but there is no oil",
          "Add oil, or remove them",
          "curves");
      return OilWaterCurves.waterAlone(cells);
    }
    if (!root.has("curves")) {
      throw new Refusal(
          root.get("fluid"), "oil and water need curves", "Add, say, 'curves: {kind: corey}'");
    }
    Value curves = root.get("curves");
    return curves.get("kind").text().equals("corey")
        ? corey(curves)
        : table(curves, cells, findings);
  }

  private static SaturationFunctions corey(Value curves) {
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

  private static SaturationFunctions table(Value curves, int cells, Findings findings) {
    Value knots = curves.get("water-saturation");
    int rows = knots.list().size();
    double[] saturations = column(knots, rows, step -> step > 0, "rise");
    double[] krw = column(curves.get("krw"), rows, step -> step >= 0, "rise or stay level");
    double[] kro = column(curves.get("kro"), rows, step -> step <= 0, "fall or stay level");
    double[] pc =
        curves
            .find("capillary-pressure")
            .map(given -> column(given, rows, step -> step <= 0, "fall or stay level"))
            .orElse(new double[rows]);
    for (int row = 0; row < rows; row++) {
      if (krw[row] + kro[row] == 0) {
        throw new Refusal(
            knots.list().get(row), "neither liquid flows at this saturation", "Raise krw or kro");
      }
    }
    if (krw[0] > 0 || kro[rows - 1] > 0) {
      findings.warn(
          curves, "a phase is still mobile at its end of the table", "Let krw and kro reach 0");
    }
    return new OilWaterCurves(List.of(Table.clamped(saturations, krw, kro, pc)), new int[cells]);
  }

  private static double[] column(Value list, int rows, DoublePredicate allowed, String trend) {
    double[] values = list.numbers();
    if (values.length != rows) {
      throw new Refusal(
          list,
          "the list has " + values.length + " values for " + rows + " saturations",
          "Give one for each");
    }
    for (int row = 1; row < rows; row++) {
      if (!allowed.test(values[row] - values[row - 1])) {
        throw new Refusal(list.list().get(row), "the values must " + trend, "Correct this one");
      }
    }
    return values;
  }
}
