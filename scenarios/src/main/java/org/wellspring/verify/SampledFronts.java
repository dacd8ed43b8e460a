package org.wellspring.verify;

import static org.wellspring.simulation.Units.BAR;
import static org.wellspring.simulation.Units.CENTIPOISE;
import static org.wellspring.simulation.Units.DAY;
import static org.wellspring.simulation.Units.MILLIDARCY;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wellspring.physics.choice.Sequence;
import org.wellspring.physics.hyperbolic.FluxFunction;
import org.wellspring.physics.hyperbolic.Riemann;
import org.wellspring.physics.hyperbolic.Wave;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.simulation.ScenarioBuilder;
import org.wellspring.simulation.Simulation;

/** Random choice on the cases of Anderson and Concus (1980), and on a capillary front. */
final class SampledFronts {

  // The paper's Riemann problem: two shocks, with a fan between them
  private static final double SLOW_STATE = 0.386999;
  private static final double SLOW_SPEED = -1.184087;
  private static final double FAST_STATE = 0.614349;
  private static final double FAST_SPEED = 3.299624;

  /** A shock's height follows the total flux, which the pressure gives only to its tolerance. */
  private static final double BLUR = 1e-3;

  private SampledFronts() {}

  /** f - 5 g, with mobilities s^2 and 2 (1 - s)^2. */
  private record GravityFlux() implements FluxFunction {
    @Override
    public double at(double s) {
      double light = 2 * (1 - s) * (1 - s);
      return s * s * (1 - 5 * light) / (s * s + light);
    }

    @Override
    public double slope(double s) {
      double light = 2 * (1 - s) * (1 - s);
      double total = s * s + light;
      return (4 * s * (1 - s) * (1 - 5 * light) / total + 20 * s * s * (1 - s)) / total;
    }
  }

  static List<Comparison> riemann() {
    double[] numbers = new double[7];
    Arrays.setAll(numbers, at -> Sequence.VAN_DER_CORPUT.number(at + 1L, 0, 0));
    double[] mirrored = {0.5, 0.25, 0.75, 0.125, 0.625, 0.375, 0.875};
    Riemann riemann = new Riemann(new GravityFlux());
    List<Wave> waves = riemann.waves(0, 1);
    Wave slow = waves.get(0);
    Wave fast = waves.get(waves.size() - 1);
    return List.of(
        Comparison.worst("van der Corput's first seven numbers", mirrored, numbers, 0),
        new Comparison("waves", 3, waves.size(), 0),
        new Comparison("state after the first shock", SLOW_STATE, slow.right(), 1e-5),
        new Comparison("its speed", SLOW_SPEED, slow.leftSpeed(), 1e-5),
        new Comparison("state at x = 0", 0.467420, riemann.state(0, 1, 0), 1e-5),
        new Comparison("state before the second shock", FAST_STATE, fast.left(), 1e-5),
        new Comparison("its speed", FAST_SPEED, fast.rightSpeed(), 1e-5));
  }

