package org.wellspring.deck.props;

import static org.wellspring.deck.props.CurveKeywords.SGFN;
import static org.wellspring.deck.props.CurveKeywords.SGOF;
import static org.wellspring.deck.props.CurveKeywords.SGWFN;
import static org.wellspring.deck.props.CurveKeywords.SLGOF;
import static org.wellspring.deck.props.CurveKeywords.SOF2;
import static org.wellspring.deck.props.CurveKeywords.SOF3;
import static org.wellspring.deck.props.CurveKeywords.SWFN;
import static org.wellspring.deck.props.CurveKeywords.SWOF;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.wellspring.deck.keyword.Range;
import org.wellspring.deck.syntax.Problems;
import org.wellspring.input.Origin;
import org.wellspring.physics.rock.Curve;
import org.wellspring.physics.rock.CurvePair;
import org.wellspring.physics.rock.PhaseSystem;
import org.wellspring.physics.rock.RockType;

/** Turns one region's tables, of either family, into a rock type, and checks that they agree. */
final class RegionCurveReader {
  /** How far typed values that should be equal may differ. */
  private static final double ROUNDING = 1e-4;

  /** The columns of one table in SI, and where it starts. */
  record Columns(double[][] values, Origin origin) {}

  private final PhaseSystem system;
  private final Map<CurveKeywords, Columns> tables;
  private final Problems problems;

  RegionCurveReader(PhaseSystem system, Map<CurveKeywords, Columns> tables, Problems problems) {
    this.system = system;
    this.tables = tables;
    this.problems = problems;
  }

  /** The rock type, in which a relative permeability up to a threshold counts as zero. */
  RockType read(double threshold) {
    CurvePair water = system.hasWater() ? water().immobileUpTo(threshold) : CurvePair.absent();
    double connate = water.kr().firstSaturation();
    CurvePair gas = system.hasGas() ? gas(connate).immobileUpTo(threshold) : CurvePair.absent();
    checkImmobile(water.kr().firstValue(), "krw", SWOF, SWFN, SGWFN);
    checkImmobile(water.kro().lastValue(), "krow", SWOF, SOF2, SOF3);
    checkImmobile(gas.kr().firstValue(), "krg", SGOF, SLGOF, SGFN, SGWFN);
    checkImmobile(gas.kro().lastValue(), "krog", SGOF, SLGOF, SOF2, SOF3);
    if (system.hasGas() && gas.kr().firstSaturation() + connate >= 1) {
      problems.error(
          origin(SGOF, SLGOF, SGFN, SGWFN),
          "the least gas saturation and the connate water saturation leave no room to flow",
          "Start the gas saturation at 0");
    }
    if (system == PhaseSystem.THREE_PHASE) {
      checkSameOil(water.kro().firstValue(), gas.kro().firstValue());
    }
    if (tables.containsKey(SOF2) || tables.containsKey(SOF3)) {
      checkMostOil(connate, system.hasGas() ? gas.kr().firstSaturation() : 0);
    }
    return new RockType(water, gas);
  }

  private CurvePair water() {
    if (tables.containsKey(SWOF)) {
      return new CurvePair(curve(SWOF, 1), curve(SWOF, 2), curve(SWOF, 3));
    }
    if (tables.containsKey(SGWFN)) {
      return new CurvePair(
          curve(SGWFN, 2).mirrored(1), Curve.absent(), curve(SGWFN, 3).mirrored(1));
    }
    Curve oil = system.hasOil() ? oil(1).mirrored(1) : Curve.absent();
    return new CurvePair(curve(SWFN, 1), oil, curve(SWFN, 2));
  }

  private CurvePair gas(double connate) {
    if (tables.containsKey(SGOF)) {
      return new CurvePair(curve(SGOF, 1), curve(SGOF, 2), curve(SGOF, 3));
    }
    if (tables.containsKey(SLGOF)) {
      double liquid = curve(SLGOF, 1).lastSaturation();
      if (liquid != 1) {
        problems.error(
            origin(SLGOF),
            "the last liquid saturation is " + Range.show(liquid),
            "End the table at 1");
      }
      return new CurvePair(
          curve(SLGOF, 1).mirrored(1), curve(SLGOF, 2).mirrored(1), curve(SLGOF, 3).mirrored(1));
    }
    if (system.hasOil()) {
      return new CurvePair(curve(SGFN, 1), oil(2).mirrored(1 - connate), curve(SGFN, 2));
    }
    if (tables.containsKey(SGFN)
        && Arrays.stream(curve(SGFN, 2).values()).anyMatch(pc -> pc != 0)) {
      problems.warning(
          origin(SGFN),
          "the gas-oil capillary pressure is not used in a case without oil",
          "Set it to 0, and give that between gas and water in SWFN");
    }
    Curve gas = curve(tables.containsKey(SGFN) ? SGFN : SGWFN, 1);
    return new CurvePair(gas, Curve.absent(), Curve.absent());
  }

  /** The one curve of SOF2, or a column of SOF3. */
  private Curve oil(int column) {
    return tables.containsKey(SOF2) ? curve(SOF2, 1) : curve(SOF3, column);
  }

  private Curve curve(CurveKeywords table, int column) {
    double[][] values = Objects.requireNonNull(tables.get(table)).values();
    return new Curve(values[0], values[column]);
  }

  /** Where the first of these tables that the deck gives starts. */
  private Origin origin(CurveKeywords... candidates) {
    return Arrays.stream(candidates)
        .map(tables::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow()
        .origin();
  }

  private void checkImmobile(double least, String name, CurveKeywords... candidates) {
    if (least != 0) {
      problems.warning(
          origin(candidates),
          "a phase is still mobile at its end of the table: " + name + " is " + Range.show(least),
          "Let " + name + " reach 0");
    }
  }

  private void checkSameOil(double krow, double krog) {
    if (Math.abs(krow - krog) > ROUNDING) {
      problems.warning(
          origin(SGOF, SLGOF, SOF3),
          "with no gas and only connate water, krow is "
              + Range.show(krow)
              + " but krog is "
              + Range.show(krog)
              + ", so kro jumps there",
          "Make them equal");
    }
  }

  private void checkMostOil(double connate, double leastGas) {
    double most = oil(1).lastSaturation();
    if (most > 1 - connate + ROUNDING || most < 1 - connate - leastGas - ROUNDING) {
      problems.warning(
          origin(SOF2, SOF3),
          "the last oil saturation is "
              + Range.show(most)
              + ", but the connate water saturation is "
              + Range.show(connate),
          "Make them add up to 1");
    }
  }
}
