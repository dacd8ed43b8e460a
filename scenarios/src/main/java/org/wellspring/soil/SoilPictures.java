package org.wellspring.soil;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wellspring.coupling.plan.Report;
import org.wellspring.exhibit.CellMesh;
import org.wellspring.exhibit.Chart;
import org.wellspring.exhibit.Dimension;
import org.wellspring.exhibit.Exhibits;
import org.wellspring.exhibit.MeshMap;
import org.wellspring.exhibit.Variable;
import org.wellspring.physics.soil.Soil;
import org.wellspring.physics.soil.SoilDomain;
import org.wellspring.physics.soil.SoilField;

/** The heads, water contents and exchange: profiles of a column, and maps of any other domain. */
final class SoilPictures {
  private static final Variable HEAD = new Variable("head", "Pressure head", Dimension.LENGTH);
  private static final Variable CONTENT = new Variable("content", "Water content", Dimension.NONE);
  private static final Variable EXCHANGE =
      new Variable("exchange", "Exchange from fractures to matrix", Dimension.of(0, -1));

  private final Soil soil;
  private final CellMesh mesh;

  SoilPictures(Soil soil) {
    this.soil = soil;
    SoilDomain domain = soil.domain();
    double[] flat = {0};
    mesh =
        CellMesh.lattice(
            domain.shape() == SoilDomain.Shape.COLUMN ? flat : domain.x(),
            domain.shape() == SoilDomain.Shape.BOX ? domain.y() : flat,
            domain.z());
  }

  Exhibits of(Report report) {
    List<Chart> profiles = new ArrayList<>();
    List<MeshMap.Layer> layers = new ArrayList<>();
    show(HEAD, report.field(SoilField.HEAD.port()), profiles, layers);
    show(CONTENT, report.field(SoilField.CONTENT.port()), profiles, layers);
    if (soil.continua() == 2) {
      show(EXCHANGE, report.field(SoilField.EXCHANGE.port()), profiles, layers);
    }
    return new Exhibits(profiles, List.of(new MeshMap("soil", "Soil", mesh, layers)), List.of());
  }

  private void show(
      Variable variable, double[] field, List<Chart> profiles, List<MeshMap.Layer> layers) {
    SoilDomain domain = soil.domain();
    int cells = domain.cells();
    int parts = field.length / cells;
    Map<String, double[]> curves = new LinkedHashMap<>();
    for (int part = 0; part < parts; part++) {
      int offset = part;
      double[] values =
          IntStream.range(0, cells).mapToDouble(i -> field[i * parts + offset]).toArray();
      String owner = SoilSummary.CONTINUA.get(part);
      curves.put(parts == 1 ? variable.name() : owner, values);
      Variable own =
          new Variable(
              owner + "_" + variable.name(), variable.label() + ", " + owner, variable.dimension());
      layers.add(new MeshMap.Layer(parts == 1 ? variable : own, values));
    }
    if (domain.shape() == SoilDomain.Shape.COLUMN) {
      double[] depths = IntStream.range(0, cells).mapToDouble(i -> -domain.centre(i, 2)).toArray();
      profiles.add(
          new Chart(
              variable.name() + "-profile",
              variable.label(),
              Chart.Scale.linear(variable.label(), variable.dimension()),
              Chart.Scale.linear("Depth", Dimension.LENGTH).reverse(),
              curves.entrySet().stream()
                  .map(curve -> Chart.Curve.line(curve.getKey(), curve.getValue(), depths))
                  .toList()));
    }
  }
}
