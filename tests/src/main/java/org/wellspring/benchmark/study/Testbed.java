package org.wellspring.benchmark.study;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.wellspring.testing.Spawned;

/** The processes of a study on a cluster. Closing it ends them all. */
final class Testbed implements AutoCloseable {
  /** Short runs end before the optimising compiler has paid for itself. */
  static final List<String> QUICK_JAVA = Spawned.command("-XX:TieredStopAtLevel=1", "-Xmx512m");

  private static final Duration PATIENCE = Duration.ofMinutes(2);

  /** Below the ports that the system hands out, so none is taken while its node is down. */
  private static final int FIRST_PORT = 20_000;

  private final Path directory;
  private final List<Spawned> started = new CopyOnWriteArrayList<>();
  private final Thread onInterrupt = new Thread(this::killAll);
  private int port = FIRST_PORT + (int) (ProcessHandle.current().pid() % 100) * 100;

  /** Keeps its files in a new directory within the given one. */
  Testbed(Path parent) throws IOException {
    directory = Files.createTempDirectory(parent, "").toAbsolutePath();
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  Path file(String name) {
    return directory.resolve(name);
  }

  /** A loopback port that is free, and that it has not given out before. */
  int freePort() throws IOException {
    while (true) {
      try (ServerSocket probe = new ServerSocket(port++, 1, InetAddress.getLoopbackAddress())) {
        return probe.getLocalPort();
      } catch (BindException e) {
        if (port % 100 == 0) {
          throw e;
        }
      }
    }
  }

  /** Starts a command; lists among the arguments are spread. */
  Spawned start(String name, List<String> command, Object... arguments) throws IOException {
    Object[] words =
        Arrays.stream(arguments)
            .<Object>flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
            .toArray();
    Spawned process = Spawned.start(command, file(started.size() + "-" + name + ".log"), words);
    started.add(process);
    return process;
  }

  /** Runs a deck in one process, and returns its {@code summary.csv}. */
  Path undisturbed(Path deck, int subdomains) throws IOException, InterruptedException {
    Path results = file("undisturbed");
    finish(
        start("undisturbed", QUICK_JAVA, "run", deck, "-o", results, "--subdomains", subdomains));
    return results.resolve("summary.csv");
  }

  /** Waits for a condition, or for the end of a run. To wait long is a hang. */
  void await(Spawned run, BooleanSupplier condition, String what)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    while (run.process().isAlive() && !condition.getAsBoolean()) {
      if (System.nanoTime() - start > PATIENCE.toNanos()) {
        dumpThreads();
        throw new IOException("a hang in the wait for " + what + "; thread dumps: " + directory);
      }
      Thread.sleep(2);
    }
  }

  /** Waits for a short run to complete. */
  void finish(Spawned run) throws IOException, InterruptedException {
    await(run, () -> false, "the end of a run");
    requireSuccess(run);
  }

  static void requireSuccess(Spawned run) throws IOException, InterruptedException {
    int code = run.process().waitFor();
    if (code != 0) {
      throw new IOException("exit code " + code + " after:\n" + run.printed());
    }
  }

  /** The words that give a diagnostic command to a JVM. */
  static List<String> jcmd(Spawned target, String command) {
    String tool = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    return List.of(tool, Long.toString(target.process().pid()), command);
  }

  private void dumpThreads() throws IOException, InterruptedException {
    for (Spawned one : started) {
      if (one.process().isAlive()) {
        start("threads-of-" + started.indexOf(one), jcmd(one, "Thread.print"))
            .process()
            .waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS);
      }
    }
  }

  private void killAll() {
    started.forEach(Spawned::kill);
  }

  @Override
  public void close() {
    killAll();
    Runtime.getRuntime().removeShutdownHook(onInterrupt);
  }
}
