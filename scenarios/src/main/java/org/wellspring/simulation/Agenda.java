package org.wellspring.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.wellspring.coupling.plan.Period;
import org.wellspring.physics.well.Well;
import org.wellspring.scenario.Case;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Standalone;

/**
 * The report times and wells of a simulation, as its caller has amended them. Only the future is
 * ever amended, so whatever reads {@link #subject} at a report time sees what was solved.
 */
final class Agenda {
  /** A stop this close to a report time, as a share of it, is that report time. */
  private static final double ROUND_OFF = 1e-12;

  private final List<Well> scheduledWells;
  private final List<Well> wells;
  private final List<Period> periods;
  private final Case subject;
  private int next;

  Agenda(Case original) {
    scheduledWells = original instanceof Scenario scenario ? scenario.wells() : List.of();
    wells = new ArrayList<>(scheduledWells);
    periods = new ArrayList<>(original.periods());
    List<Period> view = Collections.unmodifiableList(periods);
    subject =
        original instanceof Scenario scenario
            ? scenario.copy().wells(Collections.unmodifiableList(wells)).periods(view).build()
            : ((Standalone) original).withPeriods(view);
  }

  /** A view that follows the amendments. */
  Case subject() {
    return subject;
  }

  /** The same, for a case that has wells. */
  Scenario scenario() {
    return (Scenario) subject;
  }

  double time() {
    return next == 0 ? 0 : periods.get(next - 1).end();
  }

  boolean isFinished() {
    return next == periods.size();
  }

  /** Makes a later time a report time, beyond the last if need be, and returns it. */
  double stopAt(double time) {
    int at = next;
    while (at < periods.size() && periods.get(at).end() < time * (1 - ROUND_OFF)) {
      at++;
    }
    if (at == periods.size()) {
      double maxStep = periods.get(at - 1).maxStep();
      periods.add(new Period(time, false, Double.POSITIVE_INFINITY, maxStep));
    } else if (periods.get(at).end() > time * (1 + ROUND_OFF)) {
      Period whole = periods.get(at);
      periods.set(at, new Period(whole.end(), false, Double.POSITIVE_INFINITY, whole.maxStep()));
      periods.add(at, new Period(time, whole.restart(), whole.firstStep(), whole.maxStep()));
    }
    return periods.get(at).end();
  }

  /** The period to solve next. It restarts where a schedule with the amended wells would. */
  Period upcoming() {
    Period period = periods.get(next);
    boolean otherCause = period.restart() && !flowChangesNow(scheduledWells);
    boolean restart = next == 0 || otherCause || flowChangesNow(wells);
    return new Period(period.end(), restart, period.firstStep(), period.maxStep());
  }

  void moveOn() {
    next++;
  }

  private boolean flowChangesNow(List<Well> histories) {
    return histories.stream().anyMatch(well -> WellChanges.flowChangesAt(well, time()));
  }

  List<String> wellNames() {
    return wells.stream().map(Well::name).toList();
  }

  int indexOf(String well) {
    if (subject instanceof Standalone) {
      throw new IllegalArgumentException(
          "there is no well "
              + well
              + ": "
              + subject.name()
              + " is a stand-alone model, which has none");
    }
    return wellNames().indexOf(Names.require("well", well, wellNames()));
  }

  void amend(String well, UnaryOperator<Well> change) {
    int index = indexOf(well);
    wells.set(index, change.apply(wells.get(index)));
  }
}
