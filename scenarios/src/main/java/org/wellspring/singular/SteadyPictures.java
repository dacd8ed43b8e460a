package org.wellspring.singular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.wellspring.exhibit.CellMesh;
import org.wellspring.exhibit.Chart;
import org.wellspring.exhibit.Dimension;
import org.wellspring.exhibit.Exhibits;
import org.wellspring.exhibit.FigureTable;
import org.wellspring.exhibit.MeshMap;
import org.wellspring.exhibit.Variable;
import org.wellspring.participant.Workers;
import org.wellspring.physics.mesh.Spacing;
import org.wellspring.physics.singular.Bore;
import org.wellspring.physics.singular.SteadySolution;

/** Pressure and inflow along the wells, the pressure around them, and a map. */
record SteadyPictures(SteadyModel model, SteadySolution solution, Workers workers) {
  static final Dimension BAR = Dimension.fixed("bar", 1e5);
  static final Dimension RATE = Dimension.of(3, -1);
  private static final int PROFILE_STEPS = 50;
  private static final int MAP_CELLS = 60;

  Exhibits exhibits() {
    List<Bore> wells = model.flow().wells();
    Chart.Scale distance = Chart.Scale.linear("Distance from the heel", Dimension.LENGTH);
    Chart.Scale pressure = Chart.Scale.linear("Pressure", BAR);
    List<Chart> charts =
        List.of(
            new Chart(
                "well-pressure",
                "Pressure along the wells",
                distance,
                pressure,
                along(solution::pressures)),
            new Chart(
                "well-inflow",
                "Inflow along the wells",
                distance,
                Chart.Scale.linear("Inflow per length", Dimension.of(2, -1)),
                along(solution::inflows)),
            new Chart(
                "radial-pressure",
                "Pressure in the rock, outward from the middle of each well",
                Chart.Scale.log("Distance from the axis", Dimension.LENGTH),
                pressure,
                wells.stream().map(this::radial).toList()));
    return new Exhibits(charts, List.of(map()), List.of(table()));
  }

  private List<Chart.Curve> along(Function<Bore, double[]> values) {
    return model.flow().wells().stream()
        .map(well -> Chart.Curve.line(well.name(), well.stations().edges(), values.apply(well)))
        .toList();
  }

  /** Level, at right angles to the well, and on the side with more room. */
  private Chart.Curve radial(Bore well) {
    Vector3D middle = well.axis().at(well.axis().length() / 2);
    Vector3D one = well.axis().normal(0);
    Vector3D outward = room(middle, one) >= room(middle, one.negate()) ? one : one.negate();
    double[] radii =
        Spacing.logarithmic(well.radius(), room(middle, outward), PROFILE_STEPS).edges();
    return Chart.Curve.line(
        well.name(),
        radii,
        Arrays.stream(radii)
            .map(radius -> solution.pressure(middle.add(radius, outward)))
            .toArray());
  }

  /** How far a level ray runs before it leaves the box. */
  private double room(Vector3D from, Vector3D direction) {
    double room = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < 2; axis++) {
      Spacing span = model.flow().lattice().axis(axis);
      double pace = direction.toArray()[axis];
      if (pace != 0) {
        room =
            Math.min(room, ((pace > 0 ? span.last() : span.first()) - from.toArray()[axis]) / pace);
      }
    }
    return room;
  }

  private MeshMap map() {
    CellMesh mesh = CellMesh.lattice(lines(0), lines(1), new double[] {-model.mapDepth()});
    double[] points = mesh.points();
    double[] pressures = new double[points.length / 3];
    workers.forEach(
        pressures.length,
        at ->
            pressures[at] =
                solution.pressure(
                    new Vector3D(points[3 * at], points[3 * at + 1], model.mapDepth())));
    double[] corners =
        Arrays.stream(mesh.corners()).mapToDouble(point -> pressures[point]).toArray();
    String title = String.format(Locale.ROOT, "Plan at a depth of %.1f m", model.mapDepth());
    return new MeshMap(
        "plan",
        title,
        mesh,
        List.of(new MeshMap.Layer(new Variable("pressure", "Pressure", BAR), corners)));
  }

  /** Even lines, and one through the middle of each well, so that the map shows its full cone. */
  private double[] lines(int axis) {
    Spacing span = model.flow().lattice().axis(axis);
    return DoubleStream.concat(
            Arrays.stream(
                Spacing.graded(span.first(), span.last() - span.first(), MAP_CELLS, 1).edges()),
            model.flow().wells().stream()
                .mapToDouble(well -> well.axis().at(well.axis().length() / 2).toArray()[axis]))
        .sorted()
        .distinct()
        .toArray();
  }

  private FigureTable table() {
    List<FigureTable.Figure> figures = new ArrayList<>();
    for (Bore well : model.flow().wells()) {
      double rate = solution.production(well);
      double[] pressures = solution.pressures(well);
      figures.add(
          new FigureTable.Figure(
              well.name() + (rate < 0 ? " injects" : " produces"), RATE, Math.abs(rate), ""));
      figures.add(new FigureTable.Figure(well.name() + " at the heel", BAR, pressures[0], ""));
      figures.add(
          new FigureTable.Figure(
              well.name() + " at the toe", BAR, pressures[pressures.length - 1], ""));
    }
    model
        .observations()
        .forEach(
            (name, point) ->
                figures.add(
                    new FigureTable.Figure(name, BAR, solution.pressure(point), "in the rock")));
    return new FigureTable("Wells and observation points", figures);
  }
}
