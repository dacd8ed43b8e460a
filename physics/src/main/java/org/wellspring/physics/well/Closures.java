package org.wellspring.physics.well;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;

/** What a well has closed at its economic limits or as it died, and when. */
final class Closures {
  private static final double NEVER = -1;

  private final int[] cells;

  /** The time for each of the cells, and last for the well. */
  private double[] times;

  private boolean stopped;

  Closures(int[] sortedCells) {
    cells = sortedCells;
    times = new double[cells.length + 1];
    Arrays.fill(times, NEVER);
  }

  /** A setting less what was closed since the schedule last opened it. */
  WellSetting applyTo(WellSetting setting) {
    Economics.Openings openings = setting.economics().openings();
    List<Completion> open = new ArrayList<>();
    for (Completion completion : setting.completions()) {
      if (times[place(completion.sensed())]
          <= openings.cells().getOrDefault(completion.sensed(), 0.0)) {
        open.add(completion);
      }
    }
    WellSetting.Status status = setting.status();
    if (times[cells.length] > openings.well() && status == WellSetting.Status.OPEN) {
      status =
          stopped && setting.crossFlow() ? WellSetting.Status.STOPPED : WellSetting.Status.SHUT;
    }
    return setting.with(open.isEmpty() ? WellSetting.Status.SHUT : status, open);
  }

  void add(Closure closure, Economics economics) {
    times[place(closure.cell())] = closure.time();
    if (closure.cell() == Closure.WHOLE_WELL) {
      stopped = economics.closedStatus() == WellSetting.Status.STOPPED;
    }
  }

  /** A step as the well sees it: a closure at its start is a change of controls. */
  Step asFelt(Step step) {
    for (double time : times) {
      if (time == step.start()) {
        return new Step(
            step.index(),
            step.attempt(),
            step.iteration(),
            step.pass(),
            step.start(),
            step.end(),
            true,
            step.tolerance());
      }
    }
    return step;
  }

  private int place(int cell) {
    return cell == Closure.WHOLE_WELL ? cells.length : Arrays.binarySearch(cells, cell);
  }

  void save(Map<String, double[]> arrays) {
    arrays.put("closed-at", times.clone());
    arrays.put("closed-stopped", new double[] {stopped ? 1 : 0});
  }

  void restore(Snapshot snapshot) {
    times = snapshot.get("closed-at").clone();
    stopped = snapshot.get("closed-stopped")[0] != 0;
  }
}
