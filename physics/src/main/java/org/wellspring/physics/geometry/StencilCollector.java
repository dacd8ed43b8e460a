package org.wellspring.physics.geometry;

import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wellspring.physics.grid.Stencils;

/** Sums the four quarters of each face's stencil, and lets equal stencils share their arrays. */
final class StencilCollector {
  /** Weights are multiples of 1 / GRAIN, so that round-off neither adds terms nor parts equals. */
  private static final double GRAIN = 0x1p36;

  /** The faces within the 2 x 3 x 3 cells around a face. */
  private static final int MOST_TERMS = 33;

  /** Rock that differs from cell to cell has nothing to share, so the search is bounded. */
  private static final int MOST_REMEMBERED = 1 << 15;

  private final int[][] offsets;
  private final double[][] weights;
  private final @Nullable Sum[] unfinished;
  private final Map<IntBuffer, int[]> knownOffsets = new HashMap<>();
  private final Map<DoubleBuffer, double[]> knownWeights = new HashMap<>();

  private static final class Sum {
    final int[] offsets = new int[MOST_TERMS];
    final double[] weights = new double[MOST_TERMS];
    int terms;
    int quarters;
  }

  StencilCollector(int faces) {
    offsets = new int[faces][];
    weights = new double[faces][];
    unfinished = new Sum[faces];
    Arrays.fill(offsets, new int[0]);
    Arrays.fill(weights, new double[0]);
  }

  /** Adds to the weight that the drop across another face has in a face's shift. */
  void add(int face, int other, double weight) {
    Sum sum = sumOf(face);
    int term = 0;
    while (term < sum.terms && sum.offsets[term] != other - face) {
      term++;
    }
    sum.terms = Math.max(sum.terms, term + 1);
    sum.offsets[term] = other - face;
    sum.weights[term] += weight;
  }

  void finishQuarter(int face) {
    Sum sum = sumOf(face);
    if (++sum.quarters < 4) {
      return;
    }
    int kept = 0;
    for (int term = 0; term < sum.terms; term++) {
      double weight = Math.rint(sum.weights[term] * GRAIN) / GRAIN;
      if (weight != 0) {
        sum.offsets[kept] = sum.offsets[term];
        sum.weights[kept++] = weight;
      }
    }
    int[] ownOffsets = Arrays.copyOf(sum.offsets, kept);
    double[] ownWeights = Arrays.copyOf(sum.weights, kept);
    offsets[face] = shared(knownOffsets, IntBuffer.wrap(ownOffsets), ownOffsets);
    weights[face] = shared(knownWeights, DoubleBuffer.wrap(ownWeights), ownWeights);
    unfinished[face] = null;
  }

  Stencils stencils() {
    return new Stencils(offsets, weights);
  }

  private Sum sumOf(int face) {
    Sum sum = unfinished[face];
    if (sum == null) {
      sum = new Sum();
      unfinished[face] = sum;
    }
    return sum;
  }

  private static <K, V> V shared(Map<K, V> known, K contents, V array) {
    if (known.size() == MOST_REMEMBERED) {
      known.clear();
    }
    return known.computeIfAbsent(contents, key -> array);
  }
}
