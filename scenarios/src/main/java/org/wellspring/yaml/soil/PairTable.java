package org.wellspring.yaml.soil;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wellspring.input.Origin;
import org.wellspring.input.Problem;
import org.wellspring.yaml.model.Refusal;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** Values against a time or a depth, written out or in a CSV file of two columns. In SI. */
record PairTable(double[] arguments, double[] values) {
  private static final String NUMBER = "[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?";

  /** The keys of a table against an argument such as "time". One of table and file is needed. */
  static List<Key> keys(String argument, String argumentUnit, String unit) {
    Type row = Types.row(Types.quantity(argumentUnit), Types.quantity(unit));
    return List.of(
        Key.optional("table", Types.list(row).atLeast(1), "rows of a " + argument + " and a value"),
        Key.optional("file", Types.file(), "a CSV file of such rows, with or without a header"),
        Key.optional(argument + "-unit", Types.unit(argumentUnit), "of the file's first column"),
        Key.optional("unit", Types.unit(unit), "of the file's second column"));
  }

  static PairTable read(Value block, String argument) {
    String unitKey = argument + "-unit";
    List<Pair> pairs = new ArrayList<>();
    if (block.has("table")) {
      Refusal.ifGiven(block, "only a file needs units", "Remove this", unitKey, "unit");
      for (Value row : block.get("table").list()) {
        pairs.add(new Pair(row.origin(), row.numbers()[0], row.numbers()[1]));
      }
    } else if (block.has(unitKey) && block.has("unit")) {
      pairs = parse(block.get("file"), block.get(unitKey), block.get("unit"));
    } else {
      throw new Refusal(block, "the file's numbers have no units", "Add " + unitKey + " and unit");
    }
    for (int i = 1; i < pairs.size(); i++) {
      if (pairs.get(i).argument <= pairs.get(i - 1).argument) {
        throw new Refusal(
            Problem.error(
                pairs.get(i).origin,
                "the " + argument + " does not increase",
                "Sort the rows, and give each " + argument + " once"));
      }
    }
    return new PairTable(
        pairs.stream().mapToDouble(Pair::argument).toArray(),
        pairs.stream().mapToDouble(Pair::value).toArray());
  }

  private record Pair(Origin origin, double argument, double value) {}

  private static List<Pair> parse(Value file, Value argumentUnit, Value unit) {
    List<String> lines;
    try {
      lines = new String(Files.readAllBytes(file.path()), StandardCharsets.UTF_8).lines().toList();
    } catch (IOException e) {
      throw new Refusal(file, file.path() + " cannot be read", "Check its permissions");
    }
    List<Pair> pairs = new ArrayList<>();
    boolean first = true;
    for (int line = 0; line < lines.size(); line++) {
      String text = lines.get(line).replaceAll("#.*|[\"\\uFEFF]", "").strip();
      String[] words = text.split("\\s*[,;]\\s*|\\s+", -1);
      boolean header = first && text.matches("[^-+.\\d].*");
      first &= text.isEmpty();
      if (text.isEmpty() || header) {
        continue;
      }
      Origin origin = new Origin(file.path().toString(), line + 1, file.origin().keyword());
      if (words.length != 2 || !Arrays.stream(words).allMatch(PairTable::isNumber)) {
        throw new Refusal(
            Problem.error(
                origin, "the line is not two numbers", "Give two columns, with decimal points"));
      }
      pairs.add(
          new Pair(
              origin,
              argumentUnit.unit().toSi(Double.parseDouble(words[0])),
              unit.unit().toSi(Double.parseDouble(words[1]))));
    }
    if (pairs.isEmpty()) {
      throw new Refusal(file, file.path() + " has no rows", "Give at least one");
    }
    return pairs;
  }

  private static boolean isNumber(String word) {
    return word.matches(NUMBER) && Double.isFinite(Double.parseDouble(word));
  }
}
