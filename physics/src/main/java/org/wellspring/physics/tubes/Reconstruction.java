package org.wellspring.physics.tubes;

import org.wellspring.physics.hyperbolic.Limiter;

/**
 * How a saturation varies within a cell.
 *
 * @param alpha the limiter's bound on a slope, from 1 to 2; 0 for no slopes
 * @param substeps the Euler steps in which a tube's edge is traced through a sloping cell
 * @param tubeSlopes whether the tubes get slopes too, before they are averaged
 */
public record Reconstruction(double alpha, int substeps, boolean tubeSlopes) {
  public static final Reconstruction CONSTANT = new Reconstruction(0, 1, false);

  /** Writes the limited change across each of so many pieces in a row; none in the outer two. */
  void limit(int count, double[] width, double[] mean, double[] change) {
    change[0] = 0;
    change[count - 1] = 0;
    for (int at = 1; at < count - 1; at++) {
      double behind = mean[at] - mean[at - 1];
      double ahead = mean[at + 1] - mean[at];
      if (alpha > 0 && behind * ahead > 0) {
        double twice = 2 * width[at];
        double size =
            Limiter.generalised(
                alpha,
                Math.abs(behind) * twice / (width[at] + width[at - 1]),
                Math.abs(ahead) * twice / (width[at] + width[at + 1]));
        // Beside narrower pieces, the limiter alone would let an edge pass their means.
        double most = 2 * Math.min(Math.abs(behind), Math.abs(ahead));
        change[at] = Math.copySign(Math.min(size, most), ahead);
      } else {
        change[at] = 0;
      }
    }
  }
}
