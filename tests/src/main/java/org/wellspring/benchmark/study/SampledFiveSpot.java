package org.wellspring.benchmark.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.simulation.Simulation;
import org.wellspring.simulation.Units;
import org.wellspring.verify.Comparison;

/** Refines the two quarter five-spots under gravity of Anderson and Concus (1980). */
final class SampledFiveSpot implements Refinement {
  private static final int[] CELLS = {20, 40, 80};
  private static final int REPORTS = 20;
  private static final int SEEDS = 40;

  /**
   * The paper's viscosity ratio, gravity number and last time. Its light fluid is water here, and
   * its square is upside down.
   */
  private record Pattern(String name, double alpha, double beta, double time, boolean fromTop) {
    String scenario(int cells, String options) {
      double pull = 1000 * Units.MILLIDARCY * 200 * Reservoir.STANDARD_GRAVITY;
      double flow = 100 * pull / (alpha * Units.CENTIPOISE * beta) * Units.DAY;
      return String.format(
          Locale.ROOT,
          """
          format: 1
          grid: {kind: cartesian, cells: [%1$d, 1, %1$d], size: [100 m, 10 m, 100 m], top: 2000 m}
          rock: {porosity: 0.2, permeability: 1000 mD}
          fluid:
            water: {density: 1000 kg/m3, viscosity: 1 cP}
            oil: {density: 800 kg/m3, viscosity: %2$s cP}
          curves: {kind: corey}
          initial: {pressure: 200 bar, datum: 2000 m, water-contact: 3000 m}
          wells:
            I: {type: injector, cell: [1, 1, %3$d], direction: y, water-rate: %5$s m3/day}
            P: {type: producer, cell: [%1$d, 1, %4$d], direction: y, bhp: 210 bar}
          schedule: [{duration: %6$s day, reports: %7$d}]
          transport: {scheme: random-choice%8$s}
          output: {summary: [FWIP]}
          """,
          cells,
          alpha,
          fromTop ? 1 : cells,
          fromTop ? cells : 1,
          1.25 * flow * 10,
          time * 0.2 * 100 * 100 / flow,
          REPORTS,
          options);
    }
  }

  @Override
  public String name() {
    return "random-choice";
  }

  @Override
  public String description() {
    return "the mass error of random choice in five-spots under gravity, and its mean over seeds";
  }

  @Override
  public List<Comparison> run(Path directory, PrintWriter out) throws IOException {
    List<Comparison> checks = new ArrayList<>();
    Pattern rising = new Pattern("a", 5, 2.5, 0.42, false);
    out.println("Case  Cells  Mean size of the water's error  Share of it produced");
    for (Pattern pattern : List.of(rising, new Pattern("b", 2, 5, 0.28, true))) {
      for (int cells : CELLS) {
        Books books = books(directory, pattern.scenario(cells, ""));
        double error = Arrays.stream(books.errors).map(Math::abs).sum() / REPORTS;
        out.printf(
            Locale.ROOT, "%-4s  %5d  %30.4f  %20.4f%n", pattern.name, cells, error, books.produced);
        if (pattern.equals(rising)) {
          checks.add(
              new Comparison("a, " + cells + " cells: water produced", 0, books.produced, 1e-6));
        }
      }
      SummaryStatistics errors = new SummaryStatistics();
      for (int seed = 0; seed < SEEDS; seed++) {
        String options = ", sequence: independent, seed: " + seed;
        errors.addValue(books(directory, pattern.scenario(CELLS[0], options)).errors[REPORTS - 1]);
      }
      checks.add(
          new Comparison(
              pattern.name + ": mean error of independent samples",
              0,
              errors.getMean(),
              3 * errors.getStandardDeviation() / Math.sqrt(SEEDS)));
    }
    return checks;
  }

  /** Shares of the water injected: the error at each report time, and what was produced in all. */
  private record Books(double[] errors, double produced) {}

  private static Books books(Path directory, String scenario) throws IOException {
    double[] errors = new double[REPORTS];
    try (Simulation flood =
        Simulation.load(Files.writeString(directory.resolve("square.yaml"), scenario))) {
      for (int report = 0; report < REPORTS; report++) {
        flood.step();
        errors[report] =
            (flood.summary("FWIP") + flood.summary("FWPT")) / flood.summary("FWIT") - 1;
      }
      return new Books(errors, flood.summary("FWPT") / flood.summary("FWIT"));
    }
  }
}
