package org.wellspring.deck.syntax;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.keyword.VectorShapes;
import org.wellspring.deck.syntax.Lexer.Kind;
import org.wellspring.input.Spelling;

/** Finds the keywords of one file, and reports the text that is none. */
final class SourceParser {
  private final Lexer lexer;
  private final Deck deck;
  private String previous = "";

  SourceParser(Lexer lexer, Deck deck) {
    this.lexer = lexer;
    this.deck = deck;
    lexer.next();
  }

  /** Moves to the next keyword and returns its row of the table; null at the end of the file. */
  @Nullable Keyword nextKeyword(Section section) {
    while (lexer.kind() != Kind.END) {
      if (lexer.kind() == Kind.SLASH || isRule(lexer.restOfLine())) {
        lexer.nextLine();
        continue;
      }
      String name = lexer.upperText();
      Keyword keyword = lexer.isName() ? deck.table().find(name) : null;
      if (lexer.isName() && section == Section.SUMMARY && keyword == null) {
        keyword = VectorShapes.of(name);
      }
      if (keyword != null) {
        previous = name;
        return keyword;
      }
      reportStray(section);
      Boundaries boundaries = new Boundaries(lexer, deck.table(), section);
      lexer.nextLine();
      boundaries.skipToKeyword();
    }
    return null;
  }

  private void reportStray(Section section) {
    deck.markGap(section);
    boolean startsRecord =
        !lexer.closesLine() && lexer.restOfLine().contains("/") && !previous.isEmpty();
    if (lexer.isName() && !startsRecord) {
      String name = lexer.typed().toUpperCase(Locale.ROOT);
      deck.problems()
          .error(
              lexer.origin(name),
              "unknown keyword " + name,
              Spelling.suggest(
                  name, deck.table().namesIn(section), "Correct it, or start a comment with --"));
    } else if (previous.isEmpty()) {
      deck.problems()
          .error(
              lexer.origin(""),
              lexer.typed() + " stands where a keyword is due",
              "Put its keyword before it, in the same file");
    } else {
      deck.problems()
          .error(
              lexer.origin(previous),
              lexer.typed() + " stands after the end of the keyword's data",
              "Remove the slash that ends the data too early, or add the keyword that is missing");
    }
  }

  /** Passes over everything up to and with ENDSKIP. Returns whether it was found. */
  boolean skipBlock() {
    for (; lexer.kind() != Kind.END; lexer.nextLine()) {
      if (lexer.isName() && lexer.upperText().equals("ENDSKIP")) {
        lexer.nextLine();
        return true;
      }
    }
    return false;
  }

  /** Whether a line is only decoration, such as a row of equals signs. */
  static boolean isRule(String line) {
    for (int at = 0; at < line.length(); at++) {
      if ("=-_*#~+ \t".indexOf(line.charAt(at)) < 0) {
        return false;
      }
    }
    return true;
  }
}
