package org.wellspring.deck;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Keyword.Status;
import org.wellspring.deck.keyword.KeywordTable;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.keyword.Shape;

/** Lays out the reader's keyword table as a page of the manual. */
final class KeywordPage {
  static final String REWRITE_PROPERTY = "rewriteKeywords";
  static final String REWRITE_COMMAND =
      "mvn -q -pl scenarios -am test -Dtest=KeywordPageTest -Dsurefire.failIfNoSpecifiedTests=false -D"
          + REWRITE_PROPERTY;

  private static final String INTRODUCTION =
      """
      # Keywords

      Every keyword that the deck reader knows: %s supported, %s ignored and %s refused. Any other is an error that offers the nearest keyword. [Eclipse decks](decks.md) gives the conventions, and [Results](results.md) the vectors of the SUMMARY section.

      This page is generated from `DeckReader.keywords()`. To rewrite it:

          %s
      """;

  private final KeywordTable table;
  private final StringBuilder page = new StringBuilder();

  private KeywordPage(KeywordTable table) {
    this.table = table;
  }

  static String of(KeywordTable table) {
    return new KeywordPage(table).write();
  }

  private String write() {
    page.append(
        INTRODUCTION.formatted(
            rows(Status.SUPPORTED).size(),
            rows(Status.IGNORED).size(),
            rows(Status.REFUSED).size(),
            REWRITE_COMMAND));
    writeSupported();
    page.append("\n## Ignored\n\nThese change no result, and are accepted quietly.\n");
    header("Keywords", "Sections", "Each of them");
    writeGroups(Status.IGNORED, row -> sections(row) + " | " + row.purpose());
    page.append(
        "\n## Refused\n\nThese ask for what is not implemented. Each is an error in any section.\n");
    header("Keywords", "They ask for");
    writeGroups(Status.REFUSED, Keyword::purpose);
    return page.toString();
  }

  private void writeSupported() {
    page.append("\n## Supported\n\nAn item of one that asks for missing physics is an error.\n");
    Map<String, List<Keyword>> topics = new LinkedHashMap<>();
    topics.put("Structure of a deck", new ArrayList<>());
    for (Section section : Section.values()) {
      topics.put(section.name(), new ArrayList<>());
    }
    for (Keyword row : rows(Status.SUPPORTED)) {
      boolean structural = row.shape() == Shape.HEADER || isAllowedAnywhere(row);
      topics.get(structural ? "Structure of a deck" : row.home().name()).add(row);
    }
    topics.values().removeIf(List::isEmpty);
    topics.forEach(
        (topic, rows) -> {
          page.append("\n### ").append(topic).append('\n');
          header("Keyword", "Sections", "Meaning");
          for (Keyword row : rows) {
            line(code(row), sections(row), row.purpose());
          }
        });
  }

  /** One line for all the keywords that share a description. */
  private void writeGroups(Status status, Function<Keyword, String> description) {
    Map<String, List<String>> groups = new LinkedHashMap<>();
    for (Keyword row : rows(status)) {
      groups.computeIfAbsent(description.apply(row), text -> new ArrayList<>()).add(code(row));
    }
    groups.forEach((text, names) -> line(String.join(", ", names), text));
  }

  private List<Keyword> rows(Status status) {
    return table.rows().stream()
        .filter(row -> row.status() == status)
        .sorted(Comparator.comparing(Keyword::name))
        .toList();
  }

  private void header(String... titles) {
    page.append('\n');
    line(titles);
    page.append("|---".repeat(titles.length)).append("|\n");
  }

  private void line(String... cells) {
    page.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  private static String code(Keyword row) {
    return "`" + row.name() + "`";
  }

  private static String sections(Keyword row) {
    return isAllowedAnywhere(row)
        ? "any"
        : row.sections().stream().sorted().map(Section::name).collect(Collectors.joining(", "));
  }

  private static boolean isAllowedAnywhere(Keyword row) {
    return row.sections().size() == Section.values().length;
  }
}
