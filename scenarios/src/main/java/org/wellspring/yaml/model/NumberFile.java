package org.wellspring.yaml.model;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringTokenizer;
import org.wellspring.input.Origin;
import org.wellspring.input.Problem;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.yaml.schema.Amount;
import org.wellspring.yaml.schema.Unit;
import org.wellspring.yaml.schema.Value;

/** A file with a number for each cell, between spaces, commas or line ends; # starts a comment. */
final class NumberFile {
  private static final String SEPARATORS = " \t,\uFEFF";
  private static final int LONGEST_QUOTE = 30;

  private final Value source;
  private final Path path;
  private final Unit unit;
  private final Amount amount;
  private final Dimensions size;

  NumberFile(Value property, Amount amount, Dimensions size) {
    source = property.get("file");
    path = source.path();
    unit = property.get("unit").unit();
    this.amount = amount;
    this.size = size;
  }

  /** The values in natural order, in SI. Messages name what holds the cells, such as "the grid". */
  double[] read(String holder) {
    double[] values = new double[size.size()];
    long count = 0;
    try (BufferedReader in =
        new BufferedReader(
            new InputStreamReader(Files.newInputStream(path), StandardCharsets.UTF_8))) {
      int line = 0;
      for (String text = in.readLine(); text != null; text = in.readLine()) {
        line++;
        int comment = text.indexOf('#');
        StringTokenizer words =
            new StringTokenizer(comment < 0 ? text : text.substring(0, comment), SEPARATORS);
        for (; words.hasMoreTokens(); count++) {
          double value = parse(words.nextToken(), line);
          if (count < values.length) {
            values[(int) count] = value;
          }
        }
      }
    } catch (IOException e) {
      throw new Refusal(source, path + " cannot be read", "Check its permissions");
    }
    if (count != values.length) {
      throw new Refusal(
          source,
          path + " holds " + count + " numbers, but " + holder + " has " + values.length + " cells",
          "Give one for each cell: x fastest, then y, then z");
    }
    return values;
  }

  private double parse(String word, int line) {
    double value;
    try {
      // Java would also take words such as 1f and NaN.
      boolean plain = !Character.isLetter(word.charAt(word.length() - 1));
      value = plain ? unit.toSi(Double.parseDouble(word)) : Double.NaN;
    } catch (NumberFormatException e) {
      value = Double.NaN;
    }
    if (Double.isFinite(value) && amount.bounds().holds(value)) {
      return value;
    }
    String quoted = "'" + word.substring(0, Math.min(word.length(), LONGEST_QUOTE)) + "'";
    Origin origin = new Origin(path.toString(), line, source.origin().keyword());
    throw new Refusal(
        Double.isNaN(value)
            ? Problem.error(origin, quoted + " is not a number", "Keep plain numbers only")
            : Problem.error(origin, quoted + " is out of range", "Give " + amount.describe()));
  }
}
