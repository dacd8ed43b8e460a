package org.wellspring.yaml.series;

import java.util.ArrayList;
import java.util.List;
import org.wellspring.input.Problem;
import org.wellspring.yaml.model.Refusal;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** Values against a time or a depth, written out or in a CSV file of two columns. In SI. */
public record PairTable(double[] arguments, double[] values) {

  /** The keys of a table against an argument such as "time". One of table and file is needed. */
  public static List<Key> keys(String argument, String argumentUnit, String unit) {
    Type row = Types.row(Types.quantity(argumentUnit), Types.quantity(unit));
    return List.of(
        Key.optional("table", Types.list(row).atLeast(1), "rows of a " + argument + " and a value"),
        Key.optional("file", Types.file(), "a CSV file of such rows, with or without a header"),
        Key.optional(argument + "-unit", Types.unit(argumentUnit), "of the file's first column"),
        Key.optional("unit", Types.unit(unit), "of the file's second column"));
  }

  public static PairTable read(Value block, String argument) {
    String unitKey = argument + "-unit";
    List<PairFile.Row> pairs = new ArrayList<>();
    if (block.has("table")) {
      Refusal.ifGiven(block, "only a file needs units", "Remove this", unitKey, "unit");
      for (Value row : block.get("table").list()) {
        pairs.add(new PairFile.Row(row.origin(), row.numbers()[0], row.numbers()[1]));
      }
    } else if (block.has(unitKey) && block.has("unit")) {
      for (PairFile.Row row : PairFile.read(block.get("file"))) {
        pairs.add(
            new PairFile.Row(
                row.origin(),
                block.get(unitKey).unit().toSi(row.argument()),
                block.get("unit").unit().toSi(row.value())));
      }
    } else {
      throw new Refusal(block, "the file's numbers have no units", "Add " + unitKey + " and unit");
    }
    for (int i = 1; i < pairs.size(); i++) {
      if (pairs.get(i).argument() <= pairs.get(i - 1).argument()) {
        throw new Refusal(
            Problem.error(
                pairs.get(i).origin(),
                "the " + argument + " does not increase",
                "Put the "
                    + argument
                    + " first, sort the rows, and give each "
                    + argument
                    + " once"));
      }
    }
    return new PairTable(
        pairs.stream().mapToDouble(PairFile.Row::argument).toArray(),
        pairs.stream().mapToDouble(PairFile.Row::value).toArray());
  }
}
