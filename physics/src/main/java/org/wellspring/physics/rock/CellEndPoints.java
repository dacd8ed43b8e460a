package org.wellspring.physics.rock;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.wellspring.physics.grid.Picks;

/**
 * The end points of each active cell: those that are given, and its table's for the rest.
 *
 * @param ofTables by the ordinal of the point, then by region
 */
public record CellEndPoints(
    PhaseSystem system,
    List<RockType> types,
    int[] regionOfCell,
    Map<EndPoint, double[]> given,
    double[][] ofTables) {
  public CellEndPoints {
    Map<EndPoint, double[]> copy = new EnumMap<>(EndPoint.class);
    copy.putAll(given);
    given = copy;
  }

  public CellEndPoints(
      PhaseSystem system, List<RockType> types, int[] regionOfCell, Map<EndPoint, double[]> given) {
    this(
        system,
        types,
        regionOfCell,
        given,
        Arrays.stream(EndPoint.values())
            .map(point -> types.stream().mapToDouble(type -> point.of(type, system)).toArray())
            .toArray(double[][]::new));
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
    return ofTables[point.ordinal()][regionOfCell[cell]];
  }

  CellEndPoints restrictedTo(int[] cells) {
    Map<EndPoint, double[]> held = new EnumMap<>(EndPoint.class);
    given.forEach((point, values) -> held.put(point, Picks.of(values, 1, cells)));
    return new CellEndPoints(system, types, Picks.of(regionOfCell, cells), held, ofTables);
  }

  int region(int cell) {
    return regionOfCell[cell];
  }
}
