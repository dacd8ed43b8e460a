package org.wellspring.physics.tracking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wellspring.physics.mesh.Point;
import org.wellspring.physics.mesh.Rectilinear;

/**
 * Finds where fronts cross the lines between the centres of cells, and joins those points. Each
 * belongs to a face, and is joined to others at that face's two corners.
 */
final class Outline {
  /** A face with less than this share of its cell's flow lies along the stream. */
  private static final double STILL = 1e-6;

  /** A line with a loose end needs more crossings than this. */
  private static final int SCRAP = 3;

  private final Plane plane;
  private final Rectilinear lattice;
  private final Zones zones;
  private final Currents currents;
  private final Shocks shocks;
  private final double leastJump;

  /** Where a front passes between two centres, which have these fractional flows. */
  private record Crossing(Point point, double low, double high) {
    boolean spans(Crossing other) {
      double middle = (other.low + other.high) / 2;
      return low < middle && middle < high;
    }
  }

  /** Where a line stops if nothing joins it at a corner. */
  private record End(Point point, boolean onWall) {}

  private final List<Crossing> crossings = new ArrayList<>();

  /** Two for each crossing. */
  private final List<End> ends = new ArrayList<>();

  private final Map<Integer, List<Integer>> endsByCorner = new TreeMap<>();

  Outline(Plane plane, Zones zones, Currents currents, Shocks shocks, double leastJump) {
    this.plane = plane;
    this.zones = zones;
    this.currents = currents;
    this.shocks = shocks;
    this.leastJump = leastJump;
    lattice = plane.lattice;
  }

  FrontCurve trace() {
    for (int cell = 0; cell < plane.cells(); cell++) {
      for (int axis = 0; axis < plane.dimensions; axis++) {
        int next = plane.neighbour(cell, 2 * axis + 1);
        double level = next < 0 ? Double.NaN : levelBetween(cell, next, axis);
        if (!Double.isNaN(level)) {
          cross(cell, next, axis, level);
        }
      }
    }
    int[] partner = new int[ends.size()];
    Arrays.fill(partner, -1);
    endsByCorner.values().forEach(meeting -> join(meeting, partner));
    boolean[] drawn = new boolean[crossings.size()];
    List<List<Point>> lines = new ArrayList<>();
    for (boolean closed : new boolean[] {false, true}) {
      for (int end = 0; end < partner.length; end++) {
        if (!drawn[end / 2] && (closed || partner[end] < 0)) {
          lines.add(follow(end, partner, drawn));
        }
      }
    }
    lines.removeIf(List::isEmpty);
    return new FrontCurve(lines);
  }

  /** The fractional flow that divides the sides of a front between two centres, or NaN. */
  private double levelBetween(int cell, int next, int axis) {
    double low = Math.min(zones.flow[cell], zones.flow[next]);
    double high = Math.max(zones.flow[cell], zones.flow[next]);
    for (int one : new int[] {cell, next}) {
      Cut cut = zones.cut(one);
      if (cut != null && low <= cut.level() && cut.level() < high) {
        return cut.level();
      }
    }
    return high - low >= leastJump && holdsShock(cell, next, axis) ? (low + high) / 2 : Double.NaN;
  }

  /** Whether a jump on the face itself is a front, and no steep fan. */
  private boolean holdsShock(int cell, int next, int axis) {
    double rate = currents.out(cell, 2 * axis + 1);
    if (Math.abs(rate) <= STILL * currents.throughput[cell]) {
      return true;
    }
    int from = rate > 0 ? cell : next;
    int to = rate > 0 ? next : cell;
    double ahead = zones.prevailing(to);
    double behind = zones.saturationAt(to, zones.flow[from], zones.prevailing(from));
    Cut cut =
        behind > ahead
            ? new Cut(0, behind, ahead, zones.flow[from], zones.flow[to])
            : new Cut(1, ahead, behind, zones.flow[to], zones.flow[from]);
    return behind != ahead && shocks.between(to, axis, cut, behind > ahead).jump() >= leastJump;
  }

  /** The front lies beyond the face by the share of either cell that is like the other. */
  private void cross(int cell, int next, int axis, double level) {
    int along = plane.axis(axis);
    int across = plane.axis(1 - axis);
    int face = lattice.index(along, next);
    int row = lattice.index(across, cell);
    double wet = zones.flow[cell] > level ? 1 : 0;
    double back = Math.abs(wet - zones.above(cell, level));
    double on = 1 - Math.abs(wet - zones.above(next, level));
    double[] place = new double[3];
    Arrays.setAll(place, k -> lattice.planes()[k][lattice.index(k, cell)] + width(k, cell) / 2);
    place[along] =
        lattice.planes()[along][face] + on * width(along, next) - back * width(along, cell);
    crossings.add(
        new Crossing(
            new Point(place[0], place[1], place[2]),
            Math.min(zones.flow[cell], zones.flow[next]),
            Math.max(zones.flow[cell], zones.flow[next])));
    int stride = lattice.count(plane.axis(0)) + 1;
    for (int edge = row; edge <= row + 1; edge++) {
      int corner = axis == 0 ? face + stride * edge : edge + stride * face;
      endsByCorner.computeIfAbsent(corner, key -> new ArrayList<>()).add(ends.size());
      place[across] = lattice.planes()[across][edge];
      int side = 2 * (1 - axis) + edge - row;
      boolean onWall = plane.neighbour(cell, side) < 0 || plane.neighbour(next, side) < 0;
      ends.add(new End(new Point(place[0], place[1], place[2]), onWall));
    }
  }

  private double width(int axis, int cell) {
    return lattice.width(axis, lattice.index(axis, cell));
  }

  /** Pairs the ends at one corner whose jumps overlap, the nearest first. */
  private void join(List<Integer> meeting, int[] partner) {
    List<int[]> pairs = new ArrayList<>();
    for (int a : meeting) {
      for (int b : meeting) {
        if (a < b && (at(a).spans(at(b)) || at(b).spans(at(a)))) {
          pairs.add(new int[] {a, b});
        }
      }
    }
    pairs.sort(
        Comparator.comparing(
                (int[] pair) -> !(at(pair[0]).spans(at(pair[1])) && at(pair[1]).spans(at(pair[0]))))
            .thenComparingDouble(pair -> at(pair[0]).point.distanceTo(at(pair[1]).point)));
    for (int[] pair : pairs) {
      if (partner[pair[0]] < 0 && partner[pair[1]] < 0) {
        partner[pair[0]] = pair[1];
        partner[pair[1]] = pair[0];
      }
    }
  }

  private Crossing at(int end) {
    return crossings.get(end / 2);
  }

  /** The line from an end; empty if it is a scrap that starts and stops within the flow. */
  private List<Point> follow(int start, int[] partner, boolean[] drawn) {
    List<Point> line = new ArrayList<>();
    int entry = start;
    int exit;
    do {
      drawn[entry / 2] = true;
      line.add(at(entry).point);
      exit = entry ^ 1;
      entry = partner[exit];
    } while (entry >= 0 && entry != start);
    if (entry == start) {
      line.add(at(start).point);
    } else if (line.size() > SCRAP || (ends.get(start).onWall && ends.get(exit).onWall)) {
      line.add(0, ends.get(start).point);
      line.add(ends.get(exit).point);
    } else {
      line.clear();
    }
    return line;
  }
}
