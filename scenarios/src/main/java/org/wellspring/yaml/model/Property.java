package org.wellspring.yaml.model;

import java.util.Arrays;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.mesh.GaussianField;
import org.wellspring.physics.mesh.Mesh;
import org.wellspring.yaml.schema.Amount;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** A quantity with a value in each cell: constant, by layer, from a file, or lognormal. */
record Property(Amount amount) {
  Type type() {
    Type lengths = Types.either(GridSection.LENGTH, Types.list(GridSection.LENGTH).exactly(3));
    Amount typical = amount.positive();
    Type lognormal =
        Types.block(
                Key.optional("median", typical, "the geometric mean"),
                Key.optional("mean", typical, "the arithmetic mean"),
                Key.required(
                    "sigma", Types.number().atLeast(0), "the deviation of the natural logarithm"),
                Key.optional(
                    "correlation",
                    lengths,
                    "the distance at which correlation falls to 1/e, or one each for x, y and z"),
                Key.required("seed", Types.integer(), "picks the field"))
            .exactlyOne("median", "mean");
    Key unit = Key.required("unit", Types.unit(amount.unit()), "that of the file's numbers");
    return Types.either(
        amount,
        Types.block(Key.required("layers", Types.list(amount).atLeast(1), "from the top down")),
        Types.block(
            Key.required("file", Types.file(), "a number for each cell: x fastest, then y, then z"),
            amount.unit().equals("1") ? unit.orElse("1") : unit),
        Types.block(Key.required("lognormal", lognormal, "a seeded random field")));
  }

  /** The values in natural order, in SI. */
  double[] read(Value value, Mesh mesh) {
    Dimensions size = mesh.dimensions();
    double[] values = new double[size.size()];
    if (value.isNumber()) {
      Arrays.fill(values, value.number());
    } else if (value.has("layers")) {
      double[] layers = value.get("layers").numbers();
      if (layers.length != size.nz()) {
        throw new Refusal(
            value.get("layers"),
            "the list has " + layers.length + " values for " + size.nz() + " layers",
            "Give one for each layer");
      }
      Arrays.setAll(values, cell -> layers[size.k(cell)]);
    } else if (value.has("file")) {
      return new NumberFile(value, amount, size).read("the grid");
    } else {
      return lognormal(value.get("lognormal"), mesh);
    }
    return values;
  }

  private double[] lognormal(Value field, Mesh mesh) {
    int seed = field.get("seed").integer();
    double sigma = field.get("sigma").number();
    double median =
        field.has("median")
            ? field.get("median").number()
            : field.get("mean").number() * StrictMath.exp(-0.5 * sigma * sigma);
    double[] values =
        field
            .find("correlation")
            .map(lengths -> GaussianField.correlated(mesh, seed, threeOf(lengths)))
            .orElseGet(() -> GaussianField.uncorrelated(mesh, seed));
    for (int cell = 0; cell < values.length; cell++) {
      values[cell] = median * StrictMath.exp(sigma * values[cell]);
      if (!(values[cell] > 0 && Double.isFinite(values[cell]))
          || !amount.bounds().holds(values[cell])) {
        throw new Refusal(
            field,
            "cell " + mesh.dimensions().label(cell) + " does not get " + amount.describe(),
            "Lower sigma, or the typical value");
      }
    }
    return values;
  }

  private static double[] threeOf(Value lengths) {
    return lengths.isList()
        ? lengths.numbers()
        : new double[] {lengths.number(), lengths.number(), lengths.number()};
  }
}
