package org.wellspring.results.vtk;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wellspring.exhibit.CellMesh;
import org.wellspring.exhibit.Dimension;
import org.wellspring.exhibit.MeshMap;
import org.wellspring.exhibit.ResultUnits;

/** The directory {@code vtk} of a stand-alone model: each of its maps at each time. */
public final class MapSeries {
  static final String PREFIX = "map-";

  private final Path directory;
  private final ResultUnits units;
  private final SeriesIndex index;
  private int step;
  private double lastTime;

  public MapSeries(Path results, ResultUnits units) throws IOException {
    this.units = units;
    directory = VtkSeries.directoryIn(results);
    index = new SeriesIndex(directory);
  }

  /** Adds the maps of a time in seconds. With NaN, they are listed at the last time. */
  public void write(double time, List<MeshMap> maps) throws IOException {
    if (maps.isEmpty()) {
      return;
    }
    lastTime = Double.isNaN(time) ? lastTime : time;
    List<String> parts = maps.stream().map(map -> PREFIX + map.name()).toList();
    for (int at = 0; at < maps.size(); at++) {
      write(maps.get(at), directory.resolve(SeriesIndex.fileOf(parts.get(at), step)));
    }
    index.add(lastTime / units.seconds(), step++, parts);
  }

  private void write(MeshMap map, Path file) throws IOException {
    List<DataArray> pointData = new ArrayList<>();
    List<DataArray> cellData = new ArrayList<>();
    for (MeshMap.Layer layer : map.layers()) {
      double[] values = units.convert(layer.values(), layer.variable().dimension());
      (map.isByCorner(layer) ? pointData : cellData)
          .add(DataArray.ofFloats(layer.variable().name(), values));
    }
    CellMesh cells = pointData.isEmpty() ? map.mesh() : apart(map.mesh());
    Mesh.Shape shape =
        switch (cells.shape()) {
          case LINE -> Mesh.Shape.LINE;
          case TRIANGLE -> Mesh.Shape.TRIANGLE;
          case QUAD -> Mesh.Shape.QUAD;
          case BOX -> Mesh.Shape.HEXAHEDRON;
        };
    new Mesh(shape, units.convert(cells.points(), Dimension.LENGTH), cells.corners())
        .write(file, pointData, cellData, List.of());
  }

  /** The same cells with points of their own, so that a field can jump between them. */
  private static CellMesh apart(CellMesh mesh) {
    int count = mesh.corners().length;
    double[] points = new double[3 * count];
    Arrays.setAll(points, at -> mesh.coordinate(at / 3, at % 3));
    return new CellMesh(mesh.shape(), points, IntStream.range(0, count).toArray());
  }
}
