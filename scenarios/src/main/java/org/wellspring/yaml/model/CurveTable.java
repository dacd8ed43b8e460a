package org.wellspring.yaml.model;

import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import org.wellspring.physics.rock.Curve;
import org.wellspring.physics.rock.CurvePair;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** Curves of oil beside water or beside gas, as straight lines between rows. */
enum CurveTable {
  WATER("water-saturation", "krw", "rising from connate water", "oil pressure less water pressure"),
  GAS("gas-saturation", "krg", "rising, at connate water", "gas pressure less oil pressure");

  private final String saturation;
  private final String kr;
  private final String saturationNote;
  private final String pcNote;

  CurveTable(String saturation, String kr, String saturationNote, String pcNote) {
    this.saturation = saturation;
    this.kr = kr;
    this.saturationNote = saturationNote;
    this.pcNote = pcNote;
  }

  List<Key> keys() {
    Type column = Types.list(Types.fraction()).atLeast(2);
    return List.of(
        Key.required("kind", Types.choice("table"), "straight lines between rows"),
        Key.required(saturation, column, saturationNote),
        Key.required(kr, column, name().toLowerCase(Locale.ROOT) + "'s relative permeability"),
        Key.required("kro", column, "oil's relative permeability"),
        Key.optional("capillary-pressure", Types.list(Types.quantity("bar")).atLeast(2), pcNote));
  }

  CurvePair read(Value curves, Findings findings) {
    Value knots = curves.get(saturation);
    int rows = knots.list().size();
    double[] saturations = column(knots, rows, step -> step > 0, "rise");
    double[] own = monotone(curves.get(kr), rows, true);
    double[] kro = monotone(curves.get("kro"), rows, false);
    double[] pc =
        curves
            .find("capillary-pressure")
            .map(given -> monotone(given, rows, this == GAS))
            .orElse(new double[rows]);
    for (int row = 0; row < rows; row++) {
      if (own[row] + kro[row] == 0) {
        throw new Refusal(
            knots.list().get(row),
            "neither " + (this == GAS ? "phase" : "liquid") + " flows at this saturation",
            "Raise " + kr + " or kro");
      }
    }
    if (own[0] > 0 || kro[rows - 1] > 0) {
      findings.warn(
          curves,
          "a phase is still mobile at its end of the table",
          "Let " + kr + " and kro reach 0");
    }
    return new CurvePair(
        new Curve(saturations, own), new Curve(saturations, kro), new Curve(saturations, pc));
  }

  private static double[] monotone(Value list, int rows, boolean rises) {
    return column(
        list,
        rows,
        step -> rises ? step >= 0 : step <= 0,
        (rises ? "rise" : "fall") + " or stay level");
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
