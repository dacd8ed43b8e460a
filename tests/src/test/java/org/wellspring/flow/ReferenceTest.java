package org.wellspring.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.testing.Agreement;
import org.wellspring.testing.DeckRun;
import org.wellspring.testing.SummaryTable;

/** Whole decks against OPM Flow's answers at small time steps. */
class ReferenceTest {
  @TempDir Path directory;

  /** Each deck in this folder has its reference beside it. */
  static List<Path> ownDecks() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/flow"))) {
      return files.filter(file -> file.toString().endsWith(".DATA")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("ownDecks")
  void agreesWithFlow(Path deck) {
    DeckRun run = DeckRun.of(deck, directory).completed();
    Path reference =
        deck.resolveSibling(deck.getFileName().toString().replaceFirst("\\.\\w+$", ".csv"));
    assertThat(Agreement.misses(SummaryTable.read(reference), run.summary())).isEmpty();
    assertThat(run.json().number("massBalanceError")).isLessThan(1e-10);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "small/FLOOD.DATA",
        "spe1/SPE1CASE2_2P.DATA",
        "egg/EGG.DATA",
        "spe1/SPE1CASE1.DATA",
        "spe1/SPE1CASE2.DATA",
        "spe3/SPE3CASE1.DATA",
        "spe9/SPE9_CP.DATA",
        "small/FAULTED.DATA",
        "small/LATERAL.DATA",
        "small/DUALPORO.DATA",
        "small/DUALPERM.DATA",
        "as-typed/HORZWELL.DATA",
        "as-typed/odeh_adi.data"
      })
  void agreesWithFlowOnPublicDecks(String name) {
    Path deck = Path.of("../../shared/cases").resolve(name);
    assumeTrue(Files.exists(deck), "the public decks are not beside the project");
    agreesWithFlow(deck);
  }
}
