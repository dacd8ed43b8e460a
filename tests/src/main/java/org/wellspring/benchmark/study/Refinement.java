package org.wellspring.benchmark.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wellspring.benchmark.timing.Simulators;
import org.wellspring.verify.Comparison;

/** A study too slow for {@code wellspring verify}. A new one adds itself to {@link #ALL}. */
public interface Refinement {
  List<Refinement> ALL =
      List.of(
          new SingularityOrders(),
          new KernelOrders(),
          new SlantedRates(),
          new SampledFiveSpot(),
          new GridOrientation(),
          new SchemeErrors());

  /** All studies, with those that take something from the command line. */
  static List<Refinement> all(
      Simulators simulators, List<Path> decks, int runs, long seed, int steps) {
    List<Refinement> studies = new ArrayList<>(ALL);
    studies.addAll(
        List.of(
            decks.isEmpty() ? new Messaging() : new DeckMessaging(simulators, decks, runs),
            new Scaling(simulators, runs),
            new Kernels(simulators, decks, runs, steps),
            new Nodes(List.of(simulators.launcher().toString()), decks, runs),
            new Soak(seed),
            new Partition()));
    return studies;
  }

  /** What follows {@code --study}. */
  String name();

  /** What it measures, and against what, in one line. */
  String description();

  /**
   * Prints the study's tables and returns its checks, all of which must hold.
   *
   * @param directory an existing directory for the study's own files
   */
  List<Comparison> run(Path directory, PrintWriter out) throws IOException, InterruptedException;
}
