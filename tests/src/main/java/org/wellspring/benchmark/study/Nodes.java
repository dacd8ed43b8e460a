package org.wellspring.benchmark.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.wellspring.testing.Json;
import org.wellspring.testing.Spawned;
import org.wellspring.verify.Comparison;

/** What a second worker gains in time and heap, and what the network costs. */
record Nodes(List<String> wellspring, List<Path> decks, int runs) implements Refinement {

  private static final Pattern LIVE = Pattern.compile("Pause Full .*->(\\d+)M");
  private static final int DELAY_MILLIS = 1;

  /** Where the driver, which is node 0, and the workers run. */
  private interface Launcher {
    List<String> command(int node);
  }

  /** The {@code seconds} of one run after another on the same workers. */
  private record Trial(double[] seconds, Path results, List<String> workerLogs) {
    Json record() {
      return Json.read(results.resolve("run.json"));
    }
  }

  @Override
  public String name() {
    return "nodes";
  }

  @Override
  public String description() {
    return "time, heap and traffic of a deck on one and on two workers of one thread";
  }

  @Override
  public List<Comparison> run(Path directory, PrintWriter out)
      throws IOException, InterruptedException {
    if (decks.isEmpty()) {
      out.println("  SKIPPED: it needs a deck, as in tests/benchmark DECK --study nodes.");
    }
    List<Comparison> checks = new ArrayList<>();
    for (Path given : decks) {
      Path deck = given.toAbsolutePath();
      out.println("  " + given + ", runs " + runs);
      List<Trial> ones = new ArrayList<>();
      List<Trial> twos = new ArrayList<>();
      for (int run = 0; run < runs; run++) {
        ones.add(direct(directory, deck, 1, 2, node -> wellspring));
        twos.add(direct(directory, deck, 2, 2, node -> wellspring));
      }
      for (int turn = 0; turn < 2; turn++) {
        double ratio = printTimes(ones, turn, out) / printTimes(twos, turn, out);
        out.printf(
            Locale.ROOT,
            "  In their %s run, two workers are %.2f times as fast as one.%n",
            turn == 0 ? "first" : "second",
            ratio);
      }
      ones.add(direct(directory, deck, 1, 1, this::collected));
      double whole = printHeaps(ones.get(runs), out);
      twos.add(direct(directory, deck, 2, 1, this::collected));
      double part = printHeaps(twos.get(runs), out);
      out.printf(
          Locale.ROOT,
          "  The larger of two needs %.0f %% of the heap of one.%n",
          100 * part / whole);
      twos.addAll(delayed(directory, deck, out));
      checks.add(sameBytes("one worker", ones));
      checks.add(sameBytes("two workers", twos));
    }
    return checks;
  }

  private static Comparison sameBytes(String label, List<Trial> trials) throws IOException {
    Path first = trials.get(0).results().resolve("summary.csv");
    int differing = 0;
    for (Trial trial : trials) {
      differing += Files.mismatch(first, trial.results().resolve("summary.csv")) < 0 ? 0 : 1;
    }
    return new Comparison(label + ": summaries unlike the first", 0, differing, 0);
  }

  /** Returns the median. */
  private static double printTimes(List<Trial> trials, int turn, PrintWriter out) {
    double[] seconds =
        trials.stream().mapToDouble(trial -> trial.seconds()[turn]).sorted().toArray();
    Json run = trials.get(0).record();
    Json traffic = run.object("traffic");
    double steps = run.number("steps");
    out.printf(
        Locale.ROOT,
        "  workers %d: %.2f s (%.2f-%.2f); %.0f steps, each of %.0f messages and %.0f bytes; set-up %.0f bytes%n",
        trials.get(0).workerLogs().size(),
        median(seconds),
        seconds[0],
        seconds[seconds.length - 1],
        steps,
        traffic.number("messages") / steps,
        (traffic.number("bytes") - traffic.number("setupBytes")) / steps,
        traffic.number("setupBytes"));
    return median(seconds);
  }

