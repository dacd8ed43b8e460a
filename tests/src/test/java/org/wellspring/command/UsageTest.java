package org.wellspring.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.testing.DeckRun;
import org.wellspring.testing.Invocation;

class UsageTest {
  @TempDir Path scratch;

  @Test
  void helpAndVersionGoToStandardOutput() {
    Invocation help = Invocation.of("--help");
    assertThat(help.exitCode()).isZero();
    assertThat(help.out()).contains("run", "check", "examples", "Exit codes");
    assertThat(Invocation.of("run", "--help").out()).contains("CASE", "--threads", "-o");
    assertThat(Invocation.of("--version").out()).startsWith("wellspring ");
  }

  @ParameterizedTest
  @CsvSource({
    "'', Usage",
    "rnu waterflood, rnu",
    "run, CASE",
    "check, CASE",
    "run waterflood --thraeds 2, --thraeds",
    "run waterflood --threads 0, --threads must be",
    "run waterflood --threads many, many",
    "run NOWHERE.DATA, NOWHERE.DATA: there is no such file or example",
    "check ., this is a directory",
    "examples waterflood, DIR",
    "examples nothing here, there is no example nothing"
  })
  void misuseExitsWithTwo(String line, String message) {
    Invocation misuse = Invocation.of(line.isEmpty() ? new Object[0] : line.split(" "));

    assertThat(misuse.exitCode()).isEqualTo(2);
    assertThat(misuse.err()).contains(message).doesNotContain("\tat ");
  }

  @Test
  void everyListedExampleRunsWithoutWarnings() {
    List<String> names =
        Invocation.of("examples").out().lines().map(line -> line.split(" ")[0]).toList();

    assertThat(names).contains("waterflood");
    for (String name : names) {
      DeckRun run = DeckRun.of(Path.of(name), scratch.resolve(name)).completed();
      assertThat(run.err()).doesNotContain("warning").contains(run.directory().toString());
      // Random choice conserves mass only on average, and must not hide that.
      boolean samples = List.of("random-choice", "fingering", "compare-schemes").contains(name);
      assertThat(run.json().number("massBalanceError") > 1e-8).as(name).isEqualTo(samples);
      assertThat(run.json().number("massBalanceError")).as(name).isLessThan(0.5);
    }
  }

  @Test
  void aCopiedExampleIsValidAndIsNeverOverwritten() throws IOException {
    Path deck =
        Path.of(Invocation.of("examples", "waterflood", scratch.resolve("my case")).out().strip());
    Invocation check = Invocation.of("check", deck);
    assertThat(check.exitCode()).isZero();
    assertThat(check.out()).contains("1323 active cells, 5 wells", "0 errors, 0 warnings");

    Files.writeString(deck, "edited");
    assertThat(Invocation.of("examples", "waterflood", deck.getParent()).exitCode()).isEqualTo(2);
    assertThat(deck).hasContent("edited");
  }
}
