package org.wellspring.benchmark.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.wellspring.verify.Comparison;

/** Kills nodes at random. The seed fixes the draws, but not the state that a kill meets. */
record Soak(long seed) implements Refinement {
  private static final int KILLS = 50;

  @Override
  public String name() {
    return "soak";
  }

  @Override
  public String description() {
    return KILLS + " kills of workers and drivers, against an undisturbed run; seed " + seed;
  }

  @Override
  public List<Comparison> run(Path directory, PrintWriter out)
      throws IOException, InterruptedException {
    try (Testbed bed = new Testbed(directory)) {
      Path deck = new PatternFlood(3, 2, 120, true).writeTo(bed.file("case"));
      Path expected = bed.undisturbed(deck, Ordeal.WORKERS);
      Ordeal ordeal = new Ordeal(bed, deck, Files.size(expected), new Random(seed));
      int runs = 0;
      int same = 0;
      while (ordeal.kills() < KILLS) {
        Path summary = ordeal.run(bed.file("run-" + ++runs), KILLS);
        boolean equal = Files.mismatch(summary, expected) < 0;
        same += equal ? 1 : 0;
        out.println(
            "  run "
                + runs
                + ": "
                + (equal ? "same bytes" : "DIFFERS")
                + ", kills so far "
                + ordeal.kills());
      }
      ordeal.print(out);
      return List.of(new Comparison("runs with the undisturbed bytes", runs, same, 0));
    }
  }
}
