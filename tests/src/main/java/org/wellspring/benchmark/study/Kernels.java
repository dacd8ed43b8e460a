package org.wellspring.benchmark.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.wellspring.benchmark.timing.KernelTime;
import org.wellspring.benchmark.timing.Simulators;
import org.wellspring.verify.Comparison;

/** Sets the JMH benchmarks of the solvers' kernels against the bandwidth of memory. */
record Kernels(Simulators simulators, List<Path> decks, int iterations, int steps)
    implements Refinement {
  /** By name, since only this study has JMH on its class path. */
  private static final String BENCHMARKS = "org.wellspring.benchmark.kernel.KernelBenchmarks";

  private static final double LEAST_PERCENT = 60;

  @Override
  public String name() {
    return "kernels";
  }

  @Override
  public String description() {
    return "the matrix product, the multigrid cycle and the transport sweep, against the bandwidth of memory";
  }

  @Override
  public List<Comparison> run(Path directory, PrintWriter out)
      throws IOException, InterruptedException {
    if (decks.isEmpty()) {
      out.println("  SKIPPED: it needs a deck, as in tests/benchmark DECK --study kernels.");
    }
    List<Comparison> checks = new ArrayList<>();
    for (Path deck : decks) {
      Path home =
          Files.createDirectories(directory.resolve(Simulators.stem(deck))).toAbsolutePath();
      Path file = home.resolve("times.txt");
      simulators.runClass(
          BENCHMARKS, home, file, deck.toAbsolutePath(), steps, simulators.cores(), iterations);
      List<KernelTime> times = Files.readAllLines(file).stream().map(KernelTime::parse).toList();
      out.println("  " + deck + ": " + times.get(0).cells() + " cells, after " + steps + " steps");
      out.println(
          "  kernel   threads  median, ms  least, ms   most, ms  ns a cell  MB a call     GB/s  of the best triad, %");
      for (KernelTime time : times) {
        KernelTime triad =
            times.stream()
                .filter(one -> one.name().equals("triad") && one.threads() == time.threads())
                .findFirst()
                .orElseThrow();
        out.println(row(time, triad));
        if (List.of("product", "cycle").contains(time.name())) {
          String label = time.name() + ", threads " + time.threads() + ": % of triad";
          checks.add(Bounds.atLeast(label, LEAST_PERCENT, time.percentOf(triad)));
        }
      }
    }
    return checks;
  }

  private static String row(KernelTime time, KernelTime triad) {
    boolean ofDeck = !List.of("triad", "sum").contains(time.name());
    return String.format(
            Locale.ROOT,
            "  %-8s %7d %11.4f %10.4f %10.4f %10s",
            time.name(),
            time.threads(),
            1e-6 * time.median(),
            1e-6 * time.least(),
            1e-6 * time.most(),
            ofDeck ? String.format(Locale.ROOT, "%.1f", time.median() / time.cells()) : "")
        + (time.bytes() == 0
            ? ""
            : String.format(
                Locale.ROOT,
                " %10.2f %8.1f %21.0f",
                1e-6 * (double) time.bytes(),
                time.gigabytesPerSecond(),
                time.percentOf(triad)));
  }
}
