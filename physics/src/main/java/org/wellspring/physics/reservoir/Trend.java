package org.wellspring.physics.reservoir;

import java.util.Map;
import java.util.TreeMap;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;

/**
 * The last two accepted values of a field. Their straight line predicts the next, and the miss
 * estimates the error of a backward Euler step.
 *
 * @param lastStep the seconds between the two; 0 where they give no trend
 * @param settled whether {@code latest} lies past the jump that follows a change of controls
 */
public record Trend(double[] latest, double[] before, double lastStep, boolean settled) {
  public static Trend startingAt(double[] values) {
    return new Trend(values, values, 0, false);
  }

  /** The trend of a field that jumps when controls change, once a step has ended at the values. */
  public Trend afterJump(Step step, double[] values) {
    return new Trend(values, latest, settled && !step.restart() ? step.size() : 0, true);
  }

  /** The same for a field that only bends there. */
  public Trend afterBend(Step step, double[] values) {
    return new Trend(values, latest, step.size(), true);
  }

  /** The prediction is latest + reach (latest - before). */
  public double reach(Step step) {
    return lastStep > 0 && !step.restart() ? step.size() / lastStep : 0;
  }

  public double predict(int index, double reach) {
    return latest[index] + reach * (latest[index] - before[index]);
  }

  /** The local error as a share of the miss: dt^2 y''/2 over dt (dt + dt_last) y''/2. */
  public double errorShare(Step step) {
    double reach = reach(step);
    return reach / (1 + reach);
  }

  public Map<String, double[]> toArrays() {
    Map<String, double[]> arrays = new TreeMap<>();
    arrays.put("latest", latest);
    arrays.put("before", before);
    arrays.put("trend", new double[] {lastStep, settled ? 1 : 0});
    return arrays;
  }

  public static Trend of(Snapshot snapshot) {
    double[] trend = snapshot.get("trend");
    return new Trend(snapshot.get("latest"), snapshot.get("before"), trend[0], trend[1] != 0);
  }
}
