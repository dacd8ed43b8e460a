package org.wellspring.physics.well;

import java.util.ArrayList;
import java.util.List;

/** Describes the inside of a well once its flows are settled. */
final class Profiles {
  private Profiles() {}

  /**
   * The profile at a bottom-hole pressure.
   *
   * @param scheduled the completions before the well closed any
   * @param exchanged the mean surface rates out of the cell of each connection
   */
  static WellProfile of(
      Sandface face,
      List<Completion> scheduled,
      double pressure,
      double[][] exchanged,
      SegmentFill fill) {
    List<WellProfile.Inflow> inflows = new ArrayList<>();
    double[][] rates = face.byPiece(exchanged);
    int index = 0;
    for (int piece = 0; piece < rates.length; piece++) {
      int j = face.pieceStart[piece];
      index += scheduled.subList(index, scheduled.size()).indexOf(face.completion(j));
      inflows.add(
          new WellProfile.Inflow(
              index++,
              pressure + face.head[j],
              face.probePressure[face.probe[j]],
              working(face, rates[piece], 0)));
    }
    List<WellProfile.Node> nodes = new ArrayList<>();
    for (int s = 0; s < fill.pressure().length; s++) {
      nodes.add(new WellProfile.Node(fill.pressure()[s], working(face, fill.flow(), 3 * s)));
    }
    return new WellProfile(inflows, nodes);
  }

  private static double[] working(Sandface face, double[] means, int at) {
    return new double[] {
      means[at] / face.efficiency(),
      means[at + 1] / face.efficiency(),
      means[at + 2] / face.efficiency()
    };
  }
}
