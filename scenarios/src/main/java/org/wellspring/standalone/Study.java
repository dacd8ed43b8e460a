package org.wellspring.standalone;

import java.util.Optional;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.plan.RunListener;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.exhibit.Exhibits;
import org.wellspring.participant.Workers;

/** A model that steers itself, and runs no plan or many. */
public non-sealed interface Study extends StandaloneModel {
  /**
   * Does the whole study. It should return soon once its thread is interrupted.
   *
   * @return the message for the user, if it failed
   */
  Optional<String> run(Bench bench);

  /** What a study works with. Use it from the thread that runs the study. */
  interface Bench {
    Workers workers();

    /** Runs a plan on the actors. Its effort counts toward the study's. */
    RunResult solve(Plan plan, RunListener listener);

    /** Adds a row to the summary, at a time in seconds, with its exhibits. */
    void report(double time, Results results);

    /** Shows what belongs to no time. */
    void show(Exhibits exhibits);

    /** Says what share of the work is done, from 0 to 1. */
    void progress(double share);
  }
}
