package org.wellspring.results;

import java.util.Map;
import org.wellspring.coupling.plan.RunResult;

/**
 * How a run went: the content of {@code run.json}.
 *
 * @param name the stem of the Eclipse result files
 * @param reports the report times reached
 * @param units the unit of each column of {@code summary.csv}, in order
 */
public record RunRecord(
    String name,
    RunResult result,
    int reports,
    int threads,
    double wallSeconds,
    Saves checkpoints,
    double massBalanceError,
    Map<String, String> units) {
  /** The checkpoints written, and the seconds that they took. */
  public record Saves(int count, double seconds) {}

  /** The same run, failed after all. */
  public RunRecord failedWith(String failure) {
    return new RunRecord(
        name,
        result.failed(failure),
        reports,
        threads,
        wallSeconds,
        checkpoints,
        massBalanceError,
        units);
  }
}
