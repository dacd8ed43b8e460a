package org.wellspring.physics.rock;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The end points of each active cell: those that are given, and its table's for the rest. */
public final class CellEndPoints {
  private final PhaseSystem system;
  private final List<RockType> types;
  private final int[] regionOfCell;
  private final Map<EndPoint, double[]> ofTables = new EnumMap<>(EndPoint.class);
  private final Map<EndPoint, double[]> given = new EnumMap<>(EndPoint.class);

  public CellEndPoints(
      PhaseSystem system, List<RockType> types, int[] regionOfCell, Map<EndPoint, double[]> given) {
    this.system = system;
    this.types = types;
    this.regionOfCell = regionOfCell;
    this.given.putAll(given);
    for (EndPoint point : EndPoint.values()) {
      ofTables.put(point, types.stream().mapToDouble(type -> point.of(type, system)).toArray());
    }
  }

  public PhaseSystem system() {
    return system;
  }

  public int cellCount() {
    return regionOfCell.length;
  }

  public boolean isGiven(EndPoint point) {
    return given.containsKey(point);
  }

  public double get(EndPoint point, int cell) {
    double[] values = given.get(point);
    return values == null ? ofTable(point, cell) : values[cell];
  }

  /** The point as the cell's table has it. */
  public double ofTable(EndPoint point, int cell) {
    return Objects.requireNonNull(ofTables.get(point))[regionOfCell[cell]];
  }

  List<RockType> types() {
    return types;
  }

  int region(int cell) {
    return regionOfCell[cell];
  }
}
