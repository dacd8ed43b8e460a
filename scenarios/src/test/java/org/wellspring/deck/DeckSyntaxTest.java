package org.wellspring.deck;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.input.Origin;
import org.wellspring.input.Problem;
import org.wellspring.scenario.Reading;
import org.wellspring.scenario.Scenario;

class DeckSyntaxTest {
  private static final String PERMEABILITY = "PERMX| 12*100 /";

  @TempDir Path folder;

  private SmallDeck deck() {
    return SmallDeck.in(folder);
  }

  private void assertReadsAsTheCleanDeck(SmallDeck typed) throws IOException {
    assertThat(SmallDeck.digest(typed.scenario())).isEqualTo(SmallDeck.digest(deck().scenario()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      12*100 /; 6*1.0D2, 100,\t100 4*+1e+002/ text after the slash's end
      12*100 /; 6*100-- a comment / with a slash| 6*100 /|/|/
      PERMX|; PERMX    in mD, from cores|
      GRID|; GRID =========|=====|
      DIMENS| 3 2 2 /; DIMENS 3 2 2 /
      'INJ' 'G' 1 1 1* 'WATER' /; 'INJ     ',"G",1,1|  1* wat 1* 'STD' 9* /
      'PROD' 2* 1 2 'OPEN' 2* 0.2 /; P?O* 0 0 1 2 1* 0 -1 0.2 -1 0 0 z/
      'OPEN' 'BHP' 5* 90 /; |OPEN|BHP|1* * 3* 90 0 0 /
      PERMX PERMY /; PERMX|PERMY /
      PERMZ 0.1 /; PERMZ|0.1 /
      INIT|; RPTGRID|DX|PORO|/|
      WCONINJE|; RPTSCHED|WELSPECS|SUMMARY=1|/|WCONINJE|
      INIT|; SKIP|POLYMER|junk /|ENDSKIP|
      END; END-----|POLYMER
      DX| 12*10 /; DXV| 3*10 /
      DZ| 12*5 /; DZ| 6*5 /
      6*1000 /; 6*1000 6*1005 /
      """)
  void readsTheHabitsOfUsers(String clean, String typed) throws IOException {
    assertReadsAsTheCleanDeck(deck().with(clean, typed));
  }

  @Test
  void readsLowerCaseIndentsAndEveryLineEnd() throws IOException {
    String text = deck().text();
    for (String typed :
        List.of(
            text.toLowerCase(Locale.ROOT),
            text.indent(3),
            text.strip(),
            text.replace("\n ", "\n"),
            text.replace("\n", "\r\n"),
            text.replace('\n', '\r'),
            text.replace(' ', (char) 0xA0))) {
      assertReadsAsTheCleanDeck(new SmallDeck(folder, typed));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-8, false",
    "UTF-16LE, true",
    "UTF-16LE, false",
    "UTF-16BE, true",
    "ISO-8859-1, false"
  })
  void readsEveryEncoding(String charset, boolean marked) throws IOException {
    String text =
        (marked ? String.valueOf((char) 0xFEFF) : "")
            + deck().with("Small flood", "Åsgard à 90°").text();
    Scenario scenario =
        deck().read(text.getBytes(Charset.forName(charset))).scenario().orElseThrow();
    assertThat(scenario.title()).isEqualTo("Åsgard à 90°");
    assertThat(scenario.name()).isEqualTo("SMALL");
    assertThat(SmallDeck.digest(scenario)).isEqualTo(SmallDeck.digest(deck().scenario()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'inc/outer.inc' /",
        "inc/outer.inc /",
        "./inc/outer.inc/ remark",
        "'INC\\Outer.INC'|/",
        "$HERE/outer.inc /"
      })
  void followsNestedIncludesFromTheRootFolder(String name) throws IOException {
    assertReadsAsTheCleanDeck(
        deck()
            .file("inc/outer.inc", "INCLUDE| 'inc/inner.inc' /|ENDINC|POLYMER")
            .file("inc/inner.inc", PERMEABILITY)
            .before("GRID", "PATHS| HERE ./inc /|/")
            .with(PERMEABILITY, "INCLUDE| " + name));
  }

  @Test
  void followsABareAbsolutePath() throws IOException {
    assertReadsAsTheCleanDeck(
        deck()
            .file("k.inc", PERMEABILITY)
            .with(PERMEABILITY, "INCLUDE| " + folder.resolve("k.inc") + " /"));
  }

  @Test
  void locatesAProblemInsideAnInclude() throws IOException {
    Problem problem =
        deck()
            .file("k.inc", "PERMX| 11*100| -1 /")
            .with(PERMEABILITY, "INCLUDE| k.inc /")
            .onlyError();
    assertThat(problem.origin())
        .isEqualTo(new Origin(folder.resolve("k.inc").toString(), 3, "PERMX"));
  }

  @Test
  void refusesAnIncludeCycle() throws IOException {
    Problem problem =
        deck()
            .file("a.inc", "INCLUDE| SMALL.DATA /")
            .before("PROPS", "INCLUDE| a.inc /")
            .onlyError();
    assertThat(problem.toString()).contains("a.inc:1", "cycle");
  }

  @Test
  void warnsOfADecimalComma() throws IOException {
    assertThat(deck().schedule("TSTEP| 10,5 /").read().problems())
        .singleElement()
        .asString()
        .contains("warning", "decimal comma");
  }

  @Test
  void reportsFilesThatAreNoDecks() throws IOException {
    for (Reading reading :
        List.of(
            DeckReader.read(folder),
            DeckReader.read(folder.resolve("none")),
            deck().read(new byte[0]),
            deck().read(new byte[100]))) {
      assertThat(reading.scenario()).isEmpty();
      assertThat(reading.problems()).hasSize(1);
    }
  }

  @Test
  void givesAScenarioOrAnErrorForAnyDamage() throws IOException {
    List<String> pieces =
        new ArrayList<>(
            List.of(
                "/",
                "\n/\n",
                "'",
                "*",
                "1*",
                "3*",
                "0",
                "-1",
                "1e300",
                "1e-300",
                "2147483647",
                ",",
                "\n",
                "--",
                "",
                "",
                ""));
    for (Keyword keyword : DeckReader.keywords().rows()) {
      if (keyword.status() == Keyword.Status.SUPPORTED && pieces.size() % 2 == 1) {
        pieces.add("\n" + keyword.name() + "\n");
        pieces.add(pieces.get(pieces.size() % 17));
      }
    }
    Random random = new Random(2);
    String[] words = deck().text().split("(?<=\\s)", -1);
    for (int trial = 0; trial < Integer.getInteger("deck.fuzz", 1500); trial++) {
      String[] damaged = words.clone();
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(words.length);
        damaged[at] =
            pieces.get(random.nextInt(pieces.size())) + (random.nextBoolean() ? " " : damaged[at]);
      }
      Reading reading = deck().read(String.join("", damaged).getBytes(StandardCharsets.UTF_8));
      assertThat(reading.scenario().isEmpty())
          .isEqualTo(
              reading.problems().stream().anyMatch(p -> p.severity() == Problem.Severity.ERROR));
    }
  }
}
