package org.wellspring.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wellspring.cli.Wellspring;

/** The {@code wellspring} command in a JVM of its own, with what it prints in one file. */
public final class Spawned implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(3);
  private static final long POLL_MILLIS = 10;

  private final Process process;
  private final Path output;

  private Spawned(Process process, Path output) {
    this.process = process;
    this.output = output;
  }

  /** The words that start this JVM's Wellspring. A caller may put a command that execs in front. */
  public static List<String> command(String... javaOptions) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.add("-XX:+UseSerialGC");
    words.addAll(List.of(javaOptions));
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), Wellspring.class.getName()));
    return words;
  }

  /**
   * Starts a {@link #command} in the directory of its output; arguments may be paths or numbers.
   */
  public static Spawned start(List<String> command, Path output, Object... arguments)
      throws IOException {
    List<String> words = new ArrayList<>(command);
    Arrays.stream(arguments).map(String::valueOf).forEach(words::add);
    Path directory = Files.createDirectories(output.toAbsolutePath().resolveSibling(""));
    return new Spawned(
        new ProcessBuilder(words)
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start(),
        output);
  }

  /** Starts a worker of one thread. */
  public static Spawned worker(List<String> command, Path output, Object... options)
      throws IOException {
    return start(
        command,
        output,
        Stream.concat(Stream.of("node", "--threads", 1), Arrays.stream(options)).toArray());
  }

  /** A worker's {@code HOST:PORT}, once it listens. */
  public String address() throws InterruptedException {
    return await("Listening on (\\S+)\\R").group(1);
  }

  /** Waits until it has printed a match of a regular expression. */
  public Matcher await(String expression) throws InterruptedException {
    Matcher matcher = Pattern.compile(expression).matcher("");
    until(() -> matcher.reset(printed()).find(), "'" + expression + "'");
    return matcher;
  }

  /**
   * Waits for something that it is to bring about, and fails if it ends first or takes too long.
   */
  public void until(BooleanSupplier condition, String what) throws InterruptedException {
    long start = System.nanoTime();
    for (boolean alive = true; !condition.getAsBoolean(); alive = process.isAlive()) {
      if (!alive || System.nanoTime() - start > PATIENCE.toNanos()) {
        throw new IllegalStateException("waited in vain for " + what + " after:\n" + printed());
      }
      Thread.sleep(POLL_MILLIS);
    }
  }

  public String printed() {
    try {
      return new String(Files.readAllBytes(output), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** To wait for its end, send it SIGTERM or read its use of the machine. */
  public Process process() {
    return process;
  }

  /** Ends it as {@code kill -9} does. */
  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    kill();
  }
}
