package org.wellspring.physics.tracking;

/** The streams that enter one cell in one sweep: two from each end, and one from its sources. */
final class Intake {
  private static final int MOST = 5;

  /** In m3. */
  final double[] volume = new double[MOST];

  final double[] flow = new double[MOST];

  /** In the rock that it comes from. */
  final double[] saturation = new double[MOST];

  /** Whether it comes from a cut cell. */
  final boolean[] tracked = new boolean[MOST];

  int count;

  // The sums over the streams, in m3
  double total;
  double water;

  void clear() {
    count = 0;
    total = 0;
    water = 0;
  }

  void add(double size, double itsFlow, double itsSaturation, boolean fromCut) {
    if (size > 0) {
      volume[count] = size;
      flow[count] = itsFlow;
      saturation[count] = itsSaturation;
      tracked[count++] = fromCut;
      total += size;
      water += size * itsFlow;
    }
  }

  /** The stream whose flow is furthest from one, if that is far enough to be a front; or -1. */
  int intruder(double own, double leastJump) {
    int found = -1;
    double largest = 0;
    for (int stream = 0; stream < count; stream++) {
      double jump = Math.abs(flow[stream] - own);
      if (jump > largest && jump >= (tracked[stream] ? leastJump / 2 : leastJump)) {
        found = stream;
        largest = jump;
      }
    }
    return found;
  }

  /** The volume of the streams whose flow is above a level. */
  double above(double level) {
    double sum = 0;
    for (int stream = 0; stream < count; stream++) {
      sum += flow[stream] > level ? volume[stream] : 0;
    }
    return sum;
  }
}
