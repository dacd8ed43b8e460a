package org.wellspring.coupling.stepping;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.coupling.plan.Member;
import org.wellspring.participant.Outcome;

/** Judges one attempt at a step from its outcomes, which must come in a fixed order. */
public final class Convergence {
  /** Divergence is declared only after this many rises in a row, to this multiple of the best. */
  private static final int RISES = 5;

  private static final double BLOW_UP = 1e3;

  /** What follows an iteration. */
  public enum Verdict {
    CONVERGED,
    REPEAT,
    /** Repeat, with equations that have changed. */
    SWITCHED,
    REJECT
  }

  private final CouplingSettings settings;
  private final List<Member> members;
  private final Outcome.Solved[] lastSolved;
  private int iteration;
  private double residual;
  private int worstMember;
  private String worstLocation = "";
  private @Nullable Objection failure;
  private @Nullable Objection change;
  private double previous = Double.POSITIVE_INFINITY;
  private double best = Double.POSITIVE_INFINITY;
  private int rises;

  public Convergence(List<Member> members, CouplingSettings settings) {
    this.members = members;
    this.settings = settings;
    lastSolved = new Outcome.Solved[members.size()];
  }

  /** Counts the outcome of a member of a stage. */
  public void add(int member, Outcome outcome) {
    if (outcome instanceof Outcome.Switched switched) {
      String cause = "still switching (" + switched.reason() + ")";
      change = objection(member, switched.location(), cause, switched.residual());
    } else if (succeeded(member, outcome) && lastSolved[member].residual() > residual) {
      residual = lastSolved[member].residual();
      worstMember = member;
      worstLocation = lastSolved[member].location();
    }
  }

  /** Counts the outcome of a follower, which has nobody to agree with and no second solve. */
  public void addFollower(int member, Outcome outcome) {
    if (outcome instanceof Outcome.Switched switched) {
      String cause = "a follower solves once, so it cannot switch (" + switched.reason() + ")";
      fail(objection(member, switched.location(), cause, residual));
    } else {
      succeeded(member, outcome);
    }
  }

  private boolean succeeded(int member, Outcome outcome) {
    if (outcome instanceof Outcome.Failed failed) {
      fail(objection(member, failed.location(), failed.cause(), failed.residual()));
    } else if (outcome instanceof Outcome.Solved solved) {
      if (Double.isFinite(solved.residual()) && !Double.isNaN(solved.errorEstimate())) {
        lastSolved[member] = solved;
        return true;
      }
      String number = Double.isFinite(solved.residual()) ? "error estimate" : "residual";
      fail(
          objection(
              member, solved.location(), "the " + number + " is not finite", solved.residual()));
    }
    return false;
  }

  /** Whether the remaining stages of the iteration are to be skipped. */
  public boolean isInterrupted() {
    return failure != null || change != null;
  }

  /** Ends the iteration. Unless it converged or is rejected, the next one starts. */
  public Verdict judge() {
    if (failure != null) {
      return Verdict.REJECT;
    }
    boolean switched = change != null;
    boolean explicit = settings.scheme() == CouplingSettings.Scheme.EXPLICIT;
    if (!switched && (explicit || residual <= settings.tolerance())) {
      return Verdict.CONVERGED;
    }
    rises = !switched && residual > previous ? rises + 1 : 0;
    previous = switched ? Double.POSITIVE_INFINITY : residual;
    best = switched ? previous : Math.min(best, residual);
    boolean diverges = rises >= RISES && residual > BLOW_UP * best;
    if (diverges || iterations() >= settings.maxIterations()) {
      String cause =
          diverges ? "the iteration diverges" : "no convergence in " + iterations() + " iterations";
      fail(change != null ? change : objection(worstMember, worstLocation, cause, residual));
      return Verdict.REJECT;
    }
    iteration++;
    residual = 0;
    change = null;
    return switched ? Verdict.SWITCHED : Verdict.REPEAT;
  }

  /** The number of the current iteration, from 0. */
  public int iteration() {
    return iteration;
  }

  public int iterations() {
    return iteration + 1;
  }

  /** The largest residual of the current iteration, or that of the failure. */
  public double residual() {
    return failure == null ? residual : failure.residual();
  }

  /** Why the attempt cannot be accepted, once that is known. */
  public Optional<Objection> failure() {
    return Optional.ofNullable(failure);
  }

  /** The largest error estimate among the members' last solves. */
  public double errorEstimate() {
    return estimateOf(leastAccurate());
  }

  /** The member that gave {@link #errorEstimate}. */
  public int leastAccurate() {
    int worst = 0;
    for (int member = 1; member < lastSolved.length; member++) {
      worst = estimateOf(member) > estimateOf(worst) ? member : worst;
    }
    return worst;
  }

  private double estimateOf(int member) {
    return lastSolved[member] == null ? 0 : lastSolved[member].errorEstimate();
  }

  private void fail(Objection objection) {
    if (failure == null) {
      failure = objection;
    }
  }

  private Objection objection(int member, String location, String cause, double value) {
    return new Objection(members.get(member).name(), location, cause, value);
  }
}
