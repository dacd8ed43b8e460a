package org.wellspring.benchmark.timing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * One simulator on one deck.
 *
 * @param home holds a directory and a log for each run
 * @param command the words that run it into a directory
 */
public record Contestant(
    String name, Path home, Function<Path, List<String>> command, Counter counter) {
  /** Reads what a run took from its results. */
  public interface Counter {
    Effort read(Path directory) throws IOException;
  }

  /** The results of a run, counted from 0. */
  public Path directory(int run) {
    return home.resolve("run-" + (run + 1));
  }

  /**
   * Runs the contestants in turn, so that a drift of the machine's speed meets them all. One whose
   * first run takes {@code longSeconds} or more runs only once.
   */
  public static List<Series> race(List<Contestant> field, int runs, double longSeconds)
      throws IOException, InterruptedException {
    List<List<Sample>> samples = new ArrayList<>();
    field.forEach(one -> samples.add(new ArrayList<>()));
    for (int run = 0; run < runs; run++) {
      for (int at = 0; at < field.size(); at++) {
        List<Sample> own = samples.get(at);
        if (run == 0 || own.get(0).seconds() < longSeconds) {
          own.add(field.get(at).sample(run));
        }
      }
    }
    List<Series> series = new ArrayList<>();
    for (int at = 0; at < field.size(); at++) {
      Contestant one = field.get(at);
      series.add(new Series(one.name, samples.get(at), one.counter.read(one.directory(0))));
    }
    return series;
  }

  private Sample sample(int run) throws IOException, InterruptedException {
    Files.createDirectories(home);
    return Sample.of(command.apply(directory(run)), Path.of(directory(run) + ".log"));
  }
}
