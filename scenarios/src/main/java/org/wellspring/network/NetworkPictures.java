package org.wellspring.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wellspring.coupling.plan.Report;
import org.wellspring.exhibit.CellMesh;
import org.wellspring.exhibit.CellShape;
import org.wellspring.exhibit.Dimension;
import org.wellspring.exhibit.Exhibits;
import org.wellspring.exhibit.FigureTable;
import org.wellspring.exhibit.MeshMap;
import org.wellspring.exhibit.Variable;
import org.wellspring.physics.network.Conduits;
import org.wellspring.physics.network.Lattice;
import org.wellspring.physics.network.NetworkField;
import org.wellspring.physics.network.NetworkFlow;
import org.wellspring.physics.network.Piece;

/** Maps of the network and of its matrix, and a table of their sizes and flows. */
final class NetworkPictures {
  private static final Dimension VOLUME = Dimension.of(3, 0);
  private static final Dimension RATE = VOLUME.perTime();
  private static final Dimension PRESSURE = Dimension.fixed("kPa", 1e3);

  private final Conduits conduits;
  private final CellMesh lines;
  private final CellMesh boxes;
  private final FigureTable table;

  NetworkPictures(Conduits conduits, Lattice lattice) {
    this.conduits = conduits;
    double[] ends =
        conduits.pieces().stream()
            .flatMap(piece -> Stream.of(piece.start(), piece.end()))
            .flatMapToDouble(point -> Arrays.stream(point.toArray()))
            .toArray();
    lines = new CellMesh(CellShape.LINE, ends, IntStream.range(0, ends.length / 3).toArray());
    CellMesh box = CellMesh.lattice(lattice.planes(0), lattice.planes(1), lattice.planes(2));
    int each = CellShape.BOX.corners();
    boxes =
        new CellMesh(
            CellShape.BOX,
            box.points(),
            Arrays.stream(lattice.cells())
                .flatMap(cell -> Arrays.stream(box.corners(), each * cell, each * (cell + 1)))
                .toArray());
    table = table(lattice);
  }

  private FigureTable table(Lattice lattice) {
    NetworkFlow flow = conduits.flow();
    double volume = lattice.size() * lattice.cellVolume();
    double through = Arrays.stream(flow.inflows()).filter(rate -> rate > 0).sum();
    List<FigureTable.Figure> figures =
        new ArrayList<>(
            List.of(
                new FigureTable.Figure(
                    "Length of the conduits",
                    Dimension.LENGTH,
                    Arrays.stream(each(Piece::length)).sum(),
                    ""),
                new FigureTable.Figure(
                    "Volume of the conduits", VOLUME, Arrays.stream(each(Piece::volume)).sum(), ""),
                new FigureTable.Figure("Volume of the matrix", VOLUME, volume, ""),
                new FigureTable.Figure(
                    "Perfusion",
                    Dimension.NONE.perTime(),
                    through / volume,
                    "the inflow over the matrix's volume")));
    for (int node :
        IntStream.concat(Arrays.stream(flow.inlets()), Arrays.stream(flow.outlets())).toArray()) {
      String name = flow.network().nodes().get(node).name();
      double rate = flow.inflows()[node];
      figures.add(
          new FigureTable.Figure(
              (rate > 0 ? "Inflow at " : "Outflow at ") + name, RATE, Math.abs(rate), ""));
      figures.add(
          new FigureTable.Figure("Pressure at " + name, PRESSURE, flow.pressures()[node], ""));
    }
    return new FigureTable("The network and its flow", figures);
  }

  private double[] each(ToDoubleFunction<Piece> measure) {
    return conduits.pieces().stream().mapToDouble(measure).toArray();
  }

  Exhibits of(Report report) {
    double[] carried = report.field(NetworkField.CARRIED.port());
    double[] sources = report.field(NetworkField.SOURCE.port());
    double[] perLength = each(Piece::length);
    Arrays.setAll(perLength, at -> sources[at] / perLength[at]);
    Dimension concentration = NetworkSummary.CONCENTRATION;
    MeshMap network =
        new MeshMap(
            "network",
            "The network",
            lines,
            List.of(
                layer("total", "Concentration", concentration, carried),
                layer(
                    "free",
                    "Free concentration",
                    concentration,
                    Arrays.stream(carried).map(conduits.binding()::free).toArray()),
                layer(
                    "wall",
                    "Matrix at the wall",
                    concentration,
                    report.field(NetworkField.WALL.port())),
                layer("source", "Loss to the matrix", new Dimension("kg", 1, -1, -1), perLength),
                layer("flow", "Flow", RATE, each(Piece::rate)),
                layer("pressure", "Pressure", PRESSURE, each(Piece::pressure)),
                layer("radius", "Radius", Dimension.LENGTH, each(Piece::radius))));
    MeshMap matrix =
        new MeshMap(
            "matrix",
            "The matrix",
            boxes,
            List.of(
                layer(
                    "concentration",
                    "Concentration",
                    concentration,
                    report.field(NetworkField.CELLS.port()))));
    return new Exhibits(List.of(), List.of(network, matrix), List.of(table));
  }

  private static MeshMap.Layer layer(
      String name, String label, Dimension dimension, double[] values) {
    return new MeshMap.Layer(new Variable(name, label, dimension), values);
  }
}
