package org.wellspring.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wellspring.run.InMemory;

/**
 * Soils of two continua, as scenario text. Each check takes the value of {@code method}, the number
 * of cells, and the entries of the {@code coupling} block.
 */
final class Soils {
  static final String FINITE_VOLUMES = "finite-volume";
  static final String GALERKIN = "galerkin";

  /** Backward Euler needs these to follow a decay by e^-7 within 1 %. */
  static final String SHORT_STEPS = "max-step: 6e-5 day";

  private static final double CM = 0.01;
  private static final int PROFILE_SEGMENTS = 400;

  private static final String SATURATED =
      """
      format: 1
      coupling: {%s}
      soil:
        method: %s
        domain: {depth: 40 cm, cells: %s}
        gravity: false
        materials:
          rock:
            matrix: {porosity: 0.5, specific-storage: 1e-3 1/cm, ks: 0.1 cm/day}
            fracture: {porosity: 0.5, specific-storage: 1e-3 1/cm, ks: 10 cm/day}
            fracture-fraction: 0.05
            exchange: {coefficient: 6.06e-4 1/(cm day)}
        initial:
          matrix: {head: 0 cm}
          fracture: {head: {table: [%s]}}
        boundaries:
          top: {side: top, head: 0 cm}
          bottom: {side: bottom, head: 0 cm}
        observations:
          middle: {depth: 20 cm}
        duration: 0.1 day
        reports: [0.02 day]
      """;

  private static final String COLUMN =
      """
      format: 1
      coupling: {%s}
      soil:
        method: %s
        domain: {depth: 40 cm, cells: %s}
        materials:
          loam:
            matrix: {theta-r: 0.10526, theta-s: 0.5, alpha: 0.005 1/cm, n: 1.5,
                     ks: 1.0526 cm/day, specific-storage: 1e-7 1/cm}
            fracture: {theta-r: 0, theta-s: 0.5, alpha: 0.1 1/cm, n: 2,
                       ks: 2000 cm/day, specific-storage: 1e-7 1/cm}
            fracture-fraction: 0.05
            exchange: {half-width: 1 cm, beta: 3, gamma: 0.4, delta: %s}
        initial: {total-head: -1000 cm}
        boundaries:
          top: {side: top, fracture: {flux: 50 cm/day}}
          bottom: {side: bottom, total-head: -1000 cm}
        observations:
          probe: {depth: 2 cm}
        duration: 0.1 day
        reports: 1
      """;

  private Soils() {}

  /** One sine mode in each continuum, whose amplitudes follow two linear equations. */
  static List<Comparison> exchange(String method, int cells, String coupling) {
    String sine =
        IntStream.rangeClosed(0, PROFILE_SEGMENTS)
            .mapToDouble(i -> (double) i / PROFILE_SEGMENTS)
            .mapToObj(share -> "[" + 40 * share + " cm, " + Math.sin(Math.PI * share) + " cm]")
            .collect(Collectors.joining(", "));
    InMemory run = InMemory.run(SATURATED.formatted(coupling, method, cells, sine));
    double[] fracture = run.column("HEAD:middle.fracture");
    double[] matrix = run.column("HEAD:middle.matrix");
    return List.of(
        Comparison.relative("fracture head at 0.02 day (cm)", 0.229137, fracture[0] / CM, 0.01),
        Comparison.relative("matrix head at 0.02 day (cm)", 0.0065685, matrix[0] / CM, 0.01),
        Comparison.relative("fracture head at 0.1 day (cm)", 0.0019195, fracture[1] / CM, 0.01),
        Comparison.relative("matrix head at 0.1 day (cm)", 0.0078103, matrix[1] / CM, 0.01));
  }

  /** The expected values come from an independent solution on 1600 finite volumes. */
  static List<Comparison> column(String method, int cells, String coupling) {
    Function<String, InMemory> withDelta =
        delta -> InMemory.run(COLUMN.formatted(coupling, method, cells, delta));
    List<Comparison> comparisons = new ArrayList<>();
    comparisons.addAll(wetting("delta 0.01: ", withDelta.apply("0.01"), 0.2366, -75.5, -476));
    comparisons.addAll(wetting("delta 1e-4: ", withDelta.apply("1e-4"), 0.1688, -23.95, -640));
    double untouched = withDelta.apply("0").last("TOTAL_HEAD:probe.matrix") / CM;
    comparisons.add(Comparison.relative("delta 0: matrix head (cm)", -1000, untouched, 1e-6));
    return comparisons;
  }

  private static List<Comparison> wetting(
      String label, InMemory run, double matrixGain, double fractureHead, double matrixHead) {
    ToDoubleFunction<String> inCm = name -> run.last(name) / CM;
    return List.of(
        Comparison.relative(label + "gain (cm)", 0.25, inCm.applyAsDouble("GAIN"), 0.002),
        Comparison.relative(
            label + "matrix gain (cm)", matrixGain, inCm.applyAsDouble("GAIN:matrix"), 0.01),
        Comparison.relative(
            label + "fracture head (cm)",
            fractureHead,
            inCm.applyAsDouble("TOTAL_HEAD:probe.fracture"),
            0.03),
        Comparison.relative(
            label + "matrix head (cm)",
            matrixHead,
            inCm.applyAsDouble("TOTAL_HEAD:probe.matrix"),
            0.03));
  }
}
