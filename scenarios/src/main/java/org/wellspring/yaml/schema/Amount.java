package org.wellspring.yaml.schema;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wellspring.input.Origin;
import org.wellspring.yaml.tree.Node;

/**
 * A number, with a unit if it has a dimension.
 *
 * @param unit the unit that messages show, and that the bounds are in
 */
public record Amount(String unit, Bounds bounds, boolean whole) implements Type {
  private static final String NUMBER = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
  private static final Pattern QUANTITY = Pattern.compile("\\h*(" + NUMBER + ")\\h*(.*?)[\\h\\v]*");
  private static final Pattern SPLIT_NUMBER = Pattern.compile("[,.'_]?\\d(?!\\h*/).*");

  public Amount atLeast(double bound) {
    return within(new Bounds(bound, false, bounds.most(), bounds.openAbove()));
  }

  public Amount above(double bound) {
    return within(new Bounds(bound, true, bounds.most(), bounds.openAbove()));
  }

  public Amount atMost(double bound) {
    return within(new Bounds(bounds.least(), bounds.openBelow(), bound, false));
  }

  public Amount below(double bound) {
    return within(new Bounds(bounds.least(), bounds.openBelow(), bound, true));
  }

  public Amount positive() {
    return above(0);
  }

  private Amount within(Bounds range) {
    return new Amount(unit, range, whole);
  }

  @Override
  public Value check(Node node, Checker checker) {
    if (!(node instanceof Node.Scalar scalar)) {
      return checker.mismatch(node, this);
    }
    Matcher parts = QUANTITY.matcher(scalar.text().replace('−', '-'));
    if (!parts.matches() || (whole && !parts.group(2).isEmpty())) {
      return checker.mismatch(node, this);
    }
    Origin origin = node.origin();
    String quoted = "'" + scalar.text() + "'";
    String written = parts.group(2);
    if (SPLIT_NUMBER.matcher(written).matches()) {
      return checker.refuse(
          origin,
          quoted + " is not one number",
          "Use a decimal point, and no separator between thousands");
    }
    String remedy = "Write it as in '" + parts.group(1) + suffix() + "'";
    if (written.isEmpty() && !isPlain()) {
      return checker.refuse(origin, quoted + " has no unit", remedy);
    }
    return UnitName.read(written, unit, origin, remedy, checker)
        .map(given -> bounded(given.toSi(Double.parseDouble(parts.group(1))), scalar, checker))
        .orElse(Value.unsound(origin));
  }

  private Value bounded(double si, Node.Scalar node, Checker checker) {
    Unit own = Unit.parse(unit);
    Bounds range =
        new Bounds(
            own.toSi(bounds.least()),
            bounds.openBelow(),
            own.toSi(bounds.most()),
            bounds.openAbove());
    if (!Double.isFinite(si) || !range.holds(si) || (whole && Math.abs(si) > Integer.MAX_VALUE)) {
      return checker.refuse(
          node.origin(), "'" + node.text() + "' is out of range", "Give " + describe());
    }
    if (!whole) {
      return Value.of(node.origin(), si);
    }
    return si == Math.rint(si) ? Value.of(node.origin(), (int) si) : checker.mismatch(node, this);
  }

  private boolean isPlain() {
    return Unit.parse(unit).equals(Unit.ONE) && !unit.equals("rad");
  }

  private String suffix() {
    return isPlain() ? "" : " " + unit;
  }

  @Override
  public int affinity(Node node) {
    if (node instanceof Node.Scalar scalar) {
      return QUANTITY.matcher(scalar.text()).matches() ? 2 : 1;
    }
    return 0;
  }

  @Override
  public String describe() {
    String number = whole ? "a whole number" : "a number";
    String range = bounds.describe(suffix());
    return (isPlain() ? number : "a quantity (" + unit + ")")
        + (range.isEmpty() ? "" : ", " + range);
  }

  @Override
  public Map<String, Object> schema() {
    Map<String, Object> schema = new LinkedHashMap<>();
    if (whole) {
      schema.put("type", "integer");
    } else {
      schema.put("type", isPlain() ? List.of("number", "string") : "string");
      schema.put("pattern", "^" + NUMBER + (isPlain() ? "" : "\\s*([^\\s\\d.]|1\\s*/)"));
    }
    if (isPlain()) {
      bounds.addTo(schema);
    }
    return schema;
  }
}
