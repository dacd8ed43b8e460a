package org.wellspring.physics.well;

import java.util.List;
import org.wellspring.participant.Inputs;
import org.wellspring.physics.reservoir.Fields;
import org.wellspring.physics.reservoir.SourceFlow;

/** What passed between a well and its cells, once the transport has said what those gave. */
final class Yield {
  /** Means over the step, laid out as in a {@link WellReport}. */
  final double[] production = new double[4];

  final double[] injection = new double[4];

  /** The surface rates that each connection draws, and those less what it gives. */
  final double[][] drawn;

  final double[][] exchanged;

  /** What the rock and the surface leave in the wellbore. */
  final double[] storing = new double[3];

  /** The relative miss of the rate limit that binds, and the worst excess over another. */
  double missed;

  double exceeded;

  /** The factor that puts the production on the limit that binds. */
  double onTarget = 1;

  /** Books the flows, of whose pool the share {@code left} of each component is not given back. */
  Yield(Sandface face, SourceFlow flow, double[] left, boolean stopped, Inputs in) {
    double[] content = in.get(Fields.OUTFLOW_CONTENT);
    double[] volumes = MeanVolumes.perSurfaceVolume(face, in.get(Fields.MEAN_STATE));
    drawn = new double[face.count][3];
    exchanged = new double[face.count][3];
    for (int c = 0; c < flow.components(); c++) {
      double pool = flow.supply(c);
      for (int j = 0; j < face.count; j++) {
        drawn[j][c] = flow.draw(face.entry[j]) * content[flow.components() * face.entry[j] + c];
        pool += drawn[j][c];
      }
      for (int j = 0; j < face.count; j++) {
        exchanged[j][c] = drawn[j][c] - flow.share(face.entry[j], c) * pool;
      }
      double fromRock = left[c] * pool - flow.supply(c);
      double toSurface = stopped ? 0 : fromRock - face.storing[c];
      if (face.setting.control() instanceof WellControl.Injector injector) {
        injection[c] = c == injector.phase().ordinal() ? Math.max(-toSurface, 0) : 0;
      } else {
        production[c] = Math.max(toSurface, 0);
      }
      storing[c] = fromRock - production[c] + injection[c];
      production[WellReport.RESERVOIR] += volumes[c] * production[c];
      injection[WellReport.RESERVOIR] += volumes[c] * injection[c];
    }
  }

  boolean produces() {
    return production[0] + production[1] + production[2] > 0;
  }

  /**
   * Measures the production against the limits, of which that of the mode binds. That one is {@code
   * makeUp} times the target.
   */
  void compare(List<Limit> limits, WellReport.Mode mode, double makeUp) {
    for (Limit limit : limits) {
      if (limit.rate() > 0) {
        double ratio = limit.measure(production) / limit.rate();
        boolean binds = limit.mode() == mode;
        missed = binds ? Math.abs(ratio - 1) : missed;
        exceeded = binds ? exceeded : Math.max(exceeded, ratio - 1);
        onTarget = binds && ratio > 0 ? 1 / (ratio * makeUp) : onTarget;
      }
    }
  }
}
