package org.wellspring.yaml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.wellspring.exhibit.ResultUnits;
import org.wellspring.input.Problem;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.well.Well;
import org.wellspring.scenario.OutputRequest;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.UnitSystem;
import org.wellspring.scenario.VectorRequest;
import org.wellspring.yaml.schema.Checker;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Unit;
import org.wellspring.yaml.schema.Value;

/** The {@code output} block: what is written beside the standard results. */
final class OutputBlock {
  private OutputBlock() {}

  static Key key() {
    return Key.optional(
            "output",
            Types.block(
                Key.optional(
                    "units",
                    Types.choice("metric", "field", "lab"),
                    "The units of the results; a deck's own, or else metric, if left out"),
                Key.optional(
                        "summary",
                        Types.list(Types.text()),
                        "More columns, such as FWCT, WWCT (every well), WWCT:P1, RPR:2, SPR:P1:4 (a segment) or \"BPR:1,1,3\"")
                    .orEmpty(),
                Key.optional(
                    "fields-every",
                    Types.integer().atLeast(1),
                    "Writes the fields to the restart file at every so many report times, in place of a deck's RPTRST; the first and last are always written"),
                Key.optional(
                    "time-unit",
                    Types.choice("s", "min", "h", "day", "year"),
                    "The unit of time in a stand-alone model's results; day if left out"),
                Key.optional(
                    "length-unit",
                    Types.choice("um", "mm", "cm", "m", "km", "in", "ft"),
                    "The unit of length in a stand-alone model's results; m if left out"),
                Key.optional("vtk", Types.flag(), "Whether to write a series for ParaView")
                    .orElse("false")),
            "What is written beside the standard results")
        .orEmpty();
  }

  static void refuseReservoirKeys(Value block, String kind, List<Problem> problems) {
    String cause = "this is for a reservoir, and has no meaning beside '" + kind + "'";
    refuse(block, "units", cause, "Give time-unit and length-unit", problems);
    refuse(block, "summary", cause, "Remove it: all columns are written", problems);
    refuse(block, "fields-every", cause, "Remove it; 'vtk: true' writes the fields", problems);
  }

  private static void refuse(
      Value block, String key, String cause, String remedy, List<Problem> problems) {
    block
        .find(key)
        .filter(Value::isGiven)
        .ifPresent(value -> problems.add(value.error(cause, remedy)));
  }

  static ResultUnits resultUnits(Value block) {
    String time = block.find("time-unit").map(Value::text).orElse(ResultUnits.DEFAULT.time());
    String length = block.find("length-unit").map(Value::text).orElse(ResultUnits.DEFAULT.length());
    return new ResultUnits(time, Unit.parse(time).factor(), length, Unit.parse(length).factor());
  }

  static UnitSystem units(Value block, Scenario base) {
    return block
        .find("units")
        .map(units -> UnitSystem.valueOf(units.text().toUpperCase(Locale.ROOT)))
        .orElse(base.units());
  }

  static OutputRequest request(Value block, Scenario base, List<Problem> problems) {
    for (String key : List.of("time-unit", "length-unit")) {
      refuse(
          block, key, "a reservoir's results come in a system of units", "Give 'units'", problems);
    }
    OutputRequest asked = base.output();
    List<VectorRequest> vectors = new ArrayList<>(asked.vectors());
    for (Value item : block.get("summary").list()) {
      vector(item, base, problems).ifPresent(vectors::add);
    }
    Set<Integer> fields =
        block
            .find("fields-every")
            .map(every -> everyNth(every.integer(), base.periods().size()))
            .orElse(asked.restartPeriods());
    return new OutputRequest(
        List.copyOf(vectors),
        fields,
        asked.regionOfCell(),
        block.get("vtk").flag(),
        asked.observations());
  }

  private static Set<Integer> everyNth(int n, int periods) {
    return Collections.unmodifiableSet(
        new TreeSet<>(
            IntStream.range(0, periods).filter(period -> (period + 1) % n == 0).boxed().toList()));
  }

  /** Whether the mnemonic is known is for the writers to say, as with a deck. */
  private static Optional<VectorRequest> vector(Value item, Scenario base, List<Problem> problems) {
    String[] parts = item.text().split(":", 2);
    String mnemonic = parts[0].strip().toUpperCase(Locale.ROOT);
    String subject = parts.length > 1 ? parts[1].strip() : "";
    List<String> names = List.of();
    List<Integer> numbers = List.of();
    int before = problems.size();
    if (!mnemonic.matches("[A-Z]\\w*")) {
      problems.add(
          item.error(
              "'" + item.text() + "' is not a summary vector",
              "Write it as FWCT or WWCT:P1, and quote one that holds commas"));
    } else if (mnemonic.startsWith("B")) {
      numbers = cell(item, subject, base.reservoir().grid().dimensions(), problems);
    } else if (mnemonic.startsWith("R") && subject.matches("[1-9]\\d{0,8}")) {
      numbers = List.of(Integer.parseInt(subject) - 1);
    } else if (!subject.isEmpty() && mnemonic.matches("[WGS].*")) {
      if (mnemonic.startsWith("S") && subject.matches(".+:[1-9]\\d{0,8}")) {
        int colon = subject.lastIndexOf(':');
        numbers = List.of(Integer.parseInt(subject.substring(colon + 1)) - 1);
        subject = subject.substring(0, colon);
      }
      boolean well = !mnemonic.startsWith("G");
      List<String> known =
          well ? base.wells().stream().map(Well::name).toList() : base.groups().names();
      names = List.of(subject);
      if (!known.contains(subject)) {
        problems.add(
            item.error(
                "there is no " + (well ? "well " : "group ") + subject,
                Checker.suggest(subject, known, "Check the name")));
      }
    } else if (!subject.isEmpty()) {
      problems.add(
          item.error(
              mnemonic + " cannot be given for '" + subject + "'",
              "Give a well after W or S, a group after G, a region's number after R, and nothing after F"));
    }
    return problems.size() > before
        ? Optional.empty()
        : Optional.of(new VectorRequest(mnemonic, names, numbers, item.origin()));
  }

  private static List<Integer> cell(
      Value item, String subject, Dimensions grid, List<Problem> problems) {
    if (subject.matches("[1-9]\\d{0,8}(, *[1-9]\\d{0,8}){2}")) {
      int[] at = Arrays.stream(subject.split(", *", -1)).mapToInt(Integer::parseInt).toArray();
      if (at[0] <= grid.nx() && at[1] <= grid.ny() && at[2] <= grid.nz()) {
        return List.of(grid.index(at[0] - 1, at[1] - 1, at[2] - 1));
      }
    }
    problems.add(
        item.error(
            "'" + item.text() + "' names no cell of the grid",
            "Count from 1, and write it in quotes, as \"BPR:1,1,3\""));
    return List.of();
  }
}
