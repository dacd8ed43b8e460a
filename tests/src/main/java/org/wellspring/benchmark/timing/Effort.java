package org.wellspring.benchmark.timing;

import java.nio.file.Path;
import java.util.List;
import org.wellspring.testing.Json;

/** A run's accepted and rejected steps, its coupling or Newton iterations, and its linear ones. */
public record Effort(long steps, long rejectedSteps, long iterations, long linearIterations) {
  static Effort ofWellspring(Path directory) {
    Json run = Json.read(directory.resolve("run.json"));
    return new Effort(
        (long) run.number("steps"),
        (long) run.number("rejectedSteps"),
        (long) run.number("couplingIterations"),
        (long) run.number("linearIterations"));
  }

  /** Sums Flow's INFOSTEP table, which has a row for each attempt at a step. */
  static Effort ofFlow(List<String> infoStep) {
    List<String> header = words(infoStep.get(0));
    long steps = 0;
    long iterations = 0;
    long linearIterations = 0;
    for (String line : infoStep.subList(1, infoStep.size())) {
      List<String> row = words(line);
      steps += Long.parseLong(row.get(header.indexOf("Conv")));
      iterations += Long.parseLong(row.get(header.indexOf("NewtIt")));
      linearIterations += Long.parseLong(row.get(header.indexOf("LinIt")));
    }
    return new Effort(steps, infoStep.size() - 1 - steps, iterations, linearIterations);
  }

  private static List<String> words(String line) {
    return List.of(line.strip().split("\\s+", -1));
  }
}
