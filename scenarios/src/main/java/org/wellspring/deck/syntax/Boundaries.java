package org.wellspring.deck.syntax;

import org.jspecify.annotations.Nullable;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.KeywordTable;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.keyword.VectorShapes;
import org.wellspring.deck.syntax.Lexer.Kind;

/** Tells a keyword from data that look like one, so that a missing slash is found where it is. */
final class Boundaries {
  private static final int LONGEST_KEYWORD = 8;
  private static final int OPERATION_VALUES = 7;

  private final Lexer lexer;
  private final KeywordTable table;
  private final Section section;
  private final int ownerColumn;

  /** For the data of the keyword that the lexer is at. */
  Boundaries(Lexer lexer, KeywordTable table, Section section) {
    this.lexer = lexer;
    this.table = table;
    this.section = section;
    ownerColumn = lexer.column();
  }

  /** Whether a keyword stands where only a number could continue the data. */
  boolean endsNumbers() {
    if (!lexer.isName() || !lexer.opensLine()) {
      return false;
    }
    String word = lexer.upperText();
    return table.find(word) != null
        || (lexer.closesLine() && word.length() <= LONGEST_KEYWORD && !word.equals("NAN"));
  }

  /** Whether a keyword stands where an item is due; the item is null after the last. */
  boolean endsItems(@Nullable Item due) {
    if (!lexer.isName() || !lexer.opensLine()) {
      return false;
    }
    String word = lexer.upperText();
    Keyword keyword = table.find(word);
    if (keyword != null && keyword.shape() == Shape.HEADER) {
      return keyword.home().compareTo(section) > 0;
    }
    if (!lexer.closesLine()) {
      return false;
    }
    if (due == null || due.isNumeric()) {
      return endsNumbers();
    }
    if (keyword == null) {
      return section == Section.SUMMARY && VectorShapes.isCommon(word);
    }
    return keyword.sections().contains(section)
        && !due.choices().contains(word)
        && lexer.column() <= ownerColumn
        && isFollowedByItsData(keyword, due);
  }

  // Report mnemonics and the arrays of EQUALS share their names with keywords.
  private boolean isFollowedByItsData(Keyword keyword, Item due) {
    Lexer ahead = lexer.fork();
    ahead.next();
    if (keyword.shape() != Shape.CELLS) {
      boolean mayBeMnemonic =
          due.type() == Item.Type.REST
              && (keyword.shape() == Shape.LIST
                  || keyword.shape() == Shape.UNREAD
                  || keyword.shape() == Shape.TABLES);
      return !mayBeMnemonic
          || !(ahead.kind() == Kind.SLASH
              || (ahead.isName() && ahead.closesLine() && keyword.shape() != Shape.UNREAD));
    }
    long values = 0;
    for (;
        (ahead.kind() == Kind.NUMBER || ahead.kind() == Kind.DEFAULT) && values <= OPERATION_VALUES;
        ahead.next()) {
      values += ahead.repeat();
    }
    return values > (due.type() == Item.Type.ARRAY ? OPERATION_VALUES : 0);
  }

  /** Passes over data of unknown layout. An unknown word is a keyword only after a slash. */
  void skipToKeyword() {
    boolean closed = true;
    while (lexer.kind() != Kind.END) {
      if (lexer.isName() && lexer.opensLine()) {
        Keyword keyword = table.find(lexer.upperText());
        boolean alone = lexer.closesLine();
        if (keyword == null
            ? closed && alone && lexer.column() <= ownerColumn && endsNumbers()
            : alone || keyword.shape() == Shape.HEADER) {
          return;
        }
      }
      closed = lexer.kind() == Kind.SLASH;
      lexer.next();
    }
  }
}
