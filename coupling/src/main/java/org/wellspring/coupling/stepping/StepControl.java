package org.wellspring.coupling.stepping;

import java.util.ArrayList;
import java.util.List;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.coupling.plan.Period;
import org.wellspring.participant.Step;

/** The clock of a run: proposes each step, and learns from how it went. */
public final class StepControl {
  private static final double SAFETY = 0.9;
  private static final double MAX_GROWTH = 3;
  private static final double MAX_GROWTH_AT_REST = 10;

  /** An estimate below this share of the tolerance counts as rest. */
  private static final double AT_REST = 1e-4;

  private static final double MAX_SHRINKAGE = 0.1;

  /** An estimate above this multiple of the tolerance rejects the step. */
  private static final double REJECTION = 4;

  private static final double CUT = 1.0 / 3;
  private static final int MAX_CUTS_IN_A_ROW = 10;
  private static final int MAX_CRAWLING_CUTS = 50;

  // Step sizes as shares of the period's length, so that they suit seconds and decades alike.
  private static final double FIRST_STEP = 1.0 / 30;

  /** The error estimate asks for no step below this. */
  private static final double TINY = 1e-4;

  /** A period may have only so many failures below this. */
  private static final double CRAWLING = 1e-5;

  private static final double ABSURD = 1e-10;

  private final List<Period> periods;
  private final CouplingSettings settings;
  private int period;
  private double periodStart;
  private double time;
  private double end;
  private double proposal = Double.POSITIVE_INFINITY;
  private long index;
  private int attempt;
  private long sinceRestart;
  private int cutsInARow;
  private int crawlingCuts;

  public StepControl(List<Period> periods, CouplingSettings settings) {
    this.periods = new ArrayList<>(periods);
    this.settings = settings;
    enterPeriod();
  }

  /** Adds periods. The steps are the same as if they had been there from the start. */
  public void extend(List<Period> more) {
    boolean resumes = isFinished();
    periods.addAll(more);
    if (resumes) {
      enterPeriod();
    }
  }

  /** All that it has learnt, for {@link #restore}. */
  public double[] state() {
    return new double[] {
      period,
      periodStart,
      time,
      end,
      proposal,
      (double) index,
      attempt,
      (double) sinceRestart,
      cutsInARow,
      crawlingCuts
    };
  }

  /** Continues from the state of a control that had the same periods and settings. */
  public void restore(double[] state) {
    period = (int) state[0];
    periodStart = state[1];
    time = state[2];
    end = state[3];
    proposal = state[4];
    index = (long) state[5];
    attempt = (int) state[6];
    sinceRestart = (long) state[7];
    cutsInARow = (int) state[8];
    crawlingCuts = (int) state[9];
  }

  /** The end of the last step that was taken, in seconds. */
  public double time() {
    return time;
  }

  public boolean isFinished() {
    return period == periods.size();
  }

  /** The index of the period that the proposed step lies in. */
  public int period() {
    return period;
  }

  /** The step to try now. */
  public Step step() {
    return new Step(index, attempt, 0, 0, time, end, restarts(), settings.tolerance());
  }

  public boolean endsAtReport() {
    return end == periods.get(period).end();
  }

  /** Whether this estimate is too large for the step to be taken. */
  public boolean isTooInaccurate(double errorEstimate) {
    return errorEstimate > REJECTION * settings.stepTolerance() && size() > 1.01 * share(TINY);
  }

  /** Takes the step, and proposes the next. */
  public void accept(double errorEstimate, int iterations) {
    // The first two steps after a restart have no history to estimate from: zero is not rest.
    sinceRestart = restarts() ? 0 : sinceRestart + 1;
    boolean atRest = sinceRestart >= 2 && errorEstimate <= AT_REST * settings.stepTolerance();
    double growth = atRest && controlsError() ? MAX_GROWTH_AT_REST : MAX_GROWTH;
    if (attempt > 0 || (iterations > 1 && 2 * iterations > settings.maxIterations())) {
      growth = 1;
    }
    double next = Math.min(growth * size(), accurateSize(errorEstimate));
    // A step that a report time or a cap shortened says nothing against the proposal.
    boolean shortened = size() < 0.999 * proposal && errorEstimate <= settings.stepTolerance();
    proposal = shortened ? Math.max(proposal, next) : next;
    boolean report = endsAtReport();
    time = end;
    index++;
    attempt = 0;
    cutsInARow = 0;
    if (report) {
      period++;
      enterPeriod();
    } else {
      propose();
    }
  }

  /** Proposes a shorter step, after one that {@link #isTooInaccurate}. */
  public void refine(double errorEstimate) {
    proposal = accurateSize(errorEstimate);
    attempt++;
    propose();
  }

  /** Proposes a shorter step after a failure; false if that is hopeless. */
  public boolean cut() {
    crawlingCuts += size() < share(CRAWLING) ? 1 : 0;
    proposal = CUT * size();
    if (++cutsInARow > MAX_CUTS_IN_A_ROW
        || crawlingCuts > MAX_CRAWLING_CUTS
        || proposal < Math.max(share(ABSURD), 16 * Math.ulp(end))) {
      return false;
    }
    attempt++;
    propose();
    return true;
  }

  /** The step that would meet the tolerance, if the error grows as its square. */
  private double accurateSize(double errorEstimate) {
    if (!controlsError() || errorEstimate <= 0) {
      return Double.POSITIVE_INFINITY;
    }
    double factor = SAFETY * Math.sqrt(settings.stepTolerance() / errorEstimate);
    return Math.max(share(TINY), size() * Math.max(MAX_SHRINKAGE, factor));
  }

  private void enterPeriod() {
    periodStart = time;
    crawlingCuts = 0;
    if (isFinished()) {
      return;
    }
    if (controlsError()) {
      proposal = Math.min(proposal, periods.get(period).firstStep());
      if (restarts()) {
        proposal = Math.min(proposal, share(FIRST_STEP));
      }
    }
    propose();
  }

  /** Splits what is left of the period into equal steps, and takes the first. */
  private void propose() {
    Period current = periods.get(period);
    double limit = Math.min(proposal, current.maxStep());
    if (time == periodStart) {
      limit = Math.min(limit, current.firstStep());
    }
    double left = current.end() - time;
    // Round-off in the quotient must not add a step.
    double count = Math.ceil(left / limit * (1 - 1e-9));
    end = count <= 1 ? current.end() : Math.max(time + left / count, Math.nextUp(time));
  }

  private boolean restarts() {
    return time == periodStart && (period == 0 || periods.get(period).restart());
  }

  private boolean controlsError() {
    return Double.isFinite(settings.stepTolerance());
  }

  private double size() {
    return end - time;
  }

  private double share(double fraction) {
    return fraction * (periods.get(period).end() - periodStart);
  }
}
