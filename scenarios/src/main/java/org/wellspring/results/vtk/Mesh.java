package org.wellspring.results.vtk;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** An unstructured grid of cells of one shape, which writes itself with data as a VTU file. */
final class Mesh {
  /** A cell type of VTK. */
  enum Shape {
    LINE(3, 2),
    TRIANGLE(5, 3),
    QUAD(9, 4),
    HEXAHEDRON(12, 8);

    private final int code;
    private final int corners;

    Shape(int code, int corners) {
      this.code = code;
      this.corners = corners;
    }
  }

  private final int pointCount;
  private final int cellCount;
  private final DataArray points;
  private final List<DataArray> cells;

  Mesh(Shape shape, double[] coordinates, int[] connectivity) {
    pointCount = coordinates.length / 3;
    cellCount = connectivity.length / shape.corners;
    int[] offsets = new int[cellCount];
    Arrays.setAll(offsets, cell -> shape.corners * (cell + 1));
    byte[] types = new byte[cellCount];
    Arrays.fill(types, (byte) shape.code);
    points = DataArray.ofPoints(coordinates);
    cells =
        List.of(
            DataArray.ofIntegers("connectivity", connectivity),
            DataArray.ofIntegers("offsets", offsets),
            DataArray.ofBytes("types", types));
  }

  void write(OutputStream file, List<DataArray> cellData, List<DataArray> fieldData)
      throws IOException {
    write(file, List.of(), cellData, fieldData);
  }

  void write(
      OutputStream file,
      List<DataArray> pointData,
      List<DataArray> cellData,
      List<DataArray> fieldData)
      throws IOException {
    try (Writer out = new BufferedWriter(new OutputStreamWriter(file, StandardCharsets.UTF_8))) {
      out.write(
          """
          <?xml version="1.0" encoding="UTF-8"?>
          <VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" \
          header_type="UInt32" compressor="vtkZLibDataCompressor">
          <UnstructuredGrid>
          """);
      element(out, "FieldData", fieldData);
      out.write(
          "<Piece NumberOfPoints=\"" + pointCount + "\" NumberOfCells=\"" + cellCount + "\">\n");
      element(out, "Points", List.of(points));
      element(out, "Cells", cells);
      element(out, "PointData", pointData);
      element(out, "CellData", cellData);
      out.write("</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
    }
  }

  private static void element(Writer out, String tag, List<DataArray> arrays) throws IOException {
    if (!arrays.isEmpty()) {
      out.write("<" + tag + ">\n");
      for (DataArray array : arrays) {
        out.write(array.xml());
      }
      out.write("</" + tag + ">\n");
    }
  }
}
