package org.wellspring.physics.well;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;

/**
 * What a producer has fallen short of its rate target by. The next step makes it up, so a step may
 * miss by the coupling tolerance while the total stays on target.
 *
 * @param volume the shortfall, in m3
 * @param rate the target, in m3/s
 */
record Arrears(WellReport.Mode mode, double volume, double rate) {
  static final Arrears NONE = new Arrears(WellReport.Mode.SHUT, 0, 1);

  /** The factor on the target of a mode during a step. */
  double factor(WellReport.Mode of, Step step) {
    double share = of == mode ? volume / (rate * step.size()) : 0;
    return 1 + Math.max(-step.tolerance(), Math.min(step.tolerance(), share));
  }

  List<Limit> adjust(List<Limit> limits, Step step) {
    List<Limit> adjusted = new ArrayList<>();
    for (Limit limit : limits) {
      double factor = limit.rate() > 0 ? factor(limit.mode(), step) : 1;
      adjusted.add(new Limit(limit.mode(), limit.weights(), factor * limit.rate()));
    }
    return adjusted;
  }

  /** The arrears after a step that ran on an adjusted limit, and gave the production. */
  Arrears after(Step step, @Nullable Limit binding, double[] production) {
    if (binding == null || binding.rate() <= 0) {
      return NONE;
    }
    double target = binding.rate() / factor(binding.mode(), step);
    double shortfall = step.size() * (target - binding.measure(production));
    return new Arrears(binding.mode(), shortfall + (binding.mode() == mode ? volume : 0), target);
  }

  void save(Map<String, double[]> arrays) {
    arrays.put("arrears", new double[] {mode.ordinal(), volume, rate});
  }

  static Arrears of(Snapshot snapshot) {
    double[] values = snapshot.get("arrears");
    return new Arrears(WellReport.Mode.values()[(int) values[0]], values[1], values[2]);
  }
}
