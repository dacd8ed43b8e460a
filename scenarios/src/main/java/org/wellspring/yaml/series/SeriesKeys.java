package org.wellspring.yaml.series;

import java.util.ArrayList;
import java.util.List;
import org.wellspring.physics.table.TimeSeries;
import org.wellspring.yaml.model.Refusal;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** A value that is constant, or varies in time by a table or a file. */
public final class SeriesKeys {
  private SeriesKeys() {}

  public static Type type(String unit) {
    List<Key> keys = new ArrayList<>(PairTable.keys("time", "day", unit));
    keys.add(
        Key.optional(
                "between",
                Types.choice("steps", "linear"),
                "whether a value holds until the next time, or runs straight to it")
            .orElse("steps"));
    return Types.either(Types.quantity(unit), Types.block(keys).exactlyOne("table", "file"));
  }

  public static TimeSeries read(Value value) {
    if (value.isNumber()) {
      return TimeSeries.constant(value.number());
    }
    PairTable rows = PairTable.read(value, "time");
    if (rows.arguments()[0] > 0) {
      throw new Refusal(value, "there is no value at the start", "Add a row for time zero");
    }
    return new TimeSeries(
        rows.arguments(), rows.values(), value.get("between").text().equals("linear"));
  }
}
