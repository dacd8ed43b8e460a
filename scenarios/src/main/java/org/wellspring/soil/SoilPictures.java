package org.wellspring.soil;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wellspring.coupling.plan.Report;
import org.wellspring.exhibit.Chart;
import org.wellspring.exhibit.Dimension;
import org.wellspring.exhibit.Exhibits;
import org.wellspring.exhibit.MeshMap;
import org.wellspring.exhibit.Variable;
import org.wellspring.physics.soil.Soil;
import org.wellspring.physics.soil.SoilDomain;

/** The heads, water contents and exchange: profiles of a column, and maps of any other domain. */
final class SoilPictures {
  private static final Variable HEAD = new Variable("head", "Pressure head", Dimension.LENGTH);
  private static final Variable CONTENT = new Variable("content", "Water content", Dimension.NONE);
  private static final Variable EXCHANGE =
      new Variable("exchange", "Exchange from fractures to matrix", Dimension.of(0, -1));

  private final Soil soil;
  private final MethodView view;

  SoilPictures(Soil soil, MethodView view) {
    this.soil = soil;
    this.view = view;
  }

  Exhibits of(Report report) {
    List<Chart> profiles = new ArrayList<>();
    List<MeshMap.Layer> layers = new ArrayList<>();
    MethodView.Fields fields = view.fields(report);
    show(HEAD, fields.heads(), fields.depths(), profiles, layers);
    show(CONTENT, fields.contents(), fields.depths(), profiles, layers);
    if (soil.continua() == 2) {
      show(EXCHANGE, fields.exchange(), fields.depths(), profiles, layers);
    }
    layers.addAll(fields.own());
    return new Exhibits(
        profiles, List.of(new MeshMap("soil", "Soil", fields.mesh(), layers)), List.of());
  }

  private void show(
      Variable variable,
      double[] field,
      double[] depths,
      List<Chart> profiles,
      List<MeshMap.Layer> layers) {
    int parts = field.length / depths.length;
    Map<String, double[]> curves = new LinkedHashMap<>();
    for (int part = 0; part < parts; part++) {
      int offset = part;
      double[] values =
          IntStream.range(0, depths.length).mapToDouble(i -> field[i * parts + offset]).toArray();
      String owner = SoilSummary.CONTINUA.get(part);
      curves.put(parts == 1 ? variable.name() : owner, values);
      Variable own =
          new Variable(
              owner + "_" + variable.name(), variable.label() + ", " + owner, variable.dimension());
      layers.add(new MeshMap.Layer(parts == 1 ? variable : own, values));
    }
    if (soil.domain().shape() == SoilDomain.Shape.COLUMN) {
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
