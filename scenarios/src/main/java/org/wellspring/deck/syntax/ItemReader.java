package org.wellspring.deck.syntax;

import java.util.List;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.syntax.Lexer.Kind;
import org.wellspring.input.Origin;

/** Checks the token under the lexer against the description of an item. */
final class ItemReader {
  private final Lexer lexer;
  private final Keyword keyword;
  private final Problems problems;

  ItemReader(Lexer lexer, Keyword keyword, Problems problems) {
    this.lexer = lexer;
    this.keyword = keyword;
    this.problems = problems;
  }

  /** Whether the token is of a kind that the item can take. */
  boolean fits(Item item) {
    if (isDefault(item)) {
      return true;
    }
    if (item.isNumeric()) {
      return lexer.kind() == Kind.NUMBER;
    }
    return item.choices().isEmpty()
        || item.choices().contains(lexer.upperText())
        || item.refused().contains(lexer.upperText());
  }

  private boolean isDefault(Item item) {
    boolean takesPattern = item.type() == Item.Type.NAME || item.type() == Item.Type.REST;
    return lexer.kind() == Kind.DEFAULT
        || (lexer.kind() != Kind.NUMBER
            && (lexer.text().isEmpty()
                || lexer.text().equals("1*")
                || (!takesPattern && lexer.text().equals("*"))));
  }

  /** The token as the item at a position, after reporting what is wrong with it. */
  Row.Value read(Item item, int position) {
    if (isDefault(item)) {
      return new Row.Value(null, Double.NaN, lexer.line());
    }
    Origin origin = lexer.origin(keyword.name());
    boolean anyCase = item.type() == Item.Type.WORD || item.type() == Item.Type.ARRAY;
    String text = anyCase ? lexer.upperText() : lexer.text();
    double number = lexer.kind() == Kind.NUMBER ? lexer.number() : Double.NaN;
    if (lexer.kind() == Kind.UNCLOSED || (lexer.kind() == Kind.WORD && text.endsWith("'"))) {
      problems.error(
          origin,
          "the quote in " + lexer.typed() + " has no partner",
          "Close each quote on its line");
    } else if (!fits(item)) {
      problems.error(
          origin,
          label(item, position) + " cannot be " + lexer.typed(),
          item.isNumeric()
              ? "Give a number, and count the items before it"
              : "Use one of " + String.join(", ", item.choices()));
    } else if (item.isNumeric() && !item.admits(number)) {
      problems.error(origin, label(item, position) + " is " + text, "It must be " + item.demand());
    } else if (item.refused().contains(Item.ALL_BUT_ZERO) && number != 0) {
      problems.refuse(
          origin,
          label(item, position) + ", which is " + text + " here",
          "Default the item with 1*");
    } else if (item.refused().contains(text)) {
      problems.refuse(
          origin,
          text + " for " + label(item, position),
          "Use one of " + String.join(", ", item.choices()));
    }
    return new Row.Value(text, number, lexer.line());
  }

  /** Reports the items that must be given and are not. */
  void checkRequired(List<Row.Value> values, Origin origin) {
    for (int position = 0; position < keyword.items().size(); position++) {
      Item item = keyword.items().get(position);
      if (item.required() && (position >= values.size() || values.get(position).text() == null)) {
        problems.error(
            origin, label(item, position) + " is not given", "Give it; it has no default");
        return;
      }
    }
  }

  private static String label(Item item, int position) {
    return "item " + (position + 1) + " (" + item.name() + ")";
  }
}
