package org.wellspring.physics.element;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wellspring.physics.solute.FaceFlow;
import org.wellspring.physics.solute.FlowStep;
import org.wellspring.physics.solute.Nodes;
import org.wellspring.physics.solute.Source;

/**
 * d(O c)/dt + (S + λ O) c = F during one step of the flow. The mass matrix O changes linearly with
 * the carrier, and S holds advection, dispersion and what the sources draw and return. Times count
 * from the start of that step.
 */
final class Equations {
  /** Nodes whose carrier is thinner than this share of the densest count less in an error. */
  private static final double THIN = 0.01;

  private static final double FILLING = 0.01;

  final Pattern pattern;
  final FlowStep flow;
  final FaceFlow faces;
  final Element.Flow[] cells;
  final double decay;

  /** O at the start, and its rate of change. */
  final double[] mass;

  final double[] growth;
  final double[] transport;

  /** Whether some node's capacity changes by more than the share {@link #FILLING}. */
  final boolean fills;

  private final Storage storage;
  private final Nodes nodes;
  private final double[] capacityBefore;
  private final double[] capacityAfter;

  /** For each node, the capacity from which it counts fully in an error. */
  private final double[] ample;

  Equations(Storage storage, Pattern pattern, Element element, FlowStep flow, double decay) {
    this.storage = storage;
    this.pattern = pattern;
    this.flow = flow;
    this.decay = decay;
    nodes = storage.nodes();
    faces = FaceFlow.of(nodes.lattice(), flow);
    cells = new Element.Flow[nodes.cells()];
    mass = new double[pattern.columns.length];
    growth = new double[mass.length];
    transport = new double[mass.length];
    double[] products = storage.shapes().over(FaceFlow.INSIDE).products();
    double densest = 0;
    for (int cell = 0; cell < cells.length; cell++) {
      double before = capacity(cell, 0);
      double after = capacity(cell, 1);
      pattern.add(mass, cell, before, products);
      pattern.add(growth, cell, (after - before) / flow.step().size(), products);
      cells[cell] = element.integrate(cell, faces, content(cell));
      pattern.add(transport, cell, 1, element.matrix);
      densest = Math.max(densest, Math.max(before, after) / nodes.volume(cell));
    }
    for (int index = 0; index < flow.sources().size(); index++) {
      addSource(index);
    }
    capacityBefore = storage.spread(cell -> capacity(cell, 0));
    capacityAfter = storage.spread(cell -> capacity(cell, 1));
    fills =
        IntStream.range(0, nodes.count())
            .anyMatch(node -> Math.abs(capacityAfter[node] / capacityBefore[node] - 1) > FILLING);
    double thin = THIN * densest;
    ample = storage.spread(cell -> thin * nodes.volume(cell));
  }

  /** Of a cell, a share of the way through the step, in sm3. */
  double capacity(int cell, double share) {
    return storage.wetted(cell, flow.capacity(cell, share));
  }

  /** The carrier in each m3 of a cell, in the middle of the step. */
  double content(int cell) {
    return storage.wetted(cell, flow.carrier(cell, 0.5)) / nodes.volume(cell);
  }

  private void addSource(int index) {
    Source source = flow.sources().get(index);
    Shapes.Means means = storage.shapes().over(faces.sides()[index]);
    int mixture = nodes.count() + index;
    double drawn = Arrays.stream(source.drawn()).sum();
    boolean returns = drawn > 0 && Arrays.stream(source.returned()).sum() > 0;
    transport[pattern.entry(mixture, mixture)] = 1;
    for (int entry = 0; entry < source.cells().length; entry++) {
      int cell = source.cells()[entry];
      pattern.add(transport, cell, source.drawn()[entry], means.products());
      for (int local = 0; returns && local < means.shares().length; local++) {
        int node = nodes.node(cell, local);
        double share = means.shares()[local];
        transport[pattern.entry(node, mixture)] -= share * source.returned()[entry];
        transport[pattern.entry(mixture, node)] -= share * source.drawn()[entry] / drawn;
      }
    }
  }

  /** The concentrations of the nodes, followed by those of the mixtures that are returned. */
  double[] withMixtures(double[] concentration) {
    double[] all = Arrays.copyOf(concentration, pattern.size);
    for (int row = nodes.count(); row < all.length; row++) {
      all[row] -= pattern.product(transport, row, all);
    }
    return all;
  }

  /** F, in kg/s, for the concentration that each source supplies. */
  double[] load(double[] doses) {
    double[] load = new double[pattern.size];
    for (int index = 0; index < doses.length; index++) {
      Source source = flow.sources().get(index);
      double[] shares = storage.shapes().over(faces.sides()[index]).shares();
      for (int entry = 0; entry < source.cells().length; entry++) {
        for (int local = 0; local < shares.length; local++) {
          load[nodes.node(source.cells()[entry], local)] +=
              shares[local] * source.supplied()[entry] * doses[index];
        }
      }
    }
    return load;
  }

  /** The concentration of all that a source draws. */
  double drawn(int index, double[] concentration) {
    Source source = flow.sources().get(index);
    double tracer = 0;
    double carrier = 0;
    for (int entry = 0; entry < source.cells().length; entry++) {
      double rate = source.drawn()[entry];
      tracer += rate * storage.mean(concentration, source.cells()[entry], faces.sides()[index]);
      carrier += rate;
    }
    return carrier > 0 ? tracer / carrier : 0;
  }

  /** In kg. */
  double inPlace(double[] concentration, double time) {
    double share = time / flow.step().size();
    double sum = 0;
    for (int node = 0; node < nodes.count(); node++) {
      sum += nodeCapacity(node, share) * concentration[node];
    }
    return sum;
  }

  /** The largest of some changes at the nodes, leaving out those that hold next to no carrier. */
  double norm(double[] change, double time) {
    double share = time / flow.step().size();
    double largest = 0;
    for (int node = 0; node < nodes.count(); node++) {
      double weight = Math.min(1, nodeCapacity(node, share) / ample[node]);
      largest = Math.max(largest, weight * Math.abs(change[node]));
    }
    return largest;
  }

  private double nodeCapacity(int node, double share) {
    return (1 - share) * capacityBefore[node] + share * capacityAfter[node];
  }
}
