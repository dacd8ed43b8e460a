package org.wellspring.physics.tracking;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wellspring.physics.front.Flood;
import org.wellspring.physics.front.TwoPhase;

/** What each cell holds: one saturation, or two with a front between them. */
final class Zones {
  /** A side with less than this share of its cell is gone. */
  static final double SLIVER = 1e-9;

  private static final String WET = "wet-saturation";
  private static final String DRY = "dry-saturation";

  private static final double NO_JUMP = 1e-6;
  private static final double SAME_FLOW = 1e-4;
  private static final int BISECTIONS = 30;

  /** The mean over each cell. */
  final double[] saturation;

  /** The fractional flow of each cell, or of its larger side. */
  final double[] flow;

  private final @Nullable Cut[] cuts;
  private final TwoPhase phases;

  /** As the last step left them, with the flood's present saturations. */
  Zones(Flood flood) {
    int cells = flood.saturation.length;
    phases = flood.phases();
    saturation = new double[cells];
    flow = new double[cells];
    cuts = new Cut[cells];
    Arrays.fill(saturation, Double.NaN);
    double[] wet = flood.memory.getOrDefault(WET, flood.saturation);
    double[] dry = flood.memory.getOrDefault(DRY, flood.saturation);
    for (int cell = 0; cell < cells; cell++) {
      divide(cell, flood.saturation[cell], wet[cell], dry[cell]);
    }
  }

  /** A copy. */
  Zones(Zones other) {
    phases = other.phases;
    saturation = other.saturation.clone();
    flow = other.flow.clone();
    cuts = other.cuts.clone();
  }

  void copy(Zones other) {
    System.arraycopy(other.saturation, 0, saturation, 0, saturation.length);
    System.arraycopy(other.flow, 0, flow, 0, flow.length);
    System.arraycopy(other.cuts, 0, cuts, 0, cuts.length);
  }

  void save(Map<String, double[]> memory) {
    double[] wet = saturation.clone();
    double[] dry = saturation.clone();
    for (int cell = 0; cell < cuts.length; cell++) {
      Cut cut = cuts[cell];
      if (cut != null) {
        wet[cell] = cut.wet();
        dry[cell] = cut.dry();
      }
    }
    memory.put(WET, wet);
    memory.put(DRY, dry);
  }

  /** Null if the cell is whole. */
  @Nullable Cut cut(int cell) {
    return cuts[cell];
  }

  /** Makes a cell whole. */
  void fill(int cell, double mean) {
    if (mean != saturation[cell] || cuts[cell] != null) {
      saturation[cell] = mean;
      flow[cell] = flowAt(cell, mean);
      cuts[cell] = null;
    }
  }

  /** Gives a cell the front at which two states make up a mean, if there is one. */
  void divide(int cell, double mean, double wet, double dry) {
    double fraction = wet - dry > NO_JUMP ? (mean - dry) / (wet - dry) : 0;
    if (fraction > SLIVER && fraction < 1 - SLIVER) {
      Cut cut = new Cut(fraction, wet, dry, flowAt(cell, wet), flowAt(cell, dry));
      saturation[cell] = mean;
      flow[cell] = fraction > 0.5 ? cut.wetFlow() : cut.dryFlow();
      cuts[cell] = cut;
    } else {
      fill(cell, mean);
    }
  }

  /** Takes on a cell's true mean, which expansion has moved a little. */
  void correct(int cell, double mean) {
    Cut cut = cuts[cell];
    if (cut == null) {
      fill(cell, mean);
    } else {
      divide(cell, mean, cut.wet(), cut.dry());
    }
  }

  /** The saturation of a cell, or of its larger side. */
  double prevailing(int cell) {
    Cut cut = cuts[cell];
    return cut == null ? saturation[cell] : cut.fraction() > 0.5 ? cut.wet() : cut.dry();
  }

  /** The share of a cell whose flow is above a level. */
  double above(int cell, double level) {
    Cut cut = cuts[cell];
    if (cut != null && cut.wetFlow() > level && cut.dryFlow() <= level) {
      return cut.fraction();
    }
    return flow[cell] > level ? 1 : 0;
  }

  /** The saturation nearest to a guess at which a cell's rock has some flow. */
  double saturationAt(int cell, double wanted, double guess) {
    double miss = wanted - flowAt(cell, guess);
    if (Math.abs(miss) <= SAME_FLOW) {
      return guess;
    }
    double near = guess;
    double far = miss > 0 ? 1 : 0;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = 0.5 * (near + far);
      if ((wanted - flowAt(cell, middle)) * miss > 0) {
        near = middle;
      } else {
        far = middle;
      }
    }
    return far;
  }

  private double flowAt(int cell, double water) {
    return phases.at(cell, water).fraction();
  }
}
