package org.wellspring.deck.props;

import static org.wellspring.physics.rock.EndPoint.KRG;
import static org.wellspring.physics.rock.EndPoint.KRGR;
import static org.wellspring.physics.rock.EndPoint.KRO;
import static org.wellspring.physics.rock.EndPoint.KRORG;
import static org.wellspring.physics.rock.EndPoint.KRORW;
import static org.wellspring.physics.rock.EndPoint.KRW;
import static org.wellspring.physics.rock.EndPoint.KRWR;
import static org.wellspring.physics.rock.EndPoint.PCG;
import static org.wellspring.physics.rock.EndPoint.PCW;
import static org.wellspring.physics.rock.EndPoint.SGCR;
import static org.wellspring.physics.rock.EndPoint.SGL;
import static org.wellspring.physics.rock.EndPoint.SGU;
import static org.wellspring.physics.rock.EndPoint.SOGCR;
import static org.wellspring.physics.rock.EndPoint.SOWCR;
import static org.wellspring.physics.rock.EndPoint.SWCR;
import static org.wellspring.physics.rock.EndPoint.SWL;
import static org.wellspring.physics.rock.EndPoint.SWU;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wellspring.deck.arrays.CellArrays;
import org.wellspring.deck.keyword.Range;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.input.Origin;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.rock.CellEndPoints;
import org.wellspring.physics.rock.EndPoint;
import org.wellspring.physics.rock.PhaseSystem;

/** Checks that the end points of each cell fit together. */
final class EndPointChecks {
  /** Arrays are often exported in single precision. */
  private static final double ROUNDING = 1e-6;

  private final CellEndPoints points;
  private final CellArrays arrays;
  private final Grid grid;
  private final Deck deck;

  EndPointChecks(CellEndPoints points, CellArrays arrays, Grid grid, Deck deck) {
    this.points = points;
    this.arrays = arrays;
    this.grid = grid;
    this.deck = deck;
  }

  /** Reports what is wrong, and tells whether the curves can be scaled. */
  boolean passes() {
    int errors = deck.problems().errors();
    PhaseSystem system = points.system();
    if (system.hasWater()) {
      atMost(SWL, SWCR);
      below(SWCR, SWU);
    }
    if (system.hasGas()) {
      atMost(SGL, SGCR);
      below(SGCR, SGU);
    }
    if (!system.hasOil()) {
      leaveRoom(SWCR, SGCR);
    }
    if (SOWCR.appliesTo(system)) {
      leaveRoom(SOWCR, SWCR, SGL);
    }
    if (SOGCR.appliesTo(system)) {
      leaveRoom(SOGCR, SGCR, SWL);
    }
    checkShoulder(KRWR, KRW);
    checkShoulder(KRORW, KRO);
    checkShoulder(KRORG, KRO);
    checkShoulder(KRGR, KRG);
    List.of(KRW, KRWR, KRO, KRORW, KRORG, KRG, KRGR, PCW, PCG).forEach(this::checkScalable);
    checkGasCap();
    return deck.problems().errors() == errors;
  }

  private void atMost(EndPoint low, EndPoint high) {
    require(
        cell -> points.get(low, cell) <= points.get(high, cell) + ROUNDING,
        low + " must not exceed " + high,
        low,
        high);
  }

  private void below(EndPoint low, EndPoint high) {
    require(
        cell -> points.get(low, cell) < points.get(high, cell) - ROUNDING,
        low + " must be below " + high,
        low,
        high);
  }

  private void leaveRoom(EndPoint... residuals) {
    EndPoint[] terms =
        Arrays.stream(residuals).filter(p -> p.appliesTo(points.system())).toArray(EndPoint[]::new);
    require(
        cell -> Arrays.stream(terms).mapToDouble(p -> points.get(p, cell)).sum() < 1 - ROUNDING,
        "They must add up to less than 1, so that both phases can flow",
        terms);
  }

  private void checkShoulder(EndPoint shoulder, EndPoint peak) {
    if (points.isGiven(shoulder)) {
      atMost(shoulder, peak);
    }
  }

  private void checkScalable(EndPoint height) {
    int[] cells =
        failing(cell -> points.ofTable(height, cell) != 0 || points.get(height, cell) == 0);
    if (cells.length == 0) {
      return;
    }
    String cause = describe(cells, height) + ", but the table has 0 there, which cannot be scaled";
    String remedy = "Give the table a value above 0";
    if (height.isPressure()) {
      deck.problems().warning(origin(height), cause + " and is kept", remedy);
    } else {
      deck.problems().error(origin(height), cause, remedy);
    }
  }

  private void checkGasCap() {
    int[] cells = failing(cell -> points.get(SWL, cell) + points.get(SGU, cell) <= 1 + ROUNDING);
    if (cells.length > 0 && (points.isGiven(SGU) || points.isGiven(SWL))) {
      deck.problems()
          .warning(
              origin(SGU, SWL),
              describe(cells, SGU, SWL) + ", so gas cannot reach the end of its curves",
              "Make SGU at most 1 - SWL");
    }
  }

  private void require(IntPredicate rule, String remedy, EndPoint... terms) {
    int[] cells = failing(rule);
    if (cells.length > 0) {
      deck.problems().error(origin(terms), describe(cells, terms), remedy);
    }
  }

  private int[] failing(IntPredicate rule) {
    return IntStream.range(0, points.cellCount()).filter(rule.negate()).toArray();
  }

  /** The last edit of the first of these arrays that the deck gives. */
  private Origin origin(EndPoint... terms) {
    return Arrays.stream(terms)
        .filter(points::isGiven)
        .map(point -> arrays.origin(point.name()))
        .findFirst()
        .orElse(deck.origin(Section.PROPS, terms[0].name()));
  }

  private String describe(int[] cells, EndPoint... terms) {
    return Arrays.stream(terms)
            .map(point -> describe(point, cells[0]))
            .collect(Collectors.joining(" and "))
        + " in cell "
        + arrays.dimensions().label(grid.naturalIndex()[cells[0]])
        + (cells.length > 1 ? ", one of " + cells.length + " such cells" : "");
  }

  private String describe(EndPoint point, int cell) {
    double value = points.get(point, cell);
    return point
        + " is "
        + Range.show(value / ScalingReader.item(point).quantity().unit(deck.units()))
        + (value == points.ofTable(point, cell) ? " (as in the table)" : "");
  }
}
