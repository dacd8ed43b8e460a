package org.wellspring.physics.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The path of a hole from its measured directions, by minimum curvature: a circular arc joins each
 * station to the next.
 */
public final class Survey {
  /** The most that a chord turns, in radians. On a radius of 300 m it strays 5 cm from the arc. */
  private static final double CHORD = Math.toRadians(2);

  private Survey() {}

  /** A measured depth in m, and the hole's direction there as a unit vector. */
  public record Station(double distance, Point direction) {
    /**
     * From radians: the inclination from straight down, and the azimuth from the y axis toward the
     * x axis.
     */
    public static Station of(double distance, double inclination, double azimuth) {
      double sideways = StrictMath.sin(inclination);
      return new Station(
          distance,
          new Point(
              sideways * StrictMath.sin(azimuth),
              sideways * StrictMath.cos(azimuth),
              StrictMath.cos(inclination)));
    }

    /** The angle by which the hole turns on its way to another station. */
    public double dogleg(Station next) {
      return 2 * StrictMath.asin(Math.min(1, 0.5 * direction.distanceTo(next.direction)));
    }
  }

  /** The path as chords, from the place of the first station. No dogleg may be half a turn. */
  public static Trajectory path(Point start, List<Station> stations) {
    List<Point> points = new ArrayList<>(List.of(start));
    DoubleStream.Builder distances = DoubleStream.builder().add(stations.get(0).distance);
    for (int at = 1; at < stations.size(); at++) {
      Station from = stations.get(at - 1);
      Station to = stations.get(at);
      Point origin = points.get(points.size() - 1);
      double length = to.distance - from.distance;
      double dogleg = from.dogleg(to);
      int chords = (int) Math.max(1, Math.ceil(dogleg / CHORD));
      for (int chord = 1; chord <= chords; chord++) {
        double share = (double) chord / chords;
        // The chord has the arc's direction at half the way, and is shorter by sin(a) / a.
        double half = 0.5 * share * dogleg;
        double reach = share * length * (half == 0 ? 1 : StrictMath.sin(half) / half);
        double first = half == 0 ? 1 : StrictMath.sin(dogleg - half) / StrictMath.sin(dogleg);
        double second = half == 0 ? 0 : StrictMath.sin(half) / StrictMath.sin(dogleg);
        points.add(origin.plus(reach * first, from.direction).plus(reach * second, to.direction));
        distances.add(chord == chords ? to.distance : from.distance + share * length);
      }
    }
    return new Trajectory(points, distances.build().toArray());
  }
}
