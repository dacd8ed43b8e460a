package org.wellspring.deck;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.KeywordTable;

class KeywordPageTest {
  private static final Path PAGE = Path.of("../docs/keywords.md");

  @Test
  void theManualMatchesTheReader() throws IOException {
    String current = KeywordPage.of(DeckReader.keywords());
    if (System.getProperty(KeywordPage.REWRITE_PROPERTY) != null) {
      Files.writeString(PAGE, current);
    }
    assertThat(Files.readAllLines(PAGE))
        .withFailMessage("docs/keywords.md is stale. Rewrite it:%n%s", KeywordPage.REWRITE_COMMAND)
        .isEqualTo(current.lines().toList());
  }

  @Test
  void everyKeywordIsListedOnceUnderItsStatus() {
    KeywordTable table = DeckReader.keywords();
    String[] chapters = KeywordPage.of(table).split("\n## ", -1);
    for (Keyword row : table.rows()) {
      assertThat(chapters[1 + row.status().ordinal()])
          .startsWithIgnoringCase(row.status().name())
          .containsOnlyOnce("`" + row.name() + "`");
    }
  }
}
