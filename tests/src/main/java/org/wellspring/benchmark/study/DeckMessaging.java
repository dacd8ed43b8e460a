package org.wellspring.benchmark.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wellspring.benchmark.timing.Series;
import org.wellspring.benchmark.timing.Simulators;
import org.wellspring.verify.Comparison;

/**
 * The share of {@link Messaging} in the run of a deck. Calls that overlap would hide some of it, so
 * the time in which no participant is in a call is measured too, and the larger share counts.
 */
record DeckMessaging(Simulators simulators, List<Path> decks, int runs) implements Refinement {
  private static final double MOST_PERCENT = 5;

  /** A JVM's first run is what a user gets. In the second, compiled solvers dilute it less. */
  private static final List<String> PASSES = List.of("first", "second");

  private record Share(double seconds, double unexplained, double idle) {
    static Share parse(String line) {
      double[] values = Stream.of(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
      return new Share(values[0], values[1], values[2]);
    }

    String line() {
      return seconds + " " + unexplained + " " + idle;
    }

    double percent() {
      return Math.max(unexplained, idle);
    }
  }

  @Override
  public String name() {
    return "messaging";
  }

  @Override
  public String description() {
    return "the share of messaging in the run of each deck";
  }

  @Override
  public List<Comparison> run(Path directory, PrintWriter out)
      throws IOException, InterruptedException {
    List<Comparison> checks = new ArrayList<>();
    for (Path deck : decks) {
      Path home =
          Files.createDirectories(directory.resolve(Simulators.stem(deck))).toAbsolutePath();
      Path file = home.resolve("shares.txt");
      out.println("  " + deck + ": medians of " + runs + " JVMs");
      out.println(
          "  threads  run     seconds  unexplained, %  no call, %  messaging, %   least    most");
      for (int threads : simulators.threadCounts()) {
        List<List<Share>> jvms = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
          simulators.runClass(
              DeckMessaging.class.getName(), home, file, deck.toAbsolutePath(), threads);
          jvms.add(Files.readAllLines(file).stream().map(Share::parse).toList());
        }
        for (int pass = 0; pass < PASSES.size(); pass++) {
          out.printf(
              Locale.ROOT,
              "  %7d  %-6s %8.2f %15.1f %11.1f %13.1f %7.1f %7.1f%n",
              threads,
              PASSES.get(pass),
              Series.median(column(jvms, pass, Share::seconds)),
              Series.median(column(jvms, pass, Share::unexplained)),
              Series.median(column(jvms, pass, Share::idle)),
              Series.median(column(jvms, pass, Share::percent)),
              column(jvms, pass, Share::percent).min().orElseThrow(),
              column(jvms, pass, Share::percent).max().orElseThrow());
        }
        checks.add(
            Bounds.atMost(
                "first run, threads " + threads + ": messaging, %",
                MOST_PERCENT,
                Series.median(column(jvms, 0, Share::percent))));
      }
    }
    return checks;
  }

  private static DoubleStream column(
      List<List<Share>> jvms, int pass, ToDoubleFunction<Share> figure) {
    return jvms.stream().map(passes -> passes.get(pass)).mapToDouble(figure);
  }

  /** One JVM's runs. Takes the file to write their shares to, a deck and a number of threads. */
  public static void main(String[] args) throws IOException {
    Path file = Path.of(args[0]);
    List<String> lines = new ArrayList<>();
    for (String pass : PASSES) {
      Occupancy calls = new Occupancy();
      Messaging.Cost cost =
          Messaging.measure(
              Path.of(args[1]),
              file.resolveSibling(pass),
              Integer.parseInt(args[2]),
              calls::watching);
      double idle = 100 * (1 - calls.seconds() / cost.seconds());
      lines.add(new Share(cost.seconds(), cost.messagingPercent(), idle).line());
    }
    Files.write(file, lines);
  }
}
