package org.wellspring.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.wellspring.testing.DeckRun;
import org.wellspring.testing.Invocation;

class BadInputTest {
  @TempDir Path scratch;

  /** What to replace, with what, and the keyword and cause that the message must name. */
  static Stream<Arguments> mistakes() {
    return Stream.of(
        Arguments.of("36*50 /", "35*50 /", "PERMY", "35"),
        Arguments.of("18*0.2 ", "18*-0.2 ", "PORO", "-0.2"),
        Arguments.of("PROD EAST 6 3", "PROD EAST 7 3", "WELSPECS", "7"),
        Arguments.of("PROPS\n", "INCLUDE\n 'absent.inc' /\nPROPS\n", "INCLUDE", "absent.inc"),
        Arguments.of("36*30 /", "36*30", "DY", "slash"),
        Arguments.of("OIL\nWATER", "POLYMER\nOIL\nWATER", "POLYMER", "support"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aMistakeIsLocatedAndNothingIsWritten(
      String right, String wrong, String keyword, String cause) {
    DeckRun run = DeckRun.ofText(Decks.FLOOD.replace(right, wrong), scratch);

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err())
        .containsPattern("error: .*CASE.DATA:\\d+: " + keyword + ": .*" + cause)
        .doesNotContain("\tat ");
    assertThat(run.directory()).doesNotExist();
  }

  @Test
  void checkListsEveryProblemAtOnce() throws IOException {
    String deck = Decks.FLOOD.replace("36*50 /", "35*50 /").replace("18*0.2 ", "18*-0.2 ");
    Invocation check = Invocation.of("check", Files.writeString(scratch.resolve("A.DATA"), deck));

    assertThat(check.exitCode()).isEqualTo(2);
    assertThat(check.err()).contains(": PERMY: ", ": PORO: ");
    assertThat(check.out()).contains("2 errors");
  }

  @Test
  void vectorsThatCannotBeWrittenAreLocatedWarnings() {
    String deck = Decks.asking("FXYZ\nBPR\n 2 2 1 /\n/");
    DeckRun run = DeckRun.ofText(deck, scratch).completed();
    Invocation check = Invocation.of("check", scratch.resolve("CASE.DATA"));

    assertThat(check.exitCode()).isZero();
    for (String text : List.of(run.err(), run.log(), check.err())) {
      assertThat(text)
          .contains("CASE.DATA:" + Decks.lineOf("FXYZ", deck) + ": FXYZ", "(2,2,1)", "inactive");
    }
    assertThat(run.summary().names()).doesNotContain("FXYZ", "BPR:2,2,1");
  }
}
