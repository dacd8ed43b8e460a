package org.wellspring.physics.geometry;

import java.util.Map;

/** Finds the cells that touch, within a column and between two, and their transmissibilities. */
final class ColumnConnector {
  /** Leads down to a cell, in natural order, past the inactive cells above it. */
  record Bridge(int lower, boolean leastMultiplier) {}

  private final SharedFace face = new SharedFace();
  private final int firstLayer;
  private final int endLayer;
  private final Map<Face, double[]> multipliers;
  private final Map<Integer, Bridge> bridges;
  private final ConnectionList found;

  /** Connects the layers from {@code firstLayer} to just before {@code endLayer}. */
  ColumnConnector(
      int firstLayer,
      int endLayer,
      Map<Face, double[]> multipliers,
      Map<Integer, Bridge> bridges,
      ConnectionList found) {
    this.bridges = bridges;
    this.firstLayer = firstLayer;
    this.endLayer = endLayer;
    this.multipliers = multipliers;
    this.found = found;
  }

  /** Connects each cell to the one below it. */
  void connectLayers(RockColumn column) {
    for (int k = firstLayer; k + 1 < endLayer; k++) {
      if (column.hasPores(k) && !column.hasPores(k + 1)) {
        bridge(column, k);
      } else if (column.hasPores(k) && column.shape.restsOnNext(k)) {
        face.measureBottom(column.shape, k);
        connect(column, k, column, k + 1, Axis.Z, multiplier(Face.Z_PLUS, column.natural(k)));
      }
    }
  }

  private void bridge(RockColumn column, int k) {
    Bridge bridge = bridges.get(column.natural(k));
    if (bridge == null || column.layerOf(bridge.lower()) >= endLayer) {
      return;
    }
    int lower = column.layerOf(bridge.lower());
    double factor = multiplier(Face.Z_PLUS, column.natural(k));
    for (int between = k + 1; bridge.leastMultiplier() && between < lower; between++) {
      factor = Math.min(factor, multiplier(Face.Z_PLUS, column.natural(between)));
    }
    face.measureBottom(column.shape, k);
    connect(column, k, column, lower, Axis.Z, factor);
  }

  /** Connects a column to the next one along the axis X or Y, whatever the throw between them. */
  void connectColumns(RockColumn near, RockColumn far, Axis axis) {
    int step = axis == Axis.X ? 1 : 2;
    int start = firstLayer;
    for (int a = firstLayer; a < endLayer; a++) {
      if (near.hasPores(a)) {
        start = connectCell(near, a, far, start, step, axis);
      }
    }
  }

  /** Returns the first layer of the far column, from {@code start}, that is not above cell a. */
  private int connectCell(RockColumn near, int a, RockColumn far, int start, int step, Axis axis) {
    CellColumn left = near.shape;
    CellColumn right = far.shape;
    int first = start;
    while (first < endLayer
        && right.depth(first, 4) <= left.depth(a, step)
        && right.depth(first, 7 - step) <= left.depth(a, 3)) {
      first++;
    }
    for (int b = first; b < endLayer; b++) {
      if (right.depth(b, 0) >= left.depth(a, 4 + step)
          && right.depth(b, 3 - step) >= left.depth(a, 7)) {
        break;
      }
      if (far.hasPores(b) && face.measureSide(left, a, right, b, step)) {
        connect(near, a, far, b, axis, multiplier(Face.plus(axis), near.natural(a)));
      }
    }
    return first;
  }

  private void connect(
      RockColumn near, int a, RockColumn far, int b, Axis axis, double nearFactor) {
    double nearHalf = near.halfTransmissibility(a, axis.ordinal(), face);
    double farHalf = far.halfTransmissibility(b, axis.ordinal(), face);
    double transmissibility = nearHalf * farHalf / (nearHalf + farHalf);
    transmissibility *= nearFactor * multiplier(Face.minus(axis), far.natural(b));
    if (transmissibility > 0) { // also false for the 0/0 of two impermeable cells
      found.add(near.natural(a), far.natural(b), transmissibility);
    }
  }

  private double multiplier(Face side, int natural) {
    double[] values = multipliers.get(side);
    return values == null ? 1 : values[natural];
  }
}
