package org.wellspring.physics.ellam;

import java.util.Arrays;

/**
 * Carries parcels forward through one step. Without substeps, each part of the velocity is linear
 * between the middles of a cell's faces, and paths are exact (Pollock 1988). With them, paths
 * follow the medium's own velocity by the midpoint rule, and slide along sealed faces.
 */
final class Paths {
  /** A parcel that circles a corner between nearly empty cells stops after so many faces. */
  private static final int MOST_CROSSINGS = 100_000;

  /** Below this, three terms of a series are exact to 1e-13. */
  private static final double SMALL = 5e-5;

  private final Layout layout;
  private final Medium medium;
  private final double[] outflow;
  private final Arrivals arrivals;
  private final double dt;
  private final int substeps;
  private final double decay;

  /** At the four sides of each cell, in cell widths a second. */
  private final double[] speeds;

  /** The share of each cell's fluid that its sink takes in a second. */
  private final double[] drain;

  private final Parcel probe = new Parcel();
  private final double[] heading = new double[2];

  Paths(
      Layout layout, Medium medium, double[] outflow, Arrivals arrivals, double dt, int substeps) {
    this.layout = layout;
    this.medium = medium;
    this.outflow = outflow;
    this.arrivals = arrivals;
    this.dt = dt;
    this.substeps = substeps;
    decay = medium.decay();
    speeds = new double[4 * layout.cells];
    drain = new double[layout.cells];
    double[] middle = new double[2];
    for (int cell = 0; cell < layout.cells; cell++) {
      for (int side = 0; side < 2 * layout.dimension; side++) {
        Arrays.fill(middle, 0.5);
        middle[side / 2] = side % 2;
        double speed = medium.velocity(cell, middle, side / 2) / layout.width(cell, side / 2);
        boolean outward = side % 2 == 0 ? speed < 0 : speed > 0;
        speeds[4 * cell + side] = outward && isWall(cell, side) ? 0 : speed;
      }
      int sink = layout.gate(cell, Gate.INSIDE);
      drain[cell] = sink < 0 ? 0 : outflow[sink] / medium.capacity(cell, 0.5);
    }
  }

  /** Carries a parcel for a time, and hands it to the arrivals. */
  void carry(Parcel parcel, double time) {
    if (substeps == 0) {
      follow(parcel, time);
    }
    int steps = (int) Math.ceil(substeps * (time / dt));
    for (int taken = 0; taken < steps && !parcel.gone; taken++) {
      probe.fill(parcel.cell, 0, 0);
      System.arraycopy(parcel.local, 0, probe.local, 0, 2);
      headAs(probe);
      follow(probe, time / steps / 2);
      headAs(probe);
      follow(parcel, time / steps);
    }
    if (!parcel.gone) {
      settle(parcel);
      arrivals.land(parcel, time);
    }
  }

  private void headAs(Parcel parcel) {
    for (int d = 0; d < layout.dimension; d++) {
      heading[d] = medium.velocity(parcel.cell, parcel.local, d);
    }
  }

  private double speed(int cell, int side) {
    return substeps == 0
        ? speeds[4 * cell + side]
        : heading[side / 2] / layout.width(cell, side / 2);
  }

  private boolean isWall(int cell, int side) {
    int gate = layout.gate(cell, side);
    return layout.neighbour(cell, side) < 0 && (gate < 0 || outflow[gate] == 0);
  }

  private void follow(Parcel parcel, double time) {
    double left = time;
    for (int crossed = 0; crossed < MOST_CROSSINGS && !parcel.gone; crossed++) {
      double stay = left;
      int exit = -1;
      for (int d = 0; d < layout.dimension; d++) {
        double at = parcel.local[d];
        double now = (1 - at) * speed(parcel.cell, 2 * d) + at * speed(parcel.cell, 2 * d + 1);
        int far = now > 0 ? 1 : 0;
        double ratio = now == 0 ? 0 : speed(parcel.cell, 2 * d + far) / now;
        double needed = ratio > 0 ? (far - at) / now * logOverGap(ratio) : stay;
        if (needed < stay) {
          stay = needed;
          exit = 2 * d + far;
        }
      }
      move(parcel, stay, exit);
      if (exit < 0) {
        return;
      }
      left -= stay;
      cross(parcel, exit);
    }
  }

  /** x' = v + a x gives x = v t (exp(a t) − 1)/(a t). */
  private void move(Parcel parcel, double time, int exit) {
    for (int d = 0; d < layout.dimension; d++) {
      double near = speed(parcel.cell, 2 * d);
      double far = speed(parcel.cell, 2 * d + 1);
      double now = (1 - parcel.local[d]) * near + parcel.local[d] * far;
      if (exit >= 0 && exit / 2 == d) {
        parcel.local[d] = exit % 2;
      } else if (now != 0) {
        double reached = parcel.local[d] + now * time * growth((far - near) * time);
        parcel.local[d] = Math.max(0, Math.min(1, reached));
      }
    }
    double rate = drain[parcel.cell];
    if (rate == 0) {
      parcel.undecayed += time;
      return;
    }
    settle(parcel);
    int gate = layout.gate(parcel.cell, Gate.INSIDE);
    double volume = -parcel.volume * StrictMath.expm1(-rate * time);
    double mass = -parcel.mass * StrictMath.expm1(-(rate + decay) * time);
    arrivals.volumeOut[gate] += volume;
    arrivals.massOut[gate] += mass * rate / (rate + decay);
    arrivals.decayed += mass * decay / (rate + decay);
    parcel.volume -= volume;
    parcel.mass -= mass;
  }

  private void cross(Parcel parcel, int side) {
    int beyond = layout.neighbour(parcel.cell, side);
    if (beyond >= 0) {
      parcel.cell = beyond;
      parcel.local[side / 2] = 1 - side % 2;
    } else if (isWall(parcel.cell, side)) {
      heading[side / 2] = 0;
    } else {
      settle(parcel);
      arrivals.volumeOut[layout.gate(parcel.cell, side)] += parcel.volume;
      arrivals.massOut[layout.gate(parcel.cell, side)] += parcel.mass;
      parcel.gone = true;
    }
  }

  private void settle(Parcel parcel) {
    if (decay > 0) {
      double lost = parcel.mass * (1 - StrictMath.exp(-decay * parcel.undecayed));
      arrivals.decayed += lost;
      parcel.mass -= lost;
    }
    parcel.undecayed = 0;
  }

  /** ln(r)/(r − 1). */
  private static double logOverGap(double ratio) {
    double z = ratio - 1;
    return Math.abs(z) < SMALL ? 1 - z / 2 + z * z / 3 : StrictMath.log(ratio) / z;
  }

  /** (exp(z) − 1)/z. */
  private static double growth(double z) {
    return Math.abs(z) < SMALL ? 1 + z / 2 + z * z / 6 : (StrictMath.exp(z) - 1) / z;
  }
}
