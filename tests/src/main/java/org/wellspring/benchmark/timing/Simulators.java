package org.wellspring.benchmark.timing;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** How to start Wellspring and OPM Flow on so many cores. */
public record Simulators(Path launcher, int cores, List<String> flowOptions) {
  /** A run of this many seconds averages over the machine's noise, and need not be repeated. */
  public static final double LONG_RUN = 60;

  public Contestant wellspring(String name, Path deck, Path home) {
    return wellspring(name, deck, home, cores);
  }

  public Contestant wellspring(String name, Path deck, Path home, int threads) {
    return new Contestant(
        name,
        home,
        directory ->
            List.of(
                launcher.toString(),
                "run",
                deck.toString(),
                "--output=" + directory,
                "--threads=" + threads),
        Effort::ofWellspring);
  }

  /** One MPI rank a core with one thread each is Flow's fastest setting on few cores. */
  public Contestant flow(Path deck, Path home, String... options) {
    List<String> words = new ArrayList<>();
    if (cores > 1) {
      words.addAll(List.of("mpirun", "--allow-run-as-root", "--oversubscribe"));
      words.addAll(List.of("--mca", "btl", "self,vader", "-np", Integer.toString(cores)));
    }
    words.addAll(List.of("flow", deck.toString(), "--threads-per-process=1"));
    words.addAll(List.of(options));
    words.addAll(flowOptions);
    String table = stem(deck).toUpperCase(Locale.ROOT) + ".INFOSTEP";
    return new Contestant(
        "OPM Flow",
        home,
        directory -> Stream.concat(words.stream(), Stream.of("--output-dir=" + directory)).toList(),
        directory -> Effort.ofFlow(Files.readAllLines(directory.resolve(table))));
  }

  /** The numbers of threads that studies compare: all cores, then one. */
  public List<Integer> threadCounts() {
    return cores == 1 ? List.of(1) : List.of(cores, 1);
  }

  /**
   * Runs a main class of the benchmarks in a JVM that the launcher starts, and so with the
   * product's options. The class must ignore any arguments after its own.
   *
   * @param directory the JVM's working directory, which also gets its log
   */
  public void runClass(String main, Path directory, Object... arguments)
      throws IOException, InterruptedException {
    // The archive of classes fits only a class path that begins with the command's jar.
    String path =
        launcher.resolveSibling("target/launcher/lib/wellspring.jar")
            + File.pathSeparator
            + System.getProperty("java.class.path");
    Files.write(
        directory.resolve("java-arguments"),
        Stream.concat(Stream.of("-cp", path, main), Stream.of(arguments))
            .map(word -> '"' + word.toString().replace("\\", "\\\\").replace("\"", "\\\"") + '"')
            .toList());
    Path log = directory.resolve("java.log");
    ProcessBuilder builder = new ProcessBuilder(launcher.toString()).directory(directory.toFile());
    builder.environment().merge("WELLSPRING_JAVA_OPTS", " @java-arguments", String::concat);
    int code = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start().waitFor();
    if (code != 0) {
      String cause =
          Files.readAllLines(log).stream()
              .filter(line -> line.startsWith("Exception in thread \"main\""))
              .map(line -> line.substring(line.indexOf(':') + 1).strip())
              .findFirst()
              .orElse("exit code " + code);
      throw new IOException(cause + " (see " + log + ")");
    }
  }

  /** A deck's name without its extension. */
  public static String stem(Path deck) {
    return String.valueOf(deck.getFileName()).replaceFirst("\\.[^.]*$", "");
  }
}
