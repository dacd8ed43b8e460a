package org.wellspring.physics.well;

import java.util.Arrays;
import java.util.List;
import org.wellspring.physics.fluid.Flash;
import org.wellspring.physics.segment.Segment;

/**
 * The iterate of a segmented well. Each segment is a stirred tank, whose phases move together.
 * Amounts count in parcels: the surface volumes that make 1 m3 in the cell of the first connection.
 */
final class SegmentFluid {
  /** A segment holds at least this, in m3, so that its mixture is defined at rest. */
  private static final double LEAST_VOLUME = 1e-6;

  final int count;
  final int[] outlet;
  final double[] pressure;

  /** Parcels a second toward the outlet. */
  final double[] flow;

  /** The surface volumes in a parcel of each segment. */
  final double[][] mixture;

  /** Of a parcel: its mass, its volume, and the relative fall of that with pressure. */
  final double[] mass;

  final double[] volume;
  final double[] compressibility;
  final double[] viscosity;

  private final Sandface face;
  private final List<Segment> segments;
  private final double gravity;
  private final double[] parcels;

  /** Each segment's volume over the step, in m3/s. */
  private final double[] capacity;

  private final double[] before;

  /** Starts from the accepted fill, or without one from a well at rest at the given pressure. */
  SegmentFluid(
      Sandface face, double gravity, double dt, SegmentFill accepted, double restingPressure) {
    this.face = face;
    this.gravity = gravity;
    segments = face.setting.segments().all();
    count = segments.size();
    outlet = segments.stream().mapToInt(Segment::outlet).toArray();
    capacity =
        segments.stream()
            .mapToDouble(segment -> Math.max(segment.volume(), LEAST_VOLUME) / dt)
            .toArray();
    parcels = face.volumeFactor.clone();
    pressure = new double[count];
    flow = new double[count];
    mixture = new double[count][3];
    mass = new double[count];
    volume = new double[count];
    compressibility = new double[count];
    viscosity = new double[count];
    if (accepted.pressure().length == count) {
      for (int s = 0; s < count; s++) {
        pressure[s] = accepted.pressure()[s];
        flow[s] = parcelsIn(accepted.flow(), 3 * s);
        setMixture(s, Arrays.copyOfRange(accepted.content(), 3 * s, 3 * s + 3), 1);
      }
      before = accepted.content();
    } else {
      rest(restingPressure);
      before = fill().content();
    }
  }

  private void rest(double topPressure) {
    double[] held = new double[3];
    face.restingMixture(held);
    if (!(face.volume(held) > 0)) {
      held[0] = 1;
    }
    for (int s = 0; s < count; s++) {
      setMixture(s, held, 1);
      double above = s == 0 ? topPressure : pressure[outlet[s]];
      pressure[s] = above;
      for (int pass = 0; pass < 3; pass++) {
        evaluate(s);
        pressure[s] = above + column(s);
      }
    }
  }

  /** The parcels in three surface volumes. */
  double parcelsIn(double[] amounts, int at) {
    return parcels[0] * amounts[at] + parcels[1] * amounts[at + 1] + parcels[2] * amounts[at + 2];
  }

  double density(int s) {
    return mass[s] / volume[s];
  }

  /** The weight of the fluid between a segment's node and its outlet's, in Pa. */
  double column(int s) {
    return s == 0
        ? 0
        : density(s) * gravity * (segments.get(s).depth() - segments.get(outlet[s]).depth());
  }

  /** The segment whose fluid passes between this one and its outlet. */
  int upstream(int s) {
    return flow[s] >= 0 || s == 0 ? s : outlet[s];
  }

  /** The parcels a second that a segment stores. */
  double storing(int s) {
    return capacity[s] * (1 / volume[s] - parcelsIn(before, 3 * s));
  }

  double storingByPressure(int s) {
    return capacity[s] * compressibility[s] / volume[s];
  }

  private void evaluate(int s) {
    Flash flash = face.split(mixture[s], 0, pressure[s]);
    volume[s] = flash.volume();
    mass[s] = face.mass(mixture[s]);
    compressibility[s] = Math.max(0, -flash.volumeByPressure / volume[s]);
    double sum = flash.waterVolume / flash.water.fluidity + flash.oilVolume / flash.oil.fluidity;
    viscosity[s] =
        (sum + (flash.gasVolume > 0 ? flash.gasVolume / flash.gas.fluidity : 0)) / volume[s];
  }

  /**
   * Evaluates the fluid, and gives the sandface its heads, its mixtures and the rate of storing.
   */
  void publish() {
    Arrays.fill(face.storing, 0);
    for (int s = 0; s < count; s++) {
      evaluate(s);
      for (int c = 0; c < 3; c++) {
        face.storing[c] += capacity[s] * (mixture[s][c] / volume[s] - before[3 * s + c]);
      }
    }
    for (int j = 0; j < face.count; j++) {
      Completion completion = face.completion(j);
      int s = completion.segment();
      face.head[j] =
          pressure[s]
              - pressure[0]
              + density(s) * gravity * (completion.depth() - segments.get(s).depth());
      face.loadMixture(j, mixture[s]);
    }
    face.topGradient = density(0) * gravity;
  }

  /**
   * Moves each mixture by a share of the way to that of all that enters and was there. In a tree,
   * fluid that has turned away from the wellhead cannot turn back, so two sweeps follow every path.
   *
   * @return the largest gap that was found, in parcels
   */
  double mix(double share) {
    double[][] entering = new double[count][3];
    for (int s = 0; s < count; s++) {
      for (int c = 0; c < 3; c++) {
        entering[s][c] = capacity[s] * before[3 * s + c];
      }
    }
    for (int j = 0; j < face.count; j++) {
      double drawdown = Math.max(face.allowedDrawdown(j, pressure[0]), 0);
      for (int c = 0; c < 3; c++) {
        entering[face.completion(j).segment()][c] += face.coefficient(j, c, true) * drawdown;
      }
    }
    for (int s = count - 1; s > 0; s--) {
      pour(entering[s], flow[s], entering[outlet[s]]);
    }
    if (flow[0] < 0 && face.setting.control() instanceof WellControl.Injector injector) {
      entering[0][injector.phase().ordinal()] -= flow[0] / parcels[injector.phase().ordinal()];
    }
    double gap = 0;
    for (int s = 0; s < count; s++) {
      if (s > 0) {
        pour(entering[outlet[s]], -flow[s], entering[s]);
      }
      gap = Math.max(gap, setMixture(s, entering[s], share));
    }
    return gap;
  }

  private void pour(double[] from, double rate, double[] into) {
    double scale = Math.max(rate, 0) / parcelsIn(from, 0);
    for (int c = 0; c < 3; c++) {
      into[c] += scale * from[c];
    }
  }

  private double setMixture(int s, double[] amounts, double share) {
    double total = parcelsIn(amounts, 0);
    double gap = 0;
    for (int c = 0; c < 3; c++) {
      double change = amounts[c] / total - mixture[s][c];
      mixture[s][c] += share * change;
      gap += parcels[c] * Math.abs(change);
    }
    return gap;
  }

  SegmentFill fill() {
    double[] rates = new double[3 * count];
    double[] content = new double[3 * count];
    for (int s = 0; s < count; s++) {
      evaluate(s);
      for (int c = 0; c < 3; c++) {
        rates[3 * s + c] = flow[s] * mixture[upstream(s)][c];
        content[3 * s + c] = mixture[s][c] / volume[s];
      }
    }
    return new SegmentFill(pressure.clone(), rates, content);
  }
}
