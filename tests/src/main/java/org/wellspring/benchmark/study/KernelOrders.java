package org.wellspring.benchmark.study;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.wellspring.verify.Comparison;
import org.wellspring.verify.EndlessWell;

/** Refines case A of Koch, Helmig and Schneider (2020). */
final class KernelOrders implements Refinement {
  @Override
  public String name() {
    return "kernel-orders";
  }

  @Override
  public String description() {
    return "orders of a distributed source's inflow, in aligned and in full-tensor rock";
  }

  @Override
  public List<Comparison> run(Path directory, PrintWriter out) {
    List<Comparison> checks = new ArrayList<>(EndlessWell.aligned(3));
    out.println("Inflow error (%), turned rock   cells of 10 m     5 m   2.5 m");
    for (int alpha : new int[] {1, 10, 50, 100}) {
      double[] errors =
          DoubleStream.of(10, 5, 2.5).map(EndlessWell.turned(alpha)::inflowError).toArray();
      out.printf(
          Locale.ROOT,
          "alpha %-31d %7.3f %7.3f %7.3f%n",
          alpha,
          100 * errors[0],
          100 * errors[1],
          100 * errors[2]);
      out.flush();
      checks.add(
          new Comparison(
              "A, turned, alpha " + alpha + ": order of refinement 2, capped at 2",
              2,
              Math.min(2, Math.log(errors[1] / errors[2]) / Math.log(2)),
              0.2));
    }
    return checks;
  }
}
