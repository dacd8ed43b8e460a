package org.wellspring.soil;

import java.util.List;
import java.util.stream.IntStream;
import org.wellspring.coupling.plan.Report;
import org.wellspring.exhibit.CellMesh;
import org.wellspring.physics.reservoir.Fields;
import org.wellspring.physics.soil.SoilDomain;
import org.wellspring.physics.soil.SoilField;
import org.wellspring.results.summary.Column;

/** One value in each cell of the domain. */
final class LatticeView implements MethodView {
  private final CellMesh mesh;
  private final double[] depths;

  LatticeView(SoilDomain domain) {
    double[] flat = {0};
    mesh =
        CellMesh.lattice(
            domain.shape() == SoilDomain.Shape.COLUMN ? flat : domain.x(),
            domain.shape() == SoilDomain.Shape.BOX ? domain.y() : flat,
            domain.z());
    depths = IntStream.range(0, domain.cells()).mapToDouble(i -> -domain.centre(i, 2)).toArray();
  }

  @Override
  public Fields fields(Report report) {
    return new Fields(
        mesh,
        depths,
        report.field(SoilField.HEAD.port()),
        report.field(SoilField.CONTENT.port()),
        report.field(SoilField.EXCHANGE.port()),
        List.of());
  }

  @Override
  public List<Column> columns() {
    return List.of();
  }
}
