package org.wellspring.benchmark;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.wellspring.benchmark.study.Refinement;
import org.wellspring.benchmark.study.Refinements;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs Wellspring and OPM Flow in turn on the same decks. Started by {@code tests/benchmark}. */
@Command(
    name = "tests/benchmark",
    description = "Times Wellspring and OPM Flow side by side, each as a whole process.")
public final class Benchmark implements Callable<Integer> {
  @CommandLine.Parameters(arity = "0..*", paramLabel = "DECK", description = "The decks to run.")
  List<Path> decks = new ArrayList<>();

  @Option(
      names = "--study",
      arity = "1..*",
      paramLabel = "NAME",
      description = "Run these slow studies, or 'all', in place of decks.")
  List<String> studies = new ArrayList<>();

  @Option(
      names = {"-n", "--runs"},
      paramLabel = "N",
      description = "Runs of each. Default: 5.")
  int runs = 5;

  @Option(
      names = "--cores",
      paramLabel = "N",
      description = "Threads, and Flow's MPI ranks. Default: 2.")
  int cores = 2;

  @Option(
      names = "--flow-option",
      paramLabel = "OPTION",
      description = "Passed to Flow; may be repeated.")
  List<String> flowOptions = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "N", description = "For the study 'soak'. Default: 1.")
  long seed = 1;

  @Option(names = "--no-flow", description = "Time Wellspring alone.")
  boolean alone;

  @Option(
      names = "--fractured",
      description = "Time the Egg deck beside its dual-porosity twin, in place of Flow.")
  boolean fractured;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private final Path root;

  private Benchmark(Path root) {
    this.root = root;
  }

  /** The first argument is the root of the checkout. */
  public static void main(String[] args) {
    CommandLine command = new CommandLine(new Benchmark(Path.of(args[0])));
    System.exit(command.execute(Arrays.copyOfRange(args, 1, args.length)));
  }

  @Override
  public Integer call() throws InterruptedException {
    boolean takesDecks = studies.contains("nodes") || studies.contains("all");
    if (runs < 1 || cores < 1) {
      System.err.println("error: --runs and --cores must be at least 1.");
      return 2;
    }
    if (decks.isEmpty() == studies.isEmpty() && (decks.isEmpty() || !takesDecks)) {
      System.err.println(
          "error: give decks or --study NAME; only the study 'nodes' takes both. See --help.");
      return 2;
    }
    try {
      if (!studies.isEmpty()) {
        return new Refinements(Refinement.all(root, decks, runs, seed))
            .run(
                studies,
                root.resolve("target/benchmark"),
                new PrintWriter(System.out, true, Charset.defaultCharset()),
                new PrintWriter(System.err, true, Charset.defaultCharset()));
      }
      for (Path deck : decks) {
        if (fractured) {
          compareWithTwin(deck);
        } else {
          compare(deck);
        }
      }
      return 0;
    } catch (IOException e) {
      System.err.println("error: " + e.getMessage());
      return 1;
    }
  }

  private void compare(Path deck) throws IOException, InterruptedException {
    String stem = String.valueOf(deck.getFileName()).replaceFirst("\\.[^.]*$", "");
    Path results = Files.createDirectories(root.resolve("target/benchmark").resolve(stem));
    Path ours = results.resolve("wellspring");
    Path theirs = results.resolve("flow");
    List<Sample> ourSamples = new ArrayList<>();
    List<Sample> theirSamples = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      ourSamples.add(Sample.of(wellspring(deck, ours), results.resolve("wellspring.log")));
      if (!alone) {
        theirSamples.add(Sample.of(flow(deck, theirs), results.resolve("flow.log")));
      }
    }
    Series wellspring = new Series("Wellspring", ourSamples, Effort.ofWellspring(ours));
    System.out.println(deck + ": runs " + runs + ", cores " + cores + ", results in " + results);
    System.out.println(Series.HEADER);
    System.out.println(wellspring.row());
    if (!alone) {
      Path infoStep = theirs.resolve(stem.toUpperCase(Locale.ROOT) + ".INFOSTEP");
      Series flow =
          new Series("OPM Flow", theirSamples, Effort.ofFlow(Files.readAllLines(infoStep)));
      double ratio = wellspring.medianSeconds() / flow.medianSeconds();
      System.out.println(flow.row());
      System.out.printf(
          Locale.ROOT,
          "Wellspring takes %.3f of Flow's time: %.2f times as fast.%n",
          ratio,
          1 / ratio);
    }
    System.out.println();
  }

  private void compareWithTwin(Path egg) throws IOException, InterruptedException {
    Path results = Files.createDirectories(root.resolve("target/benchmark/fractured"));
    Path twin = FracturedEgg.write(egg, results);
    Path single = results.resolve("single");
    Path dual = results.resolve("dual");
    List<Sample> singleSamples = new ArrayList<>();
    List<Sample> dualSamples = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      singleSamples.add(Sample.of(wellspring(egg, single), results.resolve("single.log")));
      dualSamples.add(Sample.of(wellspring(twin, dual), results.resolve("dual.log")));
    }
    Series plain = new Series("Plain", singleSamples, Effort.ofWellspring(single));
    Series twinned = new Series("Fractured", dualSamples, Effort.ofWellspring(dual));
    System.out.println(String.join("\n", Series.HEADER, plain.row(), twinned.row()));
    System.out.printf(
        Locale.ROOT,
        "The twin takes %.2f times as long.%n",
        twinned.medianSeconds() / plain.medianSeconds());
  }

  private List<String> wellspring(Path deck, Path directory) {
    String launcher = root.resolve("wellspring").toString();
    return List.of(launcher, "run", deck.toString(), "--output=" + directory, "--threads=" + cores);
  }

  /** One MPI rank a core with one thread each is Flow's fastest setting on few cores. */
  private List<String> flow(Path deck, Path directory) {
    List<String> command = new ArrayList<>();
    if (cores > 1) {
      command.addAll(List.of("mpirun", "--allow-run-as-root", "--oversubscribe"));
      command.addAll(List.of("--mca", "btl", "self,vader", "-np", Integer.toString(cores)));
    }
    command.addAll(
        List.of("flow", deck.toString(), "--threads-per-process=1", "--output-dir=" + directory));
    command.addAll(flowOptions);
    return command;
  }
}
