package org.wellspring.benchmark.study;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wellspring.scenario.Si;
import org.wellspring.verify.Comparison;
import org.wellspring.verify.ShortWell;

/** Refines case B of Koch, Helmig and Schneider (2020), for each inflow model. */
final class SlantedRates implements Refinement {
  private static final double[] WIDTHS = {10, 5, 2.5, 1.25};

  @Override
  public String name() {
    return "slanted-rates";
  }

  @Override
  public String description() {
    return "a slanted well's rate by grid, with Peaceman's index and as a distributed source";
  }

  @Override
  public List<Comparison> run(Path directory, PrintWriter out) {
    double[] fixed =
        Arrays.stream(WIDTHS)
            .map(width -> ShortWell.rate(width, ShortWell.paperKernel()))
            .toArray();
    double finest = fixed[WIDTHS.length - 1];
    double independent = ShortWell.rateWithoutKernel(10);
    out.printf(
        Locale.ROOT,
        "Finest rate %.1f m3/day; by singularity removal %.1f%n",
        finest * Si.DAY,
        independent * Si.DAY);
    out.println("Rate error (%)   peaceman   paper's kernel   default kernel");
    List<Comparison> checks = new ArrayList<>();
    for (int grid = 0; grid < WIDTHS.length; grid++) {
      double peaceman = ShortWell.rate(WIDTHS[grid], Map.of());
      double usual = ShortWell.rate(WIDTHS[grid], Map.of("inflow", "distributed-source"));
      String label = "cells of " + WIDTHS[grid] + " m";
      out.printf(
          Locale.ROOT,
          "%-16s %8.2f %16.2f %16.2f%n",
          label,
          100 * (peaceman / finest - 1),
          100 * (fixed[grid] / finest - 1),
          100 * (usual / finest - 1));
      out.flush();
      if (grid < WIDTHS.length - 1) {
        checks.add(
            Comparison.relative(
                "B, " + label + ": rate (m3/day)", finest * Si.DAY, fixed[grid] * Si.DAY, 0.01));
      } else {
        checks.add(
            Comparison.relative(
                "B, narrowest kernel: rate (m3/day)", independent * Si.DAY, usual * Si.DAY, 0.01));
      }
    }
    return checks;
  }
}
