package org.wellspring.physics.ellam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.wellspring.physics.solute.FaceFlow;
import org.wellspring.physics.solute.Nodes;
import org.wellspring.physics.solute.Source;

/** Joins wells and boundaries to gates. Those that act at one place share its gate. */
final class Plumbing {
  final List<Gate> gates = new ArrayList<>();

  /** The gate of each entry of each source. */
  private final int[][] gateOf;

  /** The source and the entry of all that meet at each gate. */
  private final List<List<int[]>> entriesAt = new ArrayList<>();

  Plumbing(Nodes nodes, List<Source> sources, int[] sides) {
    Map<Gate, Integer> known = new HashMap<>();
    gateOf = new int[sources.size()][];
    for (int index = 0; index < gateOf.length; index++) {
      int[] cells = sources.get(index).cells();
      int side =
          sides[index] == FaceFlow.INSIDE
              ? Gate.INSIDE
              : 2 * Arrays.binarySearch(nodes.axes(), sides[index] / 2) + sides[index] % 2;
      gateOf[index] = new int[cells.length];
      for (int entry = 0; entry < cells.length; entry++) {
        Gate gate = new Gate(cells[entry], side);
        if (known.putIfAbsent(gate, gates.size()) == null) {
          gates.add(gate);
          entriesAt.add(new ArrayList<>());
        }
        gateOf[index][entry] = known.getOrDefault(gate, -1);
        entriesAt.get(gateOf[index][entry]).add(new int[] {index, entry});
      }
    }
  }

  /**
   * The rates of a step that starts at a time.
   *
   * @param mixtures the concentration of what each source returns by cross-flow
   */
  Throughflow throughflow(List<Source> sources, double start, double[] mixtures) {
    double[] in = new double[gates.size()];
    double[] out = new double[in.length];
    for (int index = 0; index < gateOf.length; index++) {
      Source source = sources.get(index);
      for (int entry = 0; entry < gateOf[index].length; entry++) {
        in[gateOf[index][entry]] += source.supplied()[entry] + source.returned()[entry];
        out[gateOf[index][entry]] += source.drawn()[entry];
      }
    }
    return new Throughflow(
        in,
        out,
        (gate, from, to) -> {
          double rate = 0;
          for (int[] at : entriesAt.get(gate)) {
            Source source = sources.get(at[0]);
            rate += source.supplied()[at[1]] * source.dosing().mean(start + from, start + to);
            rate += source.returned()[at[1]] * mixtures[at[0]];
          }
          return rate * (to - from);
        });
  }

  /** The concentration of all that each source draws, from that at the gates where it does. */
  double[] mixtures(List<Source> sources, IntToDoubleFunction atGate) {
    double[] mixtures = new double[gateOf.length];
    for (int index = 0; index < gateOf.length; index++) {
      double[] drawn = sources.get(index).drawn();
      double total = Arrays.stream(drawn).sum();
      for (int entry = 0; entry < drawn.length; entry++) {
        if (drawn[entry] > 0) {
          mixtures[index] += drawn[entry] / total * atGate.applyAsDouble(gateOf[index][entry]);
        }
      }
    }
    return mixtures;
  }
}
