package org.wellspring.benchmark.study;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.wellspring.testing.Spawned;

/** The soak's cluster, which serves run after run while its nodes are killed. */
final class Ordeal {
  static final int WORKERS = 3;
  private static final int NEEDED = 2;
  private static final int SILENCE_SECONDS = 4;
  private static final int MOST_PAUSE_MILLIS = 400;
  private static final String PLACED = "Running on ";
  private static final String ROLLED_BACK = "; resuming from";
  private static final String DESERTED = "No worker is left";

  private enum Moment {
    START_UP,
    STEPPING,
    CHECKPOINT,
    RECOVERY
  }

  private enum Victim {
    WORKER_REPLACED,
    WORKER_NOT_REPLACED,
    DRIVER
  }

  private record Kill(Victim victim, Moment moment, boolean paired) {}

  private final Testbed bed;
  private final Path deck;
  private final long summaryBytes;
  private final Random random;
  private final List<String> addresses = new ArrayList<>();
  private final Map<String, Spawned> workers = new HashMap<>();
  private final List<Kill> kills = new ArrayList<>();

  /** How much the driver had printed when a worker was last killed. */
  private final Map<String, Integer> killedAt = new HashMap<>();

  Ordeal(Testbed bed, Path deck, long summaryBytes, Random random) throws IOException {
    this.bed = bed;
    this.deck = deck;
    this.summaryBytes = summaryBytes;
    this.random = random;
    for (int worker = 0; worker < WORKERS; worker++) {
      addresses.add("127.0.0.1:" + bed.freePort());
    }
  }

  int kills() {
    return kills.size();
  }

  /** Takes one run to its end, killing until there have been enough kills. Returns its summary. */
  Path run(Path results, int enough) throws IOException, InterruptedException {
    Path summary = results.resolve("summary.csv");
    Spawned driver = startDriver(results, List.of());
    Moment fragile = Moment.START_UP;
    while (kills.size() < enough) {
      Moment moment =
          random.nextInt(3) == 0
              ? fragile
              : random.nextInt(3) == 0 ? Moment.CHECKPOINT : Moment.STEPPING;
      await(moment, driver, results);
      if (!driver.process().isAlive() || summary.toFile().length() >= summaryBytes) {
        break;
      }
      fragile = Moment.RECOVERY;
      if (strike(moment, driver, summary)) {
        driver = startDriver(results, List.of("--resume"));
        fragile = Moment.START_UP;
      }
    }
    bed.finish(driver);
    return summary;
  }

  private void await(Moment moment, Spawned driver, Path results)
      throws IOException, InterruptedException {
    File summary = results.resolve("summary.csv").toFile();
    long written = summary.length();
    int printed = driver.printed().length();

    switch (moment) {
      case START_UP -> bed.await(driver, () -> driver.printed().contains(PLACED), "the start");
      case RECOVERY -> {
        // Half fall before the driver has noticed the last loss, and half after.
        if (random.nextBoolean()) {
          bed.await(
              driver, () -> driver.printed().indexOf(ROLLED_BACK, printed) >= 0, "a rollback");
        }
      }
      case STEPPING, CHECKPOINT -> {
        // A report may have been on its way at the last kill, so wait until all losses are made
        // good.
        bed.await(driver, () -> isWhole(driver.printed()), "a new placement");
        long resumed = Math.max(written, summary.length());
        bed.await(driver, () -> summary.length() > resumed, "a new report");
      }
    }
    Thread.sleep(random.nextInt(MOST_PAUSE_MILLIS));
    if (moment == Moment.CHECKPOINT) {
      bed.await(driver, results.resolve("checkpoint/next.part").toFile()::exists, "a checkpoint");
    }
  }

  private boolean isWhole(String printed) {
    return killedAt.values().stream()
        .allMatch(at -> at <= Math.max(printed.lastIndexOf(PLACED), printed.lastIndexOf(DESERTED)));
  }

  /** The living workers that hold a part of the run. */
  private List<String> busy(String printed) {
    int placed = printed.lastIndexOf(PLACED);
    if (placed < 0 || printed.contains(DESERTED)) {
      return List.of();
    }
    String line = printed.substring(placed).lines().findFirst().orElseThrow();
    return addresses.stream()
        .filter(address -> line.contains(address) && workers.containsKey(address))
        .filter(address -> killedAt.getOrDefault(address, 0) <= placed)
        .toList();
  }

  /** Kills one or two of the run's nodes, and tells whether the driver was among them. */
  private boolean strike(Moment moment, Spawned driver, Path summary) throws IOException {
    String printed = driver.printed();
    List<String> targets = new ArrayList<>(busy(printed));
    Collections.shuffle(targets, random);
    int count = random.nextInt(5) == 0 ? 2 : 1;
    boolean hitsDriver = random.nextInt(4) == 0 || targets.size() < count;
    targets = targets.subList(0, Math.min(targets.size(), hitsDriver ? count - 1 : count));
    List<Spawned> doomed = new ArrayList<>(hitsDriver ? List.of(driver) : List.of());
    targets.forEach(address -> doomed.add(Objects.requireNonNull(workers.remove(address))));
    doomed.forEach(node -> node.process().destroyForcibly());
    doomed.forEach(Spawned::kill);
    boolean underWay = summary.toFile().length() < summaryBytes;
    List<Victim> victims = new ArrayList<>(hitsDriver ? List.of(Victim.DRIVER) : List.of());
    for (String address : targets) {
      killedAt.put(address, printed.length());
      boolean replaced = random.nextBoolean();
      victims.add(replaced ? Victim.WORKER_REPLACED : Victim.WORKER_NOT_REPLACED);
      if (replaced) {
        startWorker(address);
      }
    }
    if (underWay) {
      victims.forEach(victim -> kills.add(new Kill(victim, moment, doomed.size() > 1)));
    }
    return hitsDriver;
  }

  private void startWorker(String address) throws IOException {
    String others =
        String.join(",", addresses.stream().filter(other -> !other.equals(address)).toList());
    List<Object> options =
        List.of("--listen", address, "--join", others, "--silence", SILENCE_SECONDS);
    workers.put(address, bed.start("worker", Testbed.QUICK_JAVA, "node", "--threads=1", options));
  }

  /** A new run gets all workers, and a resumed one only those that it cannot do without. */
  private Spawned startDriver(Path results, List<String> resume) throws IOException {
    for (String address : addresses) {
      Spawned worker = workers.get(address);
      if (worker != null && !worker.process().isAlive()) {
        throw new IOException("a worker ended by itself after:\n" + worker.printed());
      }
      if (worker == null && (resume.isEmpty() || workers.size() < NEEDED)) {
        startWorker(address);
      }
    }
    killedAt.clear();
    return bed.start(
        "driver",
        Testbed.QUICK_JAVA,
        List.of("run", deck, "-o", results, "--threads=1", "--checkpoint-every=0"),
        List.of("--join", String.join(",", addresses), "--silence", SILENCE_SECONDS),
        List.of("--min-nodes", workers.size(), "--subdomains", WORKERS),
        resume);
  }

  void print(PrintWriter out) {
    out.printf("  %-20s", "kills");
    Arrays.stream(Moment.values()).forEach(moment -> out.printf("%12s", words(moment)));
    for (Victim victim : Victim.values()) {
      out.printf("%n  %-20s", words(victim));
      for (Moment moment : Moment.values()) {
        out.printf(
            "%12s",
            kills.stream().filter(one -> one.victim == victim && one.moment == moment).count());
      }
    }
    out.printf("%n  %s of them came in pairs.%n", kills.stream().filter(Kill::paired).count());
  }

  private static String words(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
