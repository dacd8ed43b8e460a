package org.wellspring.verify;

import static org.wellspring.simulation.Units.BAR;
import static org.wellspring.simulation.Units.CENTIPOISE;
import static org.wellspring.simulation.Units.DAY;
import static org.wellspring.simulation.Units.MILLIDARCY;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.wellspring.physics.laplace.Stehfest;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.simulation.Simulation;

/** Dual porosity: a drawdown, and single blocks that gravity drains. */
final class FracturedRock {
  private static final String DRAWDOWN =
      """
      format: 1
      gravity: false
      grid: {kind: radial, rings: 100, inner-radius: 0.1 m, outer-radius: 10000 m, thickness: 10 m}
      rock: {porosity: 0.19, permeability: 0.01 mD, compressibility: 1e-4 1/bar}
      fractures:
        {porosity: 0.01, permeability: 50 mD, compressibility: 1e-4 1/bar, shape-factor: 0.5 1/m2}
      fluid: {water: {viscosity: 1 cP}}
      initial: {pressure: 100 bar}
      wells: {P: {type: producer, water-rate: 100 m3/day}}
      schedule: [{duration: 6 day, reports: 700, growth: 1.015}]
      coupling: {tolerance: 1e-4}  # a slope from close reports magnifies what the solver leaves
      """;

  /** A sealed cell of oil in 10 m high blocks, with as many pores in its fractures as in them. */
  private static final String BLOCK =
      """
      format: 1
      grid: {kind: cartesian, cells: [1, 1, 1], size: [10 m, 10 m, 10 m]}
      rock: {porosity: 0.1, permeability: 100 mD}
      initial: {pressure: 100 bar}
      observations: {BLOCK: {cell: [1, 1, 1], in: matrix}}
      schedule: [{duration: 20000 day}]
      fractures:
        porosity: 0.1
        permeability: 1000 mD
        shape-factor: kazemi
        block-size: {x: 2 m, z: 10 m}
        gravity-drainage: true
        initial: {pressure: 100 bar, %s-saturation: 1}
      fluid:
        water: {density: 1000 kg/m3, viscosity: 1 cP, compressibility: 1e-5 1/bar}
        oil: {density: 800 kg/m3, viscosity: 2 cP, compressibility: 1e-5 1/bar}
      """;

  private static final String BESIDE_WATER =
      """
      curves:
        {kind: table, water-saturation: [0.2, 0.8], krw: [0, 1], kro: [1, 0],
         capillary-pressure: [0.1 bar, -0.2 bar]}
      """;

  private static final String BESIDE_GAS =
      """
        gas: {density: 1 kg/m3, table: [[50 bar, 0.005005, 0.02 cP], [150 bar, 0.004995, 0.02 cP]]}
      curves:
        kind: corey
        connate-water: 0.2
        gas:
          {kind: table, gas-saturation: [0, 0.6], krg: [0, 1], kro: [1, 0],
           capillary-pressure: [0 bar, 0.5 bar]}
      """;

  private FracturedRock() {}

  /** Before this many seconds, the first steps are long beside the time that has passed. */
  private static final double SETTLED = 60;

  /** The drawdown, and its slope against ln t, which dips while the matrix catches up. */
  static List<Comparison> warrenRoot() {
    List<double[]> samples = new ArrayList<>();
    try (Simulation test = load(DRAWDOWN)) {
      while (!test.isFinished()) {
        test.step();
        samples.add(new double[] {test.time(), 100 - test.well("P").bottomHolePressure() / BAR});
      }
    }
    samples.removeIf(sample -> sample[0] < SETTLED);
    double mobility = 50 * MILLIDARCY / CENTIPOISE;
    double perSecond = mobility / (0.2 * 1e-4 / BAR * 0.1 * 0.1);
    double inBar = 100 / DAY / (2 * Math.PI * mobility * 10) / BAR;
    DoubleUnaryOperator exact = Exact.warrenRoot(0.01 / 0.2, 0.5 * 0.1 * 0.1 * 0.01 / 50);
    List<Comparison> drawdowns = new ArrayList<>();
    List<Comparison> slopes = new ArrayList<>();
    for (int at = 1; at + 1 < samples.size(); at++) {
      double[] before = samples.get(at - 1);
      double[] after = samples.get(at + 1);
      double time = perSecond * samples.get(at)[0];
      drawdowns.add(
          Comparison.relative(
              "drawdown, worst time (bar)",
              inBar * Stehfest.invert(exact, time),
              samples.get(at)[1],
              0.02));
      slopes.add(
          Comparison.relative(
              "slope against ln t, worst time (bar)",
              inBar * Stehfest.logDerivative(exact, time),
              (after[1] - before[1]) / Math.log(after[0] / before[0]),
              0.02));
    }
    Comparator<Comparison> miss =
        Comparator.comparingDouble(one -> Math.abs(one.got() / one.expected() - 1));
    return List.of(
        Collections.max(drawdowns, miss),
        Collections.max(slopes, miss),
        Comparison.relative(
            "slope at the dip's bottom (bar)",
            slopes.stream().mapToDouble(Comparison::expected).min().orElseThrow(),
            slopes.stream().mapToDouble(Comparison::got).min().orElseThrow(),
            0.02));
  }

  /**
   * Let X be the share of the block's mobile range, 0.6, that water or gas has taken. The fractures
   * have lost as much, so their fill is 1 - 0.6 X. At rest the capillary pressure that resists
   * entry equals the weight W = (difference of densities) g h, times 1 - 0.6 X - X. That pressure
   * is 0.3 X - 0.1 bar for water, and 0.5 X bar for gas.
   */
  static List<Comparison> drainage() {
    double water = (1000 - 800) * Reservoir.STANDARD_GRAVITY * 10 / BAR;
    double gas = (800 - 1 / 0.005) * Reservoir.STANDARD_GRAVITY * 10 / BAR;
    return List.of(
        new Comparison(
            "water saturation of a block in water",
            0.2 + 0.6 * (water + 0.1) / (0.3 + 1.6 * water),
            atRest("water", BESIDE_WATER),
            1e-3),
        new Comparison(
            "gas saturation of a block in gas",
            0.6 * gas / (0.5 + 1.6 * gas),
            atRest("gas", BESIDE_GAS),
            1e-3));
  }

  private static double atRest(String phase, String curves) {
    try (Simulation block = load(BLOCK.replace("%s", phase) + curves)) {
      block.run();
      return block.field(phase + "-saturation").at(1, 1, 1);
    }
  }

  private static Simulation load(String yaml) {
    try {
      Path file = Files.createTempFile("fractured", ".yaml");
      try {
        return Simulation.load(Files.writeString(file, yaml));
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