  private static double median(double[] sorted) {
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  private List<String> collected(int node) {
    // Without the last option, a full collection may leave dead objects in place.
    return node == 0
        ? wellspring
        : mainOf(
            Collected.class,
            "-Xlog:gc",
            "-XX:MaxRAMPercentage=75",
            "-XX:MarkSweepAlwaysCompactCount=1");
  }

  private static List<String> mainOf(Class<?> main, String... javaOptions) {
    List<String> words = new ArrayList<>(Spawned.command(javaOptions));
    words.set(words.size() - 1, main.getName());
    return words;
  }

  /** Returns the highest peak. */
  private static double printHeaps(Trial trial, PrintWriter out) {
    double most = 0;
    for (String log : trial.workerLogs()) {
      double[] live =
          LIVE.matcher(log)
              .results()
              .mapToDouble(found -> Double.parseDouble(found.group(1)))
              .sorted()
              .toArray();
      double peak = live[live.length - 1];
      out.printf(
          Locale.ROOT,
          "  live heap of a worker of %d: peak %.0f MiB, median %.0f MiB, in %d collections%n",
          trial.workerLogs().size(),
          peak,
          median(live),
          live.length);
      most = Math.max(most, peak);
    }
    return most;
  }

  private List<Trial> delayed(Path directory, Path deck, PrintWriter out)
      throws IOException, InterruptedException {
    if (!Hosts.arePossible()) {
      out.println("  SKIPPED: the delay " + Hosts.NEEDS + ".");
      return List.of();
    }
    Trial prompt = relayed(directory, deck, 0);
    Trial late = relayed(directory, deck, DELAY_MILLIS);
    out.printf(
        Locale.ROOT,
        "  workers 2, through relays: %.2f s with no delay, %.2f s with %d ms each way; as for %.0f waits a step%n",
        prompt.seconds()[0],
        late.seconds()[0],
        DELAY_MILLIS,
        1000
            * (late.seconds()[0] - prompt.seconds()[0])
            / DELAY_MILLIS
            / late.record().number("steps"));
    return List.of(prompt, late);
  }

  private Trial relayed(Path directory, Path deck, int millis)
      throws IOException, InterruptedException {
    try (Hosts hosts = new Hosts(3);
        Testbed bed = new Testbed(directory)) {
      List<Integer> ports = List.of(7400, 7401, 7402);
      for (int node = 0; node < ports.size(); node++) {
        List<Integer> ownFirst = new ArrayList<>(ports);
        Collections.swap(ownFirst, 0, node);
        List<String> relay = mainOf(Relay.class, "-XX:TieredStopAtLevel=1");
        bed.start("relay", hosts.on(node, relay), millis, ownFirst).await(Relay.READY);
      }
      return trial(bed, deck, ports, 1, node -> hosts.on(node, wellspring));
    }
  }

  private static Trial direct(Path directory, Path deck, int workers, int turns, Launcher launcher)
      throws IOException, InterruptedException {
    try (Testbed bed = new Testbed(directory)) {
      List<Integer> ports = new ArrayList<>();
      while (ports.size() <= workers) {
        ports.add(bed.freePort());
      }
      return trial(bed, deck, ports, turns, launcher);
    }
  }

  /** Times the driver's process, once fresh workers have formed their cluster. */
  private static Trial trial(
      Testbed bed, Path deck, List<Integer> ports, int turns, Launcher launcher)
      throws IOException, InterruptedException {
    List<String> nodes = ports.stream().map(port -> "127.0.0.1:" + port).toList();
    List<String> join = List.of("--join", nodes.get(1));
    List<Spawned> workers = new ArrayList<>();
    for (int node = 1; node < nodes.size(); node++) {
      Spawned worker =
          bed.start(
              "worker",
              launcher.command(node),
              List.of("node", "--threads=1", "--listen", nodes.get(node)),
              node == 1 ? List.of() : join);
      worker.await(node == 1 ? "Listening on" : "In a cluster");
      workers.add(worker);
    }
    Path results = bed.file("results");
    double[] seconds = new double[turns];
    for (int turn = 0; turn < turns; turn++) {
      long start = System.nanoTime();
      Spawned run =
          bed.start(
              "driver",
              launcher.command(0),
              List.of("run", deck, "-o", results, "--threads=1", "--listen", nodes.get(0)),
              List.of("--min-nodes", workers.size()),
              join);
      Testbed.requireSuccess(run);
      seconds[turn] = 1e-9 * (double) (System.nanoTime() - start);
      if (run.printed().contains("; resuming from")) {
        throw new IOException("a rollback spoilt the measurement:\n" + run.printed());
      }
    }
    return new Trial(seconds, results, workers.stream().map(Spawned::printed).toList());
  }
}
