package org.wellspring.network;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.Period;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.plan.Report;
import org.wellspring.exhibit.Exhibits;
import org.wellspring.exhibit.Variable;
import org.wellspring.participant.Workers;
import org.wellspring.physics.network.ConduitTransport;
import org.wellspring.physics.network.Conduits;
import org.wellspring.physics.network.Matrix;
import org.wellspring.physics.network.MatrixDiffusion;
import org.wellspring.physics.network.NetworkField;
import org.wellspring.standalone.Results;
import org.wellspring.standalone.SteppedModel;

/** A network that exchanges solute with a matrix. */
public final class NetworkModel implements SteppedModel {
  /**
   * The steps are fixed: each new size costs dense matrices, and short ones add false diffusion.
   */
  private static final CouplingSettings SETTINGS =
      CouplingSettings.DEFAULT.withTolerance(1e-5, 50).withStepTolerance(Double.POSITIVE_INFINITY);

  private static final String NETWORK = "network";
  private static final String MATRIX = "matrix";

  private final Conduits conduits;
  private final Matrix matrix;
  private final List<Period> periods;
  private final Report start;
  private final NetworkSummary summary;
  private final NetworkPictures pictures;

  /** The observations are cells of the matrix by name, in the user's order. */
  public NetworkModel(
      Conduits conduits, Matrix matrix, Map<String, Integer> observations, List<Period> periods) {
    this.conduits = conduits;
    this.matrix = matrix;
    this.periods = List.copyOf(periods);
    int pieces = conduits.pieces().size();
    start =
        new Report(
            -1,
            0,
            Map.of(
                NetworkField.CELLS.port(), filled(matrix.lattice().size(), matrix.initial()),
                NetworkField.WALL.port(), filled(pieces, matrix.initial()),
                NetworkField.CARRIED.port(),
                    filled(pieces, conduits.binding().total(conduits.initial())),
                NetworkField.SOURCE.port(), new double[pieces]));
    summary = new NetworkSummary(conduits, matrix, observations, start);
    pictures = new NetworkPictures(conduits, matrix.lattice());
  }

  private static double[] filled(int size, double value) {
    return DoubleStream.generate(() -> value).limit(size).toArray();
  }

  @Override
  public String describe() {
    return conduits.pieces().size()
        + " pieces of conduit in "
        + matrix.lattice().size()
        + " cells of matrix";
  }

  @Override
  public List<Variable> columns() {
    return summary.columns();
  }

  @Override
  public List<Period> periods() {
    return periods;
  }

  @Override
  public CouplingSettings coupling() {
    return SETTINGS;
  }

  @Override
  public Plan plan(Workers workers, List<Period> spans, CouplingSettings settings) {
    return new Plan(
        List.of(
            new Member(NETWORK, NETWORK, new ConduitTransport(conduits)),
            new Member(MATRIX, MATRIX, new MatrixDiffusion(matrix, conduits.pieces(), workers))),
        List.of(List.of(MATRIX), List.of(NETWORK), List.of(MATRIX)),
        List.of(),
        List.of(),
        spans,
        settings);
  }

  @Override
  public Exhibits initial() {
    return pictures.of(start);
  }

  @Override
  public Results results(Report report) {
    return new Results(summary.row(report), summary.massBalanceError(report), pictures.of(report));
  }
}
