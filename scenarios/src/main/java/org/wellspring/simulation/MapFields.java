package org.wellspring.simulation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wellspring.exhibit.CellMesh;
import org.wellspring.exhibit.Dimension;
import org.wellspring.exhibit.Exhibits;
import org.wellspring.exhibit.MeshMap;
import org.wellspring.exhibit.ResultUnits;
import org.wellspring.physics.grid.Dimensions;

/**
 * A stand-alone model's map as fields. Its cells form one row, and x, y and z say where they are.
 */
final class MapFields {
  private static final ResultUnits SI = new ResultUnits("s", 1, "m", 1);
  private static final List<String> AXES = List.of("x", "y", "z");

  private MapFields() {}

  /** By name, which for all maps but the first starts with the map's own and a dot. */
  static Map<String, Field> of(Exhibits exhibits) {
    Map<String, Field> fields = new LinkedHashMap<>();
    for (MeshMap map : exhibits.maps()) {
      String prefix = fields.isEmpty() ? "" : map.name() + ".";
      of(map).forEach((name, field) -> fields.put(prefix + name, field));
    }
    return fields;
  }

  /** What varies within a cell is the mean of its corners. */
  private static Map<String, Field> of(MeshMap map) {
    Map<String, Field> fields = new LinkedHashMap<>();
    CellMesh mesh = map.mesh();
    for (MeshMap.Layer layer : map.layers()) {
      Dimension dimension = layer.variable().dimension();
      fields.put(
          layer.variable().name(),
          field(mesh, SI.label(dimension), SI.convert(layer.values(), dimension)));
    }
    for (String name : AXES) {
      int axis = AXES.indexOf(name);
      double[] corners = new double[mesh.corners().length];
      Arrays.setAll(corners, corner -> mesh.coordinate(corner, axis));
      fields.put(name, field(mesh, "m", corners));
    }
    return fields;
  }

  private static Field field(CellMesh mesh, String unit, double[] values) {
    int cells = mesh.cellCount();
    int each = values.length / cells;
    return new Field(
        new Dimensions(cells, 1, 1),
        unit.isEmpty() ? "1" : unit,
        cell -> Arrays.stream(values, cell * each, (cell + 1) * each).sum() / each);
  }
}
