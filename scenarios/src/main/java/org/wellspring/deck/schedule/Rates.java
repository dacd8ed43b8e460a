package org.wellspring.deck.schedule;

import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.syntax.Row;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.well.WellControl.Rate;
import org.wellspring.scenario.Quantity;

/** The names and units that a deck gives to rates. */
final class Rates {
  private Rates() {}

  /** The item for the rate of a control mode. */
  static Item item(String mode) {
    return Item.number(mode, quantity(ofMode(mode))).notNegative();
  }

  static String modeOf(Rate rate) {
    return switch (rate) {
      case WATER -> "WRAT";
      case OIL -> "ORAT";
      case GAS -> "GRAT";
      case LIQUID -> "LRAT";
      case RESERVOIR -> "RESV";
    };
  }

  static Rate ofMode(String mode) {
    for (Rate rate : Rate.values()) {
      if (modeOf(rate).equals(mode)) {
        return rate;
      }
    }
    throw new IllegalArgumentException(mode);
  }

  /** The rate that a word such as OIL, WAT, LIQ or RES names. */
  static Rate ofPhase(String word) {
    for (Rate rate : Rate.values()) {
      if (rate.name().startsWith(word.substring(0, 3))) {
        return rate;
      }
    }
    throw new IllegalArgumentException(word);
  }

  static Item injectedPhase() {
    return Item.word("injected phase", "WATER", "WAT", "OIL", "GAS").refusing("MULTI").needed();
  }

  /** The phase that a record injects, which is reported if the case lacks it. */
  static Phase injected(Row row, ScheduleState state) {
    if (!row.isSound()) {
      return Phase.WATER;
    }
    Rate rate = ofPhase(row.text("injected phase"));
    require(rate, row, state);
    return Phase.valueOf(rate.name());
  }

  private static Quantity quantity(Rate rate) {
    return rate == Rate.GAS
        ? Quantity.GAS_RATE
        : rate == Rate.RESERVOIR ? Quantity.RESERVOIR_RATE : Quantity.LIQUID_RATE;
  }

  /** The size of the deck's unit for a rate, in m3/s. */
  static double unit(Rate rate, ScheduleState state) {
    return quantity(rate).unit(state.deck.units());
  }

  /** Whether the case has the phase of a rate; a limit on one that it lacks can never bind. */
  static boolean canFlow(Rate rate, ScheduleState state) {
    return rate == Rate.LIQUID
        || rate == Rate.RESERVOIR
        || state.runspec.has(Phase.valueOf(rate.name()));
  }

  /** Reports a control by a phase that the case lacks, unless its phases are in doubt. */
  static void require(Rate rate, Row row, ScheduleState state) {
    if (!canFlow(rate, state)
        && !state.runspec.phases().isEmpty()
        && !state.deck.hasGap(Section.RUNSPEC)) {
      state.problems.error(
          row.origin(),
          "the control is a rate of " + rate + ", but the case has no such phase",
          "Choose a phase that RUNSPEC names");
    }
  }

  /** Reports a control mode whose target is not given in the item of its name. */
  static void requireTarget(String mode, Row row, ScheduleState state) {
    if (!row.has(mode)) {
      int item = state.deck.table().get(row.origin().keyword()).positionOf(mode) + 1;
      state.problems.error(
          row.origin(),
          "the control mode is " + mode + ", but its target (item " + item + ") is not given",
          "Give it, and count the defaulted items before it");
    }
  }
}
