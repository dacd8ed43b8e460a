package org.wellspring.physics.element;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.wellspring.participant.Step;
import org.wellspring.physics.solute.FlowStep;
import org.wellspring.physics.solute.Source;

/**
 * What the sources do at one time.
 *
 * @param rates the carrier that each supplies and draws, in turn
 * @param doses the concentration of what each supplies
 */
record Drive(double[] rates, double[] doses) {
  /** A rate jumps if it changes by this share of itself, unless it is a trickle beside others. */
  private static final double JUMP = 0.2;

  private static final double TRICKLE = 1e-3;

  static Drive between(List<Source> sources, double start, double end) {
    double[] rates = new double[2 * sources.size()];
    double[] doses = new double[sources.size()];
    for (int index = 0; index < doses.length; index++) {
      Source source = sources.get(index);
      rates[2 * index] = Arrays.stream(source.supplied()).sum();
      rates[2 * index + 1] = Arrays.stream(source.drawn()).sum();
      doses[index] = source.dosing().mean(start, end);
    }
    return new Drive(rates, doses);
  }

  /** The ends of the spans of a step in which no dose changes. */
  static double[] spanEnds(FlowStep flow) {
    Step step = flow.step();
    NavigableSet<Double> ends = new TreeSet<>(List.of(step.end()));
    for (Source source : flow.sources()) {
      source.dosing().byTime().keySet().stream()
          .filter(time -> time > step.start() && time < step.end())
          .forEach(ends::add);
    }
    return ends.stream().mapToDouble(Double::doubleValue).toArray();
  }

  boolean jumpsFrom(Drive earlier) {
    if (!Arrays.equals(doses, earlier.doses)) {
      return true;
    }
    double trickle = TRICKLE * Arrays.stream(rates).max().orElse(0);
    for (int at = 0; at < rates.length; at++) {
      double larger = Math.max(rates[at], earlier.rates[at]);
      if (Math.abs(rates[at] - earlier.rates[at]) > JUMP * larger + trickle) {
        return true;
      }
    }
    return false;
  }
}
