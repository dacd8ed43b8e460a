package org.wellspring.soil;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wellspring.coupling.plan.Report;
import org.wellspring.exhibit.CellMesh;
import org.wellspring.exhibit.CellShape;
import org.wellspring.exhibit.Dimension;
import org.wellspring.exhibit.MeshMap;
import org.wellspring.exhibit.Variable;
import org.wellspring.physics.reservoir.Fields;
import org.wellspring.physics.soil.SoilDomain;
import org.wellspring.physics.soil.galerkin.GalerkinField;
import org.wellspring.results.summary.Column;

/** Values at the corners of the Galerkin method's own mesh, and its error estimates. */
final class GalerkinView implements MethodView {
  private static final Variable LEVEL = new Variable("level", "Refinement level", Dimension.NONE);

  private final CellShape shape;

  GalerkinView(SoilDomain domain) {
    shape = domain.shape() == SoilDomain.Shape.COLUMN ? CellShape.LINE : CellShape.TRIANGLE;
  }

  @Override
  public Fields fields(Report report) {
    int[] corners =
        Arrays.stream(report.field(GalerkinField.CORNERS.port()))
            .mapToInt(vertex -> (int) vertex)
            .toArray();
    CellMesh mesh = new CellMesh(shape, report.field(GalerkinField.VERTICES.port()), corners);
    return new Fields(
        mesh,
        IntStream.range(0, corners.length).mapToDouble(i -> -mesh.coordinate(i, 2)).toArray(),
        report.field(GalerkinField.HEAD.port()),
        report.field(GalerkinField.CONTENT.port()),
        report.field(GalerkinField.EXCHANGE.port()),
        List.of(new MeshMap.Layer(LEVEL, report.field(GalerkinField.LEVEL.port()))));
  }

  @Override
  public List<Column> columns() {
    return List.of(
        estimate("algebraic", 0),
        estimate("space", 1),
        estimate("time", 2),
        new Column(
            new Variable(
                "INTERPOLATION_ERROR", "Interpolation error of the head", Dimension.LENGTH),
            report -> report.field(GalerkinField.INTERPOLATION_ERROR.port())[0]));
  }

  private static Column estimate(String kind, int index) {
    return new Column(
        new Variable("ETA:" + kind, "Residual estimate", Dimension.NONE),
        report -> report.field(GalerkinField.ESTIMATES.port())[index]);
  }
}
