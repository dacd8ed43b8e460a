package org.wellspring.physics.network;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/**
 * Carries solute through the pieces over a step of any length. Each piece delays what enters it by
 * its transit time, and joints mix by flow. The histories at the joints are kept in equal slices of
 * the step, so the work does not grow with the number of paths through a looped network.
 */
final class PlugFlow {
  static final int SLICES = 64;

  private final List<Piece> pieces;
  private final double[] inflows;
  private final int[] inlets;
  private final int[] outlets;

  /** The volume rate that arrives at each joint. */
  private final double[] arriving;

  /** The mean in each piece at the end of the step, and at each outlet over the step. */
  record Carried(double[] pieces, double[] outlets) {}

  PlugFlow(NetworkFlow flow, List<Piece> pieces) {
    this.pieces = pieces;
    inflows = flow.inflows();
    inlets = flow.inlets();
    outlets = flow.outlets();
    arriving = new double[inflows.length + pieces.size()];
    for (int inlet : inlets) {
      arriving[inlet] = inflows[inlet];
    }
    pieces.forEach(piece -> arriving[piece.to()] += piece.rate());
  }

  /**
   * One step from the old concentrations.
   *
   * @param feeds the concentration at each inlet in each slice
   * @param sources what each piece loses in a second
   */
  Carried carry(double step, double[] old, double[][] feeds, double[] sources) {
    double[][] joints = new double[arriving.length][];
    for (int at = 0; at < feeds.length; at++) {
      mix(joints, inlets[at], inflows[inlets[at]], feeds[at]);
    }
    double[] means = new double[old.length];
    for (int at = 0; at < means.length; at++) {
      Piece piece = pieces.get(at);
      double[] entering = joints[piece.from()];
      if (entering == null && old[at] == 0 && sources[at] == 0) {
        continue;
      }
      entering = entering == null ? new double[SLICES] : entering;
      double transit = piece.volume() / piece.rate() / step;
      double loss = sources[at] * step / piece.volume();
      means[at] = staying(entering, old[at], transit, loss);
      if (piece.rate() > 0) {
        mix(joints, piece.to(), piece.rate(), leaving(entering, old[at], transit, loss));
      }
    }
    return new Carried(
        means,
        Arrays.stream(outlets)
            .mapToDouble(
                node -> joints[node] == null ? 0 : Arrays.stream(joints[node]).sum() / SLICES)
            .toArray());
  }

  private void mix(double[][] joints, int joint, double rate, double[] history) {
    if (joints[joint] == null) {
      joints[joint] = new double[SLICES];
    }
    double share = rate / arriving[joint];
    for (int slice = 0; slice < SLICES; slice++) {
      joints[joint][slice] += share * history[slice];
    }
  }

  /** The transit time is in steps, and the loss is that of fluid which stays for a whole step. */
  private static double staying(double[] entering, double old, double transit, double loss) {
    double held = transit * SLICES;
    double mean = old * Math.max(0, 1 - 1 / transit);
    for (int back = 0; back < Math.min(held, SLICES); back++) {
      mean += entering[SLICES - 1 - back] * Math.min(1, held - back) / held;
    }
    return mean - loss * meanStay(transit);
  }

  /** The mean share of the step that the fluid in a piece at its end has spent there. */
  private static double meanStay(double transit) {
    return transit < 1 ? transit / 2 : 1 - 0.5 / transit;
  }

  private static double[] leaving(double[] entering, double old, double transit, double loss) {
    double delay = Math.min(transit, 1) * SLICES;
    int whole = (int) delay;
    double part = delay - whole;
    double[] leaving = new double[SLICES];
    for (int slice = 0; slice < SLICES; slice++) {
      int from = slice - whole;
      double stay = from < 0 ? slice + 0.5 : delay - (from == 0 ? part * part / 2 : 0);
      leaving[slice] =
          (1 - part) * (from >= 0 ? entering[from] : old)
              + part * (from > 0 ? entering[from - 1] : old)
              - loss * stay / SLICES;
    }
    return leaving;
  }

  /** By how much more than its mean a unit source depletes the fluid at a piece's exit. */
  static double exitExcess(Piece piece, double step) {
    double transit = piece.volume() / piece.rate() / step;
    return (Math.min(transit, 1) - meanStay(transit)) * step / piece.volume();
  }

  /** How each piece's concentration falls with each source: Secomb's α dt / W. */
  DMatrixRMaj depletion(double step) {
    int count = pieces.size();
    DMatrixRMaj depletion = new DMatrixRMaj(count, count);
    for (int source = 0; source < count; source++) {
      double[] gain = new double[count];
      gain[source] = -1;
      double[] means = carry(step, new double[count], new double[0][], gain).pieces;
      for (int at = source; at < count; at++) {
        depletion.set(at, source, means[at]);
      }
    }
    return depletion;
  }
}
