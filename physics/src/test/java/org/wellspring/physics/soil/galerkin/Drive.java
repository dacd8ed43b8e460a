package org.wellspring.physics.soil.galerkin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.coupling.plan.Period;
import org.wellspring.coupling.stepping.StepControl;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Step;
import org.wellspring.participant.Workers;
import org.wellspring.participant.testkit.GivenInputs;
import org.wellspring.physics.polynomial.Quadrature;
import org.wellspring.physics.simplex.Simplex;
import org.wellspring.physics.soil.InitialHead;
import org.wellspring.physics.soil.Soil;
import org.wellspring.physics.soil.SoilField;
import org.wellspring.physics.soil.SoilMethod;
import org.wellspring.physics.soil.SoilSolver;

/** Steps a solver as the coordinator would, and keeps what it last accepted. */
final class Drive {
  private static final Inputs NONE = new GivenInputs(Map.of());

  final SoilSolver solver;
  final Map<String, double[]> fields = new HashMap<>();
  int steps;
  int rejections;
  int failures;
  double mostUnknowns;
  private final double[] initialStorage;
  private final StepControl clock = new StepControl(List.of(), CouplingSettings.DEFAULT);

  Drive(Soil soil, SoilMethod method) {
    solver = method.solver(soil, Workers.SERIAL);
    solver.publish(fields::put);
    initialStorage = get(SoilField.STORAGE);
  }

  /** Goes on to a time, with the steps that the solver's estimate asks for. */
  Drive until(double end) {
    clock.extend(List.of(Period.until(end, false)));
    while (!clock.isFinished()) {
      Step step = clock.step();
      Outcome outcome = solver.solve(step, NONE, fields::put);
      if (!(outcome instanceof Outcome.Solved solved)) {
        failures++;
        assertThat(clock.cut()).as("a shorter step after %s in %s", outcome, step).isTrue();
      } else if (clock.isTooInaccurate(solved.errorEstimate())) {
        rejections++;
        clock.refine(solved.errorEstimate());
      } else {
        accept(step);
        clock.accept(solved.errorEstimate(), 1);
      }
    }
    return this;
  }

  /** Takes equal steps from time zero, whatever the estimate says. */
  Drive evenly(double end, int count) {
    for (int index = 0; index < count; index++) {
      Step step =
          new Step(
              index, 0, 0, 0, end * index / count, end * (index + 1) / count, index == 0, 1e-6);
      assertThat(solver.solve(step, NONE, fields::put)).isInstanceOf(Outcome.Solved.class);
      accept(step);
    }
    return this;
  }

  private void accept(Step step) {
    solver.accept(step);
    steps++;
    mostUnknowns = Math.max(mostUnknowns, get(SoilField.UNKNOWNS)[0]);
  }

  double[] get(SoilField field) {
    return fields.get(field.port());
  }

  double gain(int continuum) {
    return get(SoilField.STORAGE)[continuum] - initialStorage[continuum];
  }

  /** The water gained but not brought in, as a share of that stored. */
  double imbalance() {
    double stored = Arrays.stream(initialStorage).sum();
    double gained = Arrays.stream(get(SoilField.STORAGE)).sum() - stored;
    return Math.abs(gained - Arrays.stream(get(SoilField.INFLOW)).sum()) / stored;
  }

  State state() {
    return ((GalerkinSolver) solver).state();
  }

  /** The L2 norm of the first continuum's total head less an exact one. */
  double error(InitialHead exact) {
    Profile profile = state().profile();
    Space space = profile.space();
    Quadrature rule = Quadrature.gauss(space.element.dimension, 12);
    double sum = 0;
    for (int cell = 0; cell < space.cells.length; cell++) {
      Simplex shape = space.mesh.shape(cell);
      for (int at = 0; at < rule.size(); at++) {
        double[] point = shape.toSpace(rule.points()[at]);
        double gap =
            space.headAt(profile.heads(), cell, 0, point)
                - exact.at(Layout.x(point), Layout.ACROSS, Layout.z(point));
        sum += rule.weights()[at] * shape.measure() * gap * gap;
      }
    }
    return Math.sqrt(sum);
  }
}
