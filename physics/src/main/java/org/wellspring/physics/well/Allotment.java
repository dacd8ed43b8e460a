package org.wellspring.physics.well;

import java.util.Arrays;
import org.wellspring.physics.reservoir.SourceFlow;

/**
 * Shares out what a well draws and is supplied among the connections that give. Each method returns
 * the share of every component that is left for the surface or for storage.
 */
final class Allotment {
  /** A component that the well expects less of than this share goes where the volume goes. */
  private static final double TRACE = 1e-12;

  private Allotment() {}

  /**
   * For a well that holds one mixture and stores nothing. It clears the drawdowns if nothing can
   * flow.
   */
  static double[] mixed(Sandface face, OperatingPoint point, double[] drawdown, SourceFlow flow) {
    double[] given = new double[face.count];
    double drawnSum = 0;
    double givenSum = 0;
    for (int j = 0; j < face.count; j++) {
      double volume = face.coefficient(j, face.volumeFactor, drawdown[j] > 0) * drawdown[j];
      given[j] = Math.max(-volume, 0);
      givenSum += given[j];
      drawnSum += Math.max(volume, 0);
    }
    boolean stopped = point.mode() == WellReport.Mode.STOPPED;
    boolean produces = !face.injects() && !stopped && drawnSum > givenSum;
    if (!produces && givenSum == 0) {
      Arrays.fill(drawdown, 0);
      return new double[3];
    }
    if (face.setting.control() instanceof WellControl.Injector injector && !stopped) {
      Limit limit = point.limit();
      double volume = limit == null ? Math.max(givenSum - drawnSum, 0) : -limit.rate();
      flow.setSupply(
          injector.phase().ordinal(), volume / face.volumeFactor[injector.phase().ordinal()]);
    }
    for (int j = 0; j < face.count; j++) {
      flow.set(
          face.entry[j],
          face.conductance[j] * Math.max(drawdown[j], 0),
          given[j] / (produces ? drawnSum : givenSum));
    }
    double left = produces ? 1 - givenSum / drawnSum : 0;
    return new double[] {left, left, left};
  }

  /**
   * Each connection gives the mixture of its own segment. The supply is what is given beyond what
   * is drawn. A component that cannot pass the wellhead goes back in full, less what is stored.
   */
  static double[] bySegment(
      Sandface face, OperatingPoint point, double[] drawdown, SourceFlow flow) {
    double[] drawn = new double[3];
    double[] given = new double[3];
    for (int j = 0; j < face.count; j++) {
      flow.set(face.entry[j], face.conductance[j] * Math.max(drawdown[j], 0), 0);
      for (int c = 0; c < 3; c++) {
        (drawdown[j] > 0 ? drawn : given)[c] +=
            face.coefficient(j, c, drawdown[j] > 0) * Math.abs(drawdown[j]);
      }
    }
    double givenVolume = face.volume(given);
    if (givenVolume == 0) {
      return new double[] {1, 1, 1};
    }
    double[] left = new double[3];
    for (int c = 0; c < flow.components(); c++) {
      boolean trapped =
          point.mode() == WellReport.Mode.STOPPED
              || (face.setting.control() instanceof WellControl.Injector injector
                  && injector.phase().ordinal() != c);
      double back = trapped ? Math.max(drawn[c] - face.storing[c], 0) : given[c];
      flow.setSupply(c, Math.max(back - drawn[c], 0));
      double pool = Math.max(drawn[c], back);
      double share = pool > 0 ? back / pool : trapped ? 1 : 0;
      left[c] = 1 - share;
      boolean trace = given[c] * face.volumeFactor[c] <= TRACE * givenVolume;
      for (int j = 0; j < face.count; j++) {
        double perDrawdown =
            trace
                ? face.coefficient(j, face.volumeFactor, false) / givenVolume
                : face.coefficient(j, c, false) / given[c];
        flow.setShare(face.entry[j], c, share * perDrawdown * Math.max(-drawdown[j], 0));
      }
    }
    return left;
  }
}
