package org.wellspring.results.summary;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.well.WellControl;
import org.wellspring.physics.well.WellReport;
import org.wellspring.physics.well.WellSetting;

/** One well through the period that has just ended. Streams are indexed as in its report. */
final class WellPeriod {
  final WellSetting setting;
  final WellReport report;

  private final WellReport before;
  private final ReservoirState state;
  private final double duration;
  private @Nullable Inflow inflow;

  WellPeriod(
      WellSetting setting,
      WellReport before,
      WellReport report,
      ReservoirState state,
      double duration) {
    this.setting = setting;
    this.before = before;
    this.report = report;
    this.state = state;
    this.duration = duration;
  }

  /** The rate at the end of the period, while the well is at work, in m3/s. */
  double rate(Ledger ledger, int stream) {
    return switch (ledger) {
      case PRODUCED -> report.productionRates()[stream];
      case INJECTED -> report.injectionRates()[stream];
      case OBSERVED_PRODUCED -> isInjector() ? 0 : observed(stream);
      case OBSERVED_INJECTED -> isInjector() ? observed(stream) : 0;
    };
  }

  /** The volume over the period, less the time that the well or its groups were down, in m3. */
  double volume(Ledger ledger, int stream) {
    return switch (ledger) {
      case PRODUCED -> report.produced()[stream] - before.produced()[stream];
      case INJECTED -> report.injected()[stream] - before.injected()[stream];
      case OBSERVED_PRODUCED, OBSERVED_INJECTED ->
          rate(ledger, stream) * setting.efficiency().overall() * duration;
    };
  }

  private double observed(int stream) {
    return stream == WellReport.RESERVOIR || isShut()
        ? 0
        : setting.observed().rate(Phase.values()[stream]);
  }

  boolean isShut() {
    return report.mode() == WellReport.Mode.SHUT;
  }

  boolean isInjector() {
    return setting.control() instanceof WellControl.Injector;
  }

  boolean isProducing() {
    return Arrays.stream(report.productionRates()).anyMatch(rate -> rate > 0);
  }

  boolean isInjecting() {
    return Arrays.stream(report.injectionRates()).anyMatch(rate -> rate > 0);
  }

  Inflow inflow() {
    if (inflow == null) {
      inflow = isProducing() ? Inflow.of(state, setting, report.bottomHolePressure()) : Inflow.NONE;
    }
    return inflow;
  }

  /** The part of the gas rate that entered the well dissolved in oil. */
  double dissolvedGasRate() {
    return inflow().actual.dissolvedIn(production(Phase.OIL), production(Phase.GAS));
  }

  /** The part of the oil rate that entered the well vaporised in gas. */
  double vaporisedOilRate() {
    return inflow().actual.vaporisedIn(production(Phase.OIL), production(Phase.GAS));
  }

  private double production(Phase phase) {
    return rate(Ledger.PRODUCED, phase.ordinal());
  }

  /** Eclipse's number for the limit that binds. */
  int controlCode() {
    return switch (report.mode()) {
      case GROUP -> -1;
      case SHUT, STOPPED -> 0;
      case OIL -> 1;
      case WATER -> 2;
      case GAS -> 3;
      case LIQUID -> 4;
      case RESERVOIR -> 5;
      case TUBING -> 6;
      case PRESSURE -> 7;
    };
  }

  /** Eclipse's number for what the well is doing. */
  int statusCode() {
    return switch (report.mode()) {
      case SHUT -> 3;
      case STOPPED -> 4;
      default -> isInjector() ? 2 : 1;
    };
  }
}
