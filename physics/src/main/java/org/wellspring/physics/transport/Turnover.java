package org.wellspring.physics.transport;

import java.util.Map;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;

/**
 * What has crossed the reservoir's bounds.
 *
 * @param rates each component's net surface rate in the last step
 * @param exchanged each component's surface volume through sources, in and out together
 * @param drawn the reservoir volume that sources have drawn
 */
record Turnover(double[] rates, double[] exchanged, double drawn) {
  static Turnover none() {
    return new Turnover(new double[3], new double[3], 0);
  }

  Turnover after(Step step, Audit audit) {
    Turnover next = new Turnover(new double[3], new double[3], drawn + step.size() * audit.drawn);
    for (int c = 0; c < 3; c++) {
      next.rates[c] = audit.gain[c] / step.size();
      next.exchanged[c] = exchanged[c] + step.size() * audit.traffic[c];
    }
    return next;
  }

  void save(Map<String, double[]> arrays) {
    arrays.put("net-rates", rates);
    arrays.put("exchanged", exchanged);
    arrays.put("drawn", new double[] {drawn});
  }

  static Turnover of(Snapshot snapshot) {
    return new Turnover(
        snapshot.get("net-rates"), snapshot.get("exchanged"), snapshot.get("drawn")[0]);
  }
}
