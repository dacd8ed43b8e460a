package org.wellspring.benchmark.study;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wellspring.physics.singular.SteadyFlow.Splitting;
import org.wellspring.verify.Comparison;
import org.wellspring.verify.ManufacturedWell;
import org.wellspring.verify.SteadyWells;

/** Refines the two cases of Gjerde, Kumar and Nordbotten (2020). */
final class SingularityOrders implements Refinement {
  private static final int[] CELLS = {8, 16, 32};

  @Override
  public String name() {
    return "singularity-removal";
  }

  @Override
  public String description() {
    return "orders of singularity removal, and their independence of the well's radius";
  }

  @Override
  public List<Comparison> run(Path directory, PrintWriter out) {
    List<Comparison> checks = new ArrayList<>();
    out.println("L2 errors                 h = 1/8      1/16      1/32");
    List<double[]> remainders = new ArrayList<>();
    for (double radius : new double[] {1e-3, 1e-2, 1e-4}) {
      List<ManufacturedWell> runs =
          Arrays.stream(CELLS).mapToObj(cells -> ManufacturedWell.line(cells, radius)).toList();
      String label = "A, R = " + radius;
      double[] errors = runs.stream().mapToDouble(ManufacturedWell::remainderError).toArray();
      remainders.add(errors);
      checks.addAll(orders(label + ", v", errors, out));
      checks.addAll(
          orders(
              label + ", pw",
              runs.stream().mapToDouble(ManufacturedWell::wellError).toArray(),
              out));
    }
    for (int level = 0; level < CELLS.length; level++) {
      int at = level;
      DoubleSummaryStatistics errors =
          remainders.stream().mapToDouble(row -> row[at]).summaryStatistics();
      checks.add(
          new Comparison(
              "A, h = 1/" + CELLS[at] + ": largest over least error of v",
              1,
              errors.getMax() / errors.getMin(),
              0.1));
    }
    for (Splitting splitting : Splitting.values()) {
      List<ManufacturedWell> runs =
          Arrays.stream(CELLS)
              .mapToObj(cells -> ManufacturedWell.segment(cells, splitting))
              .toList();
      String label = "B, " + splitting.name().toLowerCase(Locale.ROOT);
      checks.addAll(
          orders(
              label + ", p",
              runs.stream().mapToDouble(ManufacturedWell::pressureError).toArray(),
              out));
      checks.addAll(
          orders(
              label + ", pw",
              runs.stream().mapToDouble(ManufacturedWell::wellError).toArray(),
              out));
      checks.add(runs.get(CELLS.length - 1).nearSegment(label));
    }
    out.println("Relative error, cells of     50 m      25 m    12.5 m");
    double[] misses =
        DoubleStream.of(50, 25, 12.5)
            .mapToObj(width -> SteadyWells.interference(width).get(0))
            .mapToDouble(rate -> Math.abs(rate.got() / rate.expected() - 1))
            .toArray();
    checks.addAll(orders("Two wells, rate", misses, out));
    return checks;
  }

  /** Prints a row, and demands an order of at least 1.8 of each refinement. */
  private static List<Comparison> orders(String label, double[] errors, PrintWriter out) {
    out.printf(Locale.ROOT, "%-23s %9.2e %9.2e %9.2e%n", label, errors[0], errors[1], errors[2]);
    out.flush();
    return IntStream.range(1, errors.length)
        .mapToObj(
            at ->
                new Comparison(
                    label + ": order of refinement " + at + ", capped at 2",
                    2,
                    Math.min(2, Math.log(errors[at - 1] / errors[at]) / Math.log(2)),
                    0.2))
        .toList();
  }
}
