package org.wellspring.verify;

import static org.wellspring.scenario.Si.BAR;
import static org.wellspring.scenario.Si.CENTIPOISE;
import static org.wellspring.scenario.Si.DAY;
import static org.wellspring.scenario.Si.MILLIDARCY;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.wellspring.physics.laplace.Stehfest;
import org.wellspring.reservoir.Component;
import org.wellspring.simulation.Control;
import org.wellspring.simulation.Field;
import org.wellspring.simulation.ScenarioBuilder;
import org.wellspring.simulation.Simulation;

/** Multi-segment wells in one liquid, at 100 bar. */
final class Wellbores {
  private static final double INITIAL = 100 * BAR;
  private static final double RADIUS = 0.1;

  // The lateral: a narrow pipe with a thick liquid, so that its flow is laminar.
  private static final int CELLS = 80;
  private static final double LENGTH = 400;
  private static final double HALF_CELL = LENGTH / CELLS / 2;
  private static final double SIDE = 100;
  private static final double PERMEABILITY = 1000 * MILLIDARCY;
  private static final double DENSITY = 1000;
  private static final double VISCOSITY = 100 * CENTIPOISE;
  private static final double DIAMETER = 0.03;
  private static final double AREA = Math.PI * DIAMETER * DIAMETER / 4;
  private static final double DRAWDOWN = 10 * BAR;
  private static final double INFLOW =
      2 * Math.PI * PERMEABILITY / VISCOSITY / Math.log(0.14 * Math.hypot(SIDE, SIDE) / RADIUS);
  private static final double RESISTANCE = 8 * Math.PI * VISCOSITY / (AREA * AREA);

  private Wellbores() {}

  /**
   * A lateral in rock whose pressure has had no time to fall. With inflow J a length and
   * Poiseuille's resistance R a length, the drawdown decays as cosh(m (L - x)), with m^2 = J R.
   * Acceleration takes another 0.5 % of the drawdown, and has no closed form.
   */
  static List<Comparison> heelToToe() {
    double decay = Math.sqrt(INFLOW * RESISTANCE);
    List<Comparison> comparisons =
        new ArrayList<>(
            lateral(
                false,
                INFLOW * DRAWDOWN * Math.tanh(decay * LENGTH) / decay,
                Math.cosh(decay * HALF_CELL) / Math.cosh(decay * (LENGTH - HALF_CELL))));
    double atToe =
        new BrentSolver().solve(100, guess -> fromToe(guess, LENGTH)[0] - DRAWDOWN, 0, DRAWDOWN);
    comparisons.addAll(
        lateral(
            true,
            fromToe(atToe, LENGTH)[1],
            fromToe(atToe, HALF_CELL)[0] / fromToe(atToe, LENGTH - HALF_CELL)[0]));
    return comparisons;
  }

  /** The drawdown d and flow q at a distance from the toe: q' = J d, d' = R q + (rho v^2)'. */
  private static double[] fromToe(double drawdown, double distance) {
    FirstOrderDifferentialEquations pipe =
        new FirstOrderDifferentialEquations() {
          @Override
          public int getDimension() {
            return 2;
          }

          @Override
          public void computeDerivatives(double at, double[] state, double[] slopes) {
            slopes[1] = INFLOW * state[0];
            slopes[0] = state[1] * (RESISTANCE + 2 * DENSITY * slopes[1] / (AREA * AREA));
          }
        };
    double[] state = {drawdown, 0};
    new ClassicalRungeKuttaIntegrator(1).integrate(pipe, 0, state, distance, state);
    return state;
  }

  /** The cells' pressures fall in proportion to what each has given. */
  private static List<Comparison> lateral(boolean acceleration, double rate, double toeOverHeel) {
    String middle = SIDE / 2 + " m";
    ScenarioBuilder scenario =
        Simulation.builder("lateral")
            .cartesianGrid(CELLS, 1, 1, LENGTH, SIDE, SIDE)
            .rock(0.2, PERMEABILITY)
            .water(DENSITY, VISCOSITY, 0)
            .initialPressure(INITIAL)
            .set("gravity", false)
            .set("rock.compressibility", "1e-4 1/bar")
            .set("wells.P", Map.of("type", "producer", "bhp", (INITIAL - DRAWDOWN) + " Pa"))
            .set(
                "wells.P.trajectory",
                List.of(List.of("0 m", middle, middle), List.of(LENGTH + " m", middle, middle)))
            .set(
                "wells.P.segments",
                Map.of("diameter", DIAMETER + " m", "acceleration", acceleration))
            .period(Duration.ofSeconds(1), 1);
    String losses = acceleration ? "accelerating: " : "friction: ";
    try (Simulation flow = scenario.build()) {
      flow.run();
      Field pressure = flow.field("pressure");
      double share = (INITIAL - pressure.at(CELLS, 1, 1)) / (INITIAL - pressure.at(1, 1, 1));
      return List.of(
          Comparison.relative(losses + "rate (m3/day)", DAY * rate, flow.summary("WWPR:P"), 1e-3),
          Comparison.relative(losses + "inflow, toe over heel", toeOverHeel, share, 1e-3));
    }
  }

  /** A drawdown at a constant surface rate, which the wellbore supplies at first. */
  static List<Comparison> storage() {
    double compressibility = 1e-4 / BAR;
    double permeability = 5 * MILLIDARCY;
    double thickness = 10;
    double porosity = 0.2;
    double rate = 1 / DAY;
    double volume = 200;
    ScenarioBuilder scenario =
        Simulation.builder("storage")
            .rock(porosity, permeability)
            .water(1000, CENTIPOISE, compressibility)
            .initialPressure(INITIAL)
            .set("gravity", false)
            .set(
                "grid",
                Map.of(
                    "kind",
                    "radial",
                    "rings",
                    81,
                    "thickness",
                    thickness + " m",
                    "inner-radius",
                    RADIUS + " m",
                    "outer-radius",
                    "400 m"))
            .well("P", 1, 1, Control.producer(BAR).withRate(Component.WATER, rate))
            .set("wells.P.segments", Map.of("diameter", "0.01 m", "storage", volume + " m3"));
    double[] hours = {0.05, 0.2, 1, 4, 24};
    for (int at = 0; at < hours.length; at++) {
      double span = hours[at] - (at == 0 ? 0 : hours[at - 1]);
      scenario.add("schedule", Map.of("duration", span + " h", "max-step", span / 100 + " h"));
    }
    double pores = porosity * RADIUS * RADIUS;
    DoubleUnaryOperator transform =
        Exact.withStorage(Exact.warrenRoot(1, 1), volume / (2 * Math.PI * pores * thickness));
    double unit = rate * CENTIPOISE / (2 * Math.PI * permeability * thickness) / BAR;
    List<Comparison> comparisons = new ArrayList<>();
    try (Simulation test = scenario.build()) {
      for (double time : hours) {
        test.step();
        double exact =
            unit
                * Stehfest.invert(
                    transform, 3600 * time * permeability / (pores * CENTIPOISE * compressibility));
        comparisons.add(
            Comparison.relative(
                "drawdown after " + time + " h (bar)",
                exact,
                (INITIAL - test.well("P").bottomHolePressure()) / BAR,
                5e-3));
      }
    }
    return comparisons;
  }
}
