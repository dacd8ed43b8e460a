package org.wellspring.benchmark;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wellspring.benchmark.study.Refinement;
import org.wellspring.benchmark.study.Refinements;
import org.wellspring.benchmark.timing.Simulators;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command line of {@code tests/benchmark}. */
@Command(
    name = "tests/benchmark",
    description = "Times Wellspring and OPM Flow side by side, each as a whole process.")
public final class Benchmark implements Callable<Integer> {
  private static final List<String> TAKE_DECKS = List.of("kernels", "messaging", "nodes", "all");

  @CommandLine.Parameters(arity = "0..*", paramLabel = "DECK", description = "The decks to run.")
  List<Path> decks = new ArrayList<>();

  @Option(
      names = "--study",
      arity = "1..*",
      paramLabel = "NAME",
      description = "Run these slow studies, or 'all', in place of decks.")
  List<String> studies = new ArrayList<>();

  @Option(
      names = "--targets",
      paramLabel = "CASES_DIR",
      description = "Judge the speed targets on the decks in this directory.")
  @Nullable Path cases;

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "ROW",
      description = "These rows of the targets: ${COMPLETION-CANDIDATES}.")
  List<Targets.Choice> only = new ArrayList<>();

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "For the study 'kernels': the steps before it measures. Default: 10.")
  int steps = 10;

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
    command.setCaseInsensitiveEnumValuesAllowed(true);
    System.exit(command.execute(Arrays.copyOfRange(args, 1, args.length)));
  }

  @Override
  public Integer call() throws InterruptedException {
    Optional<String> misuse = misuse();
    if (misuse.isPresent()) {
      System.err.println("error: " + misuse.get() + ". See --help.");
      return 2;
    }
    PrintWriter out = new PrintWriter(System.out, true, Charset.defaultCharset());
    PrintWriter err = new PrintWriter(System.err, true, Charset.defaultCharset());
    Simulators simulators = new Simulators(root.resolve("wellspring"), cores, flowOptions);
    Path results = root.resolve("target/benchmark");
    try {
      if (cases != null) {
        List<Targets.Choice> chosen = only.isEmpty() ? List.of(Targets.Choice.values()) : only;
        Targets targets = new Targets(simulators, cases, results.resolve("targets"), runs, !alone);
        return targets.judge(chosen, out) ? 0 : 1;
      }
      if (!studies.isEmpty()) {
        return new Refinements(Refinement.all(simulators, decks, runs, seed, steps))
            .run(studies, results, out, err);
      }
      SideBySide pairs = new SideBySide(simulators, results, runs, out);
      for (Path deck : decks) {
        if (fractured) {
          pairs.withTwin(deck);
        } else {
          pairs.withFlow(deck, !alone);
        }
      }
      return 0;
    } catch (IOException e) {
      err.println("error: " + e.getMessage());
      return 1;
    }
  }

  private Optional<String> misuse() {
    if (runs < 1 || cores < 1 || steps < 1) {
      return Optional.of("--runs, --cores and --steps must be at least 1");
    }
    if (cases != null) {
      return decks.isEmpty() && studies.isEmpty() && !fractured
          ? Optional.empty()
          : Optional.of("--targets goes with no decks, --study or --fractured");
    }
    if (!only.isEmpty()) {
      return Optional.of("--only needs --targets");
    }
    if (decks.isEmpty() && studies.isEmpty()) {
      return Optional.of("give decks, --targets CASES_DIR or --study NAME");
    }
    if (!decks.isEmpty() && !studies.isEmpty() && Collections.disjoint(studies, TAKE_DECKS)) {
      return Optional.of("only these studies take decks: " + String.join(", ", TAKE_DECKS));
    }
    return Optional.empty();
  }
}
