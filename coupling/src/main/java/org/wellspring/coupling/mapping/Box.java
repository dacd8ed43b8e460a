package org.wellspring.coupling.mapping;

import java.util.Arrays;
import org.wellspring.participant.Boxes;

/** A box along the axes, by its lowest and highest corners. It may be flat, a line or a point. */
record Box(double[] low, double[] high) {
  /** Boxes that share less than this part of the shorter edge only touch. */
  private static final double SLIVER = 1e-9;

  static Box of(Boxes boxes, int index) {
    double[] low = new double[3];
    double[] high = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      low[axis] = boxes.centres()[3 * index + axis] - boxes.sizes()[3 * index + axis] / 2;
      high[axis] = boxes.centres()[3 * index + axis] + boxes.sizes()[3 * index + axis] / 2;
    }
    return new Box(low, high);
  }

  double centre(int axis) {
    return (low[axis] + high[axis]) / 2;
  }

  Box union(Box other) {
    Box both = new Box(new double[3], new double[3]);
    Arrays.setAll(both.low, axis -> Math.min(low[axis], other.low[axis]));
    Arrays.setAll(both.high, axis -> Math.max(high[axis], other.high[axis]));
    return both;
  }

  /** The shared volume; or area or length, where one of the two has no extent. */
  double overlap(Box other) {
    double measure = 1;
    for (int axis = 0; axis < 3; axis++) {
      double shared = shared(other, axis);
      double edge = Math.min(high[axis] - low[axis], other.high[axis] - other.low[axis]);
      if (edge > 0 ? shared <= SLIVER * edge : shared < 0) {
        return 0;
      }
      measure *= edge > 0 ? shared : 1;
    }
    return measure;
  }

  boolean touches(Box other) {
    return shared(other, 0) >= 0 && shared(other, 1) >= 0 && shared(other, 2) >= 0;
  }

  /** The squared distance from the centre of this box to the nearest point of the other. */
  double squaredDistanceTo(Box other) {
    double sum = 0;
    for (int axis = 0; axis < 3; axis++) {
      double centre = centre(axis);
      double gap = Math.max(0, Math.max(other.low[axis] - centre, centre - other.high[axis]));
      sum += gap * gap;
    }
    return sum;
  }

  private double shared(Box other, int axis) {
    return Math.min(high[axis], other.high[axis]) - Math.max(low[axis], other.low[axis]);
  }
}
