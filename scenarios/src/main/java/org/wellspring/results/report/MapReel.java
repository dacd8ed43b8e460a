package org.wellspring.results.report;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wellspring.exhibit.CellMesh;
import org.wellspring.exhibit.Dimension;
import org.wellspring.exhibit.MeshMap;
import org.wellspring.exhibit.ResultUnits;
import org.wellspring.exhibit.Variable;
import org.wellspring.results.Memo;

/** One map through time. Frames on the same mesh share it. */
final class MapReel extends Reel<MapReel.Still> {
  record Still(double time, Geometry mesh, List<Quantised> layers) {}

  /** A mesh for the page: its points in single precision, from the first as their origin. */
  record Geometry(int number, int cornersEach, double[] origin, byte[] points, byte[] corners) {}

  /** What stays the same through time. */
  record Caption(String name, String title, List<Variable> variables) {
    static Caption of(MeshMap map) {
      return new Caption(
          map.name(), map.title(), map.layers().stream().map(MeshMap.Layer::variable).toList());
    }
  }

  final Caption caption;
  private final ResultUnits units;
  private @Nullable CellMesh lastMesh;
  private @Nullable Geometry geometry;

  MapReel(Caption caption, ResultUnits units) {
    this.caption = caption;
    this.units = units;
  }

  void keep(Memo memo) {
    lastMesh = memo.keepIfAny("mesh", lastMesh, CellMesh.class);
    geometry = memo.keepIfAny("geometry", geometry, Geometry.class);
    keepFrames(memo, Still.class);
  }

  void add(double time, MeshMap map) {
    if (!Caption.of(map).variables().equals(caption.variables())) {
      throw new IllegalStateException("the fields of the map " + map.name() + " have changed");
    }
    CellMesh mesh = map.mesh();
    if (geometry == null
        || lastMesh == null
        || mesh.shape() != lastMesh.shape()
        || !Arrays.equals(mesh.points(), lastMesh.points())
        || !Arrays.equals(mesh.corners(), lastMesh.corners())) {
      lastMesh = mesh;
      geometry = encode(geometry == null ? 0 : geometry.number() + 1, mesh, units);
    }
    List<Quantised> layers = new ArrayList<>();
    for (MeshMap.Layer layer : map.layers()) {
      layers.add(Quantised.of(units.convert(layer.values(), layer.variable().dimension()), 2));
    }
    add(new Still(time, geometry, layers));
  }

  private static Geometry encode(int number, CellMesh mesh, ResultUnits units) {
    double[] coordinates = units.convert(mesh.points(), Dimension.LENGTH);
    double[] origin = Arrays.copyOf(coordinates, 3);
    ByteBuffer points = PageData.buffer(Float.BYTES * coordinates.length);
    for (int at = 0; at < coordinates.length; at++) {
      points.putFloat((float) (coordinates[at] - origin[at % 3]));
    }
    ByteBuffer corners = PageData.buffer(Integer.BYTES * mesh.corners().length);
    corners.asIntBuffer().put(mesh.corners());
    return new Geometry(
        number, mesh.shape().corners(), origin, PageData.base64(points), PageData.base64(corners));
  }

  private static List<Geometry> meshesOf(List<Still> some) {
    return some.stream().map(Still::mesh).distinct().toList();
  }

  @Override
  long bytes(List<Still> some) {
    return meshesOf(some).stream()
            .mapToLong(mesh -> (long) mesh.points().length + mesh.corners().length)
            .sum()
        + some.stream()
            .flatMap(still -> still.layers().stream())
            .mapToLong(layer -> layer.base64().length + 80L)
            .sum();
  }

  @Override
  void write(PageData out, List<Still> some) throws IOException {
    out.label("title", caption.title());
    out.json.writeArrayFieldStart("fields");
    for (Variable variable : caption.variables()) {
      out.json.writeStartObject();
      out.label("name", variable.name());
      out.label("label", variable.label());
      out.label("unit", units.label(variable.dimension()));
      out.json.writeEndObject();
    }
    out.json.writeEndArray();
    List<Geometry> meshes = meshesOf(some);
    out.json.writeArrayFieldStart("meshes");
    for (Geometry mesh : meshes) {
      out.json.writeStartObject();
      out.json.writeNumberField("cornersEach", mesh.cornersEach());
      out.json.writeFieldName("origin");
      out.json.writeArray(mesh.origin(), 0, 3);
      out.binary("points", mesh.points());
      out.binary("corners", mesh.corners());
      out.json.writeEndObject();
    }
    out.json.writeEndArray();
    out.json.writeArrayFieldStart("frames");
    for (Still still : some) {
      out.json.writeStartObject();
      out.number("time", still.time());
      out.json.writeNumberField("mesh", meshes.indexOf(still.mesh()));
      out.json.writeArrayFieldStart("layers");
      for (Quantised layer : still.layers()) {
        layer.write(out);
      }
      out.json.writeEndArray();
      out.json.writeEndObject();
    }
    out.json.writeEndArray();
  }
}
