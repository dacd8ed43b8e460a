package org.wellspring.results.vtk;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wellspring.exhibit.CellMesh;
import org.wellspring.exhibit.Dimension;
import org.wellspring.exhibit.MeshMap;
import org.wellspring.exhibit.ResultUnits;
import org.wellspring.results.Memo;
import org.wellspring.results.ResultFiles;

/** The directory {@code vtk} of a stand-alone model: each of its maps at each time. */
public final class MapSeries {
  static final String PREFIX = "map-";

  private final ResultUnits units;
  private final SeriesIndex index;
  private int step;
  private double lastTime;

  public MapSeries(ResultFiles files, ResultUnits units) {
    this.units = units;
    index = new SeriesIndex(files);
  }

  public void keep(Memo memo) {
    step = memo.keep("step", step);
    lastTime = memo.keep("time", lastTime);
  }

  /** Adds the maps of a time in seconds. With NaN, they are listed at the last time. */
  public void write(double time, List<MeshMap> maps) throws IOException {
    if (maps.isEmpty()) {
      return;
    }
    lastTime = Double.isNaN(time) ? lastTime : time;
    List<String> parts = maps.stream().map(map -> PREFIX + map.name()).toList();
    for (int at = 0; at < maps.size(); at++) {
      write(maps.get(at), parts.get(at));
    }
    index.add(lastTime / units.seconds(), step++, parts);
  }

  private void write(MeshMap map, String part) throws IOException {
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
        .write(index.create(part, step), pointData, cellData, List.of());
  }

  /** The same cells with points of their own, so that a field can jump between them. */
  private static CellMesh apart(CellMesh mesh) {
    int count = mesh.corners().length;
    double[] points = new double[3 * count];
    Arrays.setAll(points, at -> mesh.coordinate(at / 3, at % 3));
    return new CellMesh(mesh.shape(), points, IntStream.range(0, count).toArray());
  }
}
