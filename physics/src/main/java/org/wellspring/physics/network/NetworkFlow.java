package org.wellspring.physics.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.wellspring.physics.network.ConduitNetwork.Conduit;
import org.wellspring.physics.network.ConduitNetwork.Junction;

/**
 * Steady laminar flow in a network.
 *
 * @param pressures at the nodes
 * @param rates in each conduit, positive from its first node to its second
 * @param inflows into the network at each node: positive at an inlet, negative at an outlet
 */
public record NetworkFlow(
    ConduitNetwork network, double[] pressures, double[] rates, double[] inflows) {
  /** A drop below this share of the pressures' range is round-off, as along a dead end. */
  private static final double STILL = 1e-14;

  /** The share of the flow that round-off may lose at the nodes. */
  private static final double IMBALANCE = 1e-6;

  /**
   * By Poiseuille's law, Q = π r⁴ Δp / (8 μ l). Empty if round-off or a part that holds no pressure
   * leaves it unbalanced.
   */
  public static Optional<NetworkFlow> poiseuille(ConduitNetwork network, double viscosity) {
    List<Junction> nodes = network.nodes();
    List<Conduit> conduits = network.conduits();
    double[] conductances =
        conduits.stream()
            .mapToDouble(
                c -> Math.PI * StrictMath.pow(c.radius(), 4) / (8 * viscosity * network.length(c)))
            .toArray();
    double datum =
        nodes.stream()
            .filter(Junction::holdsPressure)
            .mapToDouble(Junction::pressure)
            .min()
            .orElseThrow();
    double[] above = pressuresAbove(datum, network, conductances);
    double range = Arrays.stream(above).map(Math::abs).max().orElse(0);
    double[] rates = new double[conduits.size()];
    double[] inflows = new double[nodes.size()];
    for (int at = 0; at < rates.length; at++) {
      Conduit conduit = conduits.get(at);
      double drop = above[conduit.from()] - above[conduit.to()];
      rates[at] = Math.abs(drop) > STILL * range ? conductances[at] * drop : 0;
      inflows[conduit.from()] += rates[at];
      inflows[conduit.to()] -= rates[at];
    }
    double lost =
        IntStream.range(0, inflows.length)
            .filter(node -> !nodes.get(node).holdsPressure())
            .mapToDouble(node -> Math.abs(inflows[node] - nodes.get(node).inflow()))
            .sum();
    Arrays.setAll(inflows, node -> nodes.get(node).isOpen() ? inflows[node] : 0);
    return lost < IMBALANCE * Arithmetic.absoluteSum(inflows)
        ? Optional.of(
            new NetworkFlow(
                network, Arrays.stream(above).map(p -> p + datum).toArray(), rates, inflows))
        : Optional.empty();
  }

  private static double[] pressuresAbove(
      double datum, ConduitNetwork network, double[] conductances) {
    List<Junction> nodes = network.nodes();
    int count = nodes.size();
    List<Map<Integer, Double>> links = new ArrayList<>();
    nodes.forEach(node -> links.add(new TreeMap<>()));
    for (int at = 0; at < conductances.length; at++) {
      Conduit conduit = network.conduits().get(at);
      links.get(conduit.from()).merge(conduit.to(), conductances[at], Double::sum);
      links.get(conduit.to()).merge(conduit.from(), conductances[at], Double::sum);
    }
    DMatrixSparseTriplet entries = new DMatrixSparseTriplet(count, count, count);
    DMatrixRMaj known = new DMatrixRMaj(count, 1);
    for (int row = 0; row < count; row++) {
      Junction node = nodes.get(row);
      entries.addItem(row, row, 1);
      if (node.holdsPressure()) {
        known.set(row, node.pressure() - datum);
        continue;
      }
      double total = links.get(row).values().stream().mapToDouble(Double::doubleValue).sum();
      known.set(row, node.inflow() / total);
      for (Map.Entry<Integer, Double> link : links.get(row).entrySet()) {
        entries.addItem(row, link.getKey(), -link.getValue() / total);
      }
    }
    DMatrixRMaj solution = new DMatrixRMaj(count, 1);
    DMatrixSparseCSC matrix =
        DConvertMatrixStruct.convert(entries, new DMatrixSparseCSC(count, count));
    return CommonOps_DSCC.solve(matrix, known, solution)
        ? solution.data
        : Arithmetic.filled(count, Double.NaN);
  }

  public int[] inlets() {
    return IntStream.range(0, inflows.length).filter(node -> inflows[node] > 0).toArray();
  }

  public int[] outlets() {
    return IntStream.range(0, inflows.length).filter(node -> inflows[node] < 0).toArray();
  }

  /** How many pieces {@link #cut} makes. */
  public double pieceCount(double longest) {
    return network.conduits().stream().mapToDouble(conduit -> cuts(conduit, longest)).sum();
  }

  private double cuts(Conduit conduit, double longest) {
    return Math.ceil(network.length(conduit) / longest * (1 - 1e-9));
  }

  /** The conduits in pieces of at most a length, each after all that feed it. */
  public List<Piece> cut(double longest) {
    List<Piece> pieces = new ArrayList<>();
    int joints = inflows.length;
    List<Integer> downhill =
        IntStream.range(0, rates.length)
            .boxed()
            .sorted(Comparator.comparingDouble(at -> -pressures[upstream(at)]))
            .toList();
    for (int at : downhill) {
      Conduit conduit = network.conduits().get(at);
      int first = upstream(at);
      int last = conduit.from() + conduit.to() - first;
      int count = (int) cuts(conduit, longest);
      Vector3D start = network.nodes().get(first).at();
      Vector3D stride = network.nodes().get(last).at().subtract(start).scalarMultiply(1.0 / count);
      int from = first;
      for (int k = 0; k < count; k++) {
        int to = k == count - 1 ? last : joints++;
        double pressure =
            pressures[first] + (k + 0.5) / count * (pressures[last] - pressures[first]);
        pieces.add(
            new Piece(
                from,
                to,
                start.add(k, stride),
                start.add(k + 1, stride),
                conduit.radius(),
                Math.abs(rates[at]),
                pressure));
        from = to;
      }
    }
    return List.copyOf(pieces);
  }

  private int upstream(int at) {
    Conduit conduit = network.conduits().get(at);
    return rates[at] >= 0 ? conduit.from() : conduit.to();
  }
}
