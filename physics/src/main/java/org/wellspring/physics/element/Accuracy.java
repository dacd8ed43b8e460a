package org.wellspring.physics.element;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wellspring.participant.Port;
import org.wellspring.physics.solute.Nodes;

/**
 * Tells the user how far to trust a step. With the pore velocity U and the retardation R, a front
 * spreads as if its dispersion along the flow were larger by that of upwinding plus (θ − ½) U²
 * Δt/R.
 */
final class Accuracy {
  private static final String NUMERICAL = "numerical-dispersion";
  private static final String PHYSICAL = "physical-dispersion";
  private static final String PECLET = "peclet";
  private static final String COURANT = "courant";

  private Accuracy() {}

  static List<Port.Output> outputs(int cells) {
    return List.of(
        new Port.Output(NUMERICAL, "m2/s", cells),
        new Port.Output(PHYSICAL, "m2/s", cells),
        new Port.Output(PECLET, "1", cells),
        new Port.Output(COURANT, "1", cells),
        new Port.Output("mean-" + NUMERICAL, "m2/s", 1),
        new Port.Output("mean-" + PHYSICAL, "m2/s", 1),
        new Port.Output("largest-" + PECLET, "1", 1),
        new Port.Output("largest-" + COURANT, "1", 1));
  }

  /** Those outputs, as means over the time of the flow's step. */
  static Map<String, double[]> of(ThetaSteps steps, Nodes nodes) {
    Equations equations = steps.equations;
    double span = equations.flow.step().size();
    double[] carrier = new double[nodes.cells()];
    double[] numerical = new double[carrier.length];
    double[] physical = new double[carrier.length];
    double[] peclet = new double[carrier.length];
    double[] courant = new double[carrier.length];
    for (int cell = 0; cell < carrier.length; cell++) {
      carrier[cell] = equations.flow.carrier(cell, 0.5);
      if (carrier[cell] > 0) {
        Element.Flow flow = equations.cells[cell];
        double content = equations.content(cell);
        double capacity = equations.capacity(cell, 0.5) / nodes.volume(cell);
        double ofTime = steps.smearing / span * flow.squaredFlux() / capacity;
        numerical[cell] = (flow.added() + ofTime) / content;
        physical[cell] = flow.physical() / content;
        peclet[cell] = flow.peclet();
        courant[cell] = steps.squaredSteps / span * flow.passage() / capacity;
      }
    }
    Map<String, double[]> fields = new TreeMap<>();
    fields.put(NUMERICAL, numerical);
    fields.put(PHYSICAL, physical);
    fields.put(PECLET, peclet);
    fields.put(COURANT, courant);
    fields.put("mean-" + NUMERICAL, mean(numerical, carrier));
    fields.put("mean-" + PHYSICAL, mean(physical, carrier));
    fields.put("largest-" + PECLET, largest(peclet));
    fields.put("largest-" + COURANT, largest(courant));
    return fields;
  }

  private static double[] mean(double[] values, double[] weights) {
    double sum = 0;
    double total = 0;
    for (int cell = 0; cell < values.length; cell++) {
      sum += weights[cell] * values[cell];
      total += weights[cell];
    }
    return new double[] {total > 0 ? sum / total : 0};
  }

  private static double[] largest(double[] values) {
    return new double[] {Arrays.stream(values).max().orElse(0)};
  }
}
