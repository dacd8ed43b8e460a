package org.wellspring.network;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wellspring.coupling.plan.Report;
import org.wellspring.exhibit.Dimension;
import org.wellspring.exhibit.Variable;
import org.wellspring.physics.network.Conduits;
import org.wellspring.physics.network.Matrix;
import org.wellspring.physics.network.NetworkField;
import org.wellspring.physics.network.Piece;

/** The columns of a network's summary, and its balance of solute. */
final class NetworkSummary {
  static final Dimension CONCENTRATION = Dimension.fixed("kg/m3", 1);
  private static final Dimension MASS = Dimension.fixed("kg", 1);

  private final List<Piece> pieces;
  private final double cellVolume;
  private final double atStart;
  private final Map<Variable, ToDoubleFunction<Report>> measures = new LinkedHashMap<>();

  NetworkSummary(
      Conduits conduits, Matrix matrix, Map<String, Integer> observations, Report start) {
    pieces = conduits.pieces();
    cellVolume = matrix.lattice().cellVolume();
    atStart = inMatrix(start) + inConduits(start);
    double volume = pieces.stream().mapToDouble(Piece::volume).sum();
    add(
        "MEAN:matrix",
        "Mean concentration",
        CONCENTRATION,
        report -> inMatrix(report) / (cellVolume * matrix.lattice().size()));
    add(
        "MEAN:conduits",
        "Mean concentration",
        CONCENTRATION,
        report -> inConduits(report) / volume);
    int[] outlets = conduits.flow().outlets();
    for (int at = 0; at < outlets.length; at++) {
      String name = conduits.flow().network().nodes().get(outlets[at]).name();
      add(
          "OUTLET:" + name,
          "Concentration at the outlets",
          CONCENTRATION,
          entry(NetworkField.OUTLET, at));
    }
    add("SOLUTE:matrix", "Solute", MASS, this::inMatrix);
    add("SOLUTE:conduits", "Solute", MASS, this::inConduits);
    add("SOLUTE:in", "Solute", MASS, entry(NetworkField.PASSED, 0));
    add("SOLUTE:out", "Solute", MASS, entry(NetworkField.PASSED, 1));
    add("SOLUTE:consumed", "Solute", MASS, entry(NetworkField.CONSUMED, 0));
    observations.forEach(
        (name, cell) ->
            add(
                "CONCENTRATION:" + name,
                "Concentration in the matrix",
                CONCENTRATION,
                entry(NetworkField.CELLS, cell)));
  }

  private void add(
      String name, String label, Dimension dimension, ToDoubleFunction<Report> measure) {
    measures.put(new Variable(name, label, dimension), measure);
  }

  private static ToDoubleFunction<Report> entry(NetworkField field, int at) {
    return report -> report.field(field.port())[at];
  }

  private double inMatrix(Report report) {
    return cellVolume * Arrays.stream(report.field(NetworkField.CELLS.port())).sum();
  }

  private double inConduits(Report report) {
    double[] carried = report.field(NetworkField.CARRIED.port());
    return IntStream.range(0, carried.length)
        .mapToDouble(at -> carried[at] * pieces.get(at).volume())
        .sum();
  }

  List<Variable> columns() {
    return List.copyOf(measures.keySet());
  }

  double[] row(Report report) {
    return measures.values().stream()
        .mapToDouble(measure -> measure.applyAsDouble(report))
        .toArray();
  }

  /** As a share of all the solute that there has been. */
  double massBalanceError(Report report) {
    double[] passed = report.field(NetworkField.PASSED.port());
    double supplied = atStart + passed[0];
    double found =
        inMatrix(report)
            + inConduits(report)
            + passed[1]
            + report.field(NetworkField.CONSUMED.port())[0];
    return supplied == 0 ? 0 : Math.abs(found - supplied) / supplied;
  }
}
