package org.wellspring.benchmark;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.wellspring.benchmark.timing.Contestant;
import org.wellspring.benchmark.timing.Series;
import org.wellspring.benchmark.timing.Simulators;
import org.wellspring.testing.Agreement;
import org.wellspring.testing.SummaryTable;

/** Runs the cases that have a speed target, and judges each. */
record Targets(Simulators simulators, Path cases, Path results, int runs, boolean runsFlow) {
  private static final String EGG_DECK = "egg/EGG.DATA";
  private static final String SLAB_DECK = "spe10/SPE10_SLAB.DATA";
  private static final TargetRow.Goal EGG_GOAL = new TargetRow.Goal.Faster(4);
  private static final int MOST_RUNS_OF_A_REALIZATION = 3;

  /** The first realization is the deck's own. */
  private static final List<Integer> OTHER_REALIZATIONS = List.of(2, 3, 4);

  /** What {@code --only} can choose, and the deck that it needs. */
  enum Choice {
    SPE1("spe1/SPE1CASE2.DATA"),
    SPE9("spe9/SPE9_CP.DATA"),
    EGG(EGG_DECK),
    REALIZATIONS(EGG_DECK),
    SLAB(SLAB_DECK),
    THREADS(SLAB_DECK),
    FULL("spe10/SPE10_FULL.DATA");

    private final String deck;

    Choice(String deck) {
      this.deck = deck;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Prints each row as it completes, and so one table; returns whether none missed. */
  boolean judge(List<Choice> chosen, PrintWriter out) throws IOException, InterruptedException {
    for (Choice choice : chosen) {
      require(deck(choice));
      if (choice != Choice.FULL && choice != Choice.REALIZATIONS) {
        require(reference(deck(choice)));
      }
    }
    List<TargetRow> rows = new ArrayList<>();
    Consumer<TargetRow> table =
        row -> {
          rows.add(row);
          out.println(row.markdown());
        };
    out.println(TargetRow.HEADER);
    if (chosen.contains(Choice.SPE1)) {
      table.accept(besideFlow("SPE1CASE2", deck(Choice.SPE1), new TargetRow.Goal.Faster(1), runs));
    }
    if (chosen.contains(Choice.SPE9)) {
      table.accept(besideFlow("SPE9_CP", deck(Choice.SPE9), new TargetRow.Goal.Faster(1.5), runs));
    }
    if (chosen.contains(Choice.EGG)) {
      table.accept(besideFlow("EGG", deck(Choice.EGG), EGG_GOAL, runs));
    }
    if (chosen.contains(Choice.REALIZATIONS)) {
      for (int number : OTHER_REALIZATIONS) {
        table.accept(
            besideFlow(
                "EGG_" + number,
                realization(number),
                EGG_GOAL,
                Math.min(runs, MOST_RUNS_OF_A_REALIZATION)));
      }
    }
    if (!Collections.disjoint(chosen, List.of(Choice.SLAB, Choice.THREADS, Choice.FULL))) {
      spe10(chosen, table);
    }
    return rows.stream().noneMatch(TargetRow::missed);
  }

  private TargetRow besideFlow(String label, Path deck, TargetRow.Goal goal, int count)
      throws IOException, InterruptedException {
    Contestant ours = wellspring(label, deck);
    Contestant flow = simulators.flow(deck, results.resolve(label).resolve("flow"));
    List<Series> series =
        Contestant.race(runsFlow ? List.of(ours, flow) : List.of(ours), count, Simulators.LONG_RUN);
    return new TargetRow(
        label,
        series.get(0),
        series.stream().skip(1).findFirst(),
        goal,
        worst(deck, List.of(ours), series));
  }

  /** All three rows rest on the same runs of the slab. */
  private void spe10(List<Choice> chosen, Consumer<TargetRow> table)
      throws IOException, InterruptedException {
    Path deck = deck(Choice.SLAB);
    Path home = results.resolve("SPE10_SLAB");
    List<Contestant> ours = new ArrayList<>(List.of(wellspring("SPE10_SLAB", deck)));
    if (chosen.contains(Choice.THREADS)) {
      ours.add(simulators.wellspring("One thread", deck, home.resolve("one-thread"), 1));
    }
    List<Contestant> field = new ArrayList<>(ours);
    if (chosen.contains(Choice.SLAB) && runsFlow) {
      field.add(simulators.flow(deck, home.resolve("flow"), "--linear-solver-max-iter=1000"));
    }
    List<Series> series = Contestant.race(field, runs, Simulators.LONG_RUN);
    Series slab = series.get(0);
    Optional<Agreement.Difference> worst = worst(deck, ours, series);
    if (chosen.contains(Choice.SLAB)) {
      Optional<Series> flow = series.stream().skip(ours.size()).findFirst();
      table.accept(new TargetRow("SPE10_SLAB", slab, flow, new TargetRow.Goal.Faster(10), worst));
    }
    if (chosen.contains(Choice.THREADS)) {
      String label = "SPE10_SLAB on " + simulators.cores() + " threads";
      table.accept(
          new TargetRow(
              label, slab, Optional.of(series.get(1)), new TargetRow.Goal.Faster(1.6), worst));
    }
    if (chosen.contains(Choice.FULL)) {
      List<Contestant> full = List.of(wellspring("SPE10_FULL", deck(Choice.FULL)));
      List<Series> timed = Contestant.race(full, runs, Simulators.LONG_RUN);
      table.accept(
          new TargetRow(
              "SPE10_FULL",
              timed.get(0),
              Optional.of(slab),
              new TargetRow.Goal.Within(15, 1500),
              worst(deck(Choice.FULL), full, timed)));
    }
  }

  private Contestant wellspring(String label, Path deck) {
    return simulators.wellspring(label, deck, results.resolve(label).resolve("wellspring"));
  }

  /** Over every run of these contestants, whose series come first. */
  private static Optional<Agreement.Difference> worst(
      Path deck, List<Contestant> ours, List<Series> series) {
    if (!Files.exists(reference(deck))) {
      return Optional.empty();
    }
    SummaryTable reference = SummaryTable.read(reference(deck));
    List<Agreement.Difference> all = new ArrayList<>();
    for (int at = 0; at < ours.size(); at++) {
      for (int run = 0; run < series.get(at).samples().size(); run++) {
        Path summary = ours.get(at).directory(run).resolve("summary.csv");
        all.addAll(Agreement.differences(reference, SummaryTable.read(summary)));
      }
    }
    return all.stream().max(Comparator.comparingDouble(Agreement.Difference::shareOfLimit));
  }

  /** A copy of the Egg deck with another permeability, and without the reference. */
  Path realization(int number) throws IOException {
    Path egg = deck(Choice.EGG);
    Path copy = Files.createDirectories(results.resolve("EGG_" + number));
    copy(egg.resolveSibling("realizations/PERM_" + number + ".INC"), copy.resolve("PERM.INC"));
    copy(egg.resolveSibling("ACTIVE.INC"), copy.resolve("ACTIVE.INC"));
    return copy(egg, copy.resolve("EGG.DATA"));
  }

  private static Path copy(Path from, Path to) throws IOException {
    require(from);
    return Files.copy(from, to, StandardCopyOption.REPLACE_EXISTING);
  }

  private Path deck(Choice choice) {
    return cases.resolve(choice.deck);
  }

  private static Path reference(Path deck) {
    return deck.resolveSibling(Simulators.stem(deck) + ".csv");
  }

  private static void require(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException(
          "there is no " + file + ". Give the directory of the cases, or choose rows with --only.");
    }
  }
}