  /**
   * The paper's light fluid rises into a heavy one. Upside down, that is water sinking into oil:
   * its s is the oil's saturation, and its z the depth, here in units of 100 m.
   */
  static List<Comparison> column() {
    int cells = 400;
    double velocity = 1000 * MILLIDARCY * 200 * Reservoir.STANDARD_GRAVITY / (5 * 2 * CENTIPOISE);
    double seconds = 0.2 * (0.2 * 100 / velocity);
    double[] start = new double[cells];
    Arrays.fill(start, 0, cells / 2, 1);
    ScenarioBuilder scenario =
        Simulation.builder("column")
            .cartesianGrid(1, 1, cells, 10, 10, 200)
            .rock(0.2, 1000 * MILLIDARCY)
            .water(1000, CENTIPOISE, 0)
            .oil(800, 2 * CENTIPOISE, 0)
            .coreyCurves(0, 0, 2, 2)
            .initialPressure(200 * BAR)
            .set("initial.water-saturation.layers", start)
            .set("boundaries.in", Map.of("side", "top", "flux", velocity * DAY + " m/day"))
            .set("boundaries.out", Map.of("side", "bottom", "pressure", "200 bar"))
            .set("coupling.fixed-step", seconds / 512 * (1 + 1e-9) + " s")
            .set("transport", Map.of("scheme", "random-choice", "courant", 1))
            .add("schedule", Map.of("duration", seconds + " s"));
    double[] oil = Arrays.stream(finalWater(scenario)).map(water -> 1 - water).toArray();
    double width = 2.0 / cells;
    long light = Arrays.stream(oil).filter(s -> s < SLOW_STATE / 2).count();
    long heavy = Arrays.stream(oil).filter(s -> s > (1 + FAST_STATE) / 2).count();
    long within =
        Arrays.stream(oil)
            .filter(
                s -> (s > 1e-6 && s < SLOW_STATE - BLUR) || (s > FAST_STATE + BLUR && s < 1 - 1e-6))
            .count();
    return List.of(
        new Comparison("place of the first shock", 0.2 * SLOW_SPEED, light * width - 1, 2 * width),
        new Comparison("place of the second shock", 0.2 * FAST_SPEED, 1 - heavy * width, 2 * width),
        new Comparison("cells within a jump", 0, (double) within, 0),
        new Comparison("integral of the saturation", 0.8, Arrays.stream(oil).sum() * width, 0.005));
  }

  /**
   * With straight curves and pc = P (1 - s), water that is the more viscous advances as a straight
   * ramp of length k P / (u (mu_w - mu_o)), at the speed u / porosity.
   */
  static List<Comparison> capillaryRamp() {
    int cells = 100;
    double velocity = 0.1 / DAY;
    double length = 20;
    double entry = length * velocity * (3 - 1) * CENTIPOISE / (100 * MILLIDARCY);
    double[] start = new double[cells];
    double[] exact = new double[cells];
    Arrays.setAll(start, cell -> Math.max(0, Math.min(1, (30 - (cell + 0.5)) / length)));
    Arrays.setAll(exact, cell -> Math.max(0, Math.min(1, (80 - (cell + 0.5)) / length)));
    ScenarioBuilder scenario =
        Simulation.builder("ramp")
            .set("gravity", false)
            .cartesianGrid(1, 1, cells, 10, 10, 100)
            .rock(0.2, 100 * MILLIDARCY)
            .water(1000, 3 * CENTIPOISE, 0)
            .oil(800, CENTIPOISE, 0)
            .set("curves.kind", "table")
            .set("curves.water-saturation", new double[] {0, 1})
            .set("curves.krw", new double[] {0, 1})
            .set("curves.kro", new double[] {1, 0})
            .set("curves.capillary-pressure", List.of(entry + " Pa", "0 Pa"))
            .initialPressure(200 * BAR)
            .set("initial.water-saturation.layers", start)
            .set("boundaries.in", Map.of("side", "top", "flux", "0.1 m/day"))
            .set("boundaries.out", Map.of("side", "bottom", "pressure", "200 bar"))
            .set("transport.scheme", "random-choice")
            .period(Duration.ofDays(100), 1);
    double[] water = finalWater(scenario);
    double wet = Arrays.stream(water).filter(s -> s > 0.1 && s < 0.9).count();
    return List.of(
        Comparison.worst("saturation in a capillary front", exact, water, 0.05),
        new Comparison("its length from 0.1 to 0.9 (m)", 0.8 * length, wet, 1));
  }

  static List<Comparison> floods() {
    return Stream.concat(column().stream(), capillaryRamp().stream()).toList();
  }

  private static double[] finalWater(ScenarioBuilder scenario) {
    try (Simulation flood = scenario.build()) {
      flood.run();
      return flood.field("water-saturation").values();
    }
  }
}
