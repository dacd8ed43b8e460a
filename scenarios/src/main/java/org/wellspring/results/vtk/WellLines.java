package org.wellspring.results.vtk;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.mesh.Point;
import org.wellspring.physics.well.WellReport;
import org.wellspring.results.cells.Corners;
import org.wellspring.results.cells.Frame;
import org.wellspring.results.cells.WellTrack;
import org.wellspring.scenario.Quantity;
import org.wellspring.scenario.Scenario;

/** The wells as lines from above the reservoir along their branches. */
final class WellLines {
  private static final List<String> INITIALS = List.of("W", "O", "G");

  private final Scenario scenario;
  private final int[] wellOfLine;
  private final Mesh mesh;
  private final List<DataArray> names = new ArrayList<>();

  WellLines(Scenario scenario, List<WellTrack> tracks) {
    this.scenario = scenario;
    Corners corners = new Corners(scenario.geometry());
    double unit = Quantity.LENGTH.unit(scenario.units());
    double headDepth = headDepth(corners, scenario.reservoir().grid());
    DoubleStream.Builder coordinates = DoubleStream.builder();
    IntStream.Builder ends = IntStream.builder();
    IntStream.Builder wells = IntStream.builder();
    int points = 0;
    for (WellTrack track : tracks) {
      names.add(DataArray.ofIntegers(track.name(), track.index() + 1));
      List<List<Point>> lines = new ArrayList<>(track.branches());
      Point heel = lines.get(0).get(0);
      lines.add(0, List.of(new Point(heel.x(), heel.y(), headDepth), heel));
      for (List<Point> line : lines) {
        for (int at = 0; at < line.size(); at++, points++) {
          Point point = line.get(at);
          Hexahedra.addPoint(coordinates, new double[] {point.x(), point.y(), point.depth()}, unit);
          if (at > 0) {
            ends.add(points - 1).add(points);
            wells.add(track.index());
          }
        }
      }
    }
    wellOfLine = wells.build().toArray();
    mesh = new Mesh(Mesh.Shape.LINE, coordinates.build().toArray(), ends.build().toArray());
  }

  /** Half the reservoir's height above its top, so that the wells stand out. */
  private static double headDepth(Corners corners, Grid grid) {
    double top = Double.POSITIVE_INFINITY;
    double bottom = Double.NEGATIVE_INFINITY;
    for (int natural : grid.naturalIndex()) {
      top = Math.min(top, corners.depth(natural, 0));
      bottom = Math.max(bottom, corners.depth(natural, 4));
    }
    return top - 0.5 * (bottom - top);
  }

  void write(OutputStream file, Frame frame) throws IOException {
    List<DataArray> data = new ArrayList<>();
    data.add(
        DataArray.ofIntegers("WELL", Arrays.stream(wellOfLine).map(well -> well + 1).toArray()));
    data.add(measure("WBHP", Quantity.PRESSURE, frame, WellReport::bottomHolePressure));
    for (Phase phase : Phase.values()) {
      if (scenario.reservoir().fluid().has(phase)) {
        int at = phase.ordinal();
        String stem = "W" + INITIALS.get(at);
        Quantity rate = phase == Phase.GAS ? Quantity.GAS_RATE : Quantity.LIQUID_RATE;
        data.add(measure(stem + "PR", rate, frame, well -> well.productionRates()[at]));
        data.add(measure(stem + "IR", rate, frame, well -> well.injectionRates()[at]));
      }
    }
    mesh.write(file, data, names);
  }

  private DataArray measure(
      String name, Quantity quantity, Frame frame, ToDoubleFunction<WellReport> value) {
    double unit = quantity.unit(scenario.units());
    double[] values = new double[wellOfLine.length];
    if (!frame.wells().isEmpty()) {
      Arrays.setAll(
          values, line -> value.applyAsDouble(frame.wells().get(wellOfLine[line])) / unit);
    }
    return DataArray.ofFloats(name, values);
  }
}
