package org.wellspring.benchmark.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.wellspring.input.Spelling;
import org.wellspring.simulation.SimulationException;
import org.wellspring.verify.Comparison;

/** Runs studies by name and judges their checks. */
public record Refinements(List<Refinement> studies) {
  private static final int QUANTITY_WIDTH = 48;
  private static final String EVERY = "all";

  /** The exit code: 0 if every check holds, 1 if one misses, 2 for an unknown name. */
  public int run(List<String> chosen, Path results, PrintWriter out, PrintWriter err)
      throws IOException {
    List<String> names = studies.stream().map(Refinement::name).toList();
    for (String name : chosen) {
      if (!name.equals(EVERY) && !names.contains(name)) {
        String remedy =
            Spelling.suggest(name, names, "The studies are " + String.join(", ", names));
        err.println("error: there is no study " + name + ". " + remedy + ".");
        return 2;
      }
    }
    boolean passed = true;
    for (Refinement study : studies) {
      if (chosen.contains(EVERY) || chosen.contains(study.name())) {
        passed &= holds(study, Files.createDirectories(results.resolve(study.name())), out);
      }
    }
    return passed ? 0 : 1;
  }

  private static boolean holds(Refinement study, Path directory, PrintWriter out)
      throws IOException {
    out.println(study.name() + ": " + study.description());
    try {
      List<Comparison> checks = study.run(directory, out);
      out.println(Comparison.heading(QUANTITY_WIDTH));
      checks.forEach(one -> out.println(one.row(QUANTITY_WIDTH)));
      out.println();
      return checks.stream().allMatch(Comparison::holds);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    } catch (SimulationException e) {
      out.println("  FAILED: " + e.getMessage());
      return false;
    }
  }
}
