package org.wellspring.study.fingering;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wellspring.participant.Boxes;
import org.wellspring.physics.boundary.Boundary;
import org.wellspring.physics.geometry.Face;
import org.wellspring.physics.geometry.GridViews;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.well.Well;
import org.wellspring.scenario.Scenario;

/**
 * Where each cell lies on the water's way, seen from the nearest inlet.
 *
 * @param distance of its middle, in m
 * @param length of the cell that way, in m
 * @param across its place along the front, from 0 to 1: over the grid's width, or round a well
 * @param width the share of that which the cell takes up; 0 round a well
 */
public record FloodPath(double[] distance, double[] length, double[] across, double[] width) {
  /** The furthest swept point and the nearest that is not, in m. */
  record Extent(double leading, double trailing) {
    double mixing() {
      return leading - trailing;
    }
  }

  public static FloodPath of(Scenario model, Inlets inlets) {
    Boxes boxes = GridViews.of(model.geometry(), model.rock(), model.reservoir().grid()).boxes();
    int cells = boxes.count();
    FloodPath path =
        new FloodPath(new double[cells], new double[cells], new double[cells], new double[cells]);
    Arrays.fill(path.distance, Double.POSITIVE_INFINITY);
    Dimensions box = model.reservoir().grid().dimensions();
    int[] counts = {box.nx(), box.ny(), box.nz()};
    for (Boundary side : inlets.sides()) {
      path.measure(boxes, side, counts);
    }
    for (Well well : inlets.wells()) {
      for (int source : Inlets.cellsOf(well)) {
        path.measure(boxes, source, counts[0] > 1 && counts[1] > 1);
      }
    }
    return path;
  }

  private void measure(Boxes boxes, Boundary side, int[] counts) {
    int axis = side.side().axis().ordinal();
    int other =
        IntStream.range(0, 3).filter(a -> a != axis && counts[a] > 1).findFirst().orElse(axis);
    double[] ends = span(boxes, axis);
    double plane = ends[side.side() == Face.minus(side.side().axis()) ? 0 : 1];
    double[] breadth = span(boxes, other);
    for (int cell = 0; cell < distance.length; cell++) {
      double gap = Math.abs(boxes.centres()[3 * cell + axis] - plane);
      if (gap < distance[cell]) {
        distance[cell] = gap;
        length[cell] = boxes.sizes()[3 * cell + axis];
        place(boxes, cell, other, breadth);
        width[cell] = other == axis ? 1 : width[cell];
      }
    }
  }

  private void measure(Boxes boxes, int source, boolean areal) {
    double[] depths = span(boxes, 2);
    double[] offset = new double[3];
    for (int cell = 0; cell < distance.length; cell++) {
      double squared = 0;
      double stretched = 0;
      for (int axis = 0; axis < 3; axis++) {
        offset[axis] = boxes.centres()[3 * cell + axis] - boxes.centres()[3 * source + axis];
        double part = offset[axis] * boxes.sizes()[3 * cell + axis];
        squared += offset[axis] * offset[axis];
        stretched += part * part;
      }
      if (Math.sqrt(squared) < distance[cell]) {
        distance[cell] = Math.sqrt(squared);
        length[cell] = cell == source ? 0 : Math.sqrt(stretched / squared);
        if (areal) {
          across[cell] = (StrictMath.atan2(offset[1], offset[0]) / (2 * Math.PI) + 1) % 1;
          width[cell] = 0;
        } else {
          place(boxes, cell, 2, depths);
        }
      }
    }
  }

  private void place(Boxes boxes, int cell, int axis, double[] ends) {
    across[cell] = (boxes.centres()[3 * cell + axis] - ends[0]) / (ends[1] - ends[0]);
    width[cell] = boxes.sizes()[3 * cell + axis] / (ends[1] - ends[0]);
  }

  private static double[] span(Boxes boxes, int axis) {
    double[] ends = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
    for (int at = axis; at < boxes.centres().length; at += 3) {
      ends[0] = Math.min(ends[0], boxes.centres()[at] - boxes.sizes()[at] / 2);
      ends[1] = Math.max(ends[1], boxes.centres()[at] + boxes.sizes()[at] / 2);
    }
    return ends;
  }

  /** The distance of the furthest point. */
  public double end() {
    return extent(cell -> true).leading;
  }

  /** The most fingers that the cells can show, with a gap beside each. */
  public double mostFingers() {
    return Math.floor(0.5 / Arrays.stream(width).max().orElse(0) + 1e-6);
  }

  Extent extent(IntPredicate swept) {
    double leading = 0;
    double trailing = Double.POSITIVE_INFINITY;
    for (int cell = 0; cell < distance.length; cell++) {
      if (swept.test(cell)) {
        leading = Math.max(leading, distance[cell] + length[cell] / 2);
      } else {
        trailing = Math.min(trailing, Math.max(0, distance[cell] - length[cell] / 2));
      }
    }
    return new Extent(leading, Math.min(leading, trailing));
  }
}
