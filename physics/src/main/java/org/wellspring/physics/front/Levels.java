package org.wellspring.physics.front;

import java.util.Arrays;
import org.wellspring.physics.grid.Connections;

/**
 * Local time steps: a cell of level l takes 2^l steps through a flood, and a connection as many as
 * the faster of its cells. Time counts in ticks, which are the steps of the finest level. Where
 * that level would cost too much it is lowered, and the cells that need more are "fast".
 */
final class Levels {
  private static final int FINEST = 20;

  /** A fast cell's step costs about as much as this many explicit ones. */
  private static final double IMPLICIT_COST = 16;

  /** A flood may cost this many steps a cell... */
  private static final double STEPS_A_CELL = 32;

  /** ...or this many steps of a cell in all... */
  private static final double SMALL_COST = 3e4;

  /** ...or this many times the steps that a typical cell needs to follow its flow. */
  private static final double MARGIN = 8;

  /** Falling water needs about this many steps for each pore volume that it passes. */
  private static final double FALLING_STEPS = 10;

  /** Cells that hold this share of what a flood injects or draws delay no front. */
  private static final double FLUSHED = 0.05;

  final int ticks;

  /** The ticks in a step of each cell. */
  final int[] span;

  /** One over that. */
  private final double[] pace;

  final boolean[] fast;

  /** Each cell's step over the longest that upwinding could take. */
  final double[] courant;

  final Ranking cells;

  /** Those with no fast cell. */
  final Ranking faces;

  /** Entries from the shortest step to the longest; {@code upTo[k]} of them span at most 2^k. */
  record Ranking(int[] order, int[] upTo) {
    /** Ranks the entries with a positive span. */
    static Ranking of(int[] spans, int finest) {
      int[] next = new int[finest + 2];
      for (int span : spans) {
        if (span > 0) {
          next[Integer.numberOfTrailingZeros(span) + 1]++;
        }
      }
      for (int k = 0; k <= finest; k++) {
        next[k + 1] += next[k];
      }
      int[] order = new int[next[finest + 1]];
      for (int entry = 0; entry < spans.length; entry++) {
        if (spans[entry] > 0) {
          order[next[Integer.numberOfTrailingZeros(spans[entry])]++] = entry;
        }
      }
      return new Ranking(order, Arrays.copyOf(next, finest + 1));
    }

    /** How many of the entries end one step and begin the next at a tick. */
    int due(int tick) {
      return upTo[Math.min(Integer.numberOfTrailingZeros(tick), upTo.length - 1)];
    }
  }

  /** Levels on which no explicit step is longer than a share of upwinding's longest. */
  Levels(Flood flood, Stability stability, Mobilities start, double share) {
    courant = stability.rates();
    int[] wanted = new int[courant.length];
    for (int cell = 0; cell < wanted.length; cell++) {
      double steps = courant[cell] * flood.seconds / share;
      wanted[cell] = steps <= 1 ? 0 : Math.min(Math.getExponent(steps) + 1, FINEST + 1);
    }
    int finest = finest(flood, wanted, typicalSteps(flood, stability, start) / share);
    ticks = 1 << finest;
    span = new int[wanted.length];
    pace = new double[wanted.length];
    fast = new boolean[wanted.length];
    for (int cell = 0; cell < wanted.length; cell++) {
      fast[cell] = wanted[cell] > finest;
      span[cell] = fast[cell] ? 1 : ticks >> wanted[cell];
      pace[cell] = 1.0 / span[cell];
      courant[cell] *= flood.seconds * span[cell] / ticks;
    }
    Connections ends = flood.domain.grid().connections();
    int[] spans = new int[ends.count()];
    for (int face = 0; face < spans.length; face++) {
      int a = ends.first()[face];
      int b = ends.second()[face];
      spans[face] = fast[a] || fast[b] ? 0 : Math.min(span[a], span[b]);
    }
    cells = Ranking.of(span, finest);
    faces = Ranking.of(spans, finest);
  }

  /** The share of its present step that a cell has behind it, some ticks after a tick. */
  double progress(int cell, int tick, double later) {
    return ((tick & (span[cell] - 1)) + later) * pace[cell];
  }

  /** The finest level that the budget allows. */
  private static int finest(Flood flood, int[] wanted, double typicalSteps) {
    double[] count = new double[FINEST + 2];
    double[] pores = new double[FINEST + 2];
    int level = 0;
    for (int cell = 0; cell < wanted.length; cell++) {
      count[wanted[cell]]++;
      pores[wanted[cell]] += flood.poreVolume[cell];
      level = Math.max(level, Math.min(wanted[cell], FINEST));
    }
    double budget =
        Math.max(SMALL_COST, wanted.length * Math.max(STEPS_A_CELL, MARGIN * typicalSteps));
    if (cost(count, level) <= budget) {
      return level;
    }
    double flushed = 0;
    for (int cell : flood.sourceCells) {
      flushed += flood.seconds * (flood.draw[cell] + flood.waterIn(cell) + flood.oilIn(cell)) / 2;
    }
    double held = pores[level + 1] + pores[level];
    while (level > 0 && (cost(count, level) > budget || held < FLUSHED * flushed)) {
      held += pores[--level];
    }
    return level;
  }

  private static double cost(double[] count, int finest) {
    double cost = 0;
    for (int level = 0; level < count.length; level++) {
      cost += count[level] * (level > finest ? IMPLICIT_COST * (1 << finest) : 1 << level);
    }
    return cost;
  }

  /** Upwinding's steps for the total flux in a mean pore volume, and for the water that falls. */
  private static double typicalSteps(Flood flood, Stability stability, Mobilities start) {
    Connections ends = flood.domain.grid().connections();
    double passing = 0;
    double falling = Double.MIN_NORMAL;
    double turnover = 0;
    for (int face = 0; face < ends.count(); face++) {
      int a = ends.first()[face];
      int b = ends.second()[face];
      double total = flood.totalFlux[face];
      passing += Math.abs(total) * stability.slopes(total > 0 ? a : b).viscous();
      double water = start.waterFlux(face);
      double against = (Math.abs(water) + Math.abs(total - water) - Math.abs(total)) / 2;
      double weight = ends.transmissibility()[face] * Math.abs(flood.head(face));
      double fall = Math.min(against, weight * Math.max(start.water[a], start.water[b]));
      if (fall > 0) {
        falling += fall;
        turnover += fall * fall / Math.max(flood.poreVolume[a], flood.poreVolume[b]);
      }
    }
    double pores = Arrays.stream(flood.poreVolume).sum();
    return flood.seconds * (passing / pores + FALLING_STEPS * turnover / falling);
  }
}
