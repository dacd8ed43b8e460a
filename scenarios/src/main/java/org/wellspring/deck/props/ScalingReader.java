package org.wellspring.deck.props;

import static org.wellspring.deck.keyword.Section.PROPS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.arrays.CellArrays;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Range;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Row;
import org.wellspring.input.Origin;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.rock.CellEndPoints;
import org.wellspring.physics.rock.EndPoint;
import org.wellspring.physics.rock.PhaseSystem;
import org.wellspring.physics.rock.RegionCurves;
import org.wellspring.physics.rock.RockType;
import org.wellspring.physics.rock.SaturationFunctions;
import org.wellspring.physics.rock.ScaledCurves;
import org.wellspring.scenario.Quantity;

/** Reads end-point scaling. */
final class ScalingReader {
  private final Deck deck;
  private final CellArrays arrays;
  private final List<EndPoint> given;

  ScalingReader(Deck deck, CellArrays arrays) {
    this.deck = deck;
    this.arrays = arrays;
    given = Arrays.stream(EndPoint.values()).filter(p -> arrays.isGiven(p.name())).toList();
  }

  static List<Keyword> keywords() {
    List<Keyword> rows = new ArrayList<>();
    rows.add(
        Keyword.of(
            "ENDSCALE",
            Section.RUNSPEC,
            Shape.RECORD,
            "turns end-point scaling on",
            Item.word("directional scaling", "NODIR").refusing("DIRECT"),
            Item.word("irreversible scaling", "REVERS").refusing("IRREVERS", "IRREVER"),
            Item.rest()));
    rows.add(
        Keyword.of(
            "SCALECRS",
            PROPS,
            Shape.RECORD,
            "chooses three-point scaling",
            Item.word("three-point scaling", "YES", "NO", "Y", "N").orElse("NO")));
    for (EndPoint point : EndPoint.values()) {
      rows.add(Keyword.cells(point.name(), PROPS, item(point)));
    }
    return rows;
  }

  static Item item(EndPoint point) {
    return point.isPressure()
        ? Item.number(point.meaning(), Quantity.PRESSURE)
        : Item.number(point.meaning()).in(Range.FRACTION);
  }

  /** The curves with any scaling, or null if a problem has been reported. */
  @Nullable SaturationFunctions read(
      PhaseSystem system, List<RockType> types, int[] regionOfCell, Grid grid) {
    arrays.applyEditsFromProps(
        defaults(new CellEndPoints(system, types, regionOfCell, Map.of()), grid));
    if (given.isEmpty()) {
      return RegionCurves.of(system, types, regionOfCell);
    }
    boolean sound = isSwitchedOn();
    Map<EndPoint, double[]> values = new EnumMap<>(EndPoint.class);
    for (EndPoint point : given) {
      if (!point.appliesTo(system)) {
        warnUnused(point, system.phases());
        continue;
      }
      double[] array = arrays.take(point.name(), grid);
      if (array == null) {
        sound = false;
      } else {
        values.put(point, array);
      }
    }
    CellEndPoints points = new CellEndPoints(system, types, regionOfCell, values);
    Row method = deck.row("SCALECRS");
    boolean threePoint = method != null && method.text("three-point scaling").startsWith("Y");
    return sound && new EndPointChecks(points, arrays, grid, deck).passes()
        ? ScaledCurves.of(points, threePoint)
        : null;
  }

  /** Completes the arrays of a case that has no tables, or none that could be read. */
  void skip(boolean waterAlone) {
    Map<String, double[]> zeros = new HashMap<>();
    for (EndPoint point : given) {
      zeros.put(point.name(), new double[arrays.dimensions().size()]);
      if (waterAlone) {
        warnUnused(point, "water alone");
      }
    }
    arrays.applyEditsFromProps(zeros);
  }

  /** Each given array as the tables have it, in natural order. */
  private Map<String, double[]> defaults(CellEndPoints tables, Grid grid) {
    Map<String, double[]> defaults = new HashMap<>();
    for (EndPoint point : given) {
      double[] values = new double[arrays.dimensions().size()];
      for (int cell = 0; cell < grid.cellCount(); cell++) {
        values[grid.naturalIndex()[cell]] = tables.ofTable(point, cell);
      }
      defaults.put(point.name(), values);
    }
    return defaults;
  }

  private boolean isSwitchedOn() {
    if (deck.has("ENDSCALE") || deck.hasGap(Section.RUNSPEC)) {
      return true;
    }
    Origin origin = arrays.origin(given.get(0).name());
    String names = given.stream().map(Enum::name).collect(Collectors.joining(", "));
    if (arrays.isGiven("SWATINIT")) {
      deck.problems()
          .warning(
              origin,
              "RUNSPEC lacks ENDSCALE, but SWATINIT turns scaling on, as in OPM Flow: the curves are scaled to "
                  + names,
              "Add ENDSCALE to RUNSPEC");
      return true;
    }
    deck.problems()
        .error(
            origin,
            "end points are given (" + names + "), but RUNSPEC lacks ENDSCALE",
            "Add ENDSCALE to scale the curves, or remove the arrays");
    return false;
  }

  private void warnUnused(EndPoint point, String phases) {
    deck.problems()
        .warning(
            arrays.origin(point.name()),
            point + " is not used in a case of " + phases,
            "Remove it, or check the phases in RUNSPEC");
  }
}
