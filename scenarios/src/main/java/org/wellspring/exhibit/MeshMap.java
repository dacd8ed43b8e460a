package org.wellspring.exhibit;

import java.util.List;

/**
 * Fields on a mesh. The mesh may differ between report times; the list of variables may not.
 *
 * @param name the stem of its VTK files: letters, digits and hyphens, the same at every time
 */
public record MeshMap(String name, String title, CellMesh mesh, List<Layer> layers) {
  public MeshMap {
    Exhibits.requireStem(name);
    layers = List.copyOf(layers);
    for (Layer layer : layers) {
      int count = layer.values().length;
      if (count != mesh.cellCount() && count != mesh.corners().length) {
        throw new IllegalArgumentException(
            layer.variable().name()
                + " has "
                + count
                + " values on "
                + mesh.cellCount()
                + " cells");
      }
    }
  }

  /** One field in SI: a value for each cell, or for each corner of each cell, which may jump. */
  public record Layer(Variable variable, double[] values) {}

  public boolean isByCorner(Layer layer) {
    return layer.values().length != mesh.cellCount();
  }
}
